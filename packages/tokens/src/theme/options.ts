// What a user chooses for a theme. The command's flags and the page's link use the same names.
import { type ColorRole, VitrineError } from "@vitrine/manifest"
import { toPixels } from "../calc.ts"
import { toHex } from "../color.ts"
import { type Color, readColor } from "./shades.ts"

export const SEED_ROLES = ["brand", "accent", "neutral", "success", "warning", "danger", "info"] as const

export type SeedRole = (typeof SEED_ROLES)[number]

const SETTINGS = ["radius", "contrast", "text", "darkChroma"] as const

/** Each value is text, as it was typed. */
export type ThemeOptions = Partial<Record<SeedRole | (typeof SETTINGS)[number], string>> & {
  /** The tokens to keep as they are. */
  lock?: string[]
}

export const LEVELS = { AA: 4.5, AAA: 7 }

export interface Choices {
  seeds: Partial<Record<ColorRole, Color>>
  level: number
  isTextTinted: boolean
  darkChroma: number
  radius?: string
  notes: string[]
}

const MAX_RADIUS = 64

/** Throws for an option that cannot be read. */
export function readOptions(options: ThemeOptions): Choices {
  const { contrast = "AA", text = "plain", darkChroma = "100" } = options
  const refuse = (what: string, value: string, advice: string): never => {
    throw new VitrineError(`The ${what} ${JSON.stringify(value)} cannot be read.\n  ${advice}`)
  }
  const seeds: Choices["seeds"] = {}
  const notes: string[] = []
  for (const role of SEED_ROLES) {
    const written = options[role] ?? (role === "brand" ? "" : undefined)
    if (written === undefined) continue
    const { color, isBeyondSrgb } =
      readColor(written) ??
      refuse(
        `${role} colour`,
        written,
        'Give an opaque CSS colour, such as "#0f766e" or "oklch(0.6 0.2 260)".',
      )
    seeds[role] = color
    if (isBeyondSrgb)
      notes.push(
        `${written} is beyond sRGB, so it is ${toHex(color)}: the same lightness and hue, with less chroma.`,
      )
  }
  const radius = options.radius?.trim().replace(/^[\d.]+$/, "$&px")
  const pixels = /^[\d.]+(px|rem)$/.test(radius ?? "") ? toPixels(radius ?? "") : undefined
  if (radius !== undefined && !(pixels !== undefined && pixels <= MAX_RADIUS))
    refuse("radius", options.radius ?? "", `Give a length from 0 to ${MAX_RADIUS}px, such as 8px or 0.5rem.`)
  const percent = /^[\d.]+%?$/.test(darkChroma) ? Number(darkChroma.replace("%", "")) : Number.NaN
  if (!(percent <= 100)) refuse("dark chroma", darkChroma, "Give a percentage from 0 to 100.")
  if (text !== "plain" && text !== "tint") refuse("text on the brand", text, "Choose plain or tint.")
  const level =
    Object.entries(LEVELS).find(([name]) => name === contrast.toUpperCase())?.[1] ??
    refuse("contrast level", contrast, "Choose AA or AAA.")
  return { seeds, notes, radius, level, darkChroma: percent / 100, isTextTinted: text === "tint" }
}

/** The options as the value of a link's `_theme`: "brand:#0f766e;radius:4px". */
export function formatOptions({ lock = [], ...options }: ThemeOptions): string {
  const chosen = [...SEED_ROLES, ...SETTINGS].flatMap((name) =>
    options[name] ? `${name}:${options[name]}` : [],
  )
  return [...chosen, ...lock.map((name) => `lock:${name}`)].join(";")
}

/** Never fails, and skips the names that it does not know. */
export function parseOptions(text: string): ThemeOptions {
  const pairs = text
    .split(";")
    .map((part) => [part.split(":")[0], part.slice(part.indexOf(":") + 1)] as const)
  const names: readonly unknown[] = [...SEED_ROLES, ...SETTINGS]
  return {
    ...Object.fromEntries(pairs.filter(([name]) => names.includes(name))),
    lock: pairs.flatMap(([name, value]) => (name === "lock" ? value : [])),
  }
}
