import type { Schema } from "@vitrine/manifest"
import * as ts from "typescript/ast"
import { type Ask, each } from "../ask.ts"
import { descendants } from "../implementation.ts"
import { keyOf, type Lookup } from "../lookup.ts"
import type { Member } from "../member.ts"
import { literalSchema, readPropTypes } from "./prop-types.ts"
import { combine } from "./schema-shapes.ts"
import { plainText } from "./type-text.ts"
import type { Usage } from "./usage.ts"

/** A prop that no type describes. */
export interface UntypedProp {
  name: string
  type: string
  required: boolean
  schema: Schema
  /** Where its comment and its default variant may be. */
  declarations: ts.Node[]
}

/** Props from `propTypes`, and from what the code does with the names that it takes. */
export function* readUntypedProps(lookup: Lookup, member: Member, usage: Usage): Ask<UntypedProp[]> {
  const declared = yield* readPropTypes(lookup, member.statics.get("propTypes"))
  const tables = yield* lookupTables(lookup, member, usage)
  const names = new Set([...declared.map(({ name }) => name), ...usage.named.keys()])

  return yield* each([...names], function* (name) {
    const validator = declared.find((each) => each.name === name)
    const table = tables.get(name)
    const use = usage.named.get(name)
    const isVague = !validator || validator.schema.kind === "unknown" || validator.schema.kind === "string"
    const schema =
      (isVague ? table?.schema : undefined) ?? validator?.schema ?? (yield* schemaFromUse(lookup, name, use))
    const declarations = [validator?.node, use, table?.node].filter((node) => node !== undefined)
    return { name, type: describe(schema), required: validator?.required ?? false, schema, declarations }
  })
}

/** The props that pick from a table of the app's: `sizes[size]`, or `buttonVariants({ size })`. */
function* lookupTables(lookup: Lookup, { render }: Member, { named }: Usage) {
  const tables = new Map<string, { node: ts.Node; schema: Schema }>()
  const propOf = (node: ts.Node) =>
    [...named].find(([, use]) =>
      ts.isBindingElement(use)
        ? ts.isIdentifier(node) && keyOf(use.name) === node.text
        : use.getText() === node.getText(),
    )?.[0]

  function* add(name: string | undefined, node: ts.Node | undefined) {
    if (!name || !node || tables.has(name)) return
    const keys = [...(yield* lookup.entriesOf(node)).keys()]
    const isSwitch = keys.every((key) => key === "true" || key === "false")
    if (keys.length > 0)
      tables.set(name, {
        node,
        schema: isSwitch ? { kind: "boolean" } : combine(keys.map(literalSchema), false),
      })
  }

  const isPick = (node: ts.Node) => ts.isElementAccessExpression(node) || ts.isCallExpression(node)
  for (const node of render && named.size > 0 ? descendants(render, isPick) : []) {
    if (ts.isElementAccessExpression(node)) {
      yield* add(propOf(node.argumentExpression), node.expression)
      continue
    }
    const [argument] = node.arguments
    if (!argument || !ts.isObjectLiteralExpression(argument)) continue
    const maker = yield* lookup.follow(node.expression)
    for (const config of ts.isCallExpression(maker) ? maker.arguments : []) {
      const variants = yield* lookup.entriesOf((yield* lookup.entriesOf(config)).get("variants"))
      for (const [key, value] of yield* lookup.entriesOf(argument)) {
        const given = ts.isPropertyAssignment(value)
          ? value.initializer
          : ts.isShorthandPropertyAssignment(value)
            ? value.name
            : value
        yield* add(propOf(given), variants.get(key))
      }
    }
  }
  return tables
}

/** By its default value, or else by React's conventions for names. */
function* schemaFromUse(lookup: Lookup, name: string, use: ts.Node | undefined): Ask<Schema> {
  if (name === "children") return { kind: "node" }
  if (/^on[A-Z]/.test(name)) return { kind: "function", parameters: [], returns: { kind: "nothing" } }
  const element = use && ts.isBindingElement(use) ? use : undefined
  const value = element?.initializer && (yield* lookup.valueOf(element.initializer))
  if (typeof value === "string" || name === "className") return { kind: "string" }
  if (typeof value === "number") return { kind: "number" }
  if (typeof value === "boolean") return { kind: "boolean" }
  if (Array.isArray(value)) return { kind: "array", item: { kind: "unknown" } }
  // `icon: Icon` is renamed so that it can be a tag.
  return element?.propertyName && /^[A-Z]/.test(keyOf(element.name) ?? "")
    ? { kind: "component" }
    : { kind: "unknown" }
}

function describe(schema: Schema): string {
  switch (schema.kind) {
    case "array":
      return /[|>]/.test(describe(schema.item))
        ? `Array<${describe(schema.item)}>`
        : `${describe(schema.item)}[]`
    case "object":
      return `{ ${schema.fields.map(({ name, required, schema }) => `${name}${required ? "" : "?"}: ${describe(schema)}`).join("; ")} }`
    case "record":
      return `Record<string, ${describe(schema.value)}>`
    case "union":
      return schema.members.map(describe).join(" | ")
    case "opaque":
      return schema.name
    case "function":
      return "Function"
    case "element":
      return "ReactElement"
    case "component":
      return "ElementType"
    case "date":
      return "Date"
    default:
      return plainText(schema) ?? "unknown"
  }
}
