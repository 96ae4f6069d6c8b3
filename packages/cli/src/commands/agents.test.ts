import { readFileSync } from "node:fs"
import { join } from "node:path"
import { expect, test } from "vitest"
import { vitrine } from "../../../../test/support/cli.ts"
import { MINIMAL_APP, readFiles, writeFiles } from "../../../../test/support/files.ts"
import { git } from "../../../../test/support/git.ts"
import { tempApp, tempFolder } from "../../../../test/support/temp-app.ts"
import { findTailwind } from "../../../analyze/src/tokens/tailwind.ts"

const CSS = `@import "tailwindcss";
  @theme { --color-moss-500: #4a6b2f; --color-border: #ddd; --color-ring: #aaa; --radius-card: 8px; --shadow-table: 0 0 1px red }`
const APP = {
  "app/globals.css": CSS,
  "ui/table.tsx": `export const Table = (props: { outline?: "flex" | "grid" | "p-4"; hidden: boolean; container: string }) => <i />`,
  "vitrine.config.ts": `export default { guidelines: "handbook" }`,
  "handbook/the grid (table).md": "# A fixed grid\n\nSay it once.",
}
const textOf = (root, path = "AGENTS.md") => readFileSync(join(root, path), "utf8")

test("the block is written, kept current by sync and removed, and the team's text stays as it is", () => {
  const own = "# Ours\r\n\r\nBe kind."
  const root = tempApp({ ...APP, "AGENTS.md": own })
  const before = readFiles(root)
  vitrine(root, "sync")
  expect(textOf(root)).toBe(own)

  expect(vitrine(root, "agents", "--json").json.changes).toEqual([{ path: "AGENTS.md", change: "changed" }])
  expect(textOf(root).startsWith(own)).toBe(true)
  expect(textOf(root)).not.toMatch(/[^\r]\n|moss-500/)
  for (const text of [
    "`Table` from `@/ui/table`: `outline(flex|grid|p-4)`",
    "`bg-(border|ring)`",
    "(./handbook/the%20grid%20%28table%29.md)",
  ])
    expect(textOf(root)).toContain(text)
  expect(vitrine(root, "agents", "--json").json.changes).toEqual([])

  writeFiles(root, {
    "ui/chip.tsx": "export const Chip = () => <i />",
    "AGENTS.md": `${textOf(root)}\r\nMore.`,
  })
  vitrine(root, "sync")
  expect(textOf(root)).toContain("`Chip` from `@/ui/chip`")
  vitrine(root, "uninstall", "--yes")
  expect(readFiles(root)).toEqual({
    ...before,
    "ui/chip.tsx": expect.any(String),
    "AGENTS.md": `${own}\r\nMore.`,
  })
})

test("the block adds nothing to the CSS that Tailwind builds, though it scans the file", async () => {
  const root = tempApp(APP)
  vitrine(root, "agents")
  const tailwind = findTailwind(root)
  const load = async (id, base) => {
    const path = await tailwind.resolveImport(id, base)
    return { path, base, content: readFileSync(path, "utf8") }
  }
  const cssWith = async (text) =>
    (await tailwind.compilePage(CSS, root, load)).build(tailwind.scan("AGENTS.md", text))
  expect(await cssWith(textOf(root))).toBe(await cssWith(""))
  expect(await cssWith("Use `bg-ring`.")).not.toBe(await cssWith(""))
})

test("a large app's index stays within 8 KB, with the kit first", () => {
  const many = Array.from({ length: 700 }, (_, at) => `export const Größe${at}Panel = () => <i />`)
  const root = tempApp({ ...APP, "more/many.tsx": many.join("\n") })
  vitrine(root, "agents")
  expect(readFileSync(join(root, "AGENTS.md")).length).toBeLessThanOrEqual(8000)
  expect(textOf(root)).toMatch(/Table[\s\S]*Größe\d+Panel[\s\S]*`list_components` has the rest/)
})

test("damaged markers are reported, and neither that command nor sync touches the file", () => {
  const damaged = "<!-- BEGIN:vitrine v1 -->\nOurs\n"
  const root = tempApp({ "AGENTS.md": damaged })
  expect(vitrine(root, "agents")).toMatchObject({ status: 2, stderr: expect.stringContaining("markers") })
  expect([vitrine(root, "sync").status, vitrine(root, "uninstall", "--yes").status, textOf(root)]).toEqual([
    0,
    0,
    damaged,
  ])
})

test("the server is added to the configs that are found only with --yes, and uninstall takes it out", () => {
  const vscode = `{\n\t// Ours\n\t"servers": {\n\t\t"db": {\n\t\t\t"command": "db"\n\t\t}\n\t}\n}\n`
  const top = tempFolder({ "CLAUDE.md": "Hello", ".gemini/settings.json": "{ broken" })
  const root = writeFiles(join(top, "apps/web"), { ...MINIMAL_APP, ".vscode/mcp.json": vscode })
  git(top, "init")
  const before = readFiles(top)
  const statuses = (...flags) =>
    vitrine(root, "agents", "--json", ...flags).json.clients.map(({ path, status }) => `${path} ${status}`)

  expect(statuses()).toEqual([
    ".vscode/mcp.json offered",
    "../../.mcp.json offered",
    "../../.gemini/settings.json unreadable",
  ])
  expect(textOf(root, ".vscode/mcp.json")).toBe(vscode)
  expect(statuses("--yes").slice(0, 2)).toEqual([".vscode/mcp.json added", "../../.mcp.json added"])
  expect(textOf(root, ".vscode/mcp.json")).toMatch(/\t\/\/ Ours\n\t"servers": \{\n\t\t"vitrine"/)
  expect(JSON.parse(textOf(top, ".mcp.json")).mcpServers.vitrine.args.join(" ")).toBe(
    "--no --prefix apps/web next-vitrine mcp --cwd apps/web",
  )
  expect(statuses("--yes")[0]).toBe(".vscode/mcp.json present")
  vitrine(root, "uninstall", "--yes")
  expect(readFiles(top)).toEqual(before)
})
