import type { Field, Schema } from "@vitrine/manifest"
import { libraryAt } from "@vitrine/manifest/libraries"
import {
  type Checker,
  ElementFlags,
  ObjectFlags,
  SymbolFlags,
  type TemplateLiteralType,
  type Symbol as TsSymbol,
  type Type,
  TypeFlags,
} from "typescript/sync"
import { originOf } from "../lookup.ts"
import { flatMapQueries, mapQueries, memoizeQuery, type Query } from "../queries.ts"
import { isInternal } from "./dom-props.ts"
import { originOfProperty, type Properties } from "./properties.ts"
import { combine, sizeOf } from "./schema-shapes.ts"

/**
 * How many levels of objects are read. The app's data needs enough for a sample, and a library's optional
 * props need none.
 */
export const DEPTH = { own: 4, library: 1 }
/** Only the list of all HTML tags makes a union this long. */
export const MANY_TAGS = 100
const MAX_SIZE = 200
const MAX_FIELDS = 48
const MAX_LIBRARY_OPTIONALS = 12
/** A library's object with more required functions than this is an API object, and not data. */
const MAX_LIBRARY_METHODS = 2

export const isOptional = ({ flags }: TsSymbol) => (flags & SymbolFlags.Optional) !== 0

export interface SchemaReader {
  /** The schema of a value that may have any of these types. */
  schemaOf(types: Type[], depth: number, required: boolean): Query<Schema>
  /** The members of unions, with each type parameter replaced by its default or its constraint. */
  flatten(types: readonly Type[]): Query<Type[]>
}

export interface SchemaInput {
  checker: Checker
  propertiesOf(type: Type): Query<Properties>
  ordered(schema: Schema, symbols: TsSymbol[]): Query<Schema>
}

