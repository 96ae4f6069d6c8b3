// What the generator's steps share.
import type { ColorRole } from "@vitrine/manifest"
import { isDarkMode } from "../pairs.ts"
import type { Colors, FixedColors } from "./colors.ts"
import { type Draft, literal } from "./draft.ts"
import type { Entry, Palette, Ramp, Value } from "./palette.ts"
import type { Roles } from "./roles.ts"
import {
  BLACK,
  type Color,
  contrastOf,
  isAmong,
  isSameColor,
  type Shades,
  WHITE,
  withAlpha,
} from "./shades.ts"

export interface Context {
  palette: Palette
  roles: Roles
  draft: Draft
  /** The colours before the theme. */
  before: FixedColors
  /** The modes to theme: a brand's own, and its dark mode. */
  modes: string[]
  /** The colours that the user chose. */
  seeds: Partial<Record<ColorRole, Color>>
  /** The contrast ratio to reach. */
  level: number
  darkChroma: number
  isTextTinted: boolean
  /** The ramps that were made again, for each role. */
  remade: Map<ColorRole, Ramp[]>
}

/** Covers the difference between a colour and its rounded notation. */
const MARGIN = 1.01

export const meets = (level: number, text: Color, surface: Color, page?: Color) =>
  contrastOf(text, surface, page) >= level * MARGIN

export const chromaShare = ({ darkChroma }: Context, mode: string) => (isDarkMode(mode) ? darkChroma : 1)

/** Whether a mode only inherits a colour from the first mode of the theme. */
export function inherits({ before, modes: [first = ""] }: Context, entry: Entry, mode: string): boolean {
  const { sharing, isLightDark } = entry.declaredIn(mode)
  return mode !== first && sharing.includes(first) && !isLightDark && before.editedIn(entry, mode) !== mode
}

/** A shade at a lightness. A colour that is that shade already stays, so that a second run changes nothing. */
export function shadeFor(old: Color, shades: Shades, lightness = old.l): Color {
  const isDone = Math.abs(old.l - lightness) < 0.003 && isAmong(old, shades)
  return isDone ? old : withAlpha(shades(lightness), old.alpha)
}

export function nearest<Item extends { color: Color }>(items: Item[], lightness: number): Item | undefined {
  const gap = ({ color }: Item) => Math.abs(color.l - lightness)
  return items.reduce<Item | undefined>(
    (best, each) => (best && gap(best) <= gap(each) ? best : each),
    undefined,
  )
}

/** White or black. Where the entry is an alias, so is the value, if the app has a token for that colour. */
export function extremeFor({ palette, draft }: Context, entry: Entry, mode: string, isLight: boolean): Value {
  const color = isLight ? WHITE : BLACK
  const target = palette.entryOf(isLight ? "--color-white" : "--color-black")
  const isAlias = entry.declaredIn(mode).value?.kind === "alias"
  return isAlias && target && isSameColor(draft.colorIn(target, mode), color)
    ? { kind: "alias", target }
    : literal(color)
}

/** Whether an entry gets its colour from another that is named for a purpose, and so follows that one. */
export function isDerived(colors: Colors, entry: Entry, mode: string): boolean {
  const value = colors.valueIn(entry, mode)
  return value?.kind === "formula" || (value?.kind === "alias" && !value.target.ramp && !value.target.isBasic)
}

/** The colour of the text that the app's classes put on a surface, if the theme cannot change that text. */
export function fixedTextOn({ palette, before }: Context, surface: Entry, mode: string): Color | undefined {
  const other = isDarkMode(mode) ? "light" : "dark"
  const use = palette.shown.find((each) => each.surface === surface && each.scheme !== other)
  const isPaired = use && palette.pairs.some((pair) => pair.surface === surface && pair.text === use.text)
  return use && !isPaired && !(use.text.ramp && use.text.ramp === surface.ramp)
    ? before.colorIn(use.text, mode)
    : undefined
}
