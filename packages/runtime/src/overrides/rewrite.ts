// Tailwind compiles some token values into its rules, where setting a variable has no effect. This file edits
// those rules.

import type { Overrides } from "@vitrine/tokens/overrides"
import {
  ownValue,
  rewriterOf,
  type TableToken,
  type Utility,
  variantsOf,
  withLength,
} from "@vitrine/tokens/overrides"
import valueParser, { type Node } from "postcss-value-parser"
import { browserCss } from "./browser-css.ts"
import { recolorer } from "./recolor.ts"
import {
  classesIn,
  edit,
  insertAfter,
  type Placed,
  remove,
  replaceRule,
  rulesIn,
  rulesOf,
  selectorsIn,
  type Undo,
  utilitiesOf,
} from "./rules.ts"

interface Replacement {
  token: TableToken
  /** The token's value as it is written in the stylesheet. */
  before: string
  after: string
}

/** Other properties that Tailwind 3 or its `theme()` puts a colour in. */
const HOLDS_COLORS = /^(--tw-gradient-stops|background|(border|outline)(-(top|right|bottom|left))?)$/

export function rewriteRules(overrides: Overrides, page: Document, mode: string): Undo {
  const replacements = overrides.edits().flatMap(({ token, mode: edited, value }) => {
    // Utilities are compiled from what `@theme` declares, whatever a mode's rule sets.
    if (edited !== "default") return []
    const before = token.declarations?.[0]?.value ?? ownValue(token, "default")
    return { token, before, after: overrides.resolve(value, mode) }
  })
  const { prefix } = overrides.table
  const applied = utilitiesOf(overrides.table.applied ?? [], prefix)
  const inConditions = replacements.filter(({ token }) => variantsOf(token).length > 0)
  const inDeclarations = replacements.filter(({ token }) => rewriterOf(token))
  const rules = (needed: Replacement[]) => (needed.length > 0 ? rulesOf(page, prefix) : [])
  // Conditions go first, since a container rule can only be replaced whole.
  const undos = [
    ...rules(inConditions).flatMap((placed) => rewriteCondition(placed, inConditions, applied, prefix)),
    ...rewriteCopies(rules(inDeclarations), inDeclarations, applied, prefix),
  ]
  return () => {
    for (const undo of undos.toReversed()) undo()
  }
}

function rewriteCondition(
  { rule, utilities }: Placed,
  replacements: Replacement[],
  applied: Utility[],
  prefix?: string,
): Undo[] {
  if (!("conditionText" in rule)) return []
  const condition = String(rule.conditionText)
  const isMedia = "media" in rule
  const isMeant = ({ token, before, after }: Replacement) =>
    isMedia === (token.domain === "breakpoint") && withLength(condition, before, after) !== condition
  const candidates = replacements.filter(isMeant)
  const inner = candidates.length > 0 ? rulesIn(rule, utilities, prefix) : []
  // `.container` has a width for each breakpoint.
  const isContainer = ({ name }: Utility) => isMedia && name === "container"
  // A condition that the app wrote itself is left unchanged, even if it has the same length.
  const found = candidates.find(
    ({ token }) =>
      token.applied ||
      [...utilities, ...inner.flatMap((each) => each.utilities), ...applied].some(
        (utility) =>
          isContainer(utility) || utility.variants.some((each) => variantsOf(token).includes(each)),
      ),
  )
  if (!found) return []
  const changed = (text: string) => withLength(text, found.before, found.after)
  if (!isMedia)
    return [
      replaceRule(
        rule,
        rule.cssText.replace(condition, () => changed(condition)),
      ),
    ]

  const { media } = rule as CSSMediaRule
  media.mediaText = changed(condition)
  const widths = inner.flatMap((each) =>
    each.utilities.some(isContainer)
      ? edit(each.rule, (name, value) => name === "max-width" && changed(value))
      : [],
  )
  return [...widths, () => Object.assign(media, { mediaText: condition })]
}

