import type { TokenRead, TracedToken } from "@vitrine/manifest"
import { argumentsOf, evaluate, toPixels } from "@vitrine/tokens/calc"
import type { FunctionNode, Node } from "postcss-value-parser"
import { classOf, type Styled, type Winner } from "./cascade.ts"
import { kindOf, utilityOf } from "./kinds.ts"
import type { TokenIndex } from "./token-index.ts"
import { nodesOf, partsOf, substituted, termsOf } from "./values.ts"

interface Reading {
  index: TokenIndex
  /** The element whose style is traced. `currentColor` is its colour, even in a value that it inherits. */
  subject: Styled
  /** The declarations that led here. A valid value has no cycle, but a broken theme may. */
  path: Winner[]
}

interface Context extends Reading {
  on: Styled
  className: string | undefined
}

/** The tokens that an element's property is made of. */
export function readsOf(index: TokenIndex, subject: Styled, property: string): TokenRead[] {
  return readDeclaration(subject.winner(property), { index, subject, path: [] })
}

function readDeclaration(winner: Winner | undefined, reading: Reading): TokenRead[] {
  if (!winner || reading.path.includes(winner)) return []
  const context = { ...reading, path: [...reading.path, winner], on: winner.on, className: classOf(winner) }
  const terms = termsOf(winner)
  return withCopiedToken(winner, terms, readNodes(terms, context), context)
}

function readNodes(nodes: Node[], context: Context): TokenRead[] {
  return nodes.flatMap((node) => {
    if (node.type === "word" && node.value.toLowerCase() === "currentcolor") return readTextColor(context)
    if (node.type !== "function") return []
    if (node.value === "var") return readVariable(node, context)
    if (node.value === "calc") return readCalculation(node, context)
    if (node.value === "light-dark") {
      const { computed } = context.subject
      const prefersDark = matchMedia("(prefers-color-scheme: dark)").matches
      const isDark =
        /dark/.test(computed("color-scheme")) && (prefersDark || !/light/.test(computed("color-scheme")))
      return readNodes(argumentsOf(node.nodes)[Number(isDark)] ?? [], context)
    }
    const opacity = opacityOf(node, context.on)
    const reads = readNodes(node.nodes, context)
    return opacity === undefined || opacity === 1
      ? reads
      : reads.map((read) => ({ ...read, opacity: opacity * (read.opacity ?? 1) }))
  })
}

function readTextColor(context: Context): TokenRead[] {
  const winner = context.subject.winner("color")
  // In `color` itself, it is the parent's.
  const parent = winner && context.path.includes(winner) ? winner.on.parent : undefined
  const reads = parent
    ? readDeclaration(parent.winner("color"), { ...context, subject: parent })
    : readDeclaration(winner, context)
  return reads.map((read) => ({ ...read, followsText: { className: context.className } }))
}

function readVariable(node: FunctionNode, context: Context): TokenRead[] {
  const { index, on, className } = context
  const { name, fallback } = partsOf(node)
  if (on.computed(name) === "") return readNodes(fallback, context)

  const backed = index.backedBy.get(name)
  if (backed) return [{ token: backed.name, aliases: [name, ...aliasesOf(name, on)], className }]
  const token = index.byVariable.get(name)
  // Tailwind's `--default-font-family` only stands for `--font-sans`.
  const isStandIn = token?.origin === "tailwind" && token.name.startsWith("--default-")
  if (token && !isStandIn) return [{ token: token.name, aliases: aliasesOf(name, on), className }]
  const owner = index.byVariable.get(name.slice(0, name.lastIndexOf("--")))
  if (owner) return [{ token: owner.name, aliases: [], className, paired: true }]
  return readDeclaration(on.winner(name), context).map((read) => ({
    ...read,
    className: read.className ?? className,
  }))
}

/** The variables behind this one, as the cascade has them on this element. */
function aliasesOf(name: string, on: Styled, seen = [name]): string[] {
  const winner = on.winner(name)
  const [next, ...others] = winner ? variablesIn(nodesOf(winner.value), winner.on) : []
  if (!winner || !next || others.length > 0 || seen.includes(next)) return []
  return [next, ...aliasesOf(next, winner.on, [...seen, next])]
}

function variablesIn(nodes: Node[], on: Styled): string[] {
  return nodes.flatMap((node) => {
    if (node.type !== "function") return []
    if (node.value !== "var") return variablesIn(node.nodes, on)
    const { name, fallback } = partsOf(node)
    return on.computed(name) === "" ? variablesIn(fallback, on) : name
  })
}

