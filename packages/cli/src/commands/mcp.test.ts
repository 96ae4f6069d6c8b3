import { expect, onTestFinished, test } from "vitest"
import { CLI, vitrine } from "../../../../test/support/cli.ts"
import { readFiles, writeFiles } from "../../../../test/support/files.ts"
import { commitAndBranch } from "../../../../test/support/git.ts"
import { connectMcp } from "../../../../test/support/mcp-client.ts"
import { tempApp } from "../../../../test/support/temp-app.ts"

async function connect(files = {}) {
  const root = tempApp({
    "app/globals.css": `@import "tailwindcss";\n@theme { --color-moss: #4a6b2f; }`,
    "ui/button.tsx": `export const Button = (props: { size?: "sm" | "lg"; label: string }) => <i />`,
    "more/many.tsx": Array.from({ length: 50 }, (_, at) => `export const Thing${at} = () => <i />`).join(
      "\n",
    ),
    "vitrine.config.ts": `console.log("A config may log")\nexport default { guidelines: "handbook" }`,
    "handbook/voice.md": "# Voice\n\nSay it once.",
    "ui/button.md": "One to a view.",
    ...files,
  })
  const { client, call } = await connectMcp(CLI, root)
  onTestFinished(() => client.close())
  return { root, client, call }
}

test("every tool answers from the files as they are now, and writes nothing", async () => {
  const { root, client, call } = await connect()
  expect((await client.listTools()).tools.map(({ name }) => name)).toEqual([
    "list_components",
    "get_component",
    "get_guidelines",
    "search_tokens",
    "check_code",
    "check_screen",
    "get_changes",
    "find_usages",
    "render",
    "inspect",
    "check_changes",
  ])
  const before = readFiles(root)

  const first = await call("list_components")
  expect([first.total, first.components.length, first.components[0].import]).toEqual([51, 40, "@/ui/button"])
  expect((await call("list_components", { cursor: first.nextCursor })).components).toHaveLength(11)
  expect(await call("get_component", { name: "button" })).toContain('- `size?: "sm" | "lg"`')
  expect(await call("get_component", { name: "button" })).toContain("## Guidelines\n\nOne to a view.")
  expect((await call("get_guidelines", { query: "ONCE" })).guidelines).toMatchObject([
    { slug: "voice", excerpt: "Say it once." },
  ])
  expect(await call("get_guidelines", { query: "voice" })).toBe("### Voice\n\nSay it once.")
  expect((await call("search_tokens", { query: "moss" })).tokens).toMatchObject([{ class: "bg-moss" }])
  expect((await call("search_tokens", { query: "#4b6c30" })).tokens[0]).toMatchObject({
    name: "--color-moss",
    confidence: "high",
  })
  expect((await call("search_tokens", { query: "24px", domain: "spacing" })).tokens[0]).toMatchObject({
    class: "p-6",
    confidence: "exact",
  })

  const { problems } = await call("check_code", {
    code: `<Buton />\n<Button size="xl" colour="red" className="bg-[#4a6b2f]" />\n<Button label={name} />`,
  })
  expect(problems.map(({ line, message }) => `${line} ${message}`)).toEqual([
    "1 Buton is not one of this app's components. Did you mean Button?",
    "2 Button.size must be one of sm, lg.",
    "2 Button has no prop colour. Its props are size, label.",
    "2 Button needs label: string.",
    "2 bg-[#4a6b2f] is a hard-coded colour. bg-moss has that value.",
  ])
  expect(readFiles(root)).toEqual(before)

  expect(await call("check_screen", { jsx: '<Stack>\n<Button label="Go" size="ls" /></Stack>' })).toEqual({
    total: 1,
    faults: [
      { severity: "error", line: 2, column: 20, message: expect.stringContaining('"ls"'), near: "lg" },
    ],
  })
  const jsx = '<Stack color="moss"><Button label="Go" /></Stack>'
  expect((await call("check_screen", { jsx })).note).toContain("vitrine sync")

  vitrine(root, "sync")
  const { link, page } = await call("check_screen", { jsx, withPage: true, origin: "https://app.example" })
  expect(link).toBe(`https://app.example/-docs/compose?${new URLSearchParams({ _jsx: jsx })}`)
  expect(page).toContain('<div className="flex flex-col gap-4 text-moss">')
  commitAndBranch(root)
  writeFiles(root, { "ui/pill.tsx": "export const Pill = () => <i />" })
  expect((await call("get_changes")).changes).toMatchObject([{ name: "Pill", change: "added" }])
})

test("bad arguments get an error that says what is wrong", async () => {
  const { call } = await connect()
  expect((await call("list_components", { cursor: "soon" })).error).toContain("cursor")
  expect((await call("get_component", {})).error).toContain("name")
  expect((await call("get_component", { name: "Buton" })).error).toContain("Did you mean Button?")
  expect((await call("search_tokens", { query: "x", domain: "smell" })).error).toContain("domain")
  expect((await call("check_code", { code: 3 })).error).toContain("code")
  expect((await call("check_code", { code: "<Button size=" })).problems).toMatchObject([
    { rule: "syntax-error" },
  ])
  expect((await call("get_changes", { ref: "--help" })).error).toContain("nothing to compare with")
})