export function createSchemaReader({ checker, propertiesOf, ordered }: SchemaInput): SchemaReader {
  const membersOf: (type: Type) => Query<Type[]> = memoizeQuery(
    (type) => type.id,
    function* (type) {
      if (type.isUnionType()) return yield* flatten(yield* type.getTypes.gen())
      if (!isGeneric(type)) return [type]
      const constraint = yield* checker.getBaseConstraintOfType.gen(type)
      const allowed = constraint && !isGeneric(constraint) ? yield* membersOf(constraint) : []
      const fallback = type.isTypeParameter() ? yield* type.getDefault.gen() : undefined
      // A default such as "ul" is only one of the values that the parameter allows.
      const isChoice =
        allowed.length > 0 && (fallback?.isLiteralType() || allowed.every((member) => member.isLiteralType()))
      if (fallback && !isChoice && !isGeneric(fallback)) return yield* membersOf(fallback)
      return allowed.length > 0 ? allowed : [yield* checker.getUnknownType.gen()]
    },
  )

  function* flatten(types: readonly Type[]): Query<Type[]> {
    const nested = types.filter((type) => type.isUnionType() || isGeneric(type))
    const expanded = nested.length > 0 ? yield* mapQueries(nested, membersOf) : []
    return [...new Set(types.flatMap((type) => expanded[nested.indexOf(type)] ?? [type]))]
  }

  const nameOf = memoizeQuery(
    (type: Type) => type.id,
    function* (type) {
      const symbol = (yield* type.getAliasSymbol.gen()) ?? (yield* type.getSymbol.gen())
      return symbol && /^[\p{L}$]/u.test(symbol.name) ? symbol.name : undefined
    },
  )

  /**
   * `steps` limits recursion that involves no object: arrays of arrays, and functions that return themselves.
   */
  const read: (types: readonly Type[], depth: number, steps: number) => Query<Schema[]> = memoizeQuery(
    (types, depth, steps) => `${types.map(({ id }) => id)} ${depth} ${steps}`,
    function* (types, depth, steps) {
      const members = yield* flatten(types)
      const objects = members.filter((member) => member.isObjectType())
      const names = yield* mapQueries(objects, function* (member) {
        const symbol = yield* member.getSymbol.gen()
        return symbol && originOfProperty(symbol) !== "app" ? symbol.name : undefined
      })
      if (names.includes("ReactPortal") && members.some(({ flags }) => flags & TypeFlags.String)) {
        const rest = objects.filter(
          (_, index) => !/^(React\w+|Element|Iterable|Promise)$/.test(names[index] ?? ""),
        )
        return [
          { kind: "node" },
          ...(yield* flatMapQueries(rest, (member) => read([member], depth, steps + 1))),
        ]
      }
      // `ElementType` is a component or any of 170 tags.
      if (names.includes("FunctionComponent") && members.length > MANY_TAGS)
        return [{ kind: "component", takesTags: true }]
      const single = members.length === 1 && members[0] === types[0]
      if (single && types[0]?.isTemplateLiteralType()) return [yield* templateSchema(types[0])]
      if (single && types[0]) return [primitive(types[0]) ?? (yield* structured(types[0], depth, steps))]
      return yield* flatMapQueries(members, function* (member) {
        const simple = member.isTemplateLiteralType() ? undefined : primitive(member)
        return simple ? [simple] : yield* read([member], depth, steps)
      })
    },
  )

  function* inner(type: Type | undefined, depth: number, steps: number, required = true): Query<Schema> {
    return type ? combine(yield* read([type], depth, steps), required) : { kind: "unknown" }
  }

  function* structured(type: Type, depth: number, steps: number): Query<Schema> {
    if (type.isIntersectionType()) {
      // A brand, or the `string & {}` that keeps an editor's suggestions.
      const base = (yield* type.getTypes.gen()).map(primitive).find(Boolean)
      if (base) return base
    }
    const symbol = yield* type.getSymbol.gen()
    const origin =
      symbol && symbol.flags & (SymbolFlags.Interface | SymbolFlags.Class) ? originOfType(symbol) : undefined
    const known = origin === "platform" || origin === "react" ? symbol?.name : undefined
    const opaque = function* (): Query<Schema> {
      return { kind: "opaque", name: (yield* nameOf(type)) ?? "object" }
    }
    if (known === "Date") return { kind: "date" }
    if (origin === "react" && /^(Element|ReactPortal|\w+Element)$/.test(known ?? ""))
      return { kind: "element" }
    if (origin === "react" && /Component(Class)?$/.test(known ?? "")) return { kind: "component" }
    if (known === "Function") return { kind: "function", parameters: [], returns: { kind: "unknown" } }
    if (steps > 3) return yield* opaque()
    const handle = yield* handleOf(type, symbol, depth)
    if (handle) return handle

    if (
      type.isTypeReference() &&
      (type.isTupleType() || /^(Array|ReadonlyArray|Iterable|Promise)$/.test(known ?? ""))
    ) {
      const items = yield* mapQueries(yield* checker.getTypeArguments.gen(type), (item) =>
        inner(item, depth, steps + 1),
      )
      const [first = { kind: "unknown" }] = items
      if (!type.isTupleType())
        return known === "Promise" ? { kind: "promise", value: first } : { kind: "array", item: first }
      const { elementFlags } = yield* type.getTarget.gen()
      return {
        kind: "tuple",
        items: items.filter((_, index) => !((elementFlags[index] ?? 0) & ElementFlags.Variable)),
      }
    }
    const isInstance =
      symbol &&
      symbol.flags & SymbolFlags.Class &&
      type.isObjectType() &&
      !(type.objectFlags & ObjectFlags.Anonymous)
    if (isInstance || (known && known !== "RefObject")) return yield* opaque()

    const [signature] = yield* type.getCallSignatures.gen()
    if (signature) {
      const parameters = (yield* signature.getParameters.gen()).map(({ name }) =>
        name.startsWith("__") ? "props" : name,
      )
      return {
        kind: "function",
        parameters,
        returns: yield* inner(yield* signature.getReturnType.gen(), Math.min(depth, 2), steps + 1),
      }
    }
    if ((yield* type.getConstructSignatures.gen()).length > 0) return yield* opaque()
    const fields = depth > 0 ? yield* object(type, depth) : undefined
    if (fields) return fields
    // Such as `File & { preview: string }`.
    const isFile = yield* checker.getPropertyOfType.gen(type, "webkitRelativePath")
    return isFile ? { kind: "opaque", name: "File" } : yield* opaque()
  }

  function* handleOf(type: Type, symbol: TsSymbol | undefined, depth: number): Query<Schema | undefined> {
    const { handles, constants } = libraryAt(symbol?.declarations[0]?.path ?? "")
    const name = (handles || constants) && (yield* nameOf(type))
    const constant = name && constants && Object.hasOwn(constants, name) ? constants[name] : undefined
    if (name && constant) return { kind: "opaque", name, library: constant.from }
    if (!handles || !name || !Object.hasOwn(handles.types, name)) return undefined
    const [data] = depth > 1 && type.isTypeReference() ? yield* checker.getTypeArguments.gen(type) : []
    const row = yield* inner(data, depth - 1, 0)
    return { kind: "opaque", name, library: handles.from, ...(row.kind === "object" && { row }) }
  }

  function* object(type: Type, depth: number): Query<Schema | undefined> {
    const symbols = (yield* propertiesOf(type)).symbols.filter(
      ({ name }) => !isInternal(name) || name === "key",
    )
    if (symbols.length === 0) {
      const [index] = yield* type.getIndexInfos.gen()
      return index
        ? { kind: "record", value: yield* inner(index.valueType, depth - 1, 0) }
        : { kind: "object", fields: [] }
    }
    const isOwn = (symbol: TsSymbol) => originOfProperty(symbol) === "app"
    const required = symbols.filter((symbol) => !isOptional(symbol))
    if (required.length > MAX_FIELDS || symbols.some((symbol) => originOfProperty(symbol) === "platform"))
      return undefined
    const extras = symbols
      .filter((symbol) => isOptional(symbol) && !isOwn(symbol))
      .slice(0, MAX_LIBRARY_OPTIONALS)
    const wanted = new Set([...required, ...symbols.filter(isOwn), ...extras])
    const included = new Set([...wanted].slice(0, MAX_FIELDS))
    const omitted = symbols.filter((symbol) => isOwn(symbol) && !included.has(symbol)).length

    const fields = yield* flatMapQueries(
      symbols.filter((symbol) => included.has(symbol)),
      function* (symbol): Query<Field[]> {
        const isExtra = extras.includes(symbol)
        const required = !isOptional(symbol)
        const schema = yield* inner(
          yield* checker.getTypeOfSymbol.gen(symbol),
          isExtra ? 0 : depth - 1,
          0,
          required,
        )
        if (isExtra && (schema.kind === "opaque" || schema.kind === "function")) return []
        return [
          { name: symbol.name, required, schema: isOwn(symbol) ? yield* ordered(schema, [symbol]) : schema },
        ]
      },
    )
    const methods = fields.filter(
      ({ schema, name }) =>
        schema.kind === "function" && required.some((each) => each.name === name && !isOwn(each)),
    )
    if (methods.length > MAX_LIBRARY_METHODS) return undefined
    const name = yield* nameOf(type)
    return { kind: "object", ...(name && { name }), fields, ...(omitted > 0 && { omitted }) }
  }

  function* schemaOf(types: Type[], depth: number, required: boolean): Query<Schema> {
    const schema = combine(yield* read(types, depth, 0), required)
    return depth > 1 && sizeOf(schema) > MAX_SIZE ? yield* schemaOf(types, depth - 1, required) : schema
  }

  return { schemaOf, flatten }
}

