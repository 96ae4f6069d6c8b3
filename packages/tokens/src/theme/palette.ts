// An app's colours as the generator needs them: what each holds in each mode, and its ramps and pairs.
import { groupBy, rampOf, type Token } from "@vitrine/manifest"
import valueParser from "postcss-value-parser"
import { argumentsOf } from "../calc.ts"
import { parseColor } from "../color.ts"
import { editedTheme } from "../overrides/edits.ts"
import { isCompiled } from "../overrides/inlined-values.ts"
import { modeOfRoot } from "../overrides/page-states.ts"
import { tokenRefusal } from "../overrides/resolve.ts"
import {
  declarationsOf,
  type TableSource,
  type TableToken,
  type TokenTable,
  tokenTable,
} from "../overrides/table.ts"
import { canvasTokens, isDarkMode, namedPairs } from "../pairs.ts"
import { referencesIn } from "../references.ts"
import { type Color, fromWritten } from "./shades.ts"

export type ThemeSource = TableSource

export type Value =
  { kind: "color"; color: Color } | { kind: "alias"; target: Entry } | { kind: "formula"; text: string }

/** A colour's declaration for one mode. */
export interface Declared {
  value?: Value
  /** For a `light-dark()`, this mode's half. */
  written: string
  /** The modes that have the same declaration. */
  sharing: string[]
  isLightDark: boolean
  /** Whether a tried value can set it for this mode. */
  isWritable: boolean
  /** The mode in which its `var()` resolve, which is that of the element that declares it. */
  scope: string
}

/** One colour. `--color-primary` and the `--primary` that it only passes on are one entry. */
export interface Entry {
  /** The token that has the classes. */
  token: Token
  /** The token that stores the value. */
  holder: TableToken
  words: string[]
  uses: number
  /** White, black or transparent, which no theme changes. */
  isBasic: boolean
  ramp?: Ramp
  declaredIn(mode: string): Declared
}

export interface Ramp {
  /** "--color-brand" */
  name: string
  words: string[]
  steps: Entry[]
}

export interface Pair {
  text: Entry
  surface: Entry
}

export interface Palette {
  source: ThemeSource
  table: TokenTable
  entries: Entry[]
  ramps: Ramp[]
  /** The pairs that the audit checks. */
  pairs: Pair[]
  /** The text colours that the app's classes put on a background, the most frequent first. */
  shown: { text: Entry; surface?: Entry; scheme?: "light" | "dark" }[]
  page?: Entry
  ink?: Entry
  /** By the name of a token, or of its variable. */
  entryOf(name: string): Entry | undefined
  readValue(text: string, mode: string): Value | undefined
}

const wordsOf = (name: string) =>
  name
    .replace(/^--((theme|clr|colou?rs?)-)*/i, "")
    .split(/[-_]+|(?<=[a-z])(?=[A-Z\d])/)
    .map((word) => word.toLowerCase())
    .filter((word) => word !== "color")

