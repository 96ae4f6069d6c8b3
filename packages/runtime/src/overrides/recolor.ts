// Replaces a colour in a value that Tailwind 3 has compiled, and keeps the opacity that it gave the colour.
import valueParser, { type Node } from "postcss-value-parser"
import { browserCss } from "./browser-css.ts"

interface Color {
  /** Equal for every spelling of one opaque colour. */
  base: string
  /** A number, or a variable such as `var(--tw-bg-opacity)`. */
  alpha: string
}

const isOpacityVariable = (alpha: string) => alpha.startsWith("var(--tw-")

function colorOf(node: Node | undefined): Color | undefined {
  if (node?.type !== "function" && node?.type !== "word") return undefined
  const text = valueParser.stringify(node)
  const rgba = text.toLowerCase() === "currentcolor" ? undefined : browserCss.colorOf(text)
  if (rgba) return { base: channelsOf(rgba), alpha: String(Number(rgba.alpha.toFixed(2))) }
  if (node.type === "word") return { base: text.toLowerCase(), alpha: "1" }
  const [divider, last] = node.nodes.slice(-2)
  const hasAlpha = divider?.value === "/" || (divider?.value === "," && /^(rgb|hsl)a$/.test(node.value))
  if (!hasAlpha || !last) return { base: text.replace(/\s/g, ""), alpha: "1" }
  const opaque = colorOf({ ...node, value: node.value.replace(/a$/, ""), nodes: node.nodes.slice(0, -2) })
  return opaque && { ...opaque, alpha: valueParser.stringify(last) }
}

const channelsOf = ({ r, g, b }: Record<"r" | "g" | "b", number>) =>
  [r, g, b].map((channel) => Math.round(channel * 255)).join(" ")

function withAlpha(color: string, alpha: string): string {
  const rgba = /^(#|(rgb|hsl)a?\(|[a-z]+$)/i.test(color) ? browserCss.colorOf(color) : undefined
  // Tailwind gives the variable only to an opaque sRGB colour.
  if (isOpacityVariable(alpha) && rgba?.alpha !== 1) return color
  return rgba
    ? `rgb(${channelsOf(rgba)} / ${alpha})`
    : `color-mix(in srgb, ${color} calc(${alpha} * 100%), transparent)`
}

/**
 * Returns a function that gives a value with `after` for each copy of `before`, or undefined if it has none.
 * `opacities` lists those that a copy may have, as percentages. Without it, a copy may have any.
 */
export function recolorer(before: string, after: string) {
  const own = colorOf(valueParser(before).nodes[0])
  return (value: string, opacities?: (string | undefined)[]): string | undefined => {
    let isChanged = false
    const parts = valueParser(value).nodes.map((node) => {
      const { base, alpha = "" } = colorOf(node) ?? {}
      const isFaded = opacities?.some(
        (each) => Math.abs(Number.parseFloat(each ?? "") - 100 * Number(alpha)) < 1,
      )
      const isCopy = alpha === own?.alpha || isOpacityVariable(alpha) || (isFaded ?? true)
      if (!own || base !== own.base || !isCopy) return valueParser.stringify(node)
      isChanged = true
      return alpha === own.alpha ? after : withAlpha(after, alpha)
    })
    return isChanged ? parts.join("") : undefined
  }
}