export const isGeneric = ({ flags }: Type) =>
  (flags & (TypeFlags.InstantiableNonPrimitive | TypeFlags.Index)) !== 0

/** `Date` and `CSSProperties` keep their origin even if the app augments them. */
function originOfType({ declarations }: TsSymbol) {
  const origins = declarations.map(originOf)
  return origins.find((origin) => origin === "platform" || origin === "react") ?? origins[0]
}

function* templateSchema(type: TemplateLiteralType): Query<Schema> {
  const holes = (yield* type.getTypes.gen()).map(({ flags }) =>
    flags & (TypeFlags.NumberLike | TypeFlags.BigIntLike) ? ("number" as const) : ("string" as const),
  )
  return { kind: "string", template: { texts: [...type.texts], holes } }
}

function primitive(type: Type): Schema | undefined {
  const { flags } = type
  if (flags & TypeFlags.AnyOrUnknown) return { kind: "unknown" }
  if (flags & TypeFlags.Null) return { kind: "nothing", isNull: true }
  if (flags & (TypeFlags.VoidLike | TypeFlags.Never)) return { kind: "nothing" }
  if (type.isStringLiteralType() && flags & TypeFlags.EnumLiteral)
    return { kind: "enum", options: [type.value], isNominal: true }
  if (type.isStringLiteralType() || type.isNumberLiteralType()) return { kind: "enum", options: [type.value] }
  if (type.isBooleanLiteralType()) return { kind: "boolean", only: type.value }
  if (flags & TypeFlags.StringLike) return { kind: "string" }
  if (flags & TypeFlags.NumberLike) return { kind: "number" }
  if (flags & TypeFlags.BigIntLike) return { kind: "opaque", name: "bigint" }
  if (flags & TypeFlags.ESSymbolLike) return { kind: "opaque", name: "symbol" }
  return flags & TypeFlags.NonPrimitive ? { kind: "object", fields: [] } : undefined
}
