import { backedTokens, type Docs, type Domain, type Theme, type Token } from "@vitrine/manifest"
import { toHex, withColorFunction } from "@vitrine/tokens/color"
import type { Overrides } from "@vitrine/tokens/overrides"
import { variableOf } from "@vitrine/tokens/overrides"
import { type ColorPair, canvasOf, colorIn, colorPairs, isDarkMode } from "@vitrine/tokens/pairs"
import { type CardData, cardsOf } from "../gallery/card-data.ts"
import { overriddenColors } from "../overrides/colors.ts"
import { specimenFont } from "./body-font.ts"

export interface ShownToken extends Token {
  /** The plain variable that holds the token's value. That variable has no row of its own, so a link to it leads here. */
  backing?: string
  /** For a colour, by mode. */
  hex?: Record<string, string>
  /** An override changes the token, directly or through an alias. */
  isOverridden?: boolean
  /** The token's values without the overrides. */
  originalValues?: Record<string, string>
}

/** The page's own colours in a mode. */
export interface Canvas {
  background: string
  color: string
  colorScheme: "light" | "dark"
}

/** The data that a token page sends to the browser. */
export interface Sheet {
  domain: Domain
  tokens: ShownToken[]
  /** The modes that are shown, which may be those of one theme alone. */
  modes: string[]
  allModes: string[]
  canvases: Record<string, Canvas>
  pairs: ColorPair[]
  components: CardData[]
  keyframes: string
  spacingSteps: number[]
  /** The `font-family` of specimens. */
  font: string
  note?: string
  entry?: string
  tailwind3?: Theme["tailwind3"]
  sourceUrl?: string
}

export function sheetOf({ manifest, sourceUrl }: Docs, domain: Domain): Sheet {
  const { tokens, modes, theme, components } = manifest
  const backed = backedTokens(tokens)
  const backing = new Map([...backed].map(([variable, { name }]) => [name, variable]))
  const own = tokens
    .filter((token) => token.domain === domain && !backed.has(token.name))
    .map(({ declarations: _, ...token }) => ({ ...token, backing: backing.get(token.name) }))
    .map((token) => (domain === "colors" ? withHex(token, modes) : token))
  return {
    domain,
    tokens: own,
    modes,
    allModes: modes,
    ...colorsOf(tokens, modes, domain),
    components: cardsOf(components),
    keyframes: domain === "animate" ? Object.values(theme.keyframes).join("\n") : "",
    spacingSteps: theme.spacingSteps ?? [],
    font: specimenFont(tokens),
    note: theme.note,
    entry: theme.entry,
    tailwind3: theme.tailwind3,
    sourceUrl,
  }
}

/** The sheet with the overrides applied. */
export function overriddenSheet(sheet: Sheet, overrides: Overrides): Sheet {
  const { domain, modes } = sheet
  const valuesOf = (name: string) => byMode(modes, (mode) => overrides.valueIn(name, mode))
  function withOverrides(token: ShownToken): ShownToken {
    const row = overrides.tokenOf(token.name)
    const paired = Object.keys(token.paired ?? {}).map((key) => [key, `${token.name}--${key}`] as const)
    const names = [token.name, ...paired.map(([, name]) => name)]
    if (!row || !names.some((name) => modes.some((mode) => overrides.changes(name, mode)))) return token
    const changed = {
      ...token,
      ...{ isOverridden: true, originalValues: token.values, invalidIn: undefined },
      values: valuesOf(token.name),
      aliases: byMode(modes, (mode) =>
        overrides.chainOf(overrides.writtenIn(row, mode), [mode]).map(variableOf),
      ),
      paired: Object.fromEntries(paired.map(([key, name]) => [key, overrides.valueIn(name, "default")])),
    }
    return domain === "colors" ? withHex(changed, modes) : changed
  }
  return {
    ...sheet,
    tokens: sheet.tokens.map(withOverrides),
    ...colorsOf(overriddenColors(overrides, modes), modes, domain),
  }
}

function byMode<Value>(modes: string[], value: (mode: string) => Value): Record<string, Value> {
  return Object.fromEntries(modes.map((mode) => [mode, value(mode)]))
}

function withHex(token: ShownToken, modes: string[]): ShownToken {
  return {
    ...token,
    values: token.invalidIn
      ? token.values
      : byMode(modes, (mode) => withColorFunction(token.values[mode] ?? "")),
    hex: byMode(modes, (mode) => {
      const color = colorIn(token, mode)
      return color ? toHex(color) : ""
    }),
  }
}

function colorsOf(tokens: Parameters<typeof colorPairs>[0], modes: string[], domain: Domain) {
  const canvases = byMode(modes, (mode): Canvas => {
    const { page, ink } = canvasOf(tokens, mode)
    return { background: toHex(page), color: toHex(ink), colorScheme: isDarkMode(mode) ? "dark" : "light" }
  })
  return { canvases, pairs: domain === "colors" ? colorPairs(tokens, modes) : [] }
}
