import { existsSync, mkdirSync, symlinkSync } from "node:fs"
import { join } from "node:path"
import { expect, test } from "vitest"
import { readFiles, writeFiles } from "../../../test/support/files.ts"
import { tempFolder } from "../../../test/support/temp-app.ts"
import { writeSite } from "./site-folder.ts"

const write = (folder, files) => writeSite(folder, "/-docs", new Map(Object.entries(files)))
const record = (fields) => ({ "vitrine-site.json": JSON.stringify({ version: 1, files: [], ...fields }) })

test("a second build replaces the first, and keeps a file that someone added", () => {
  const out = join(tempFolder({}), "new/site")
  write(out, { "index.html": "one", "old/page.html": "old" })
  writeFiles(out, { CNAME: "design.example.com" })
  write(out, { "index.html": "two" })
  const { "vitrine-site.json": _, ...files } = readFiles(out)
  expect(files).toEqual({ "index.html": "two", CNAME: "design.example.com" })
  expect(existsSync(join(out, "old"))).toBe(false)
})

test.each([
  ["files of someone else's", { "notes.txt": "mine" }, "did not make it"],
  ["a file that the site would replace", { ...record(), "index.html": "mine" }, "is not from"],
  ["a record that leads outside", record({ files: ["../project/notes.txt"] }), "damaged"],
  ["a record that is no JSON", { "vitrine-site.json": "{" }, "damaged"],
  ["a newer Vitrine's record", record({ version: 2 }), "newer Vitrine"],
])("a folder with %s is left as it is", (_, files, cause) => {
  const out = tempFolder(files)
  expect(() => write(out, { "index.html": "new" })).toThrow(cause)
  expect(readFiles(out)).toEqual(files)
})

test("a write that fails leaves the last site whole", () => {
  const out = tempFolder({})
  write(out, { "index.html": "one" })
  const outside = join(out, "../outside")
  mkdirSync(outside)
  symlinkSync(outside, join(out, "assets"), "junction")
  const before = readFiles(out)
  expect(() => write(out, { "index.html": "two", "assets/a.js": "" })).toThrow("symlink")
  expect([readFiles(out), readFiles(outside)]).toEqual([before, {}])
})
