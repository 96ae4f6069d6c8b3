import type { Token } from "@vitrine/manifest"
import { compositeOver, contrastRatio, parseColor, type Rgba, WHITE } from "./color.ts"

type ColorToken = Pick<Token, "name" | "domain" | "values"> & Partial<Pick<Token, "origin">>

/** The minimum contrast ratio for body text in WCAG 2, level AA. */
export const AA = 4.5

export interface ColorPair {
  text: string
  surface: string
  /** The contrast ratio in each mode in which both colours are known. */
  ratios: Record<string, number>
}

const PAGE_KEYS = ["background", "bg", "canvas", "page", "surface", "base-100", "paper"]
const TEXT_KEYS = ["foreground", "fg", "text", "ink", "content", "base-content"]
const ON_SURFACE = /^on-(.+)$|^(.+)-(?:foreground|fg|text|content|contrast|ink)$/
const MUTED_TEXT = new RegExp(`^(muted-foreground|(${TEXT_KEYS.join("|")})-(muted|subtle|secondary|soft))$`)

export const isDarkMode = (mode: string) =>
  mode === "dark" || (mode.includes("+") && mode.split("+").includes("dark"))

/** Cached, because most tokens have the same value in many modes. */
const parsedColors = new WeakMap<ColorToken["values"], Map<string, Rgba | undefined>>()

export function colorIn({ values }: ColorToken, mode: string): Rgba | undefined {
  const [value = "", scheme] = [values[mode], isDarkMode(mode) ? "dark" : "light"] as const
  const cache = parsedColors.get(values) ?? new Map<string, Rgba | undefined>()
  if (!cache.has(scheme + value))
    parsedColors.set(values, cache.set(scheme + value, parseColor(value, scheme)))
  return cache.get(scheme + value)
}

/** If the theme has named colours, plain variables only back them and are excluded. */
function colorsByKey(tokens: ColorToken[]): Map<string, ColorToken> {
  const colors = tokens.filter(({ domain }) => domain === "colors")
  const themed = colors.filter(({ name }) => name.startsWith("--color-"))
  const named = themed.some(({ origin, name }) => origin !== "tailwind" && !/\d$/.test(name))
    ? themed
    : colors
  return new Map(named.map((token) => [token.name.replace(/^--(color-)?/, ""), token]))
}

/** The tokens of the page's background and text, guessed from their names. */
export function canvasTokens(tokens: ColorToken[]): { page?: ColorToken; ink?: ColorToken } {
  const colors = colorsByKey(tokens)
  const first = (keys: string[]) => keys.flatMap((key) => colors.get(key) ?? [])[0]
  return {
    page: first(PAGE_KEYS),
    ink: first([...TEXT_KEYS, ...PAGE_KEYS.map((key) => `${key}-foreground`)]),
  }
}

/** The page's background and text colours in a mode. */
export function canvasOf(tokens: ColorToken[], mode: string): { page: Rgba; ink: Rgba } {
  const named = canvasTokens(tokens)
  const dark = { r: 0.04, g: 0.04, b: 0.04, alpha: 1 }
  const [page, ink] = isDarkMode(mode) ? [dark, WHITE] : [WHITE, dark]
  return {
    page: compositeOver((named.page && colorIn(named.page, mode)) ?? page, page),
    ink: (named.ink && colorIn(named.ink, mode)) ?? ink,
  }
}

/** Pairs each text colour with the surface that its name implies. */
export function namedPairs(tokens: ColorToken[]): { text: ColorToken; surface: ColorToken }[] {
  const colors = colorsByKey(tokens)
  const { page } = canvasTokens(tokens)
  return [...colors].flatMap(([key, text]) => {
    const [, first, second] = ON_SURFACE.exec(key) ?? []
    const named = first ?? second
    const own = named && (colors.get(`${named}-background`) ?? colors.get(`${named}-bg`) ?? colors.get(named))
    const surfaces = new Set(
      [own, (TEXT_KEYS.includes(key) || MUTED_TEXT.test(key)) && page].flatMap((each) => each || []),
    )
    return [...surfaces].map((surface) => ({ text, surface }))
  })
}

/** Those pairs, with their contrast. */
export function colorPairs(tokens: ColorToken[], modes: string[]): ColorPair[] {
  const canvases = modes.map((mode) => ({ mode, page: canvasOf(tokens, mode).page }))
  return namedPairs(tokens).flatMap(({ text, surface }) => {
    const ratios = canvases.flatMap(({ mode, page }) => {
      const [ink, background] = [colorIn(text, mode), colorIn(surface, mode)]
      return ink && background ? [[mode, contrastRatio(ink, background, page)] as const] : []
    })
    return ratios.length > 0
      ? [{ text: text.name, surface: surface.name, ratios: Object.fromEntries(ratios) }]
      : []
  })
}

/** Rounds down, so that 4.499 never looks like a pass. */
export function formatRatio(ratio: number): string {
  return `${(Math.floor(ratio * 100 + 1e-6) / 100).toFixed(2)}:1`
}