/** Gives the factor where one token is scaled, however Tailwind has nested the product. */
function readCalculation(node: FunctionNode, context: Context): TokenRead[] {
  const reads = readNodes(node.nodes, context)
  const [read] = reads
  const token = read && reads.length === 1 ? context.index.byName.get(read.token) : undefined
  if (!read || !token) return reads
  const unit = toPixels(context.on.computed(token.variable ?? token.name) || (token.values.default ?? ""))
  const times = Number((Number(toPixels(substituted(node, context.on))) / Number(unit)).toFixed(3))
  // `space-x-2` multiplies one of its two margins by zero.
  if (times === 0) return []
  return [{ ...read, times: Number.isFinite(times) ? times : undefined }]
}

/** The share of the colour in `color-mix(in oklab, red 90%, transparent)`, or the alpha in `hsl(var(--a) / 0.9)`. */
function opacityOf(node: FunctionNode, on: Styled): number | undefined {
  // A browser may leave out `in oklab`, which is the default.
  const [[, share] = [], [other] = []] = argumentsOf(node.nodes).filter(([first]) => first?.value !== "in")
  const isFaded = node.value === "color-mix" && other?.value === "transparent"
  const hasAlpha = /^(rgb|hsl|(ok)?l(ab|ch))a?$/.test(node.value) && node.nodes.at(-2)?.value === "/"
  const amount = isFaded ? share : hasAlpha ? node.nodes.at(-1) : undefined
  return amount && evaluate(substituted(amount, on), { units: { "%": 0.01 } })
}

/**
 * Tailwind copies the value of an inline token, and of any shadow, into the utility. No variable of that
 * token is read then, and only the class names it.
 */
function withCopiedToken(winner: Winner, terms: Node[], reads: TokenRead[], context: Context): TokenRead[] {
  const { on, className } = context
  const token = copiedToken(winner, context)
  if (!token) return reads.length === 0 ? copiedPair(winner, context) : reads
  if (reads.some((read) => read.token === token.name)) return reads

  const own = new Set(Object.values(token.aliases ?? {}).flat())
  const [variable] = variablesIn(terms, on).filter((name) => own.has(name))
  const isAlias = variable !== undefined && !token.formula
  const isOwn = ({ token, aliases }: TokenRead) =>
    [token, context.index.byName.get(token)?.variable, ...aliases].includes(variable ?? "")
  const others = reads.filter((read) => !isOwn(read))
  // A rule of the app's may have a utility's name, and read another token.
  if (others.length > 0 && !variable && token.domain !== "shadows") return reads
  const isNegated = /(^|:)!?-/.test(className ?? "")
  return [
    {
      token: token.name,
      aliases: variable ? [variable, ...aliasesOf(variable, on)] : [],
      className,
      times: isNegated ? -1 : undefined,
      opacity:
        token.domain === "colors" ? (modifierOpacity(className) ?? utilityOpacity(terms, on)) : undefined,
      compiled: isAlias ? undefined : true,
    },
    ...others,
  ]
}

/**
 * The opacity from `/50` or `/[0.5]`. The rule does not show it, since a mix of literal colours is computed
 * at build time.
 */
function modifierOpacity(className = ""): number | undefined {
  const { modifier } = utilityOf(className) ?? {}
  const amount = modifier?.startsWith("[") ? modifier.slice(1, -1) : `${modifier}%`
  return evaluate(amount, { units: { "%": 0.01 } })
}

/** The opacity from a class such as Tailwind 3's `bg-opacity-50`. */
function utilityOpacity([color]: Node[], on: Styled): number | undefined {
  const isVariable = color?.type === "function" && color.nodes.at(-1)?.value === "var"
  const opacity = isVariable ? opacityOf(color, on) : undefined
  return opacity === 1 ? undefined : opacity
}

function copiedToken(winner: Winner, { index, className = "" }: Context): TracedToken | undefined {
  const kind = kindOf(winner.longhand)
  const { utility } = utilityOf(className) ?? {}
  // Each of Tailwind's shadows and rings sets `box-shadow` to the same list of variables.
  if (!kind || /^var\(--tw-(inset|ring-offset)-shadow/.test(winner.value)) return undefined
  const bare = (text = "") => text.replaceAll(" ", "")
  // After `@apply rounded-md`, the formula is all that is left of the token.
  const isFormula = ({ formula, domain }: TracedToken) =>
    formula !== undefined && kind.domains.includes(domain) && bare(formula) === bare(winner.value)
  return (utility && index.namedBy(kind, utility)) || index.offered.find(isFormula)
}

/** The line height that an inline `text-*` token brings. With `text-big/6`, the modifier has replaced it. */
function copiedPair({ longhand }: Winner, { index, className = "" }: Context): TokenRead[] {
  const [size, name] = [kindOf("font-size"), utilityOf(className)]
  const token = size && name && index.namedBy(size, name.utility)
  const isPaired = token?.paired?.[longhand] && !(name?.modifier && longhand === "line-height")
  return token && isPaired
    ? [{ token: token.name, aliases: [], className, paired: true, compiled: true }]
    : []
}
