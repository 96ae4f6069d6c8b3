import { expect, test } from "vitest"
import { tempApp } from "../../../../test/support/temp-app.ts"
import { analyzeCached, findProject } from "../index.ts"
import { checkCode } from "./check-code.ts"

async function checkerFor(files) {
  const project = await findProject(tempApp(files))
  const { manifest } = (await analyzeCached(project)).analysis
  return async (code, file?) => (await checkCode(project, manifest, code, file)).map(({ message }) => message)
}

test("a value is checked whatever its options are called, and by the compiler if its type has no literal form", async () => {
  const check = await checkerFor({
    "ui/veil.tsx": `export const Veil = (props: { look?: "opaque" | "component"; source?: string | URL }) => <i />`,
  })
  expect(await check(`<><Veil look="opaque" source={{}} /><Veil look="clear" /></>`)).toEqual([
    "Veil.look must be one of opaque, component.",
    expect.stringContaining("Type '{}' is not assignable"),
  ])
})

test("imports and types are checked as in a file of the app, and only a fragment may leave names out", async () => {
  const check = await checkerFor({
    "ui/field.tsx": `export const Field = (props: React.ComponentProps<"input">) => <input {...props} />`,
    "lib/global.ts": "declare global { var region: string }\nexport {}",
  })
  expect(
    await check(`<Field list="a" enterKeyHint="go" value={draft} onChange={(event) => save(event)} />`),
  ).toEqual([])
  expect(await check(`import { Field } from "@/field"\n<Field />`)).toEqual([
    expect.stringMatching(/^Cannot find module '@\/field'.* Write: import \{ Field \} from "@\/ui\/field"$/),
  ])
  expect(await check("export const Form = () => <Field value={draft + region} />")).toEqual([
    "Cannot find name 'draft'.",
    'Field is not imported. Add: import { Field } from "@/ui/field"',
  ])
  const relative = `import { Field } from "./field"\nexport const Form = () => <Field />`
  expect(await check(relative, "ui/form.tsx")).toEqual([])
  expect(await check(relative, "form.tsx")).toHaveLength(1)
})

test("the checker is only as strict as the app, and leaves a JavaScript app's props to the manifest", async () => {
  const code = "export const Name = ({ user }) => <i>{user.name}</i>"
  const loose = JSON.stringify({ compilerOptions: { types: [], paths: { "@/*": ["./*"] } } })
  expect(await (await checkerFor({}))(code)).toEqual([
    expect.stringContaining("implicitly has an 'any' type"),
  ])
  expect(await (await checkerFor({ "tsconfig.json": loose }))(code)).toEqual([])
  const inJavaScript = await checkerFor({
    ...{ "tsconfig.json": null, "app/layout.tsx": null, "app/page.tsx": null, "jsconfig.json": loose },
    "app/layout.js": "export default ({ children }) => <html><body>{children}</body></html>",
    "ui/chip.jsx": "export const Chip = ({ tone, wide }) => <i />",
  })
  expect(
    await inJavaScript(`import { Chip, Pill } from "@/ui/chip"\nexport default () => <Chip tone="a" />`),
  ).toEqual([expect.stringContaining("no exported member 'Pill'")])
})

test("a hue of Tailwind's palette is reported if the app has its own colours, and no other file uses it", async () => {
  const saved = `export const Note = () => <i className="bg-blue-100 text-amber-700" />`
  const check = await checkerFor({
    "app/globals.css": `@import "tailwindcss";\n@theme { --color-info: #dde8f5; }`,
    "ui/warning.tsx": `export const Warning = () => <i className="bg-amber-50" />`,
    "ui/note.tsx": saved,
  })
  expect(await check(saved, "ui/note.tsx")).toEqual([
    expect.stringMatching(/^bg-blue-100 .* nearest token is bg-info/),
  ])
  expect(await check(`<i className="bg-amber-200 bg-sky-100" />`)).toEqual([
    expect.stringMatching(/^bg-sky-100/),
  ])
})

const SELECT = `"use client"
  import { Select as Base } from "radix-ui"
  export const Select = Base.Root
  export const SelectTrigger = Base.Trigger
  export const SelectValue = Base.Value
  export const SelectContent = Base.Content
  export const SelectGroup = Base.Group
  export const SelectItem = Base.Item`

test("a part needs its parent, unless the code around it may supply one", async () => {
  const check = await checkerFor({
    "ui/select.tsx": SELECT,
    "ui/picker.tsx": `import { Select, SelectContent, SelectGroup, SelectItem } from "./select"
      export const Picker = ({ children }: { children?: React.ReactNode }) =>
        <Select><SelectContent>{children}<SelectGroup><SelectItem value="b">B</SelectItem></SelectGroup></SelectContent></Select>`,
  })
  const item = `<SelectItem value="a">A</SelectItem>`
  const head = `import { Select, SelectContent, SelectItem } from "@/ui/select"\n`
  const inSelect = (children) => `<Select><SelectContent>${children}</SelectContent></Select>`
  const outside = ["SelectItem must be inside SelectContent, inside Select."]

  expect(await check(item)).toEqual(outside)
  expect(await check(`<Select>${item}</Select>`)).toEqual(["SelectItem must be inside SelectContent."])
  expect(await check(`<SelectContent>${item}</SelectContent>`)).toEqual([
    "SelectContent must be inside Select.",
  ])
  expect(await check(`${head}export const Sheet = () => <div>${item}</div>`)).toEqual(outside)
  expect(
    await check(`${head}const One = () => ${item}\nexport const Sheet = () => <div><One /></div>`),
  ).toEqual(outside)

  expect(await check(inSelect(`{list.map(() => ${item})}`))).toEqual([])
  expect(await check(`<Picker>${item}</Picker>`)).toEqual([])
  expect(await check(`${head}export const UserItem = () => ${item}`)).toEqual([])
  expect(
    await check(`${head}const One = () => ${item}\nexport const Sheet = () => ${inSelect("<One />")}`),
  ).toEqual([])
  expect(
    await check(`${head}export function Sheet() { const one = ${item}; return ${inSelect("{one}")} }`),
  ).toEqual([])
})
