import { classKeyOf, type Suggestion, type Token } from "@vitrine/manifest"
import { cssReferenceTo } from "@vitrine/tokens/config-keys"
import { namespaceOf } from "@vitrine/tokens/namespaces"
import type { StyleUse } from "../../usage/style-uses.ts"
import type { TokenIndex } from "../../usage/token-index.ts"
import type { Report } from "./rule.ts"

/** A hard-coded value: the `#fff` of `bg-[#fff]`, of `color: #fff` or of a `style` object. */
export interface Literal {
  use: StyleUse
  /** The CSS properties that it sets. */
  properties: string[]
  value: string
  /** For a class: the text before and after the brackets, "hover:bg-" and "/50". */
  around?: [before: string, after: string]
}

export function literalsOf(uses: StyleUse[], index: TokenIndex): Literal[] {
  return uses.flatMap((use): Literal[] => {
    if (use.kind === "value") {
      const value = use.inScript && /^[\d.]+$/.test(use.text) ? `${use.text}px` : use.text.trim()
      return use.property.startsWith("--") ? [] : [{ use, properties: [use.property], value }]
    }
    const [, before, value, after = ""] =
      (use.kind === "class" && /^(.*-)\[(?:[a-z-]+:)?([^\]]+)\]((?:\/\S+)?!?)$/.exec(use.text)) || []
    const css = before && value ? index.cssOf(use.text) : undefined
    if (!css || !before || !value) return []
    const properties = [...css.matchAll(/^\s*([\w-]+):\s/gm)].flatMap(([, property]) => property ?? [])
    return [{ use, properties, value: value.replaceAll("_", " "), around: [before, after] }]
  })
}

export interface Replacement {
  token: Token
  confidence: Suggestion["confidence"]
  /** For an exact match: why the token may still not give the same value in every mode. */
  risk?: string
  /** The utility's suffix, and the CSS value, if they differ from the token's own. */
  key?: string
  css?: string
}

/** Why a token cannot safely replace a fixed value, if it cannot. */
export function riskOf({ name, values, runtime, broken }: Token): string | undefined {
  if (runtime || broken) return `the value of ${name} is not known from the CSS`
  return new Set(Object.values(values)).size > 1 ? `${name} has another value in some modes` : undefined
}

/** In Tailwind 3, another section of the theme may give a class with the token's key a different value. */
const holdsToken = (index: TokenIndex, className: string, { name, configKey }: Token) =>
  index.cssOf(className) &&
  (!configKey || index.parse(className).some(({ tokens }) => tokens?.includes(name)))

/** The utilities of the properties that a `style` object commonly has, where a token's own class may set another. */
const UTILITIES: Record<string, string> = {
  ...{ color: "text", background: "bg", "background-color": "bg", fill: "fill", stroke: "stroke" },
  ...{ border: "border", "border-color": "border", gap: "gap", "row-gap": "gap-y", "column-gap": "gap-x" },
}

/** The class that gives a literal's property the value of a Tailwind 3 token. */
function classSetting(index: TokenIndex, token: Token, { properties: [property = ""] }: Literal) {
  const [, box, side = ""] = /^(padding|margin)(?:-(top|right|bottom|left))?$/.exec(property) ?? []
  const root = box ? box.charAt(0) + side.charAt(0) : UTILITIES[property]
  const className = root && `${index.system?.prefix ?? ""}${root}-${classKeyOf(token.configKey ?? [])}`
  return className && holdsToken(index, className, token) ? className : token.className
}

/** The report for a literal that a token can replace. Empty if the token cannot be written there. */
export function replaceLiteral(
  index: TokenIndex,
  literal: Literal,
  what: string,
  replacement: Replacement,
): Report[] {
  const { use, around } = literal
  const { token, confidence, css } = replacement
  const variable = token.variable ?? token.name
  const key =
    replacement.key ?? (token.configKey ? classKeyOf(token.configKey) : namespaceOf(token.name)?.key)
  const utility = around && token.themed && `${key ? around[0] + key : around[0].slice(0, -1)}${around[1]}`
  const inScript = use.kind === "value" && use.inScript
  // A `style` object cannot call Tailwind 3's `theme()`, so there only a class can stand for the token.
  const needsClass = inScript && token.configKey !== undefined
  const inValue = needsClass ? classSetting(index, token, literal) : (css ?? cssReferenceTo(token))
  const text = around ? utility || `${around[0]}(${variable})${around[1]}` : inValue
  if (!text || (around && !holdsToken(index, text, token))) return []

  // Tailwind emits no variable for an inline token, nor for one that only a CSS module or a bare number uses.
  const entry = index.system?.entries.find(({ name }) => name === token.name)
  const isNumber = use.kind === "value" && use.inScript && /^[\d.]+$/.test(use.text)
  const isEmitted =
    around ||
    !token.themed ||
    token.configKey ||
    (!entry?.inline && !entry?.reference && !use.file.endsWith(".module.css"))
  const risk =
    replacement.risk ??
    riskOf(token) ??
    (token.configKey && use.file.startsWith("public/") ? "Tailwind does not compile this file" : undefined) ??
    (needsClass ? "the style would have to become a class" : undefined) ??
    (isEmitted ? undefined : `Tailwind may not emit ${variable} for this use`) ??
    (isNumber ? "the number would have to become a string" : undefined)
  const fix = { start: use.start, end: use.start + use.text.length, before: use.text, after: text }
  const subject = use.kind === "value" ? `${use.property}: ${use.text.replace(/\s+/g, " ")}` : use.text
  const advice = confidence === "exact" ? `${text} has that value.` : `The nearest token is ${text}.`
  const suggestion = { token: token.name, replacement: text, confidence }
  return [
    {
      file: use.file,
      start: use.start,
      subject,
      message: `${subject} is a hard-coded ${what}. ${advice}`,
      suggestion,
      ...(confidence === "exact" && (risk ? { notFixed: risk } : { fix })),
    },
  ]
}
