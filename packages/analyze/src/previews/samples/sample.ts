import type { Field, Schema, Template } from "@vitrine/manifest"
import { libraryOf } from "@vitrine/manifest/libraries"
import { rankOfMember, typicalOptions } from "../../components/props/typical-first.ts"
import { type Code, code, fromPackage, indented, join, plain, SAMPLES, stub } from "../code/code.ts"
import type { Primitive } from "../code/jsx.ts"
import { sampleHandle } from "./handles.ts"
import { booleanFor, type Hint, IMAGE, isoDate, numberFor, textFor } from "./words.ts"

export type Sample = Code | Primitive

export const sampleIcon = fromPackage("SampleIcon", SAMPLES)
export const sampleImage = fromPackage("sampleImage", SAMPLES)

/** Optional props and fields that a component looks empty without. */
export const CONTENT_NAMES =
  /^(title|heading|label|name|description|desc|text|message|placeholder|src|alt|icon|items|options|data)$/

const PREFERENCE: Schema["kind"][] = [
  "enum",
  "string",
  "node",
  "number",
  "object",
  "array",
  "date",
  "boolean",
]

export const toCode = (sample: Sample): Code =>
  typeof sample === "object" ? sample : plain(JSON.stringify(sample))

/** A sample value, always the same for the same schema and name. Undefined if none can be generated. */
export function sampleOf(schema: Schema, hint: Hint, depth = 0): Sample | undefined {
  const { name, index } = hint
  const isIcon = /icon$/i.test(name)
  const isTag = /^(as|tag|tagName)$/.test(name)
  switch (schema.kind) {
    case "string":
      return schema.template ? fromTemplate(schema.template, hint) : text(hint)
    case "number":
      return numberFor(hint)
    case "boolean":
      return schema.only ?? booleanFor(hint)
    case "enum":
      if ((isTag || name === "component") && schema.options.includes("div")) return "div"
      // A flow chart's edge leaves its source node on the right.
      if (/^(source|from)Position$/.test(name) && schema.options.includes("right")) return "right"
      return typicalOptions(schema.options)[index % schema.options.length]
    case "date":
      return plain(`new Date("${isoDate(index)}")`)
    case "node": {
      if (isIcon) return code`<${sampleIcon} />`
      const words = textFor(hint)
      return words === IMAGE ? code`<img src={${sampleImage}} alt="" width={96} />` : words
    }
    case "element":
      if (isIcon) return code`<${sampleIcon} />`
      return plain(
        /trigger|button|action/i.test(name) ? '<button type="button">Open</button>' : "<span>Content</span>",
      )
    case "component":
      return isTag || (schema.takesTags && !/icon|glyph|logo|symbol/i.test(name)) ? "div" : sampleIcon
    case "function":
      return functionOf(schema, hint, depth)
    case "array": {
      const row = { ...hint, name: name.replace(/ies$/, "y").replace(/(s|List)$/, "") }
      const length = depth > 2 ? 1 : depth === 0 && /data|series|points|values/i.test(name) ? 6 : 3
      const most = schema.item.kind === "enum" ? schema.item.options.length : length
      const rows = Array.from({ length: Math.min(length, most) }, (_, at) =>
        sampleOf(schema.item, { ...row, index: at }, depth + 1),
      )
      return list(
        "[]",
        rows.flatMap((item) => (item === undefined ? [] : toCode(item))),
      )
    }
    case "tuple": {
      const items = schema.items.map((item, at) => sampleOf(item, { ...hint, index: at }, depth + 1))
      return items.every((item) => item !== undefined) ? list("[]", items.map(toCode)) : undefined
    }
    case "object":
      return objectOf(schema.fields, { ...hint, owner: `${schema.name ?? ""} ${name}` }, depth)
    case "record": {
      // A record of objects is a list by id. Any other record mostly holds overrides, which are best left
      // empty.
      const holdsRows =
        depth === 0 && schema.value.kind === "object" && schema.value.fields.some(({ required }) => required)
      const entries = (holdsRows ? [0, 1, 2] : []).flatMap((at) => {
        const row = sampleOf(schema.value, { ...hint, index: at }, depth + 1)
        return row === undefined ? [] : code`"item-${String(at + 1)}": ${toCode(row)}`
      })
      return list("{}", entries)
    }
    case "promise": {
      const value = sampleOf(schema.value, hint, depth)
      // React suspends again for each new promise, unless the promise is marked as settled.
      return value === undefined ? undefined : code`${fromPackage("settled", SAMPLES)}(${toCode(value)})`
    }
    case "union": {
      const rank = ({ kind }: Schema) =>
        PREFERENCE.includes(kind) ? PREFERENCE.indexOf(kind) : PREFERENCE.length
      if (/^(width|height)$/.test(name) && schema.members.some(({ kind }) => kind === "number"))
        return numberFor(hint)
      const members = schema.members.toSorted(
        (a, b) => rank(a) - rank(b) || rankOfMember(a) - rankOfMember(b),
      )
      return members.map((member) => sampleOf(member, hint, depth)).find((sample) => sample !== undefined)
    }
    case "nothing":
      return plain(schema.isNull ? "null" : "undefined")
    case "unknown":
      return sampleOf(guessSchema(name, depth), hint, depth)
    case "opaque": {
      const { handles, constants } = libraryOf(schema.library ?? "")
      const constant = constants?.[schema.name]
      if (constant) return fromPackage(constant.export, constant.from)
      if (!handles) return BUILT_IN.get(schema.name)
      const rowsOf = (item: Schema) =>
        sampleOf({ kind: "array", item }, { name: "data", owner: "", index: 0 })
      return sampleHandle(handles, schema.name, toCode(rowsOf(schema.row ?? ROW) ?? plain("[]")))
    }
  }
}

