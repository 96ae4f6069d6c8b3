import { rmSync } from "node:fs"
import { delimiter, join } from "node:path"
import fc from "fast-check"
import { expect, onTestFinished, test, vi } from "vitest"
import { writeFiles } from "../../../test/support/files.ts"
import { tempApp, tempFolder } from "../../../test/support/temp-app.ts"
import { analyzeCached, cacheBytes, findProject } from "./index.ts"
import { startCompiler } from "./source/compiler.ts"

const button = ({ size = "s", options = `"s" | "m"`, className = "bg-ink", before = "", after = "" } = {}) =>
  `${before}export function Button({ size = "${size}" }: { size?: ${options}; children?: string }) {
    return <button className="${className}" />
  }${after}`
const page = (jsx, more = "") => `import { Button } from "../ui/button"
  import { Badge } from "../ui/badge"
  import { rows } from "../lib/rows"
  ${more}
  export default function Page() { return ${jsx} }`
const mood = (initial, more = "") => `import { createContext, useContext } from "react"
  const Mood = createContext<any>(${initial})
  export const useMood = () => useContext(Mood).mood
  export const MoodProvider = ({ children }) => <Mood value={{}}>{children}</Mood>${more}`

/** The texts that each file may have, starting with the first. `null` deletes the file. */
const STATES = {
  // Props: through an alias, a folder beside the app, a global, a wrapped component's body and a returned type.
  "ui/chip.tsx": [
    `import type { Props } from "~/props"\nexport const Chip = (props: Props) => <b className="bg-ink" />`,
    "export const Chip = () => <b",
    null,
  ],
  "ui/tile.tsx": ["export const Tile = (props: { shade: Shade }) => <b />", null],
  "lib/props.ts": [
    `import type { Size } from "../../common/size"\nexport type Props = { size: Size; lost: Lost }`,
    `\nimport type { Size } from "../../common/size"\nexport type Props = { size: Size; lost: Lost }`,
    "export type Props = { /** @deprecated */ wide?: boolean }",
    null,
  ],
  "other/props.ts": ["export type Props = { other: number }"],
  "../common/size.ts": [`export type Size = "s" | "m"`, `export type Size = "l"`, null],
  "globals.d.ts": [`type Shade = "pale"`, `type Shade = "deep" | "pale"`],
  "ui/inner.tsx": ["a", "b"].map(
    (tone) =>
      `export function Inner(props: { tone?: string }) { const { tone = "${tone}" } = props; return <i /> }`,
  ),
  "ui/outer.tsx": [
    `import { Inner } from "./inner"\nexport const Outer = (props: { tone?: string }) => <Inner {...props} />`,
    `import { memo } from "react"\nimport { Inner } from "./inner"\nexport const Outer = memo(Inner)`,
  ],
  "ui/index.ts": [
    `export { Inner as Target } from "./inner"`,
    `export { Tile as Target } from "./tile"`,
    `import { Inner } from "./inner"\nexport const Target = Inner`,
    `import { Tile } from "./tile"\nexport const Target = Tile`,
  ],
  "ui/untyped.jsx": [
    `import { Target } from "./index"\nexport const Untyped = (props) => <Target {...props} />`,
  ],
  "lib/rows.ts": [
    `export function load() { return { id: 1 } }\nexport const rows = ["a"]`,
    `export function load() { return { title: "" } }\nexport const rows = [process.env.SECRET]`,
    `import "server-only"\nexport function load() { return { id: 1 } }`,
  ],
  "ui/row.tsx": [
    `import type { load } from "../lib/rows"\nexport const Row = (props: ReturnType<typeof load>) => <li />`,
  ],
  // Examples, usage and findings.
  "ui/button.tsx": [
    button(),
    button({ size: "m", className: "p-[16px] text-[#f00] dark:flex" }),
    button({ options: `"s" | "l"`, before: "\n\n" }),
    button({ after: "\nexport const ButtonIcon = () => <i />" }),
    button({ before: `import "./absent"\n` }),
    null,
  ],
  "ui/badge.tsx": [
    `import { useMood } from "../lib/mood"\nexport const Badge = () => <b>{useMood()}</b>`,
    `import styles from "./badge.module.css"\nexport const Badge = () => <b className="framed" />`,
    `import { Slow } from "./slow"\nexport const Badge = () => <Slow />`,
  ],
  "ui/slow.tsx": ["export const Slow = () => <b />", "export const Slow = async () => <b />"],
  "lib/mood.tsx": [
    mood("null"),
    mood("{ mood: 1 }"),
    mood("null").replace("export const MoodP", "const MoodP"),
  ],
  "ui/dialog.tsx": [
    ["", "Trigger", "Content"]
      .map((part) => `export const Dialog${part} = ({ children }) => <div>{children}</div>`)
      .join("\n"),
  ],
  "ui/button.stories.tsx": [
    null,
    `import { Button } from "./button"\nexport default { component: Button }\nexport const Big = { args: { size: "m" } }`,
    "export const Lost = {}",
  ],
  "ui/badge.examples.tsx": [
    null,
    `import { Badge } from "./badge"\nexport const Pair = () => <p><Badge /></p>`,
  ],
  "app/page.tsx": [
    page(`<Button size="m">{rows[0]}</Button>`),
    page(`<main style={{ "--gap": 1 }} className="m-7"><Badge /><Button>Go</Button></main>`),
    page("<Chip wide />", `import { Chip } from "../ui/chip"`),
  ],
  // Tokens and styles.
  "app/theme.css": [
    "@theme { --color-ink: red; } :root { --pad: var(--gap); } .framed { color: var(--color-ink); }",
    "@theme { --color-ink: blue; } html { font-size: 20px; } .dark { --color-ink: white; }",
    `@plugin "../plugin.cjs";`,
    null,
  ],
  "ui/badge.module.css": ["a { color: var(--color-ink); margin: 4px }", "a { color: var(--color-inc)", null],
  "notes.md": ["shadow-lg", "rounded-xl"],
  // What decides how imports resolve, and which files are read.
  "tsconfig.json": ["lib", "other"].map((folder) =>
    JSON.stringify({ compilerOptions: { types: [], paths: { "~/*": [`./${folder}/*`] } } }),
  ),
  "vitrine.config.ts": [null, `export default { exclude: ["ui/tile.tsx"] }`],
}
const EDITS = Object.entries(STATES).flatMap(([file, texts]) =>
  texts.length > 1 ? texts.map((text) => [file, text]) : [],
)

