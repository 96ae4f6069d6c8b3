import type { Json, Schema } from "@vitrine/manifest"
import * as ts from "typescript/ast"
import type { Ask } from "../ask.ts"
import { keyOf, type Lookup } from "../lookup.ts"
import type { Member } from "../member.ts"
import { optionsOf } from "./schema-shapes.ts"
import type { Usage } from "./usage.ts"

export interface DefaultInput {
  member: Member
  usage: Usage
  name: string
  schema: Schema
  /** Where the app declares the prop. */
  declarations: ts.Node[]
  /** The text of its `@default` tag. */
  tagged?: string
}

/** The value that a prop has when it is left out. What the code does outranks what a comment says. */
export function* defaultOf(lookup: Lookup, input: DefaultInput): Ask<Json | undefined> {
  const { member, usage, name, schema, declarations, tagged } = input
  const use = usage.named.get(name)
  const attribute = use ? undefined : usage.spread?.before.find((each) => keyOf(each.name) === name)
  if (attribute && !attribute.initializer) return true

  const defaultProps = member.statics.get("defaultProps")
  let node = defaultProps && (yield* lookup.entriesOf(defaultProps)).get(name)
  node ??= use && ts.isBindingElement(use) ? use.initializer : attribute?.initializer
  for (const declaration of declarations) node ??= yield* defaultVariant(lookup, declaration, name)
  const value = node && (yield* lookup.valueOf(node))
  return value === undefined && tagged ? parseTagged(tagged, schema) : value
}

/** For a key of the `variants` of cva or tv, the same key of the `defaultVariants` beside them. */
function* defaultVariant(lookup: Lookup, declaration: ts.Node, name: string): Ask<ts.Node | undefined> {
  const variants = declaration.parent.parent
  if (!ts.isObjectLiteralExpression(declaration.parent) || !ts.isPropertyAssignment(variants))
    return undefined
  const config = yield* lookup.entriesOf(variants.parent)
  return (yield* lookup.entriesOf(config.get("defaultVariants"))).get(name)
}

/** A tag holds free text, so only a plain value counts: `"md"`, `'md'`, `3`, `false`, or a bare option. */
function parseTagged(tagged: string, schema: Schema): Json | undefined {
  const text = tagged.replace(/^`(.*)`$/, "$1")
  const quoted = /^'([^']*)'$/.exec(text)?.[1]
  if (quoted !== undefined) return quoted
  try {
    return JSON.parse(text)
  } catch {
    const isWord = schema.kind === "string" && /^[\w#-]+$/.test(text) && text !== "undefined"
    return isWord || optionsOf(schema).includes(text) ? text : undefined
  }
}
