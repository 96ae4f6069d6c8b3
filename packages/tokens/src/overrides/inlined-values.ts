// Describes where Tailwind inlines a token's value into utilities, and what it would write for a different
// value.

import { classKeyOf, splitName } from "@vitrine/manifest"
import valueParser, { type Node } from "postcss-value-parser"
import { argumentsOf } from "../calc.ts"
import { namespaceOf } from "../namespaces.ts"
import { variantsOf } from "./conditions.ts"
import type { TableToken } from "./table.ts"

/** A parsed class name, such as `md:-mt-gutter` or `hover:bg-brand/50`. */
export interface Utility {
  variants: string[]
  /** "bg-brand" */
  name: string
  isNegative: boolean
  /** As a percentage. */
  opacity?: string
}

interface InlineRule {
  /** Matches the part of a class before the token's key. */
  roots: RegExp
  /** The properties that get the value. */
  properties: RegExp
  write?(value: string, property: string, utility: Utility): string
  /** The utilities inline the value even in a plain `@theme`. */
  isAlways?: boolean
}

const plain = (root: string, properties: RegExp): InlineRule => ({
  roots: new RegExp(`^${root}$`),
  properties,
})

const shadow = (root: string, properties: RegExp): InlineRule => ({
  ...plain(root, properties),
  isAlways: true,
  write: (value, _, { opacity }) => shadowLayers(value, `--tw-${root}-color`, opacity).join(", "),
})

const LENGTH: InlineRule = {
  roots:
    /^((scroll-)?[mp]([xytrblse]|b[se])?|(min-|max-)?([wh]|inline|block)|size|basis|columns|indent|leading|top|right|bottom|left|start|end|(gap|inset|space|translate|border-spacing)(-[xy])?)$/,
  properties: /^(?!--|translate|border-spacing)|^--tw-(translate|border-spacing|leading)/,
  write(value, property, { name, isNegative }) {
    const length = isNegative ? `calc(${value} * -1)` : value
    if (!name.startsWith("space-")) return length
    const reverse = `var(--tw-${name.slice(0, "space-x".length)}-reverse)`
    return `calc(${length} * ${/start|left|top/.test(property) ? reverse : `calc(1 - ${reverse})`})`
  },
}

/** Keyed by namespace. */
const INLINE_RULES: Record<string, InlineRule> = {
  color: {
    roots:
      /^(bg|text|border(-([xytrblse]|b[se]))?|(inset-)?ring|ring-offset|outline|divide|accent|caret|placeholder|decoration|(inset-|text-|drop-)?shadow|fill|stroke|from|via|to)$/,
    properties: /color$|^(fill|stroke|--tw-gradient-(from|via|to))$/,
    write(value, property, { opacity }) {
      const mix = (color: string, share?: string) =>
        share ? `color-mix(in oklab, ${color} ${share}, transparent)` : color
      const alpha = property.endsWith("shadow-color")
        ? `var(${property.replace("color", "alpha")})`
        : undefined
      return mix(mix(value, opacity), alpha)
    },
  },
  radius: plain("rounded(-([trblse]|[tb][lr]|[se][se]))?", /radius$/),
  text: plain("text", /^font-size$/),
  font: plain("font", /^font-family$/),
  "font-weight": plain("font", /font-weight$/),
  tracking: plain("tracking", /^(letter-spacing|--tw-tracking)$/),
  leading: plain("leading", /^(line-height|--tw-leading)$/),
  ease: plain("ease", /^(transition-timing-function|--tw-ease)$/),
  animate: plain("animate", /^animation$/),
  aspect: plain("aspect", /^aspect-ratio$/),
  perspective: plain("perspective", /^perspective$/),
  blur: { ...plain("(backdrop-)?blur", /blur$/), write: (value) => `blur(${value})` },
  spacing: LENGTH,
  container: { ...LENGTH, properties: /width$|size$|^flex-basis$/ },
  shadow: shadow("shadow", /^--tw-shadow$/),
  "inset-shadow": shadow("inset-shadow", /^--tw-inset-shadow$/),
  "text-shadow": shadow("text-shadow", /^text-shadow$/),
  "drop-shadow": {
    ...shadow("drop-shadow", /^--tw-drop-shadow(-size)?$/),
    write: (value, property, { opacity }) =>
      shadowLayers(
        value,
        property.endsWith("size") || opacity ? "--tw-drop-shadow-color" : undefined,
        opacity,
      )
        .map((layer) => `drop-shadow(${layer})`)
        .join(" "),
  },
}

/**
 * Formats each layer, with its colour as the fallback of the variable that a class such as `shadow-red-500`
 * sets.
 */
function shadowLayers(value: string, variable?: string, opacity?: string): string[] {
  const isLength = (node: Node) =>
    node.value === "calc" || (node.type === "word" && valueParser.unit(node.value))
  return argumentsOf(valueParser(value).nodes).map((nodes) => {
    const words = nodes.map((node) => valueParser.stringify(node))
    if (!variable || nodes.filter(isLength).length < 2) return words.join(" ")
    const at = nodes.findIndex((node) => !isLength(node) && node.value !== "inset")
    const [color = "currentcolor"] = at < 0 ? [] : words.splice(at, 1)
    return `${words.join(" ")} var(${variable}, ${opacity ? `oklab(from ${color} l a b / ${opacity})` : color})`
  })
}

