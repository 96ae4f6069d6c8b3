import * as ts from "typescript/ast"
import { kitOf } from "../../components/folders.ts"
import type { Family } from "../../components/listing/read-components.ts"
import { descendants } from "../../source/read-tree.ts"
import { contains, declarationOf, localBinding, valueReferences } from "../../source/scope.ts"
import { keyOf, literalValue, unwrap } from "../../source/syntax.ts"
import { attributeOf, elementOf } from "../../usage/sites.ts"
import { classesOf, tagNamesIn, tagsIn } from "../code/jsx-syntax.ts"
import type { App } from "../drafts/draft.ts"
import { isControl } from "../extract/labels.ts"
import { propOf } from "../samples/props.ts"

/** One of the app's uses of a component, as a possible example. */
export interface Candidate {
  tag: ts.JsxOpeningLikeElement
  /** The cheapest uses become examples. */
  cost: number
  /** Two uses with the same options and parts show the same thing. */
  signature: string
  weak: boolean
}

interface Signals {
  family: Family
  tag: ts.JsxOpeningLikeElement
  whole: ts.Node
  /** The file that the use is in. */
  file: string
  /** The name of the declaration that it is in. */
  owner: string
  /** The names of the family's own parts inside the use. */
  parts: string[]
  /** The other families inside the use. */
  others: Family[]
  /** The options and boolean props that the use sets to other than their defaults: "size=sm". */
  options: string[]
  hasText: boolean
}

const MAX_PARTS_COUNTED = 6
const MAX_KIT_COST = 12
const HIDING_CLASSES = ["absolute", "hidden", "sr-only"]

const isKit = ({ component }: Family) => kitOf(component.file) !== undefined
const hasParts = ({ family }: Signals) => family.parts.length > 0
/** Where `Tooltip.Root` takes the parts, `Tooltip` is whole without them. */
const isWholeAlone = ({ parts }: Family) => parts.some(({ name }) => name.endsWith("Root"))
const lacksParts = ({ family, parts }: Signals) =>
  family.parts.length > 1 && parts.length === 0 && !isWholeAlone(family)

/** Matches with any variant, and as part of a longer name: `md:hidden`, `overflow-hidden`. */
function hasClass({ tag }: Signals, names: string[]): boolean {
  const pattern = new RegExp(`\\b(${names.join("|")})\\b`)
  return classesOf(tag).some((name) => pattern.test(name))
}

function isPassThrough({ tag, whole }: Signals): boolean {
  const isChildren = ({ expression: value }: ts.JsxExpression) =>
    value && ts.isPropertyAccessExpression(value)
      ? keyOf(value.expression) === "props" && value.name.text === "children"
      : value && ts.isIdentifier(value) && value.text === "children"
  return tag.attributes.properties.some(isPassedOn) || descendants(whole, ts.isJsxExpression).some(isChildren)
}

function hasConditionalPanel({ family, whole }: Signals): boolean {
  const panels = tagsIn(whole).filter(
    ({ tagName }) => tagName.getText() === `${family.component.name}Content`,
  )
  const isConditional = (panel: ts.Node) => {
    const condition = ts.findAncestor(
      panel,
      (at) => ts.isBinaryExpression(at) || ts.isConditionalExpression(at),
    )
    return condition !== undefined && contains(whole, condition)
  }
  return isKit(family) && panels.length > 0 && panels.every(isConditional)
}

/** Its value comes from the code around it, which an example samples, so it may match no item. */
function maySelectNothing({ family, tag, whole }: Signals): boolean {
  const value = attributeOf(tag, "value")?.initializer
  const shown = tagsIn(whole).find(({ tagName }) => tagName.getText() === `${family.component.name}Value`)
  const isBare = shown && ts.isJsxSelfClosingElement(shown) && !attributeOf(shown, "placeholder")
  return Boolean(isKit(family) && isBare && value && literalValue(unwrap(value)) === undefined)
}

const containsControl = ({ whole }: Signals) =>
  tagNamesIn(whole)
    .slice(1)
    .some((name) => /^(input|select|textarea)$/.test(name) || isControl({ name }))

const PLACEHOLDER = /(Skeleton|Shimmer|Placeholder|Spinner|Loader|Loading|Fallback)s?$|^(Skeleton|Loading)/

/**
 * Whether the use is a placeholder for content that is loading. That is typical only of a skeleton or a
 * spinner.
 */
function isLoadingState({ family, whole, file, owner, options }: Signals): boolean {
  if (PLACEHOLDER.test(family.component.name)) return false
  const attribute = ts.findAncestor(whole, ts.isJsxAttribute)
  const inner = tagsIn(whole).slice(1)
  const isSkeleton = (tag: ts.JsxOpeningLikeElement) =>
    /Skeleton$/.test(tag.tagName.getText()) || classesOf(tag).includes("animate-pulse")
  const isUnconditional = (tag: ts.Node) => {
    const expression = ts.findAncestor(tag, ts.isJsxExpression)
    return !expression || !contains(whole, expression)
  }
  return (
    options.some((option) => /^(is)?(up)?loading=true$/i.test(option)) ||
    PLACEHOLDER.test(owner) ||
    /(^|\/)loading\.|skeletons?\.\w+$/i.test(file) ||
    attribute?.name.getText() === "fallback" ||
    inner.filter(isSkeleton).some(isUnconditional)
  )
}

function freeNamesIn({ whole }: Signals): number {
  const bindings = valueReferences(whole).map(localBinding)
  return new Set(bindings.filter((name) => name && !contains(whole, name))).size
}

