import { readFileSync, rmSync } from "node:fs"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { beforeEach, expect, test, vi } from "vitest"
import { writeFiles } from "../../../test/support/files.ts"
import { commitAll, commitAndBranch, git } from "../../../test/support/git.ts"
import { tempApp } from "../../../test/support/temp-app.ts"
import { analyzeCached, findProject, openResults, readChangesWithReview } from "./index.ts"
import { readAppPages } from "./read-app-pages.ts"

beforeEach(() => {
  for (const name of ["GITHUB_BASE_REF", "GITHUB_SHA", "CI"]) vi.stubEnv(name, "")
})

const lockfile = (version) =>
  JSON.stringify({ packages: { "node_modules/clsx": { version }, "node_modules/zod": { version: "4.0.0" } } })

const APP = {
  ".gitignore": "generated/\n",
  "package-lock.json": lockfile("2.0.0"),
  "app/globals.css": `@import "tailwindcss";
@import "./more.css";
@theme inline {
  --color-brand: var(--base);

  --color-page: white;

  --color-line: gray;
}
:root { --base: navy; }
body { @apply bg-page; }`,
  "app/more.css": "h1 { margin: 0; }",
  "app/layout.tsx": `import "./globals.css"
    import { Providers } from "../lib/providers"
    import { Header } from "../ui/header"
    export default function Layout({ children }) { return <html><body><Providers><Header /><main className="text-line">{children}</main></Providers></body></html> }`,
  "lib/providers.tsx": `import { theme } from "./theme"\nexport const Providers = ({ children }: { children: React.ReactNode }) => <div style={theme}>{children}</div>`,
  "lib/theme.ts": "export const theme = {}",
  "lib/format.ts": "export const format = String",
  "lib/save.ts": `"use server"\nexport async function save() {}`,
  "public/logo.svg": "<svg />",
  "generated/rates.ts": "export const rate = 1",
  "ui/index.ts": `export * from "./button"\nexport { Price } from "./price"`,
  "ui/button.tsx": `export const Button = () => <button className="bg-brand px-4" />`,
  "ui/price.module.css": ".price { color: red; }",
  "ui/price.tsx": `import { format } from "@/lib/format"\nimport { rate } from "../generated/rates"\nimport styles from "./price.module.css"
    export const Price = () => <i className={styles.price}>{format(rate)}</i>`,
  "ui/header.tsx": `import { Button } from "@/ui"\nimport { save } from "../lib/save"\nexport const Header = () => <form action={save}><img src="/logo.svg" /><Button /></form>`,
  "ui/rule.tsx": `import clsx from "clsx"\nexport const Rule = () => <hr className={clsx("text-line")} />`,
  "ui/rule.examples.tsx": `import { Rule } from "./rule"\nexport const Plain = () => <Rule />`,
}

function onBranch(more = {}) {
  const root = tempApp({ ...APP, ...more })
  commitAndBranch(root)
  return root
}

const edit = (root, file, from, to) => {
  const text = readFileSync(join(root, file), "utf8")
  expect(text).toContain(from)
  writeFiles(root, { [file]: text.replace(from, to) })
}

/** Reads the review as a watcher does, with the caches of the last time. */
function reviewer(root) {
  let earlier = "none"
  const store = { results: new Map(), run: 0 }
  return async () => {
    const project = await findProject(root)
    earlier = await analyzeCached(project, { earlier })
    const cache = { results: openResults(store), version: earlier.version, gitState: git(root, "show-ref") }
    const { review } = (await readChangesWithReview(project, earlier, { cache })).comparison
    return Object.fromEntries(review.items.map((item) => [item.name, item]))
  }
}

const fingerprints = (items) =>
  Object.fromEntries(Object.values(items).map(({ name, fingerprint }) => [name, fingerprint]))

const ALL = "button header price rule"

test("an edit reaches the components that depend on it, and no others", async () => {
  const root = onBranch()
  const review = reviewer(root)
  for (const [file, from, to, reached] of [
    ["ui/button.tsx", "px-4", "px-8", "button header"],
    ["lib/format.ts", "String", "Number", "price"],
    ["ui/price.module.css", "red", "blue", "price"],
    ["public/logo.svg", "<svg", "<svg id", "header"],
    ["ui/index.ts", "export *", `export { Rule } from "./rule"\nexport *`, ""],
    ["ui/index.ts", `export * from "./button"`, `export { Rule as Button } from "./rule"`, "header"],
    ["app/globals.css", "navy", "teal", "button header"],
    ["app/globals.css", "gray", "silver", "rule"],
    ["app/globals.css", "white", "ivory", ALL],
    ["app/globals.css", ":root { ", "/* Light */\n:root {\n", ""],
    ["app/more.css", "0", "1px", ALL],
    ["lib/theme.ts", "{}", "{ top: 0 }", ALL],
    ["package-lock.json", "2.0.0", "2.1.0", "rule"],
    ["package-lock.json", "4.0.0", "4.1.0", ""],
    ["lib/save.ts", "{}", "{ return }", ""],
    ["ui/rule.examples.tsx", "Plain", "Simple", ""],
    ["app/page.tsx", "Home<", "Start<", ""],
    ["generated/rates.ts", "1", "2", ""],
  ]) {
    edit(root, file, from, to)
    expect(
      Object.keys(await review())
        .filter((name) => !name.startsWith("page:"))
        .sort()
        .join(" "),
      `${file}: ${to}`,
    ).toBe(reached)
    writeFiles(root, file in APP ? { [file]: APP[file] } : {})
  }
})

