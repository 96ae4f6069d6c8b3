// Reads and edits the rules of a page of this origin.
import { withoutPrefix } from "@vitrine/tokens/config-keys"
import { type Utility, utilityOf } from "@vitrine/tokens/overrides"
import valueParser from "postcss-value-parser"
import { readableSheets } from "../dom/style-sheets.ts"

export type Undo = () => void

/** A rule, with the classes of its own selector and of those that it is nested in. */
export interface Placed {
  rule: CSSRule
  utilities: Utility[]
}

/** `prefix` is Tailwind 3's. Version 4's reads as a variant. */
export function rulesOf(page: Document, prefix?: string): Placed[] {
  return readableSheets(page).flatMap((sheet) => rulesIn(sheet, [], prefix))
}

/** Includes nested rules. It tests for fields and not with `instanceof`, since a frame has its own classes. */
export function rulesIn(holder: object, outer: Utility[], prefix?: string): Placed[] {
  if (!("cssRules" in holder)) return []
  return [...(holder.cssRules as CSSRuleList)].flatMap((rule) => {
    const own = "selectorText" in rule ? utilitiesOf(classesIn(String(rule.selectorText)), prefix) : []
    const utilities = [...outer, ...own]
    return [{ rule, utilities }, ...rulesIn(rule, utilities, prefix)]
  })
}

export const utilitiesOf = (classes: string[], prefix?: string) =>
  classes.map((name) => utilityOf(withoutPrefix(name, prefix)))

/** The browser has already parsed the selector, and writes each class as a dot and one escaped name. */
export function classesIn(selector: string): string[] {
  const names = selector.match(/\\.|\.(?:\\[\da-f]+ |\\.|[\w\u0080-\uffff-])+/g) ?? []
  const unescaped = (_: string, code?: string, plain = "") =>
    code ? String.fromCodePoint(Number(`0x${code}`)) : plain
  return names.flatMap((name) =>
    name[0] === "." ? name.slice(1).replace(/\\(?:([\da-f]+) |(.))/g, unescaped) : [],
  )
}

export function selectorsIn(list: string): string[] {
  const selectors = [""]
  for (const node of valueParser(list).nodes) {
    if (node.type === "div" && node.value === ",") selectors.push("")
    else selectors[selectors.length - 1] += valueParser.stringify(node)
  }
  return selectors
}

function placeOf(rule: CSSRule) {
  const holder = (rule.parentRule as CSSGroupingRule | null) ?? rule.parentStyleSheet
  return holder ? { holder, index: [...holder.cssRules].indexOf(rule) } : undefined
}

export function insertAfter(rule: CSSRule, text: string): CSSRule | undefined {
  const place = placeOf(rule)
  return place?.holder.cssRules[place.holder.insertRule(text, place.index + 1)]
}

export function remove(rule: CSSRule): void {
  const place = placeOf(rule)
  place?.holder.deleteRule(place.index)
}

/** A container rule's condition is read-only, so the whole rule is replaced. */
export function replaceRule(rule: CSSRule, text: string): Undo {
  const swap = (old: CSSRule | undefined, css: string) => {
    if (!old) return undefined
    const added = insertAfter(old, css)
    remove(old)
    return added
  }
  const before = rule.cssText
  const replaced = swap(rule, text)
  return () => swap(replaced, before)
}

/** Gives a new value to each declaration of a rule for which `change` has one. */
export function edit(
  rule: CSSRule,
  change: (property: string, value: string) => string | false | undefined,
): Undo[] {
  if (!("style" in rule)) return []
  const style = rule.style as CSSStyleDeclaration
  const { cssText } = style
  // The longhands of a shorthand that holds a `var()` have no values, so the rule's text is read.
  const names = valueParser(cssText).nodes.filter((_, at, nodes) => nodes[at + 1]?.value === ":")
  const changes = names.flatMap(({ value: property }) => {
    const changed = change(property, style.getPropertyValue(property))
    return changed ? { property, changed } : []
  })
  for (const { property, changed } of changes)
    style.setProperty(property, changed, style.getPropertyPriority(property))
  return changes.length > 0 ? [() => Object.assign(style, { cssText })] : []
}
