import { isElement, type ScreenFault, type ScreenNode, type ScreenPath } from "@vitrine/screen"
import { eachRule } from "../dom/style-rules.ts"

/** These have no rule of their own. */
const MARKER_CLASS = /^(\w+:)?(group|peer)(\/|$)/

/** Tailwind emits only the classes that the app uses, so any other does nothing until the screen is committed. */
export function missingClasses(safe: ScreenNode[]): ScreenFault[] {
  let selectors: string | undefined
  const isInCss = (name: string) => {
    selectors ??= allSelectors()
    // A stylesheet on another origin cannot be read, so no class is reported as missing.
    if (!selectors) return true
    const selector = `.${CSS.escape(name)}`
    return selectors
      .split(selector)
      .slice(1)
      .some((rest) => !/^[\w\\-]/.test(rest))
  }
  const known = new Map<string, boolean>()
  const isMissing = (name: string) => {
    if (!known.has(name)) known.set(name, !MARKER_CLASS.test(name) && !isInCss(name))
    return known.get(name)
  }

  const faultsIn = (nodes: ScreenNode[], parent: ScreenPath): ScreenFault[] =>
    nodes.flatMap((node, index) => {
      if (!isElement(node)) return []
      const path = [...parent, index]
      const missing = String(node.props.className ?? "")
        .split(/\s+/)
        .filter((name) => name && isMissing(name))
      const message = `The app's CSS has no ${missing.join(", ")}, so it does nothing here. A Stack or a Text takes any token.`
      const own: ScreenFault[] =
        missing.length > 0 ? [{ severity: "warning", message, path, prop: "className" }] : []
      return [...own, ...faultsIn(node.children, path)]
    })
  return faultsIn(safe, [])
}

/** The text of all selectors. Empty if Tailwind's utilities are not among the rules that can be read. */
function allSelectors(): string {
  const selectors: string[] = []
  let hasUtilities = false
  eachRule((rule) => {
    if (rule instanceof CSSStyleRule) selectors.push(rule.selectorText)
    hasUtilities ||= rule instanceof CSSLayerBlockRule && rule.name === "utilities"
    // Tailwind 3 has no layers. It sets this variable on every element.
    hasUtilities ||=
      rule instanceof CSSStyleRule && rule.style.getPropertyValue("--tw-ring-offset-width") === "0px"
  })
  return hasUtilities ? selectors.join() : ""
}