const startingApp = () =>
  tempApp({
    ...Object.fromEntries(Object.entries(STATES).map(([file, [text]]) => [file, text])),
    "app/globals.css": `@import "tailwindcss";\n@import "./theme.css";`,
    "plugin.cjs": `module.exports = { handler() {}, config: { theme: { extend: { colors: { ink: "teal" } } } } }`,
  })

const analyze = async (root, options) => analyzeCached(await findProject(root), options)
const cold = (root) => analyze(root, { earlier: "none" })

function save(root, file, text) {
  if (text === null) rmSync(join(root, file), { force: true })
  else writeFiles(root, { [file]: text })
}

/**
 * Returns a function that makes an edit and analyzes the app again: in memory as the watcher does, or from
 * disk as `vitrine sync` does.
 */
async function open(root, isWatching) {
  const compiler = isWatching ? startCompiler(root) : undefined
  onTestFinished(() => compiler?.close())
  let cache = await analyze(root, { compiler })
  return async (file, text) => {
    if (!isWatching) writeFiles(root, { ".vitrine/cache/analysis": cacheBytes(cache) })
    save(root, file, text)
    cache = await analyze(root, { compiler, earlier: isWatching ? cache : undefined })
    return cache
  }
}

test("each edit of each file, and its undo, gives the same analysis as a cold run", {
  timeout: 300_000,
}, async () => {
  const root = startingApp()
  const edit = await open(root, true)
  const start = JSON.stringify((await cold(root)).analysis)
  for (const [file, [first, ...others]] of Object.entries(STATES)) {
    for (const text of others) {
      const incremental = JSON.stringify((await edit(file, text)).analysis)
      expect(incremental, `${file} as ${text}`).toBe(JSON.stringify((await cold(root)).analysis))
    }
    expect(JSON.stringify((await edit(file, first)).analysis), `${file} as it was`).toBe(start)
  }
})

test("any series of edits gives the same analysis as a cold run", { timeout: 300_000 }, async () => {
  const series = fc.array(fc.constantFrom(...EDITS), { minLength: 6, maxLength: 6 })
  async function check(edits, isWatching) {
    const root = startingApp()
    const edit = await open(root, isWatching)
    for (const [file, text] of edits) {
      const incremental = JSON.stringify((await edit(file, text)).analysis)
      expect(incremental, `after ${file}`).toBe(JSON.stringify((await cold(root)).analysis))
    }
  }
  await fc.assert(fc.asyncProperty(series, fc.boolean(), check), { seed: 8, numRuns: 3, endOnFailure: true })
})