test("a prop's type has its fields and its import, and so do the types that it names", async () => {
  const { call } = await connect({
    "lib/db.ts": `declare const table: { row: { id: string; notes: string | null; state: State } }
      export type State = "open" | "done"
      export type Shift = typeof table.row`,
    "lib/types.ts": `import type { Shift } from "./db"
      interface Calendar { name: string }
      export interface ShiftWithCalendar extends Shift { calendar?: Calendar }`,
    "ui/props.ts": `import type { ShiftWithCalendar } from "../lib/types"\nexport type Props = { shift: ShiftWithCalendar }`,
    "ui/shift-card.tsx": `import type { Props } from "./props"\nexport const ShiftCard = ({ shift }: Props) => <i>{shift.id}</i>`,
  })
  const text = await call("get_component", { name: "ShiftCard" })
  expect(text).toContain(
    '// import type { ShiftWithCalendar } from "@/lib/types"\ntype ShiftWithCalendar = {',
  )
  for (const field of ["calendar?: Calendar", "notes: string | null", "state: State"])
    expect(text).toContain(`  ${field}\n`)
  expect(text).toContain("// Not exported\ntype Calendar = {\n  name: string\n}")
  expect(text).toMatch(/type State = "(open|done)" \| "(open|done)"/)
  expect(await call("get_component", { name: "Button" })).not.toContain("## Types")
})

test("search finds a component by what it does, from its name, description, props and text", async () => {
  const { call } = await connect({
    "more/many.tsx": `export const MemberSelect = () => <select />
      /** Asks before something is deleted. */
      export const Guard = () => <i />
      export const Range = (props: { startDate: string }) => <i />`,
    "more/box.tsx": `export const Box = () => <p className="invoice">Drop your receipts here</p>`,
    "more/card.tsx": "export const UserCard = () => <i />",
  })
  const names = async (query) => (await call("list_components", { query })).components.map(({ name }) => name)
  expect((await names("pick a user"))[0]).toBe("MemberSelect")
  expect(await names("confirm deleting")).toEqual(["Guard"])
  expect(await names("dates")).toEqual(["Range"])
  expect(await names("receipt")).toEqual(["Box"])
  expect(await names("invoice")).toEqual([])
  expect(await names("user")).toEqual(["UserCard"])
})

test("find_usages gives call sites and their routes, over MCP and as a command", async () => {
  const { root, call } = await connect({
    "app/globals.css": `@import "tailwindcss";\n@theme { --color-moss: #4a6b2f; --color-brand: var(--color-moss); }`,
    "ui/bar.tsx": `import { Button as Action } from "./button"
      export const Bar = () => <p className="text-brand">
        <Action
          label="Go" /></p>
      export const Unused = () => <Action label="No" />`,
    "ui/bar.examples.tsx": `import { Button } from "./button"\nexport const Lone = () => <Button label="Example" />`,
    "app/shop/[id]/page.tsx": `import { Bar } from "@/ui/bar"\nexport default () => <div className="hover:bg-moss/50"><Bar /></div>`,
  })
  const found = await call("find_usages", { name: "Button" })
  expect(found).toMatchObject({ total: 2, routes: ["/shop/[id]"] })
  expect(found.usages).toEqual([
    { file: "ui/bar.tsx", line: 3, code: '<Action label="Go" />', in: "Bar", routes: ["/shop/[id]"] },
    { file: "ui/bar.tsx", line: 5, code: '<Action label="No" />', in: "Unused", routes: [] },
  ])
  const ofToken = await call("find_usages", { name: "text-moss" })
  expect(ofToken.usages).toMatchObject([
    { file: "app/shop/[id]/page.tsx", line: 2, code: "hover:bg-moss/50" },
    { file: "ui/bar.tsx", code: "text-brand", via: "--color-brand", routes: ["/shop/[id]"] },
  ])
  expect(vitrine(root, "list-components", "button").stdout).toContain("Button")
  expect(vitrine(root, "get-component", "Button", "--json").json.markdown).toContain("import { Button }")
  expect(vitrine(root, "search-tokens", "--color-moss").stdout).toContain("--color-moss")
  expect(vitrine(root, "find-usages", "--color-moss", "--json").json).toEqual(ofToken)
  expect((await call("find_usages", { name: "--color-mos" })).error).toContain("Did you mean --color-moss?")
})

test("a request that cannot be rendered is refused before any browser starts", async () => {
  const { root, call } = await connect({ "app/logout/page.tsx": "export default () => <i />" })
  const refusal = async (args) => (await call("render", args)).error
  expect(await refusal({ component: "Button" })).toContain("vitrine sync")
  vitrine(root, "sync")
  expect(await refusal({})).toContain("exactly one of")
  expect(await refusal({ component: "Button", path: "/" })).toContain("exactly one of")
  expect(await refusal({ component: "Buton" })).toContain("Did you mean Button?")
  expect(await refusal({ component: "Button", props: { labl: "Go" } })).toContain("Did you mean label?")
  expect(await refusal({ component: "Button", props: { size: "xl" } })).toContain("must be one of sm, lg")
  expect(await refusal({ component: "Button", example: "nope" })).toContain("No example of Button")
  expect(await refusal({ component: "Button", mode: "sepia" })).toContain('no mode "sepia"')
  expect(await refusal({ component: "Button", width: 5 })).toContain("width must be")
  for (const path of ["http://localhost:1/", "//localhost:1/", "/\\localhost:1/"])
    expect(await refusal({ path })).toContain("Give a path in the app")
  expect(await refusal({ path: "/api/data" })).toContain('No page is called "/api/data"')
  expect(await refusal({ path: "/logout" })).toContain("may change the app's data")
  expect((await call("render", { jsx: "<Button label=" })).errors[0]).toContain("literal JSX only")
  expect((await call("check_changes")).error).toContain("nothing to compare with")
  expect((await call("check_code", { file: "../other.tsx" })).error).toContain("not a script of this app")
  expect(vitrine(root, "render", "Button", "--props", "[1]")).toMatchObject({ status: 2 })
  expect(vitrine(root, "check-code", "ui/button.tsx")).toMatchObject({
    status: 0,
    stdout: "total: 0\nproblems: []\n",
  })
})
