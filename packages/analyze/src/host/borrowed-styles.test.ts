import { join } from "node:path"
import { expect, test } from "vitest"
import { analyzeFiles, named } from "../../../../test/support/analysis.ts"
import { LIBRARY, libraryPackage } from "../../../../test/support/library.ts"
import { tempFolder } from "../../../../test/support/temp-app.ts"
import { analyzeCached, findProject } from "../index.ts"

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

test("in a monorepo, it gets the stylesheet of an app that uses it", async () => {
  const files = Object.entries(library({ react: "*", tailwindcss: "*" }))
  const top = tempFolder({
    "package.json": JSON.stringify({ workspaces: ["apps/*", "packages/*"] }),
    ...Object.fromEntries(files.map(([path, text]) => [`packages/ui/${path}`, text])),
    "apps/web/package.json": JSON.stringify({ name: "web", dependencies: { "@acme/ui": "*" } }),
    "apps/web/app/layout.tsx": `import "./site.css"\nexport default ({ children }) => <html>{children}</html>`,
    "apps/web/app/site.css": LIBRARY["src/styles.css"],
  })
  const { host, manifest } = (await analyzeCached(await findProject(join(top, "packages/ui")))).analysis
  expect(host.stylesheets).toEqual(["../../apps/web/app/site.css"])
  expect(named(manifest.tokens, "--color-moss").values.default).toBe("#4a6b2f")
  expect(manifest.diagnostics).toMatchObject([{ message: expect.stringContaining("apps/web/app/site.css") }])
})

test("a library that does not use Tailwind gets no stylesheet", async () => {
  const { host, diagnostics } = await analyzeFiles(library({ react: "*" }))
  expect([host.stylesheets, diagnostics]).toEqual([[], []])
})

test("a library with TypeScript and no tsconfig.json is taken as TypeScript", async () => {
  expect((await analyzeFiles({ ...LIBRARY, "tsconfig.json": null })).host.language).toBe("ts")
})
