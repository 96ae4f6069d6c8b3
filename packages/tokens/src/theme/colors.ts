// Resolves an app's colours with edits on top, which apply in modes as tried values do.
import { compositeOver, parseColor } from "../color.ts"
import { reaches } from "../overrides/edits.ts"
import { ownValue, variableOf } from "../overrides/table.ts"
import { isDarkMode } from "../pairs.ts"
import { substitute } from "../references.ts"
import type { Entry, Palette, Ramp, Value } from "./palette.ts"
import { perMode } from "./per-mode.ts"
import { type Color, fromRgba, fromWritten, printColor } from "./shades.ts"

/** By entry, and then by mode. */
export type Edits = Map<Entry, Map<string, Value>>

export type Colors = ReturnType<typeof colorsWith>
export type FixedColors = ReturnType<typeof fixedColors>

export interface Step {
  step: Entry
  color: Color
}

/** Ends a cycle of aliases. */
const MAX_DEPTH = 16

/** The colour in this mode's half of a `light-dark()` is edited apart from the other half. */
const isHalf = (entry: Entry, mode: string) =>
  entry.declaredIn(mode).isLightDark && (mode === "default" || mode === "dark")

/** `edits` may change, but `stepsOf` must be cleared when a step does. */
export function colorsWith(palette: Palette, edits: Edits) {
  const { modes } = palette.table

  /** The mode of the edit that applies in a mode. */
  function editedIn(entry: Entry, mode: string): string | undefined {
    const own = edits.get(entry)
    if (!own) return undefined
    if (own.has(mode)) return mode
    const { sharing } = entry.declaredIn(mode)
    const applies = (edited: string) =>
      reaches(edited, mode, sharing) && (!isHalf(entry, edited) || isDarkMode(edited) === isDarkMode(mode))
    return modes.findLast((edited) => own.has(edited) && applies(edited))
  }

  function valueIn(entry: Entry, mode: string): Value | undefined {
    const edited = editedIn(entry, mode)
    return edited === undefined ? entry.declaredIn(mode).value : edits.get(entry)?.get(edited)
  }

  function colorOf(value: Value | undefined, mode: string, depth = 0): Color | undefined {
    if (!value || depth > MAX_DEPTH) return undefined
    if (value.kind === "color") return value.color
    if (value.kind === "alias") return colorIn(value.target, mode, depth + 1)
    const text = substitute(value.text, (variable) => {
      const entry = palette.entryOf(variable)
      const color = entry && colorIn(entry, mode, depth + 4)
      const row = entry?.holder ?? palette.table.tokens.find((each) => variableOf(each) === variable)
      return row && (color ? printColor(color, ownValue(row, mode)) : ownValue(row, mode))
    })
    const rgba = parseColor(text, isDarkMode(mode) ? "dark" : "light")
    return rgba && fromWritten(rgba)
  }

  function colorIn(entry: Entry, mode: string, depth = 0): Color | undefined {
    const value = valueIn(entry, mode)
    if (value?.kind === "color") return value.color
    return colorOf(value, edits.get(entry)?.has(mode) ? mode : entry.declaredIn(mode).scope, depth)
  }

  function aliasIn(entry: Entry, mode: string): Entry | undefined {
    const value = valueIn(entry, mode)
    return value?.kind === "alias" ? value.target : undefined
  }

  return {
    editedIn,
    valueIn,
    colorOf,
    colorIn,
    aliasIn,
    /** The colours that an entry leads to, nearest first. */
    chainOf(entry: Entry, mode: string): Entry[] {
      const chain = new Set([entry])
      for (const each of chain) chain.add(aliasIn(each, mode) ?? each)
      return [...chain].slice(1)
    },
    /** The opaque steps of a ramp, lightest first. */
    stepsOf: perMode(({ steps }: Ramp, mode): Step[] =>
      steps
        .flatMap((step) => {
          const color = colorIn(step, mode)
          return color?.alpha === 1 ? { step, color } : []
        })
        .sort((a, b) => b.color.l - a.color.l),
    ),
    /** The opaque colour of the page, as the audit takes it. */
    pageIn(mode: string): Color {
      const channel = isDarkMode(mode) ? 0.04 : 1
      const blank = { r: channel, g: channel, b: channel, alpha: 1 }
      const page = palette.page && colorIn(palette.page, mode)
      return page?.alpha === 1 ? page : fromRgba(compositeOver(page ?? blank, blank))
    },
  }
}

export const isNearPage = ({ l }: Color, page: Color) => Math.abs(l - page.l) < (page.l < 0.5 ? 0.22 : 0.13)

/** For edits that no longer change, so that every result can be cached. */
export function fixedColors(palette: Palette, edits: Edits = new Map()) {
  const colors = colorsWith(palette, edits)
  return {
    ...colors,
    colorIn: perMode((entry: Entry, mode) => colors.colorIn(entry, mode)),
    chainOf: perMode(colors.chainOf),
    /** Whether a colour is a faint tint of the page, as a hovered row is. An alias is one by its place in its ramp. */
    isQuiet: perMode((entry: Entry, mode) => {
      const [color, page] = [colors.colorIn(entry, mode), colors.pageIn(mode)]
      const step = colors.chainOf(entry, mode).findLast(({ ramp }) => ramp)
      const steps = step?.ramp ? colors.stepsOf(step.ramp, mode) : []
      const at = (page.l < 0.5 ? steps.toReversed() : steps).findIndex((each) => each.step === step)
      if (at >= 0) return at < Math.ceil(steps.length / 4)
      return color !== undefined && color.c < 0.08 && isNearPage(color, page)
    }),
  }
}
