import { existsSync, readFileSync, rmSync } from "node:fs"
import { join } from "node:path"
import { findProject } from "@vitrine/analyze"
import { chooseSettings } from "@vitrine/install"
import { beforeEach, expect, test, vi } from "vitest"
import { readFiles, writeFiles } from "../../../test/support/files.ts"
import { commitAndBranch, git } from "../../../test/support/git.ts"
import { DOCS } from "../../../test/support/synced-app.ts"
import { tailwind3App } from "../../../test/support/tailwind3-app.ts"
import { tempApp } from "../../../test/support/temp-app.ts"
import { sync } from "./sync.ts"

beforeEach(() => {
  for (const name of ["GITHUB_BASE_REF", "GITHUB_SHA", "CI"]) vi.stubEnv(name, "")
})

/** Commits an app, applies the edits, and returns what sync then has for the baseline's side. `null` deletes. */
async function branch(files, edits, makeApp = tempApp) {
  const root = makeApp(files)
  const run = async (options) => sync(await findProject(root), chooseSettings(undefined, {}), options)
  await run()
  commitAndBranch(root)
  async function edit(more) {
    for (const [file, text] of Object.entries(more)) if (text === null) rmSync(join(root, file))
    writeFiles(root, more)
    await run()
    const { docs } = JSON.parse(readFileSync(join(root, ".vitrine/cache/docs"), "utf8"))
    const old = Object.entries(readFiles(join(root, DOCS, "_live/before")))
    const textOf = (start) => old.flatMap(([path, text]) => (path.startsWith(start) ? text : [])).join("\n")
    const before = Object.fromEntries(docs.comparison.review.items.map(({ name, before }) => [name, before]))
    return { before, textOf, paths: old.map(([path]) => path.replace(/-[\da-f]{8}\./, ".")) }
  }
  return { root, run, edit, ...(await edit(edits)) }
}

const component = (name, head = "", body = "<i />") => `${head}\nexport const ${name} = () => ${body}`

test("the changed modules and those above them are copied, with their old classes, until the edit is undone", async () => {
  const button = `// @ts-check
/* eslint-enable */
import { label } from "@/lib/label"
import styles from "./button.module.css"
import sizes from "./sizes.json"
declare global { interface Window { old: string } }
export const Button = () => <button className={"px-13 " + styles.a + sizes.a} title="// @ts-check">{label}</button>`
  const files = {
    "lib/label.ts": `export const label = "Save"`,
    "ui/button.tsx": button,
    "ui/button.module.css": ".a { color: red; }",
    "ui/sizes.json": `{ "a": 1 }`,
    "ui/bar.tsx": component("Bar", `import { Button } from "./button"`, "<p><Button /></p>"),
    "ui/dot.tsx": component("Dot"),
  }
  const { root, before, paths, textOf, edit } = await branch(files, {
    "ui/button.tsx": component("Button", "", `<button className="px-8" />`),
    "ui/button.module.css": null,
    "ui/sizes.json": null,
  })
  expect(before).toEqual({ bar: {}, button: {} })
  expect(paths.filter((path) => /^modules\/(?!example)/.test(path)).sort()).toEqual(
    ["bar.tsx", "button-module.module.css", "button.tsx", "sizes.ts"].map((name) => `modules/${name}`),
  )
  expect(textOf("modules/bar")).toMatch(/from "\.\/button-\w{8}\.tsx"/)
  expect(textOf("modules/button")).toContain(`from "../../../../../../lib/label.ts"`)
  expect(textOf("modules/button").match(/@ts-check.|eslint-enable|declare global/g)).toEqual(['@ts-check"'])
  expect(textOf("shared")).toContain(".px-13")
  expect(git(root, "status", "--short", "--untracked-files=all")).not.toContain("_live")

  expect((await edit(files)).paths).toEqual(["shared.ts"])
})

test("old code that would not compile, or would mislead, is not written, and the item says why", async () => {
  const OLD = {
    Broken: [`import "../lib/broken"`, "syntax error"],
    Lost: [`import "not-installed"`, `"not-installed", which does not resolve`],
    Stale: [`import { gone } from "../lib/save"\ngone()`, "does not export gone"],
    Secret: [`import "server-only"`, "server code is never run"],
    Lazy: ["export const load = (name) => import(name)", "a computed import"],
    Themed: [`import "./themed.module.css"`, "is not plain CSS"],
    Logo: [`import "./logo.svg"`, "ui/logo.svg has changed"],
    Joined: [`import clsx from "clsx"\nclsx()`, "clsx has changed (1 → 2)"],
  }
  const sources = (headOf) =>
    Object.fromEntries(
      Object.keys(OLD).map((name) => [`ui/${name.toLowerCase()}.tsx`, component(name, headOf(name))]),
    )
  const packageJson = (clsx) => JSON.stringify({ name: "shop", dependencies: { next: "*", clsx } })
  const { before, paths, edit } = await branch(
    {
      ...sources((name) => OLD[name][0]),
      "package.json": packageJson("1"),
      "lib/save.ts": `"use server"\nexport async function gone() {}`,
      "ui/themed.module.css": ".a { @apply p-4; }",
      "ui/logo.svg": "<svg />",
      "lib/broken.ts": "const a = = 1",
    },
    {
      ...sources(() => "// New"),
      "package.json": packageJson("2"),
      "lib/save.ts": `"use server"\nexport async function save() {}`,
      "ui/themed.module.css": null,
      "lib/broken.ts": null,
      "ui/logo.svg": "<svg id='new' />",
    },
  )
  for (const [name, [, reason]] of Object.entries(OLD))
    expect(before[name.toLowerCase()]?.reason, name).toContain(reason)
  expect(paths.filter((path) => path.startsWith("modules/"))).toEqual([])

  const layout =
    "export default function Layout({ children }) { return <html><body>{children}</body></html> }"
  expect((await edit({ "app/layout.tsx": layout })).before.logo.reason).toContain("depends on app/layout.tsx")
})

