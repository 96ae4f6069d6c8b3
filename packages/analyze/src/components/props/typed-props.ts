import type { Prop, PropBranch, Schema } from "@vitrine/manifest"
import * as ts from "typescript/ast"
import { type Checker, type NodeHandle, type Symbol as TsSymbol, type Type, TypeFlags } from "typescript/sync"
import { type Ask, each, nodeAt, once } from "../ask.ts"
import { type Comment, propComment, toComment } from "../comments.ts"
import { createLookup, originOf } from "../lookup.ts"
import { domProp, isCopiedAttribute, isInternal, tagOf, usefulAttributes } from "./dom-props.ts"
import { createOptionSorter } from "./option-order.ts"
import { createPropertyLister, originOfProperty } from "./properties.ts"
import { createSchemaReader, DEPTH, isOptional } from "./schema.ts"
import { createTypePrinter } from "./type-text.ts"

/** A prop as its type has it, before the component's own code has its say. */
export interface TypedProp {
  name: string
  type: string
  required: boolean
  schema: Schema
  comment: Comment
  /** Where the app declares it. */
  declarations: ts.Node[]
  /** Declared by React alone: the `children` of `PropsWithChildren`, or what `Pick` took from an element. */
  isInherited: boolean
}

export interface TypedProps {
  props: TypedProp[]
  /** The useful attributes of the element whose every attribute it takes. */
  attributes: Prop[]
  isElement: boolean
  branches?: PropBranch[]
}

/** One member of a union of props, or all of them where they are no union. */
interface Branch {
  members: { symbol: TsSymbol; type: Type }[]
  attributes: Prop[]
  isElement: boolean
}

const MAX_BRANCHES = 16
/** More of React's attributes than this were not picked one by one. */
const MAX_PICKED = 20
const MAX_LIBRARY_DESCRIPTION = 280