/** Where Tailwind 3 differs. */
const CONFIG_RULES: Record<string, InlineRule> = {
  "--spacing": {
    roots: new RegExp(`(?!leading|columns)${LENGTH.roots.source}`),
    properties: /^(?!--|transform|border-spacing)|^--tw-(translate|border-spacing)/,
    write(value, property, { name, isNegative }) {
      const length = isNegative ? negated(value) : value
      if (!name.startsWith("space-")) return length
      const reverse = `var(--tw-${name.slice(0, "space-x".length)}-reverse)`
      return `calc(${length} * ${/right|bottom/.test(property) ? reverse : `calc(1 - ${reverse})`})`
    },
  },
  "--container": plain("max-w", /^max-width$/),
  "--breakpoint": plain("max-w-screen", /^max-width$/),
  "--shadow": {
    ...plain("shadow", /^--tw-shadow(-colored)?$/),
    write: (value, property) =>
      property === "--tw-shadow" ? value : shadowLayers(value, "--tw-shadow-color").join(", "),
  },
}

const negated = (length: string) => (/^[\d.]/.test(length) ? `-${length}` : `calc(${length} * -1)`)

/** Tailwind 3 copies every value. A section such as `height` or `textColor` is for the utility of that name alone. */
function configRuleOf({ name, configKey }: TableToken): InlineRule | undefined {
  const [owner = "", paired] = name.split(/(?<=.)--/)
  if (paired) return configKey?.[0] === "fontSize" ? plain("text", new RegExp(`^${paired}$`)) : undefined
  const { name: namespace = "", utility, domain } = namespaceOf(owner) ?? {}
  const rule = CONFIG_RULES[namespace] ?? INLINE_RULES[namespace.slice(2)]
  if (rule || !utility) return rule
  const roots = new RegExp(`^${utility.replace(/-x$/, "")}(-?[xytrblse])?$`)
  const shared = domain === "colors" ? INLINE_RULES.color : domain === "spacing" && CONFIG_RULES["--spacing"]
  if (shared) return { ...shared, roots }
  if (domain === "blur") return INLINE_RULES.blur
  // `--z-index` sets `z-index`, and `--border-width` sets `border-top-width` too.
  const lastWord = namespace.slice(namespace.lastIndexOf("-") + 1)
  return /^--(scale|rotate|ring-width)$/.test(namespace)
    ? undefined
    : { roots, properties: new RegExp(`${lastWord}$`) }
}

function inlineRuleOf(token: TableToken): InlineRule | undefined {
  if (token.configKey) return configRuleOf(token)
  const { name, themed } = token
  const { namespace = "", key } = splitName(name)
  // These cannot be rewritten: Tailwind multiplies `--spacing` as it inlines it, and inlines a paired value
  // as a fallback.
  return themed && name !== "--spacing" && !key.includes("--") ? INLINE_RULES[namespace] : undefined
}

/** Whether Tailwind inlines the token's value, so that setting its variable does not affect its utilities. */
function isInlined(token: TableToken): boolean {
  return token.inline ?? inlineRuleOf(token)?.isAlways ?? false
}

export const isCompiled = (token: TableToken) => isInlined(token) || token.name.startsWith("--breakpoint-")

export const canRewrite = (token: TableToken) =>
  inlineRuleOf(token) !== undefined || variantsOf(token).length > 0

export function utilityOf(className: string): Utility {
  // A colon or a slash in brackets belongs to an arbitrary value.
  const variants = className.split(/:(?![^[]*\])/)
  const [, minus, name = "", modifier] =
    /^!?(-?)(.*?)(?:\/([\d.]+|\[[\d.]+%?\]))?!?$/s.exec(variants.pop() ?? "") ?? []
  const share = modifier?.replace(/[[\]]/g, "")
  const isFraction = modifier?.startsWith("[") && !share?.endsWith("%")
  return {
    variants: variants.map((variant) => variant.replace(/\/[\w-]+$/, "")),
    name,
    isNegative: minus === "-",
    opacity: share && `${Number.parseFloat(share) * (isFraction ? 100 : 1)}%`,
  }
}

/**
 * Recognises a token's utilities and the declarations in them to rewrite. Undefined if the token's value is
 * not inlined.
 */
export function rewriterOf(token: TableToken) {
  const rule = isInlined(token) ? inlineRuleOf(token) : undefined
  if (!rule) return undefined
  const key = token.configKey ? classKeyOf(token.configKey) : splitName(token.name).key
  const ending = key && `-${token.configKey ? key : key.replace(/(?<=\d)_(?=\d)/, ".")}`
  return {
    isOwn: ({ name }: Utility) =>
      name.endsWith(ending) && rule.roots.test(name.slice(0, name.length - ending.length)),
    /** Whether a utility is of the same kind, whichever value it uses. */
    isOfKind: ({ name }: Utility) =>
      name.split("-").some((_, at, words) => rule.roots.test(words.slice(0, at + 1).join("-"))),
    holds: (property: string) => rule.properties.test(property),
    write: rule.write ?? ((value: string) => value),
  }
}