test.each([
  ["the watcher", true],
  ["a stored cache", false],
])("with %s, an edit recomputes only the results that depend on it", async (_, isWatching) => {
  const root = startingApp()
  save(
    root,
    "ui/toolbar.tsx",
    `import type { ComponentProps } from "react"
    import { Button } from "./button"
    export const Toolbar = (props: { size: ComponentProps<typeof Button>["size"] }) => <nav><Button /></nav>`,
  )
  save(
    root,
    "ui/footer.tsx",
    `import { Button } from "./button"\nexport const Footer = () => <p><Button /></p>`,
  )
  const edit = await open(root, isWatching)
  async function workAfter(file, text) {
    const { computed } = await edit(file, text)
    const of = (step) => computed.flatMap(([name, subject = "all"]) => (name === step ? subject : []))
    return Object.fromEntries(
      ["facts", "components", "examples", "findings", "theme"].map((name) => [name, of(name)]),
    )
  }
  const own = {
    facts: ["ui/button.tsx"],
    components: ["ui/button.tsx"],
    examples: ["button"],
    findings: ["ui/button.tsx"],
    theme: [],
  }
  const after = "\nexport const ButtonIcon = () => <>+</>"

  // Neither a new export nor a new body invalidates the files that import the Button, or the examples that
  // contain it.
  expect(await workAfter("ui/button.tsx", button({ after }))).toEqual({ ...own, findings: [] })
  expect(await workAfter("ui/button.tsx", button({ after, className: "bg-ink flex" }))).toEqual(own)
  // A new type invalidates the props that use it, and not those of a file that only renders the Button.
  expect(await workAfter("ui/button.tsx", button({ after, options: `"s" | "l"` }))).toMatchObject({
    facts: ["ui/button.tsx"],
    components: ["ui/button.tsx", "ui/toolbar.tsx"],
  })
  expect(await workAfter("app/theme.css", "@theme { --color-ink: blue; }")).toMatchObject({
    facts: [],
    components: [],
    examples: [],
    theme: ["all"],
  })
})

test("a stored cache is used until a lockfile changes or it is damaged", async () => {
  const root = startingApp()
  const text = cacheBytes(await analyze(root)).toString()
  const isNewWith = async (files) => (await analyze(writeFiles(root, files))).isNew
  expect(await isNewWith({ ".vitrine/cache/analysis": text })).toBe(false)
  expect(await isNewWith({ ".vitrine/cache/analysis": text.replace('"red"', '"tan"') })).toBe(true)
  expect(await isNewWith({ ".vitrine/cache/analysis": text, "../pnpm-lock.yaml": "changed" })).toBe(true)
})

test("a missing package is found once it is installed, even if no lockfile changes", async () => {
  const root = tempApp({
    "app/globals.css": `@import "tailwindcss";\n@import "@late/theme/index.css";`,
    "ui/chip.tsx": `import "late"\nexport const Chip = () => <b />`,
    "node_modules/@late/other/index.js": "",
  })
  let earlier = await analyzeCached(await findProject(root))
  const codesWith = async (files) => {
    earlier = await analyzeCached(await findProject(writeFiles(root, files)), { earlier })
    return earlier.analysis.manifest.diagnostics.map(({ code }) => code)
  }
  expect(await codesWith({})).toEqual(["unresolved-import", "missing-module"])
  expect(await codesWith({ "node_modules/@late/theme/index.css": "" })).toEqual(["missing-module"])
  expect(await codesWith({ "node_modules/late/index.js": "" })).toEqual([])

  // pnpm's launchers set this, so a command finds packages that a script which calls the API does not.
  onTestFinished(vi.unstubAllEnvs)
  vi.stubEnv("NODE_PATH", tempFolder({ "hoisted/index.js": "" }))
  await codesWith({})
  expect(earlier.isNew).toBe(true)

  // They also add the folder of the command's own package, which differs between `next` and `vitrine`.
  const store = tempFolder({ ".pnpm/next@16/node_modules/styled-jsx/index.js": "" })
  const { NODE_PATH } = process.env
  vi.stubEnv("NODE_PATH", [join(store, ".pnpm/next@16/node_modules"), NODE_PATH, NODE_PATH].join(delimiter))
  await codesWith({})
  expect(earlier.isNew).toBe(false)
})
