import { expect, test } from "vitest"
import { analyzeFiles } from "../../../../test/support/analysis.ts"
import { LIBRARY, libraryPackage } from "../../../../test/support/library.ts"

const library = (peerDependencies) => ({
  ...LIBRARY,
  "src/styles.css": null,
  "package.json": libraryPackage({ exports: "./src/index.ts", peerDependencies }),
})

test("a library that leaves Tailwind's stylesheet to its users gets Tailwind's own, and is told", async () => {
  const { host, theme, diagnostics } = await analyzeFiles(library({ react: "*", tailwindcss: "*" }))
  expect(host.stylesheets).toEqual([expect.stringMatching(/tailwindcss\/index\.css$/)])
  expect(theme.reader).toBe("tailwind")
  expect(diagnostics).toMatchObject([{ code: "no-stylesheet", message: expect.stringContaining("cssEntry") }])
})

test("a library that does not use Tailwind gets no stylesheet", async () => {
  const { host, diagnostics } = await analyzeFiles(library({ react: "*" }))
  expect([host.stylesheets, diagnostics]).toEqual([[], []])
})

test("a library with TypeScript and no tsconfig.json is taken as TypeScript", async () => {
  expect((await analyzeFiles({ ...LIBRARY, "tsconfig.json": null })).host.language).toBe("ts")
})
