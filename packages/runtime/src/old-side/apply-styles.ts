import type { OldStyles } from "@vitrine/manifest"
import { readableSheets, watchSheets } from "../dom/style-sheets.ts"

const isUtilities = (rule: CSSRule): rule is CSSLayerBlockRule =>
  rule instanceof CSSLayerBlockRule && rule.name === "utilities"

/** A bundler rewrites selectors, and leaves the names in them as they are. */
const namesIn = (selector: string) => (selector.match(/[\w-]+/g) ?? []).filter((name) => name !== "is")

/**
 * Gives the page the baseline's CSS in place of the branch's, for good. Next bundles the app's stylesheets with
 * its fonts, its CSS modules and ours, so no whole sheet can be swapped. Returns a function that stops watching.
 */
export function applyOldStyles({ rules, remove, isUnlayered }: OldStyles): () => void {
  const parsed = new CSSStyleSheet()
  const valid = rules.filter((rule) => append(parsed, rule))
  const own = [...parsed.cssRules]
  const selectors = new Set(own.flatMap((rule) => (rule instanceof CSSStyleRule ? rule.selectorText : [])))
  const isOfApp = (rule: CSSRule) =>
    isUtilities(rule) || (rule instanceof CSSStyleRule && selectors.has(rule.selectorText))
  const removals = remove.map(({ selector, property }) => ({ names: namesIn(selector), property }))

  /** Removing too much from the app's rules does no harm, since the baseline's follow them. */
  function clear(rule: CSSRule, outer: string[]) {
    if (isUtilities(rule) && own.some(isUtilities)) while (rule.cssRules.length > 0) rule.deleteRule(0)
    const names = rule instanceof CSSStyleRule ? rule.selectorText.split(",").map(namesIn) : [[]]
    if ("style" in rule && (rule instanceof CSSStyleRule || outer.length > 0))
      for (const removal of removals)
        if (names.some((each) => [...outer, ...each].every((name) => removal.names.includes(name))))
          (rule.style as CSSStyleDeclaration).removeProperty(removal.property)
    if (rule instanceof CSSGroupingRule || rule instanceof CSSStyleRule)
      for (const inner of rule.cssRules ?? []) clear(inner, [...outer, ...names.flat()])
  }

  const done = new WeakSet<CSSStyleSheet>()
  function apply() {
    const all = readableSheets(document)
    const fresh = all.filter((sheet) => !done.has(sheet))
    const isFirst = fresh.length === all.length
    const end = isUnlayered ? endOfAppRules(own, fresh) : undefined
    const host =
      end?.parentStyleSheet ??
      fresh.findLast((sheet) => [...sheet.cssRules].some(isOfApp)) ??
      (isFirst ? all.at(-1) : undefined)
    for (const sheet of fresh) {
      done.add(sheet)
      if (host) for (const rule of sheet.cssRules) clear(rule, [])
    }
    // A rule that a script inserts needs no nonce.
    if (!host) return
    const following = end ? host.cssRules.length - 1 - [...host.cssRules].indexOf(end) : 0
    for (const rule of valid) append(host, rule, following)
  }
  apply()
  // In development, an edit replaces a sheet.
  return watchSheets(document, apply)
}

/** The selectors of a rule and of those in it. A bundler may merge rules, so each of a list is separate. */
function selectorsOf(rule: CSSRule): string[] {
  if (rule instanceof CSSStyleRule) return rule.selectorText.split(",").map((each) => String(namesIn(each)))
  return rule instanceof CSSGroupingRule ? [...rule.cssRules].flatMap(selectorsOf) : []
}

/** The page's copy of the baseline's last rule that it has. CSS modules and libraries' stylesheets may follow it. */
function endOfAppRules(old: CSSRule[], sheets: CSSStyleSheet[]): CSSRule | undefined {
  const rules = sheets.flatMap((sheet) => [...sheet.cssRules])
  const lastWith = new Map(rules.flatMap((rule) => selectorsOf(rule).map((selector) => [selector, rule])))
  return lastWith.get(
    old.flatMap(selectorsOf).findLast((selector) => selector && lastWith.has(selector)) ?? "-",
  )
}

/** A stylesheet skips a rule that this browser does not know, where `insertRule` throws. */
function append(sheet: CSSStyleSheet, rule: string, following = 0): boolean {
  try {
    sheet.insertRule(rule, sheet.cssRules.length - following)
    return true
  } catch {
    return false
  }
}