export function readPalette(source: ThemeSource): Palette {
  const table = tokenTable(source)
  const theme = editedTheme(table)
  const colors = source.tokens.filter(({ domain }) => domain === "colors")
  const byHolder = new Map<TableToken, Entry>()
  const byName = new Map<string, Entry>()
  // Of several tokens that pass one variable on, the shortest name is its own.
  const rank = ({ themed, name }: Token) => (themed ? name.length : Number.MAX_SAFE_INTEGER)
  const holders = new Map(
    colors
      .toSorted((a, b) => rank(a) - rank(b))
      .flatMap((token) => {
        const row = theme.tokenOf(token.name)
        return row ? [[token, [row, theme.holderOf(row)]] as const] : []
      }),
  )
  for (const [token, [row, behind]] of holders) {
    const holder = row !== behind && byHolder.has(behind) ? row : behind
    const entry = byHolder.get(holder) ?? entryFor(token, holder)
    byHolder.set(holder, entry)
    byName.set(token.name, entry)
  }
  const entryOf = (name: string) => byName.get(name) ?? byName.get(theme.tokenOf(name)?.name ?? "")

  function entryFor(token: Token, holder: TableToken): Entry {
    const cache = new Map<string, Declared>()
    const declaredIn = (mode: string) => {
      if (!cache.has(mode)) cache.set(mode, readDeclared(holder, mode))
      return cache.get(mode) as Declared
    }
    const words = wordsOf(token.name)
    const isBasic = /^(white|black|transparent|current|inherit)$/.test(words.join())
    return { token, holder, words, uses: token.references ?? 0, isBasic, ramp: undefined, declaredIn }
  }

  function readDeclared(holder: TableToken, mode: string): Declared {
    const all = declarationsOf(holder, table.modes)
    const own = all.find(({ modes }) => modes.includes(mode))
    const [node, ...rest] = valueParser(own?.value ?? "").nodes
    const isLightDark = node?.type === "function" && node.value === "light-dark" && rest.length === 0
    const half = isLightDark ? argumentsOf(node.nodes)[isDarkMode(mode) ? 1 : 0] : undefined
    const written = half ? valueParser.stringify(half) : (own?.value ?? "")
    const value = readValue(written, mode)
    const sharing = own?.modes ?? table.modes.filter((each) => !all.some(({ modes }) => modes.includes(each)))
    const ofRoot = modeOfRoot(table.switches, mode)
    // A step that is set on <body> would not reach its aliases on <html>.
    const canDiffer = !isCompiled(holder) && !(entryOf(holder.name)?.ramp && ofRoot !== mode)
    const isWritable = value !== undefined && !tokenRefusal(holder) && (mode === sharing[0] || canDiffer)
    const scope = holder.inline || own?.on === "body" ? mode : ofRoot
    return { value, written, isLightDark, sharing, isWritable, scope }
  }

  function readValue(text: string, mode: string): Value | undefined {
    const [variable] = referencesIn(text)
    if (variable === undefined) {
      const rgba = parseColor(text, isDarkMode(mode) ? "dark" : "light")
      return rgba && { kind: "color", color: fromWritten(rgba) }
    }
    const isAlias = ["var(*)", "hsl(var(*))", "rgb(var(*))"].includes(text.replace(variable, "*"))
    const target = isAlias ? entryOf(variable) : undefined
    return target ? { kind: "alias", target } : { kind: "formula", text }
  }

  const entries = [...new Set(colors.flatMap(({ name }) => byName.get(name) ?? []))]
  const { page, ink } = canvasTokens(colors)
  const shown = colors.flatMap(({ name, shownOn = [] }) =>
    shownOn.flatMap(({ surface, scheme, count }) => {
      const text = entryOf(name)
      return text ? { text, surface: surface ? entryOf(surface) : undefined, scheme, count } : []
    }),
  )
  return {
    ...{ source, table, entries, entryOf, readValue },
    ramps: rampsOf(entries),
    pairs: namedPairs(colors).flatMap((pair) => {
      const [text, surface] = [entryOf(pair.text.name), entryOf(pair.surface.name)]
      return text && surface ? { text, surface } : []
    }),
    shown: shown.sort((a, b) => b.count - a.count),
    page: page && entryOf(page.name),
    ink: ink && entryOf(ink.name),
  }
}

export const CHART_WORDS = ["chart", "charts", "graph", "series", "viz"]

/** A ramp has three steps or more if they are numbered in hundreds, and nine or more if they count from 1. */
function rampsOf(entries: Entry[]): Ramp[] {
  const numbered = entries.filter(({ words }) => !words.some((word) => CHART_WORDS.includes(word)))
  return [...groupBy(numbered, ({ token }) => rampOf(token.name)?.ramp)].flatMap(([name, steps]) => {
    const isInHundreds = steps.some(({ token }) => Number(rampOf(token.name)?.step) >= 25)
    if (!name || steps.length < (isInHundreds ? 3 : 9)) return []
    const ramp = { name, words: wordsOf(name), steps }
    for (const step of steps) step.ramp = ramp
    return ramp
  })
}