const BUILT_IN = new Map([
  ["Set", plain("new Set()")],
  ["ReadonlySet", plain("new Set()")],
  ["Map", plain("new Map()")],
  ["ReadonlyMap", plain("new Map()")],
  ["Error", plain('new Error("Something went wrong.")')],
  ["URL", plain('new URL("https://example.com/")')],
  ["URLSearchParams", plain("new URLSearchParams()")],
  ["File", plain('new File([], "report.pdf")')],
  ["CSSProperties", plain("{}")],
])

function text(hint: Hint): Sample {
  const words = textFor(hint)
  return words === IMAGE ? sampleImage : words
}

/**
 * The usual text for the name if that matches the template, and otherwise the template with samples in its
 * placeholders.
 */
function fromTemplate({ texts, holes }: Template, hint: Hint): string {
  const usual = textFor(hint)
  const words = typeof usual === "string" ? usual : "sample"
  const [start = "", end = ""] = texts
  if (holes.join() === "string" && words.startsWith(start) && words.endsWith(end)) return words
  const values = holes.map((hole) => (hole === "number" ? numberFor(hint) : words))
  return texts.map((text, index) => text + (values[index] ?? "")).join("")
}

function functionOf(signature: Schema & { kind: "function" }, hint: Hint, depth: number): Code {
  const { returns } = signature
  const result = returns.kind === "promise" ? returns.value : returns
  if (/^(on|set|handle)[A-Z]|action$/i.test(hint.name) || ["nothing", "unknown"].includes(result.kind))
    return stub(hint.name, signature)
  const value = sampleOf(
    returns,
    { ...hint, name: hint.name.replace(/^(render|get|format)(?=[A-Z])/, "") },
    depth + 1,
  )
  return value === undefined ? stub(hint.name, signature) : code`() => (${toCode(value)})`
}

function objectOf(fields: Field[], hint: Hint, depth: number): Code | undefined {
  const entries: Code[] = []
  for (const { name, required, schema } of fields) {
    const isShown =
      (CONTENT_NAMES.test(name) && schema.kind !== "array") || /^(href|url|value|email|date)$/.test(name)
    if (!required && !(isShown && depth < 3)) continue
    const value = sampleOf(schema, { ...hint, name }, depth + 1)
    if (value === undefined && required && depth === 0) return undefined
    const key = /^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name)
    if (value !== undefined) entries.push(code`${key}: ${toCode(value)}`)
  }
  return list("{}", entries)
}

function list(brackets: "[]" | "{}", items: Code[]): Code {
  const [open = "", close = ""] = brackets
  const line = join(items, ", ")
  const pad = open === "{" && items.length > 0 ? " " : ""
  if (line.text.length < 72 && !line.text.includes("\n")) return code`${open}${pad}${line}${pad}${close}`
  return code`${open}${indented(code`\n${join(items, ",\n")},`)}\n${close}`
}

const STRING: Schema = { kind: "string" }

/** An untyped row gets the fields that most rows have. */
const ROW: Schema = {
  kind: "object",
  fields: ["id", "name", "title", "label", "value", "description", "href"].map((name) => ({
    name,
    required: true,
    schema: STRING,
  })),
}

function guessSchema(name: string, depth: number): Schema {
  if (/^(on|set|handle)[A-Z]/.test(name))
    return { kind: "function", parameters: [], returns: { kind: "nothing" } }
  if (/^(is|has|show|can)[A-Z]|^(open|disabled|loading|active|checked|selected)$/.test(name))
    return { kind: "boolean" }
  if (/(count|index|total|price|amount|width|height|progress|percent)$/i.test(name)) return { kind: "number" }
  // A row's icon is most often a component. As a child that renders nothing, while an element as a tag throws.
  if (name === "icon" && depth > 0) return { kind: "component" }
  if (/^(children|icon)$/.test(name)) return { kind: "node" }
  if (/^(tags|labels|categories|names)$/.test(name)) return { kind: "array", item: STRING }
  if (depth === 0 && /[^su]s$|^data$|List$/.test(name)) return { kind: "array", item: ROW }
  return /^(item|row|user|post|product|author|option|entry|record)$/.test(name) && depth < 2 ? ROW : STRING
}
