import { expect, test } from "vitest"
import { analyzeFiles, named } from "../../../../test/support/analysis.ts"

const TAG = `export function Tag(props: { label?: string; rows?: { name: string }[]; onPick?: () => void; children?: React.ReactNode }) { return <b>{props.label}</b> }`

/** Tag's examples, each with its module. */
async function examplesOf(files, name = "Tag") {
  const { components, previews, diagnostics } = await analyzeFiles({ "ui/tag.tsx": TAG, ...files })
  const { slug, examples } = named(components, name)
  const { modules } = previews.find((preview) => preview.slug === slug)
  return Object.assign(
    examples.map((example, at) => ({ ...example, ...modules[at] })),
    { diagnostics },
  )
}

const page = (code) => ({ "app/page.tsx": `import { Tag } from "@/ui/tag"\n${code}` })

test("examples come in order of trust, each with its origin", async () => {
  const examples = await examplesOf({
    "ui/tag.tsx": `/**\n * @example <caption>In a comment</caption>\n * <Tag label="Doc" onPick={pick} />\n */\n${TAG}`,
    "ui/tag.examples.tsx": `import { Tag } from "./tag"\nexport const Written = () => <Tag label="Own" />\nexport const notOne = 1`,
    "ui/tag.stories.tsx": `import { Tag } from "./tag"\nexport default { component: Tag, args: { label: "Meta" } }\nexport const First = { args: { children: "Kid" } }\nexport const Second = { args: { ...First.args, label: "Two" } }`,
    ...page(`export default function Page() { return <Tag label="Used">Text</Tag> }`),
  })
  expect(examples.map(({ source, title, code }) => [source, title, code])).toEqual([
    ["examples", "Written", '<Tag label="Own" />'],
    ["jsdoc", "In a comment", '<Tag label="Doc" onPick={pick} />'],
    ["story", "First", '<Tag label="Meta">Kid</Tag>'],
    ["story", "Second", '<Tag label="Two">Kid</Tag>'],
    ["usage", "In home page", '<Tag label="Used">Text</Tag>'],
    ["generated", "Basic", '<Tag label="Overview">Tag</Tag>'],
  ])
  expect(examples[4]).toMatchObject({
    file: "app/page.tsx",
    line: 2,
    props: { label: "Used", children: "Text" },
  })
})

test("a use is extracted with its constants, and its handlers and server actions become stubs", async () => {
  const [extracted] = await examplesOf({
    "app/actions.ts": `"use server"\nexport async function destroy() {}`,
    ...page(`import { destroy } from "./actions"
      const ROWS = [{ name: "Real" }]
      export default function Page() { return ROWS.map((row) => <Tag key={row.name} label={row.name} onPick={() => destroy()}>Go<form action={destroy} /></Tag>) }`),
  })
  expect(extracted.code).toBe("<Tag label={row.name} onPick={() => {}}>Go<form action={() => {}} /></Tag>")
  expect(extracted.body).toContain(
    '<Tag label={row.name} onPick={logged("onPick")}>Go<form action={logged("action")} /></Tag>',
  )
  expect(extracted.body).toContain('ROWS = [{ name: "Real" }]')
  expect(extracted.imports.map(({ from }) => from)).toEqual([
    { file: "ui/tag.tsx" },
    { package: "next-vitrine/samples" },
  ])
})

test("a value from a server module, a page or the environment is sampled and never extracted", async () => {
  const examples = await examplesOf({
    "lib/db.ts": `import "server-only"\nexport const load = async () => [{ name: "Private" }]\nexport const owner = { email: "boss@private.test" }`,
    "lib/keys.ts": "export const token = process.env.TOKEN ?? 'fallback'",
    "app/other/page.tsx": `export const title = "Other"\nexport default () => null`,
    ...page(`import { load, owner } from "@/lib/db"
      import { token } from "@/lib/keys"
      import { title } from "./other/page"
      const secret = process.env.SECRET ?? ""
      export default async function Page() {
        const rows = await load()
        return <><Tag rows={rows} label={owner.email}>{secret} {token} {title}</Tag><Tag label={process.env.OTHER} /></>
      }`),
  })
  expect(examples[0].code).toContain('rows={rows} label="alex@example.com"')
  expect(JSON.stringify(examples.map(({ body, imports }) => [body, imports]))).not.toMatch(
    /process|lib\/|other\/page|Private|await/,
  )
})

