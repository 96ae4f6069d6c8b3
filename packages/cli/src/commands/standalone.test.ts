import { once } from "node:events"
import { readdirSync, rmSync } from "node:fs"
import { createServer } from "node:net"
import { join } from "node:path"
import { expect, onTestFinished, test } from "vitest"
import { vitrine } from "../../../../test/support/cli.ts"
import { readFiles } from "../../../../test/support/files.ts"
import { LIBRARY, NO_APP } from "../../../../test/support/library.ts"
import { committed } from "../../../../test/support/synced-app.ts"
import { tempApp } from "../../../../test/support/temp-app.ts"

const PAGES = {
  ...NO_APP,
  "next.config.js": "module.exports = {}\n",
  "pages/index.tsx": "export default () => <h1>Home</h1>",
  "ui/chip.tsx": "export const Chip = () => <b>Chip</b>",
}

test.each([
  ["a library", LIBRARY],
  ["a Pages Router app", PAGES],
])("in %s, sync writes only to .vitrine, and uninstall leaves it as it was", (_, files) => {
  const root = tempApp(files)
  const [before, top] = [readFiles(root), readdirSync(root)]
  const { status, stdout } = vitrine(root, "sync")
  expect([status, stdout]).toEqual([0, expect.stringContaining("npx next-vitrine dev")])
  const outside = Object.entries(committed(root)).filter(([path]) => !path.startsWith(".vitrine/"))
  expect(Object.fromEntries(outside)).toEqual(before)
  expect(vitrine(root, "sync", "--check").status).toBe(0)
  expect(vitrine(root, "export").json.components).toMatchObject([{ name: "Chip" }])
  expect(vitrine(root, "uninstall", "--yes").status).toBe(0)
  expect([readFiles(root), readdirSync(root)]).toEqual([before, top])
})

test("without Next, the error has the command that adds it, for the project's package manager", () => {
  const root = tempApp({ ...LIBRARY, "pnpm-lock.yaml": "" })
  rmSync(join(root, "../node_modules"))
  expect(vitrine(root, "dev", "--port", "0")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("pnpm add -D next-vitrine next react react-dom"),
  })
})

test("a flag that cannot be used exits 2 and writes nothing", async () => {
  const taken = createServer().listen(0, "localhost")
  await once(taken, "listening")
  onTestFinished(() => void taken.close())
  const root = tempApp(LIBRARY)
  const before = readFiles(root)
  for (const [args, cause] of [
    [["dev", "--port", "http"], '--port cannot be "http"'],
    [["dev", "--port", String(taken.address().port)], "EADDRINUSE"],
    [["build", "--out", "src"], "did not make it"],
    [["build", "--out", "site", "--base-path", "https://acme.example/ui"], "--base-path cannot be"],
  ])
    expect(vitrine(root, ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) })
  expect(readFiles(root)).toEqual(before)
})
