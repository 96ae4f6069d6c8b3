import type { Diagnostic, Prop, PropBranch } from "@vitrine/manifest"
import * as ts from "typescript/ast"
import { type Type, TypeFlags } from "typescript/sync"
import type { Source } from "../../source/open-source.ts"
import { isPlainFunction, lineOf } from "../../source/syntax.ts"
import { type Ask, each } from "../ask.ts"
import { jsDocOf, propComment, taggedComments } from "../comments.ts"
import type { Lookup } from "../lookup.ts"
import type { Member } from "../member.ts"
import { defaultOf } from "./defaults.ts"
import { domProp, isInternal, usefulAttributes } from "./dom-props.ts"
import { dependsOnTypeArguments, readInstantiated } from "./instantiate.ts"
import { optionsOf } from "./schema-shapes.ts"
import { createTypedPropsReader, type TypedProp, type TypedProps } from "./typed-props.ts"
import { annotationsOf, createSurveyor } from "./unresolved.ts"
import { readUntypedProps } from "./untyped-props.ts"
import { ignoresChildren, type Usage, usageOf } from "./usage.ts"

export interface MemberProps {
  props: Prop[]
  domProps: Prop[]
  branches?: PropBranch[]
  diagnostics: Diagnostic[]
}

export type PropsOf = (member: Member) => MemberProps

interface Reading extends TypedProps {
  member: Member
  /** False where the component's own code may name props that no type does. */
  isComplete: boolean
  isPolymorphic: boolean
  unresolved: ts.Node[]
}

const NO_PROPS: TypedProps = { props: [], attributes: [], isElement: false }

/** Reads the props of all members side by side. One that fails is reported, and has none. */
export function readAllProps(
  source: Source,
  lookup: Lookup,
  members: Member[],
  onFailure: (member: Member, error: unknown) => void,
): PropsOf {
  const { api, checker } = source
  const readTyped = createTypedPropsReader(checker)
  const survey = createSurveyor(checker, lookup)

  function attempt<Item extends { member: Member }, Answer>(
    items: Item[],
    ask: (item: Item) => Ask<Answer>,
  ): Answer[] {
    const guarded = each(items, function* (item) {
      try {
        return [yield* ask(item)]
      } catch (error) {
        onFailure(item.member, error)
        return []
      }
    })
    return api.batch(guarded)[0].flat()
  }

  function* propsTypeOf({ signature, render }: Member): Ask<Type | undefined> {
    if (signature?.isConstruct)
      return yield* checker.getTypeOfPropertyOfType.gen(yield* signature.getReturnType.gen(), "props")
    if (signature)
      return signature.parameters.length > 0 ? yield* checker.getParameterType.gen(signature, 0) : undefined
    const parameter = render && isPlainFunction(render) ? render.parameters[0] : undefined
    return parameter && (yield* checker.getTypeAtLocation.gen(parameter))
  }

  const readings = attempt(
    members.map((member) => ({ member })),
    function* ({ member }): Ask<Reading> {
      const type = yield* propsTypeOf(member)

      const { unresolved, pieces } = yield* survey(member)
      const isLost = type !== undefined && (type.flags & TypeFlags.Any) !== 0
      // One piece that does not resolve makes a whole intersection `any`. The others can still be read.
      const types = isLost
        ? yield* each(pieces, (piece) => checker.getTypeAtLocation.gen(piece))
        : type
          ? [type]
          : []
      const [first = NO_PROPS, ...rest] = yield* each(types, readTyped)
      const isAnnotated = !member.render || annotationsOf(member).length > 0
      return {
        ...first,
        // A type that was only inferred from a destructuring says less than the destructuring does.
        props: [first, ...rest]
          .flatMap(({ props }) => props)
          .filter(({ declarations }) => isAnnotated || !declarations.some(ts.isBindingElement)),
        member,
        isComplete: isAnnotated && !isLost && unresolved.length === 0,
        isPolymorphic: Boolean(
          type && member.signature?.typeParameters?.length && (yield* dependsOnTypeArguments(type)),
        ),
        unresolved,
      }
    },
  )

  const instances = readInstantiated(
    source,
    readings.flatMap(({ member, isPolymorphic }) => (isPolymorphic ? [member] : [])),
  )
  const results = new Map(
    attempt(readings, function* (reading) {
      const instance = instances.get(reading.member)
      // `as?: T` is better described by the generic reading, which knows what else T may be.
      const props = instance?.props.map(
        (prop) =>
          reading.props.find(({ name, declarations }) => name === prop.name && declarations.length > 0) ??
          prop,
      )
      const merged = instance && props?.length ? { ...reading, ...instance, props } : reading
      return [reading.member, yield* finish(source, lookup, merged)] as const
    }),
  )
  return (member) => results.get(member) ?? { props: [], domProps: [], diagnostics: [] }
}