test("a use around an async component or MDX is not extracted for the browser", async () => {
  const examples = await examplesOf({
    "ui/feed.tsx": "export async function Feed() { return <i /> }",
    "app/notes.mdx": "# Notes",
    ...page(
      `import { Feed } from "@/ui/feed"\nimport Notes from "./notes.mdx"\nexport default () => <><Tag><Feed /></Tag><Tag><Notes /></Tag></>`,
    ),
  })
  expect(examples.map(({ source }) => source)).toEqual(["generated"])
})

test("code that would not compile elsewhere gives no example", async () => {
  const examples = await examplesOf({
    "ui/tag.tsx": `/**\n * @example\n * <Tag label={ />\n * @example\n * <Tag><Missing /></Tag>\n */\n${TAG}`,
    "ui/tag.examples.tsx": `import "./nowhere"\nexport const Torn = () => <i />`,
    "ui/user.tsx": `import { Tag } from "./tag"
      export class User { name = "x"; render() { return <Tag label={this.name} /> } }
      export const Lazy = () => <Tag>{String(import("./tag"))}</Tag>`,
  })
  expect(examples.map(({ source }) => source)).toEqual(["generated"])
  expect(examples.diagnostics.filter(({ code }) => code === "example-left-out")).toHaveLength(3)
})

test("a family's own provider is added, unless the root layout has it", async () => {
  const files = {
    "ui/tip.tsx": `
      import { Tooltip } from "radix-ui"
      export const TipProvider = (props: Tooltip.TooltipProviderProps) => <Tooltip.Provider {...props} />
      export const Tip = (props: Tooltip.TooltipProps) => <Tooltip.Root {...props} />
      export const TipTrigger = (props: Tooltip.TooltipTriggerProps) => <Tooltip.Trigger {...props} />
      export const TipContent = (props: Tooltip.TooltipContentProps) => <Tooltip.Content {...props} />`,
  }
  expect((await examplesOf(files, "Tip"))[0].code).toMatch(/^<TipProvider>\s+<Tip defaultOpen>\s+<TipTrigger/)
  const layout = `import { TipProvider } from "@/ui/tip"\nexport default ({ children }) => <html lang="en"><TipProvider>{children}</TipProvider></html>`
  expect((await examplesOf({ ...files, "app/layout.tsx": layout }, "Tip"))[0].code).toMatch(
    /^<Tip defaultOpen>/,
  )
})

test("a table is composed with a heading and rows, whichever part is called Head", async () => {
  const parts = { "": "table", Head: "thead", Body: "tbody", Row: "tr", Header: "th", Cell: "td" }
  const code = Object.entries(parts).map(
    ([role, tag]) =>
      `export const Ledger${role} = (props: React.ComponentProps<"${tag}">) => <${tag} {...props} />`,
  )
  const [composed] = await examplesOf({ "ui/ledger.tsx": code.join("\n") }, "Ledger")
  expect(composed.code).toMatch(/<LedgerHead>\s+<LedgerRow>\s+<LedgerHeader>Invoice/)
  expect(composed.code.match(/<LedgerCell>/g)).toHaveLength(9)
})

test("a wrapper of next/image gets a size, and no option that needs more", async () => {
  const code = `import Image, { type ImageProps } from "next/image"\nexport const Photo = (props: ImageProps) => <Image {...props} />`
  expect((await examplesOf({ "ui/photo.tsx": code }, "Photo"))[0].props).toEqual({
    alt: "A placeholder image",
    width: 320,
    height: 200,
  })
})

