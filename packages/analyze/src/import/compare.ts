import type { Token } from "@vitrine/manifest"
import { toPixels } from "@vitrine/manifest/calc"
import { parseColor, toHex, withColorFunction } from "@vitrine/manifest/color"
import { typedValue } from "@vitrine/manifest/dtcg/values"
import { isDarkMode } from "@vitrine/manifest/pairs"
import { isSameShadow, parseShadows } from "@vitrine/manifest/shadow"
import { converter } from "culori"

/** Figma gives every colour back in sRGB and every length in pixels, which is no change. */
export function isSameValue({ domain, values }: Token, mode: string, css: string): boolean {
  const own = values[mode] ?? ""
  const scheme = isDarkMode(mode) ? "dark" : "light"
  if (domain === "colors") {
    const [before, after] = [own, css].map((value) => parseColor(value, scheme))
    const [was, is] = [own, css].map((value) => JSON.stringify(typedValue(domain, value, scheme)))
    // Two colours beyond sRGB may clip to the same hex, so within one space the numbers decide.
    const space = (text = "") => /"colorSpace":"(?!srgb")[^"]+"/.exec(text)?.[0]
    return space(was) && space(was) === space(is)
      ? was === is
      : Boolean(before && after && toHex(before) === toHex(after))
  }
  const [first, second] = [own, css].map(domain === "shadows" ? parseShadows : () => undefined)
  if (first && second) return isSameShadow(first, second)
  const [before, after] = [own, css].map((value) => toPixels(value))
  if (before !== undefined && after !== undefined) return Math.abs(before - after) < 1e-3
  return (
    JSON.stringify(typedValue(domain, own, scheme) ?? own) ===
    JSON.stringify(typedValue(domain, css, scheme) ?? css)
  )
}

/** A new value, written as the old one was where that matters: bare channels stay bare, and rems stay rems. */
export function inNotationOf(written: string, css: string): string {
  const wrapped = withColorFunction(written)
  const color = wrapped === written ? undefined : parseColor(css)
  if (color) {
    const { h = 0, s, l } = converter("hsl")({ mode: "rgb", ...color })
    const short = (number: number) => Number(number.toFixed(2))
    const channels = wrapped.startsWith("hsl")
      ? [short(h), `${short(s * 100)}%`, `${short(l * 100)}%`]
      : [color.r, color.g, color.b].map((each) => Math.round(each * 255))
    return (
      channels.join(written.includes(",") ? ", " : " ") + (color.alpha < 1 ? ` / ${short(color.alpha)}` : "")
    )
  }
  const px = /^[\d.]+rem$/.test(written) && /^[\d.]+px$/.test(css) ? toPixels(css) : undefined
  return px === undefined ? css : `${px / 16}rem`
}