/** Adds what the component's own code and comments say to what its types do. */
function* finish(source: Source, lookup: Lookup, reading: Reading): Ask<MemberProps> {
  const { member, branches } = reading
  const usage = usageOf(member.render)
  const untyped =
    reading.isComplete && !member.statics.has("propTypes") ? [] : yield* untypedProps(lookup, reading, usage)
  const tagged = new Map(member.declarations.flatMap((node) => [...taggedComments(jsDocOf(node))]))
  const all = [...reading.props.filter(({ name }) => !untyped.some((prop) => prop.name === name)), ...untyped]

  const described = yield* each(
    all,
    function* ({ name, type, required, schema, declarations, isInherited, ...prop }) {
      const { description, deprecated, defaultText } = { ...tagged.get(name), ...prop.comment }
      const value = yield* defaultOf(lookup, {
        member,
        usage,
        name,
        schema,
        declarations,
        tagged: defaultText,
      })
      const options = optionsOf(schema)
      const isDefaulted = value !== undefined && member.statics.has("defaultProps")
      const result: Prop = {
        name,
        type,
        required: required && !isDefaulted,
        ...(value !== undefined && { default: value }),
        ...(options.length > 0 && { options }),
        ...(description && { description }),
        ...(deprecated && { deprecated }),
        schema,
      }
      return { result, isInherited }
    },
  )
  const attributes = yield* each(
    attributesOf(reading, usage).filter(({ name }) => !all.some((prop) => prop.name === name)),
    function* (prop): Ask<Prop> {
      const value = yield* defaultOf(lookup, { member, usage, ...prop, declarations: [] })
      return value === undefined ? prop : { ...prop, default: value }
    },
  )

  return {
    props: described.flatMap(({ result, isInherited }) => (isInherited ? [] : [result])),
    domProps: [
      ...described.flatMap(({ result, isInherited }) => (isInherited ? [result] : [])),
      ...attributes,
    ],
    branches,
    diagnostics: reading.unresolved.map((node) => ({
      severity: "warning",
      code: "unresolved-type",
      message: `The type ${node.getText()} does not resolve, so the props that use it are incomplete. Check its import, and that its types are installed or generated.`,
      file: source.fileOf(node),
      line: lineOf(node),
    })),
  }
}

function* untypedProps(lookup: Lookup, reading: Reading, usage: Usage): Ask<TypedProp[]> {
  const isTyped = (name: string) =>
    reading.props.some((prop) => prop.name === name && prop.schema.kind !== "unknown")
  return (yield* readUntypedProps(lookup, reading.member, usage))
    .filter(
      ({ name }) =>
        !isInternal(name) &&
        !isTyped(name) &&
        !(reading.isElement && reading.attributes.some((prop) => prop.name === name)),
    )
    .filter(
      ({ name }) =>
        !reading.props.some(
          (prop) => prop.name === name && prop.declarations.some(ts.isPropertySignatureDeclaration),
        ),
    )
    .map((prop) => ({
      ...prop,
      comment: prop.declarations.map(propComment).find(({ description }) => description) ?? {},
      isInherited: false,
    }))
}

function attributesOf({ attributes, isComplete, isElement }: Reading, usage: Usage): Prop[] {
  // With no types, the element that gets the rest of the props shows what they may be.
  const tag = isComplete || isElement ? undefined : usage.spread?.element.tagName.getText()
  const found = tag ? usefulAttributes(tag).map((name) => domProp(tag, name, false)) : attributes
  if (ignoresChildren(usage)) return found.filter(({ name }) => name !== "children")
  const adds = isElement && usage.named.has("children") && !found.some(({ name }) => name === "children")
  return adds ? [domProp("", "children", false), ...found] : found
}