function rewriteCopies(
  rules: Placed[],
  replacements: Replacement[],
  applied: Utility[],
  prefix?: string,
): Undo[] {
  const rewriters = replacements.flatMap(({ token, ...values }) => {
    const rewriter = rewriterOf(token)
    if (!rewriter) return []
    // `theme()` and Preflight copy a value with no class.
    const own = [...applied.filter(rewriter.isOwn), ...utilitiesOf(token.applied ? [""] : [])]
    const recolor =
      token.configKey && token.domain === "colors" ? recolorer(values.before, values.after) : undefined
    return { ...rewriter, ...values, token, recolor, applied: own }
  })

  function rewrite({ rule, utilities }: Placed): Undo[] {
    const possible = rewriters.filter((each) => each.applied.length > 0 || utilities.some(each.isOwn))
    if (possible.length === 0) return []
    return edit(rule, (property, value) => {
      const holding = possible.filter(
        ({ holds, recolor }) => holds(property) || (recolor && HOLDS_COLORS.test(property)),
      )
      const values = holding.map(({ isOwn, isOfKind, write, before, after, token, recolor, ...rewriter }) => {
        const own = utilities.find(isOwn)
        if (recolor && own) return recolor(value)
        if (recolor)
          return (
            !utilities.some(isOfKind) &&
            recolor(
              value,
              rewriter.applied.map(({ opacity }) => opacity),
            )
          )
        // In Tailwind 3, `height.18` replaces `spacing.18` in `h-18`, and `text-sm/6` its line height.
        if (token.configKey && own && isOtherLength(value, before)) return undefined
        // `@apply` leaves no class behind, so there a copy is known by its value.
        const isCopy = (utility: Utility) =>
          !utilities.some(isOfKind) && fingerprint(write(before, property, utility)) === fingerprint(value)
        const utility = own ?? rewriter.applied.find(isCopy)
        return utility && write(after, property, utility)
      })
      return values.find(Boolean)
    })
  }

  return rules.flatMap((placed) => {
    const { rule, utilities } = placed
    const isNamed = "selectorText" in rule && rewriters.some(({ isOwn }) => utilities.some(isOwn))
    const selectors = isNamed ? selectorsIn(String(rule.selectorText)) : []
    if (selectors.length < 2) return rewrite(placed)
    // A minifier merges the rules of tokens that have the same value, so this splits them again.
    return selectors.flatMap((selector) => {
      const own = insertAfter(rule, `${selector} { ${(rule as CSSStyleRule).style.cssText} }`)
      if (own) rewrite({ rule: own, utilities: utilitiesOf(classesIn(selector), prefix) })
      return own ? () => remove(own) : []
    })
  })
}

function isOtherLength(value: string, before: string): boolean {
  const [own, theirs] = [value, before].map((text) =>
    valueParser.unit(text.replace(/^-/, "").split(" ")[0] ?? ""),
  )
  return own && theirs && !before.includes(" ") ? Number(own.number) !== Number(theirs.number) : false
}

/** Normalises a value, so that a minifier's spelling equals the original: `0.5rem` and `.5rem`, `red` and `#f00`. */
function fingerprint(value: string): string {
  const print = (node: Node): string => {
    if (node.type === "space") return ""
    const quantity = node.type === "word" && valueParser.unit(node.value)
    if (quantity) return Number(quantity.number) === 0 ? "0 " : `${Number(quantity.number)}${quantity.unit} `
    const color = node.type !== "div" && browserCss.colorOf(valueParser.stringify(node))
    if (color)
      return Object.values(color)
        .map((channel) => Math.round(channel * 255))
        .join()
    return node.type === "function"
      ? `${node.value}(${node.nodes.map(print).join("")})`
      : node.value.replaceAll(" ", "")
  }
  return valueParser(value).nodes.map(print).join("")
}