test("the old stylesheet is compiled, and what only the branch declares is listed for removal", async () => {
  const css = (brand, more) =>
    `@import "tailwindcss";\n@import "./more.css";\n@theme { --color-brand: ${brand}; }\n${more}`
  const { textOf } = await branch(
    {
      "app/globals.css": css("navy", ""),
      "app/more.css": ".note { color: olive; }",
      "ui/chip.tsx": component("Chip", "", `<i className="bg-brand" />`),
    },
    { "app/globals.css": css("teal", "i { margin: 3px; }"), "app/more.css": "" },
  )
  const { rules, remove } = JSON.parse(JSON.parse(/JSON\.parse\((.*)\)/.exec(textOf("shared"))[1])).styles
  expect(rules.join("")).toMatch(/--color-brand: navy.*\.bg-brand.*color: olive/s)
  expect(remove).toEqual([{ selector: "i", property: "margin" }])
})

test("a removed component gets a git-ignored route with the baseline's example", async () => {
  const { root, run, before, textOf } = await branch(
    {
      "ui/chip.tsx": "export const Chip = ({ label }: { label: string }) => <i>{label}</i>",
      "app/page.tsx": `import { Chip } from "../ui/chip"\nexport default () => <Chip label="Retired" />`,
    },
    { "ui/chip.tsx": null, "app/page.tsx": "export default () => <p />" },
  )
  expect(before.chip).toEqual({ room: expect.any(String) })
  expect(textOf("modules/example")).toContain("Retired")
  const routes = join(root, DOCS, "preview/(removed)")
  expect(existsSync(join(routes, "chip/page.design-system.tsx"))).toBe(true)
  expect(git(root, "status", "--short", "--untracked-files=all")).not.toContain("(removed)")
  // A fresh clone lacks the route, and `sync --check` must not mind.
  rmSync(routes, { recursive: true })
  expect((await run({ dryRun: true })).plan.changes.filter(({ live }) => !live)).toEqual([])
})

test("plain CSS is rebuilt with its imports, but not without the Tailwind that it is written for", async () => {
  const files = {
    "app/globals.css": `@import "./more.css" layer(more);`,
    "app/more.css": "i { color: olive; }",
    "ui/chip.tsx": component("Chip"),
  }
  const { textOf, edit } = await branch(files, { "app/more.css": "i { color: teal; }" })
  expect(textOf("shared")).toContain("@layer more {i { color: olive; }}")
  const { before } = await edit({ "app/globals.css": "@tailwind base;\n@tailwind utilities;" })
  expect(before.chip.reason).toContain("need Tailwind")
})

test("with Tailwind 3, an edit to the config reaches its token's users, and the old config compiles their side", async () => {
  const config = (colors, more = "") =>
    `import palette from "./palette.json"\nexport default { content: ["./ui/*.tsx"], ${more} theme: { extend: { colors: { ...palette, ${colors} } } } }`
  const files = {
    "tailwind.config.ts": config(`brand: { 500: "#010203" }`),
    "palette.json": `{ "ink": "#040506" }`,
    "ui/chip.tsx": component("Chip", "", `<i className="bg-brand-500 px-7" />`),
    "ui/note.tsx": component("Note", "", `<i className="text-ink" />`),
    "ui/rule.tsx": component("Rule"),
  }
  const edits = {
    "tailwind.config.ts": config(`\n// A comment.\nbrand: { 500: '#ff0000' },`),
    "ui/chip.tsx": component("Chip", "", `<i className="bg-brand-500 px-9" />`),
  }
  const { before, textOf, edit } = await branch(files, edits, tailwind3App)
  expect(Object.keys(before)).toEqual(["chip"])
  expect(before.chip.reason).toBeUndefined()
  expect(textOf(".shared")).toMatch(/\.px-7 .*\.px-9 /s)
  expect(textOf(".shared")).toContain("rgb(1 2 3 /")
  expect(textOf(".shared")).not.toContain("rgb(255 0 0 /")

  const imported = await edit({ "palette.json": `{ "ink": "#00ff00" }` })
  expect(imported.before.note.reason).toBeUndefined()
  expect(imported.textOf(".shared")).toContain("rgb(4 5 6 /")

  // No token accounts for this edit, so it may change any component.
  const { before: all } = await edit({
    ...files,
    "tailwind.config.ts": config(`brand: { 500: "#010203" }`, "important: true,"),
  })
  expect(Object.keys(all).sort()).toEqual(["chip", "note", "page:/", "rule"])
})

test("a sync for tests reads the baseline only if an earlier one has, and commits the same files", async () => {
  const files = { "ui/dot.tsx": component("Dot"), "ui/bar.tsx": component("Bar") }
  const { root, run } = await branch(files, {
    "ui/dot.tsx": component("Dot", "", "<b />"),
    "ui/bar.tsx": null,
  })
  const tracked = () => git(root, "status", "--porcelain", "--untracked-files=all") + git(root, "diff")
  const withBaseline = tracked()
  expect((await run({ isForTests: true })).plan.changes).toEqual([])

  rmSync(join(root, ".vitrine/cache"), { recursive: true })
  expect((await run({ isForTests: true })).oldSide).toBeUndefined()
  expect((await run({ isForTests: true })).oldSide).toBeUndefined()
  expect(tracked()).toBe(withBaseline)
  expect((await run()).oldSide).toBeDefined()
  expect(readFileSync(join(root, ".vitrine/cache/docs"), "utf8")).not.toContain("reads no baseline")
})
