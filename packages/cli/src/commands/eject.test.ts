import { expect, test } from "vitest"
import { vitrine } from "../../../../test/support/cli.ts"
import { readFiles } from "../../../../test/support/files.ts"
import { LIBRARY } from "../../../../test/support/library.ts"
import { CHIP, DOCS, synced } from "../../../../test/support/synced-app.ts"
import { tempApp } from "../../../../test/support/temp-app.ts"

test("a JavaScript app is ejected as JavaScript, and sync then leaves it alone", () => {
  const root = synced({
    "tsconfig.json": null,
    "app/layout.tsx": null,
    "app/page.tsx": null,
    "app/layout.jsx": "export default () => <html />",
    "ui/chip.jsx": "export const Chip = () => <i />",
  })
  expect(Object.keys(vitrine(root, "eject", "--yes", "--json").json.packages)).toEqual(
    expect.arrayContaining(["culori", "recharts", "react-is", "axe-core"]),
  )
  const paths = Object.keys(readFiles(root))
  expect(paths).toContain(`${DOCS}/_vitrine/runtime/stage/stage.jsx`)
  expect(paths.filter((path) => /\.c?tsx?$/.test(path))).toEqual([])
  expect(vitrine(root, "sync")).toMatchObject({ status: 2, stderr: expect.stringContaining("ejected") })
})

test("eject asks for no package that the app has, and for an alias where it has another major version", () => {
  const dependencies = { next: "*", react: "*", recharts: "^2.15.0", "react-is": "^18.0.0", culori: "^4.0.0" }
  const root = synced({ ...CHIP, "package.json": JSON.stringify({ name: "shop", dependencies }) })
  const { json, stderr } = vitrine(root, "eject", "--yes", "--json")
  expect(json.packages["docs-recharts"]).toBe("npm:recharts@3")
  expect(Object.keys(json.packages).filter((name) => name in dependencies)).toEqual([])
  expect(stderr).toMatch(/ fflate@0\.\d+ /)
  const imports = new Set(
    Object.values(readFiles(root, `${DOCS}/`))
      .join()
      .match(/from "(docs-)?recharts"/g),
  )
  expect([...imports]).toEqual(['from "docs-recharts"'])
})

test("a library is not ejected into a folder that exists", () => {
  const root = tempApp({ ...LIBRARY, "design-system/notes.md": "Ours" })
  const before = readFiles(root)
  expect(vitrine(root, "eject", "--yes")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/design-system exists[\s\S]*--group/),
  })
  expect(readFiles(root)).toEqual(before)
})
