// A theme while it is generated: the edits so far, and how they become tried values.
import type { Tried } from "@vitrine/manifest"
import { hasVariable } from "../config-keys.ts"
import { ownValue, variableOf } from "../overrides/table.ts"
import { colorsWith, type Edits, fixedColors } from "./colors.ts"
import type { Entry, Palette, Value } from "./palette.ts"
import { type Color, channelsIn, isSameColor, printColor, type Shades } from "./shades.ts"

export type Draft = ReturnType<typeof createDraft>

export const literal = (color: Color): Value => ({ kind: "color", color })

/** `kept` has values for tokens that are locked. A locked token without one keeps the app's colour. */
export function createDraft(palette: Palette, lockedNames: string[], kept: Tried[]) {
  const { modes } = palette.table
  const edits: Edits = new Map()
  const colors = colorsWith(palette, edits)
  const locked = new Set([...lockedNames, ...kept.map(({ name }) => name)].map(palette.entryOf))
  const families = new Map<Entry, Map<string, Shades>>()

  function put(entry: Entry, mode: string, value: Value) {
    edits.set(entry, (edits.get(entry) ?? new Map()).set(mode, value))
    if (entry.ramp) colors.stepsOf.clear()
  }

  for (const { name, mode, value } of kept) {
    const entry = palette.entryOf(name)
    for (const each of mode ? [mode] : modes) {
      const read = palette.readValue(value, each)
      if (entry && read) put(entry, each, read)
    }
  }
  const keptEntries = new Set(edits.keys())
  // A locked alias must not follow its target.
  for (const entry of locked) {
    if (!entry || keptEntries.has(entry)) continue
    const now = modes.map((mode) => [mode, colors.colorIn(entry, mode)] as const)
    for (const [mode, color] of now)
      if (color && entry.declaredIn(mode).isWritable) put(entry, mode, literal(color))
  }

  const canSet = (entry: Entry, mode: string) => !locked.has(entry) && entry.declaredIn(mode).isWritable

  function print(entry: Entry, mode: string, value: Value): string {
    if (value.kind === "formula") return value.text
    const { written, value: old } = entry.declaredIn(mode)
    const resolved = ownValue(entry.holder, mode)
    if (value.kind === "alias") {
      const target = value.target.holder
      const [own, other] = [channelsIn(resolved), channelsIn(ownValue(target, mode))]
      const reference = `var(${variableOf(target)})`
      if (hasVariable(target) && own === other) return reference
      if (hasVariable(target) && !own) return `${other}(${reference})`
    }
    const color = colors.colorOf(value, mode)
    return color ? printColor(color, old?.kind === "color" ? written : resolved) : written
  }

  /** Removes an edit if the mode has its value without it. */
  function dropIfNeedless(entry: Entry, own: Map<string, Value>, mode: string, value: Value) {
    own.delete(mode)
    const without = colors.valueIn(entry, mode)
    const isSame =
      value.kind === "color"
        ? (without?.kind === "color" || locked.has(entry)) &&
          isSameColor(value.color, colors.colorIn(entry, mode))
        : value.kind === "alias"
          ? colors.aliasIn(entry, mode) === value.target ||
            // An alias that cannot be written is written as its colour.
            (!print(entry, mode, value).includes("var(") &&
              isSameColor(colors.colorOf(value, mode), colors.colorIn(entry, mode)))
          : value === without
    if (!isSame) own.set(mode, value)
  }

  return {
    ...colors,
    canSet,
    /** Does nothing where the entry cannot be set. `shades` is the family to stay in if contrast moves it later. */
    set(entry: Entry, mode: string, value: Value, shades?: Shades) {
      if (!canSet(entry, mode)) return
      put(entry, mode, value)
      if (shades) families.set(entry, (families.get(entry) ?? new Map()).set(mode, shades))
    },
    familyOf: (entry: Entry, mode: string) => families.get(entry)?.get(colors.editedIn(entry, mode) ?? mode),
    /** The colours as they are now, which later edits do not change. */
    snapshot: () => fixedColors(palette, new Map([...edits].map(([entry, own]) => [entry, new Map(own)]))),
    /** The edits that change something, as tried values. */
    finish(): Tried[] {
      const edited = palette.entries.filter((entry) => edits.has(entry) && !keptEntries.has(entry))
      return modes.flatMap((mode) =>
        edited.flatMap((entry) => {
          const own = edits.get(entry)
          const value = own?.get(mode)
          if (!own || !value) return []
          dropIfNeedless(entry, own, mode, value)
          if (!own.has(mode)) return []
          const { sharing, isLightDark } = entry.declaredIn(mode)
          const isForAll = mode === "default" && sharing.length === modes.length && !isLightDark
          return { name: entry.holder.name, ...(!isForAll && { mode }), value: print(entry, mode, value) }
        }),
      )
    },
  }
}