/** A use's cost is the sum of each row's `count` times its `weight`. */
export const COSTS: { reason: string; count(signals: Signals): number | boolean; weight: number }[] = [
  {
    reason: "is long",
    count: (signals) => signals.whole.getWidth() / (hasParts(signals) ? 300 : 60),
    weight: 1,
  },
  { reason: "needs values from the code around it", count: freeNamesIn, weight: 1.5 },
  {
    reason: "holds other components of the kit",
    count: ({ others }) => others.filter(isKit).length,
    weight: 1,
  },
  {
    reason: "holds components from outside the kit",
    count: ({ others }) => others.filter((other) => !isKit(other)).length,
    weight: 4,
  },
  { reason: "sets options", count: ({ options }) => options.length, weight: 3 },
  { reason: "is restyled", count: ({ tag }) => attributeOf(tag, "className") !== undefined, weight: 2 },
  {
    reason: "is hidden or out of the flow",
    count: (signals) => hasClass(signals, [...HIDING_CLASSES, "fixed", "opacity-0"]),
    weight: 12,
  },
  {
    reason: "has no text, though it takes children",
    count: ({ family, hasText }) => !hasText && propOf(family.component, "children") !== undefined,
    weight: 4,
  },
  {
    reason: "is disabled, or has asChild",
    count: ({ tag }) => ["disabled", "asChild"].some((name) => attributeOf(tag, name)),
    weight: 3,
  },
  {
    reason: "shows nothing of its own",
    count: (signals) => lacksParts(signals) || isPassThrough(signals),
    weight: 20,
  },
  { reason: "is a placeholder for loading content", count: isLoadingState, weight: 20 },
  {
    reason: "shows the family's parts",
    count: ({ parts }) => Math.min(parts.length, MAX_PARTS_COUNTED),
    weight: -2.5,
  },
]

/** Any of these puts a use after the generated examples. */
export const WEAKNESSES: { reason: string; applies(signals: Signals, cost: number): boolean }[] = [
  { reason: "has none of the family's parts", applies: lacksParts },
  { reason: "only passes its props or children on", applies: isPassThrough },
  { reason: "has its panel behind a condition", applies: hasConditionalPanel },
  { reason: "is a select that may show no text", applies: maySelectNothing },
  { reason: "is a loading skeleton", applies: isLoadingState },
  { reason: "is hidden", applies: (signals) => hasClass(signals, HIDING_CLASSES) },
  {
    reason: "is a detail of another kit component",
    applies: ({ family, file }) => isKit(family) && kitOf(file) !== undefined,
  },
  {
    reason: "uses a kit component for a whole screen",
    applies: (signals, cost) => isKit(signals.family) && hasParts(signals) && cost > MAX_KIT_COST,
  },
  {
    reason: "gives a kit component only an icon",
    applies: (signals) =>
      isKit(signals.family) &&
      !hasParts(signals) &&
      !signals.hasText &&
      tagsIn(signals.whole).length > 1 &&
      !containsControl(signals) &&
      ts.isJsxElement(signals.whole),
  },
  {
    reason: "changes a kit component's orientation",
    applies: (signals) =>
      isKit(signals.family) &&
      !hasParts(signals) &&
      signals.options.some((option) => option.startsWith("orientation")),
  },
]

export function weigh(app: App, family: Family, tag: ts.JsxOpeningLikeElement): Candidate {
  const signals = signalsOf(app, family, tag)
  const cost = COSTS.reduce((sum, { count, weight }) => sum + Number(count(signals)) * weight, 0)
  const weak = WEAKNESSES.some(({ applies }) => applies(signals, cost))
  return { tag, cost, signature: [...signals.options, ...signals.parts.toSorted()].join(), weak }
}

function signalsOf({ sites, source }: App, family: Family, tag: ts.JsxOpeningLikeElement): Signals {
  const whole = elementOf(tag)
  const inner = ts.isJsxOpeningElement(tag) ? tagsIn(whole).slice(1) : []
  const inside = inner.flatMap((each) => sites.membershipOfTag(each) ?? [])
  const parts = inside.filter((each) => each.family === family && each.member !== family.root)
  const options = family.component.props.flatMap(({ name, options, schema, default: fallback }) => {
    const given = (options || schema.kind === "boolean") && attributeOf(tag, name)
    const value = given && (given.initializer ? literalValue(unwrap(given.initializer)) : true)
    return given && value !== fallback ? [`${name}=${value}`] : []
  })
  return {
    family,
    tag,
    whole,
    file: source.fileOf(tag),
    owner: source.enclosing(tag)?.name ?? "",
    parts: [...new Set(parts.map(({ member }) => member.name))],
    others: [...new Set(inside.map((each) => each.family))].filter((other) => other !== family),
    options,
    hasText:
      descendants(whole, ts.isJsxText).some(({ text }) => text.trim()) ||
      descendants(whole, ts.isJsxExpression).some(({ parent }) => ts.isJsxElement(parent)),
  }
}

/** Whether an attribute is a spread such as `{...props}`, which does not show what is passed. */
export function isPassedOn(attribute: ts.Node): boolean {
  const value = ts.isJsxSpreadAttribute(attribute) ? attribute.expression : undefined
  const name =
    value && ts.isIdentifier(value) && /^(props|rest|other)/i.test(value.text)
      ? localBinding(value)
      : undefined
  return (
    name !== undefined && (ts.isParameterDeclaration(declarationOf(name)) || ts.isBindingElement(name.parent))
  )
}
