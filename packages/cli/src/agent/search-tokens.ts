import { backingVariables, type Domain, type Manifest, type Token } from "@vitrine/manifest"
import { toPixels } from "@vitrine/tokens/calc"
import { parseColor, toHex } from "@vitrine/tokens/color"
import { colorConfidence, colorDistance, lengthConfidence } from "@vitrine/tokens/nearest"
import { colorIn } from "@vitrine/tokens/pairs"
import { PAGE, paged } from "./paged.ts"

const NEAREST = 8

/** A mode is listed only where its value differs from the default's. */
function brief({ name, className, values, description }: Token) {
  const differing = Object.entries(values).filter(
    ([mode, value]) => mode === "default" || value !== values.default,
  )
  return { name, class: className, values: Object.fromEntries(differing), description }
}

export function answerTokens(manifest: Manifest, query: string, cursor: string | undefined, domain?: Domain) {
  return paged("tokens", searchTokens(manifest, query, domain), cursor, PAGE / 2)
}

/** The app's own tokens come before Tailwind's. */
function searchTokens({ tokens: all }: Manifest, query: string, domain?: Domain): object[] {
  const backing = backingVariables(all)
  const tokens = all
    .filter((token) => (!domain || token.domain === domain) && !backing.has(token.name))
    .sort((a, b) => Number(a.origin === "tailwind") - Number(b.origin === "tailwind"))
  const text = query.trim().toLowerCase()
  const color = /^#|\(/.test(text) ? parseColor(text) : undefined
  const px = /^[\d.]+(px|rem)$/.test(text) ? toPixels(text) : undefined
  if (!color && px === undefined) {
    const words = text.split(/\s+/)
    return tokens
      .filter(({ name, className, description }) =>
        words.every((word) => `${name} ${className ?? ""} ${description ?? ""}`.toLowerCase().includes(word)),
      )
      .map(brief)
  }

  const measured = tokens.flatMap((token) => {
    const own = color && token.domain === "colors" ? colorIn(token, "default") : undefined
    if (color && own) {
      const distance = colorDistance(color, own)
      return [
        { found: brief(token), distance, confidence: colorConfidence(distance, toHex(color) === toHex(own)) },
      ]
    }
    const length = /\d(px|rem)/.test(token.values.default ?? "")
      ? toPixels(token.values.default ?? "")
      : undefined
    if (px === undefined || !length) return []
    // `--spacing` stands for each of its multiples.
    const steps = token.name === "--spacing" ? Math.round((px / length) * 2) / 2 : 1
    const found =
      steps === 1 ? brief(token) : { ...brief(token), class: token.className?.replace(/1$/, String(steps)) }
    return [
      { found, distance: Math.abs(px - length * steps), confidence: lengthConfidence(px, length * steps) },
    ]
  })
  return measured
    .sort((a, b) => a.distance - b.distance)
    .slice(0, NEAREST)
    .map(({ found, confidence }) => ({ ...found, confidence }))
}