const PAGES = {
  "app/(shop)/orders/layout.tsx":
    "export default function Layout({ children }) { return <section>{children}</section> }",
  "app/(shop)/orders/page.tsx": `import { Row } from "./row"\nimport { rows } from "@/lib/rows"
    export default async function Page() { return <a href="/orders/7"><Row />{await rows()}</a> }`,
  "app/(shop)/orders/row.tsx": `export const Row = () => <p className="text-line">Row</p>`,
  "app/(shop)/orders/[id]/page.tsx": "export default function Page() { return <p>Order</p> }",
  "app/teams/[id]/page.tsx": "export default function Page() { return <p>Team</p> }",
  "app/visit/page.tsx": `import { db } from "@/lib/rows"\nexport default async function Page() { await db.insert(1); return <p>Visit</p> }`,
  "app/log out/page.tsx": "export default function Page() { return <p>Bye</p> }",
  "lib/rows.ts": `import "node:fs"\nexport const db = globalThis.db\nexport const rows = async () => 1`,
}

test("an edit reaches the pages that render it, and an edit to a query reaches none", async () => {
  const root = onBranch(PAGES)
  const review = reviewer(root)
  const pages = async () => Object.keys(await review()).filter((name) => name.startsWith("page:"))
  for (const [file, from, to, reached] of [
    ["app/(shop)/orders/row.tsx", "Row<", "Line<", ["page:/orders"]],
    ["app/(shop)/orders/layout.tsx", "<section", "<section id", ["page:/orders", "page:/orders/[id]"]],
    ["app/log out/page.tsx", "Bye", "Ciao", ["page:/log%20out"]],
    ["lib/rows.ts", "=> 1", "=> 2", []],
  ]) {
    edit(root, file, from, to)
    expect(await pages(), file).toEqual(reached)
    writeFiles(root, { [file]: PAGES[file] })
  }
  rmSync(join(root, "app/teams"), { recursive: true })
  writeFiles(root, { "app/new/page.tsx": PAGES["app/teams/[id]/page.tsx"] })
  expect(await review()).toMatchObject({
    "page:/new": { change: "added" },
    "page:/teams/[id]": { change: "removed" },
  })
})

test("a page is opened only where its address is known, and a visit changes nothing", async () => {
  const project = await findProject(tempApp({ ...APP, ...PAGES }))
  const analyzed = await analyzeCached(project, { earlier: "none" })
  const found = readAppPages(project, analyzed, analyzed.analysis.manifest.pages)
  expect(
    Object.fromEntries([...found].map(([page, { address }]) => [page, address.path ?? address.reason])),
  ).toEqual({
    "/": "/",
    "/orders": "/orders",
    "/orders/[id]": "/orders/7",
    "/teams/[id]": expect.stringContaining("No link"),
    "/visit": expect.stringContaining("may change the app's data"),
    "/log out": expect.stringContaining("may change the app's data"),
  })
})

test("added and removed components are items, and a removed file reaches what used to import it", async () => {
  const root = onBranch()
  rmSync(join(root, "lib/format.ts"))
  for (const file of ["ui/rule.tsx", "ui/rule.examples.tsx"]) rmSync(join(root, file))
  writeFiles(root, {
    "lib/format/index.ts": "export const format = Number",
    "ui/chip.tsx": "export const Chip = () => <i />",
  })
  expect(await reviewer(root)()).toEqual({
    chip: expect.objectContaining({ change: "added" }),
    rule: expect.objectContaining({ change: "removed", title: "Rule" }),
    price: expect.objectContaining({
      change: "changed",
      files: ["lib/format.ts", "lib/format/index.ts", "ui/price.tsx"],
    }),
  })
})

test("a later edit changes only the fingerprints that it reaches, and a rebase or another clone changes none", async () => {
  const root = onBranch()
  const review = reviewer(root)
  edit(root, "app/globals.css", "navy", "teal")
  edit(root, "lib/format.ts", "String", "Number")
  const first = fingerprints(await review())
  expect(Object.keys(first)).toEqual(["button", "header", "price", "page:/"])

  edit(root, "lib/format.ts", "Number", "Boolean")
  const second = fingerprints(await review())
  expect(second).toEqual({ ...first, price: expect.not.stringMatching(first.price) })
  edit(root, "app/globals.css", "teal", "plum")
  const third = fingerprints(await review())
  expect(Object.keys(third).filter((name) => third[name] !== second[name])).toEqual([
    "button",
    "header",
    "page:/",
  ])

  commitAll(root, "Restyle")
  git(root, "checkout", "main")
  edit(root, "app/globals.css", "--color-page: white", "--color-page: ivory")
  edit(root, "ui/button.tsx", "px-4", "px-5")
  commitAll(root, "Main moves on")
  git(root, "checkout", "feature")
  expect(fingerprints(await review())).toEqual(third)
  git(root, "rebase", "main")
  expect(fingerprints(await review())).toEqual(third)

  // This clone has other line ends, and lacks the git-ignored file.
  const clone = join(root, "../clone")
  git(root, "clone", "--config=core.autocrlf=true", pathToFileURL(root).href, clone)
  git(clone, "remote", "set-head", "origin", "main")
  expect(fingerprints(await reviewer(clone)())).toEqual(third)
})