test("samples suit their names and types, and an untyped prop gets the shape that its code reads", async () => {
  const files = {
    "ui/order.tsx": `
      type Branch = { title: string; children: Branch[] }
      export const Order = (props: { email: string; price: number; placedAt: Date; avatarUrl: string; icon: React.ComponentType; tree: Branch; renderRow: () => React.ReactNode }) => <i />
      export const Tip = ({ points }: { points: { raw?: any }[] }) => <i>{points[0].raw.month}</i>
      export const Feed = ({ posts }) => posts.slice(1).map(({ author, tags }) => <i key={author.email}>{tags.join()}</i>)`,
  }
  const [{ props, code }] = await examplesOf(files, "Order")
  expect(props).toMatchObject({
    email: "alex@example.com",
    price: 1249,
    placedAt: "2025-03-14",
    tree: { title: "Quarterly report" },
  })
  expect(code).toMatch(/avatarUrl=\{sampleImage\}\s+icon=\{SampleIcon\}[\s\S]*renderRow=\{\(\) =>/)
  expect((await examplesOf(files, "Tip"))[0].props.points[0]).toEqual({ raw: { month: "Jan" } })
  expect((await examplesOf(files, "Feed"))[0].props.posts[1]).toEqual({
    author: { email: "sam@example.com" },
    tags: ["Design", "Product", "Research"],
  })
})

test("a package's provider is added to what the app renders inside it, and to nothing else", async () => {
  const reader = (name) =>
    `import { useLocale } from "react-aria-components"\nexport const ${name} = () => <b>{useLocale().locale}</b>`
  const files = {
    "ui/inner.tsx": reader("Inner"),
    "ui/apart.tsx": reader("Apart"),
    "ui/board.tsx": `import { I18nProvider } from "react-aria-components"
      import { Inner } from "./inner"
      const Column = () => <Inner />
      export const Board = () => <I18nProvider locale="fr"><Column /></I18nProvider>`,
  }
  const inner = await examplesOf(files, "Inner")
  expect(inner[0].code).toMatch(/^<I18nProvider locale="fr">\s+<Inner \/>/)
  expect(inner.at(-1).code).toBe("<Inner />")
  expect((await examplesOf(files, "Apart")).map(({ code }) => code)).toEqual(["<Apart />"])
})

test("a context with no real default gets its provider, however that is written", async () => {
  const cases = {
    Cast: ["createContext(null) as Context<Cart>", "useContext(Ctx)", true],
    Asserted: ["createContext<Cart>(null!)", "useContext(Ctx)", true],
    Hollow: ["createContext({} as ReturnType<() => Cart>)", "useContext(Ctx)", true],
    Opened: ["createContext<any>(undefined)", "useContext(Ctx).count", true],
    Checked: ["createContext<Cart | null>(null)", "useContext(Ctx)?.count", false],
    Filled: ["createContext(new Map()) as Context<any>", "useContext(Ctx).size", false],
  }
  const files = Object.entries(cases).map(([name, [context, read]]) => [
    `ui/${name}.tsx`,
    `import { type Context, createContext, useContext } from "react"
    type Cart = { count: number }
    const Ctx = ${context}
    const useCart = () => ${read}
    export const CartProvider = ({ children }) => <Ctx.Provider value={{ count: 1 }}>{children}</Ctx.Provider>
    export const ${name} = () => <b>{String(useCart())}</b>`,
  ])
  const { components } = await analyzeFiles(Object.fromEntries(files))
  for (const [name, [, , isProvided]] of Object.entries(cases))
    expect(named(components, name).examples[0].code.startsWith("<CartProvider>"), name).toBe(isProvided)
})

test("a use past a limit is reported, unless a smaller one is extracted", async () => {
  const long = `<Tag>${"word ".repeat(2000)}</Tag>`
  const names = Array.from({ length: 130 }, (_, index) => `n${index}`)
  const reported = async (code) =>
    (await examplesOf(page(code))).diagnostics
      .filter(({ file }) => file === "app/page.tsx")
      .map(({ message }) => message)
  expect(await reported(`export default () => ${long}`)).toEqual([
    expect.stringContaining("longer than 8000 characters"),
  ])
  expect(
    await reported(
      `const ${names.map((name) => `${name} = 1`)}\nexport default () => <Tag>{[${names}]}</Tag>`,
    ),
  ).toEqual([expect.stringContaining("more than 120 declarations")])
  expect(await reported(`export default () => <>${long}<Tag /></>`)).toEqual([])
})

test("a JSDoc example may have several elements and the word import, but may not read process.env", async () => {
  const examples = await examplesOf({
    "ui/tag.tsx": `/**
 * @example
 * <Tag>Click to import</Tag>
 * <Tag label="Second" />
 * @example
 * <Tag label={process.env.KEY} />
 */\n${TAG}`,
  })
  expect(examples[0].code).toBe('<>\n  <Tag>Click to import</Tag>\n  <Tag label="Second" />\n</>')
  expect(examples.diagnostics.map(({ message }) => message)).toEqual([
    expect.stringContaining('"Example 2" is left out'),
  ])
})

test("a toaster is given a toast, by its library's own function", async () => {
  const [{ body }] = await examplesOf(
    {
      "node_modules/sonner/package.json": `{ "name": "sonner", "main": "index.js" }`,
      "node_modules/sonner/index.js": "export const Toaster = () => null\nexport const toast = () => {}",
      "ui/toaster.tsx": `import { Toaster as Host } from "sonner"\nexport const Toaster = () => <Host />`,
    },
    "Toaster",
  )
  expect(body).toContain('useEffect(() => void toast("Your changes were saved."')
})

test("a use is extracted with the CSS variables that the component reads, and the app's data in place of an empty default", async () => {
  const examples = await examplesOf({
    "ui/tag.tsx": `export const Tag = (props: { rows: string[] }) => <b className="h-(--row)">{props.rows}</b>`,
    "parts/bed.tsx": `import { Tag } from "@/ui/tag"
      export const Bed = ({ rows = [] }) => <div style={{ "--row": "2rem", "--other": 1, top: 0 }}><Tag rows={rows} /></div>`,
    "app/page.tsx": `import { Bed } from "@/parts/bed"\nexport default () => <Bed rows={["Kale"]} />`,
  })
  const { code, body } = examples.find(({ source }) => source === "usage")
  expect(code).toMatch(/^<div style=\{\{ "--row": "2rem" \}\}>\s*<Tag rows=\{rows\} \/>/)
  expect(body).toContain('let rows = ["Kale"]')
})

test("an optional prop gets a sample if the component returns nothing without it", async () => {
  const examples = await examplesOf({
    "ui/tag.tsx": `export function Tag({ lot, cost, muted }: { lot?: { id: number }; cost?: number; muted?: boolean }) {
      if (!lot || muted) return null
      if (!cost) return <b>Free</b>
      return <b>{lot.id}</b>
    }`,
  })
  expect(examples[0].code).toBe("<Tag lot={{ id: 1 }} />")
})

test("a component that has a Root among its parts is shown first as the app uses it, with no parts", async () => {
  const { components } = await analyzeFiles({
    "components/hint.tsx": `const Root = (props: { children?: React.ReactNode }) => <div {...props} />
      const Trigger = (props: { children?: React.ReactNode }) => <button {...props} />
      const Content = (props: { children?: React.ReactNode }) => <p {...props} />
      const Whole = ({ text }: { text: string }) => <Root><Trigger>?</Trigger><Content>{text}</Content></Root>
      export const Hint = Object.assign(Whole, { Root, Trigger, Content })`,
    "app/page.tsx": `import { Hint } from "@/components/hint"\nexport default () => <Hint text="Net weight" />`,
  })
  expect(components[0].examples[0]).toMatchObject({ source: "usage" })
})
