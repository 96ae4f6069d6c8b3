import type { Field, Schema } from "@vitrine/manifest"
import * as ts from "typescript/ast"
import { type Ask, each } from "../ask.ts"
import { calleeName } from "../implementation.ts"
import { keyOf, type Lookup } from "../lookup.ts"
import { DEPTH } from "./schema.ts"
import { combine } from "./schema-shapes.ts"

const SIMPLE = new Map<string | undefined, Schema>([
  ["string", { kind: "string" }],
  ["number", { kind: "number" }],
  ["bool", { kind: "boolean" }],
  ["node", { kind: "node" }],
  ["element", { kind: "element" }],
  ["elementType", { kind: "component" }],
  ["func", { kind: "function", parameters: [], returns: { kind: "unknown" } }],
  ["array", { kind: "array", item: { kind: "unknown" } }],
  ["object", { kind: "record", value: { kind: "unknown" } }],
])

/** Reads an object of `prop-types` validators. */
export function* readPropTypes(
  lookup: Lookup,
  object: ts.Node | undefined,
  depth = DEPTH.own,
): Ask<(Field & { node: ts.Node })[]> {
  return yield* each([...(yield* lookup.entriesOf(object))], function* ([name, node]) {
    const validator = yield* lookup.follow(node)
    const required = ts.isPropertyAccessExpression(validator) && validator.name.text === "isRequired"
    return { name, node, required, schema: yield* validated(lookup, validator, depth) }
  })
}

function* validated(lookup: Lookup, start: ts.Node, depth: number): Ask<Schema> {
  const node = yield* lookup.follow(start)
  if (ts.isPropertyAccessExpression(node) && node.name.text === "isRequired")
    return yield* validated(lookup, node.expression, depth)
  if (!ts.isCallExpression(node))
    return SIMPLE.get(keyOf(ts.isPropertyAccessExpression(node) ? node.name : node)) ?? { kind: "unknown" }

  const [argument] = node.arguments
  if (!argument || depth === 0) return { kind: "unknown" }
  switch (calleeName(node)) {
    case "arrayOf":
      return { kind: "array", item: yield* validated(lookup, argument, depth - 1) }
    case "objectOf":
      return { kind: "record", value: yield* validated(lookup, argument, depth - 1) }
    case "instanceOf":
      return keyOf(argument) === "Date" ? { kind: "date" } : { kind: "opaque", name: argument.getText() }
    case "shape":
    case "exact": {
      const fields = yield* readPropTypes(lookup, argument, depth - 1)
      return {
        kind: "object",
        fields: fields.map(({ name, required, schema }) => ({ name, required, schema })),
      }
    }
    case "oneOf": {
      const list = yield* lookup.follow(argument)
      const isKeys = ts.isCallExpression(list) && calleeName(list) === "keys"
      const values = isKeys
        ? [...(yield* lookup.entriesOf(list.arguments[0])).keys()]
        : yield* lookup.valueOf(list)
      return Array.isArray(values) ? combine(values.map(literalSchema), false) : { kind: "unknown" }
    }
    case "oneOfType": {
      const list = yield* lookup.follow(argument)
      if (!ts.isArrayLiteralExpression(list)) return { kind: "unknown" }
      return combine(yield* each(list.elements, (member) => validated(lookup, member, depth - 1)), false)
    }
    default:
      return { kind: "unknown" }
  }
}

export function literalSchema(value: unknown): Schema {
  if (typeof value === "string" || typeof value === "number") return { kind: "enum", options: [value] }
  return typeof value === "boolean" ? { kind: "boolean", only: value } : { kind: "nothing" }
}