/** Reads props types, each once, with the checker that they belong to. */
export function createTypedPropsReader(checker: Checker): (type: Type) => Ask<TypedProps> {
  const propertiesOf = createPropertyLister(checker)
  const ordered = createOptionSorter(checker, createLookup(checker))
  const { schemaOf, flatten } = createSchemaReader({ checker, propertiesOf, ordered })
  const printType = createTypePrinter(checker)

  /** Asked of the checker, so that the library's file need not be fetched. */
  const libraryComment = once(
    ({ declarations }: TsSymbol) => declarations.map(placeOf).join(),
    function* (symbol) {
      const [text = ""] = (yield* checker.getDocumentationCommentOfSymbol.gen(symbol)).split(/\r?\n\s*\n/)
      const short =
        text.length > MAX_LIBRARY_DESCRIPTION
          ? `${text.slice(0, text.lastIndexOf(" ", MAX_LIBRARY_DESCRIPTION))} …`
          : text
      return toComment(short, yield* checker.getJsDocTagsOfSymbol.gen(symbol))
    },
  )

  function* readProp(name: string, symbols: TsSymbol[], types: Type[], required: boolean): Ask<TypedProp> {
    const handles = symbols
      .flatMap((symbol) => symbol.declarations)
      .filter((handle) => originOf(handle) === "app")
    const declarations = [...new Set(yield* each(handles, (handle) => nodeAt(handle)))].filter(
      (node) => node !== undefined,
    )
    const origins = symbols.map(originOfProperty)
    const depth = origins.includes("app") || required ? DEPTH.own : DEPTH.library
    const schema = yield* ordered(yield* schemaOf(types, depth, required), symbols)

    const [only] = declarations.length === 1 ? declarations : []
    const written = only && ts.isPropertySignatureDeclaration(only) ? only.type : undefined
    const type = yield* printType({ types, members: yield* flatten(types), schema, required, written })

    const library = symbols.find((symbol) =>
      symbol.declarations.some((handle) => originOf(handle) === "library"),
    )
    const own = declarations.map(propComment).find((comment) => Object.keys(comment).length > 0)
    const comment = own ?? (library ? yield* libraryComment(library) : {})
    return {
      name,
      type,
      required,
      schema,
      comment,
      declarations,
      isInherited: origins.every((origin) => origin === "react"),
    }
  }

  function* readBranch(type: Type): Ask<Branch> {
    const { symbols: all, element } = yield* propertiesOf(type)
    const inherited = all.filter((symbol) => originOfProperty(symbol) === "react")
    const tag = element === undefined ? undefined : tagOf(element)
    const symbols = all.filter((symbol) => {
      const origin = originOfProperty(symbol)
      if (isInternal(symbol.name)) return false
      if (origin === "app" || !isOptional(symbol)) return true
      if (origin === "react") return inherited.length <= MAX_PICKED || symbol.name === "children"
      return !isCopiedAttribute(symbol.name)
    })
    const types = symbols.length > 0 ? yield* checker.getTypeOfSymbol.gen(symbols) : []
    const members = symbols.flatMap((symbol, index) => {
      const type = types[index]
      // `href?: never` says that this branch takes no `href`.
      return type && !(type.flags & (TypeFlags.Never | TypeFlags.Undefined)) ? [{ symbol, type }] : []
    })
    const attributes = yield* each(tag ? usefulAttributes(tag) : [], function* (name) {
      const symbol = yield* checker.getPropertyOfType.gen(type, name)
      return tag && symbol && originOfProperty(symbol) === "react"
        ? [domProp(tag, name, !isOptional(symbol))]
        : []
    })
    return { members, attributes: attributes.flat(), isElement: element !== undefined }
  }

  return once(
    (type) => type.id,
    function* (type) {
      const alternatives = (yield* flatten([type])).filter(
        ({ flags }) => flags & (TypeFlags.Object | TypeFlags.Intersection),
      )
      const branches = inSourceOrder(yield* each(alternatives.slice(0, MAX_BRANCHES), readBranch))
      const members = branches.flatMap((branch) => branch.members)
      const isOwn = ({ symbol }: Branch["members"][number]) => originOfProperty(symbol) === "app"
      const names = new Set([...members.filter(isOwn), ...members].map(({ symbol }) => symbol.name))

      const props = yield* each([...names], (name) => {
        const uses = members.filter(({ symbol }) => symbol.name === name)
        const required = uses.length === branches.length && uses.every(({ symbol }) => !isOptional(symbol))
        return readProp(
          name,
          uses.map(({ symbol }) => symbol),
          [...new Set(uses.map(({ type }) => type))],
          required,
        )
      })
      const attributes = new Map(
        branches.flatMap((branch) => branch.attributes).map((prop) => [prop.name, prop]),
      )
      return {
        props,
        attributes: [...attributes.values()].filter(({ name }) => !names.has(name)),
        isElement: branches.some(({ isElement }) => isElement),
        ...(branches.length > 1 && { branches: yield* each(branches, toBranch) }),
      }
    },
  )

  function* toBranch({ members, attributes }: Branch): Ask<PropBranch> {
    const branch: PropBranch = { required: [], optional: [], fixed: {} }
    for (const { symbol, type } of members) {
      branch[isOptional(symbol) ? "optional" : "required"].push(symbol.name)
      const [value, other] = (yield* flatten([type])).filter(({ flags }) => !(flags & TypeFlags.Undefined))
      if (!other && value?.isLiteralType() && typeof value.value !== "bigint")
        branch.fixed[symbol.name] = value.value
    }
    for (const { name, required } of attributes) branch[required ? "required" : "optional"].push(name)
    return branch
  }
}

const placeOf = ({ index, path }: NodeHandle) => `${index} ${path}`

/** The checker sorts a union by name. This goes by where each branch first declares a prop of its own. */
function inSourceOrder(branches: Branch[]): Branch[] {
  const handlesOf = ({ members }: Branch) => members.flatMap(({ symbol }) => symbol.declarations)
  const places = branches.map((branch) => new Set(handlesOf(branch).map(placeOf)))
  const isShared = (handle: NodeHandle) => places.every((each) => each.has(placeOf(handle)))
  const start = (branch: Branch) =>
    Math.min(...handlesOf(branch).flatMap((handle) => (isShared(handle) ? [] : handle.index)))
  return branches.toSorted((a, b) => start(a) - start(b) || 0)
}
