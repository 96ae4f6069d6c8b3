// What a theme tells beside its values: the roles, the ratios, and what it could not do.
import { type ColorRole, groupBy } from "@vitrine/manifest"
import { toHex } from "../color.ts"
import { AA, isDarkMode } from "../pairs.ts"
import type { Colors } from "./colors.ts"
import { type Context, isDerived } from "./context.ts"
import { SEED_ROLES } from "./options.ts"
import type { Entry, Palette } from "./palette.ts"
import { isOwn, type Roles } from "./roles.ts"
import { isSameColor, ratioOf } from "./shades.ts"

export interface RatedPair {
  foreground: string
  /** Absent for text on a page that has no token. */
  background?: string
  mode: string
  ratio: number
}

export interface TokenRoles {
  /** A ramp is one item, with its steps as `tokens`. */
  known: { name: string; role: ColorRole; tokens: string[] }[]
  /** The app's colours and ramps that have no known role, and so are left as they are. */
  unknown: string[]
  /** The app's present brand colour, in hex. */
  brand?: string
}

export function listRoles(palette: Palette, colors: Colors, roles: Roles, mode: string): TokenRoles {
  const isLeft = (entry: Entry) =>
    isOwn(entry) &&
    !entry.isBasic &&
    !isDerived(colors, entry, mode) &&
    !colors.chainOf(entry, mode).some(({ ramp }) => ramp && roles.ramps.has(ramp))
  const singles = palette.entries.filter((entry) => !entry.ramp && !roles.entries.has(entry) && isLeft(entry))
  const ramps = palette.ramps.filter((ramp) => !roles.ramps.has(ramp) && ramp.steps.some(isLeft))
  const [brand] = [
    ...[...roles.entries].flatMap(([entry, role]) =>
      role === "brand" && roles.partOf(entry).kind === "main" ? entry : [],
    ),
    ...brandSteps(roles),
  ].flatMap((entry) => colors.colorIn(entry, mode) ?? [])
  return {
    brand: brand && toHex({ ...brand, alpha: 1 }),
    known: [
      ...[...roles.ramps].map(([{ name, steps }, role]) => ({
        ...{ name, role },
        tokens: steps.map(({ token }) => token.name),
      })),
      ...[...roles.entries].map(([{ token }, role]) => ({ name: token.name, role, tokens: [token.name] })),
    ],
    unknown: [...ramps.map(({ name }) => `${name}-*`), ...singles.map(({ token }) => token.name)],
  }
}

/** The most used first, and then from the middle out. */
function brandSteps({ ramps }: Roles): Entry[] {
  return [...ramps].flatMap(([{ steps }, role]) => {
    const fromMiddle = (step: Entry) => Math.abs(steps.indexOf(step) - steps.length / 2)
    return role === "brand" ? steps.toSorted((a, b) => b.uses - a.uses || fromMiddle(a) - fromMiddle(b)) : []
  })
}

export function rate(colors: Colors, text: Entry, surface: Entry | undefined, mode: string) {
  const page = colors.pageIn(mode)
  const [ink, fill] = [colors.colorIn(text, mode), surface ? colors.colorIn(surface, mode) : page]
  if (!ink || !fill) return undefined
  const ratio = ratioOf(ink, fill, page)
  return { foreground: text.token.name, background: surface?.token.name, mode, ratio }
}

export function weakenedPairs({ palette, roles, draft, before, modes }: Context): RatedPair[] {
  const audited = groupBy(palette.pairs, ({ surface }) => surface)
  // The text on a colour is also on its hover shade.
  const onStates = [...roles.entries.keys()].flatMap((surface) => {
    const part = roles.partOf(surface)
    const isHovered = part.kind === "state" && /hover|active|pressed/.test(surface.token.name)
    const pair = isHovered && audited.get(part.base)?.[0]
    return pair ? { text: pair.text, surface, scheme: undefined } : []
  })
  const found = modes.flatMap((mode) =>
    [...palette.shown, ...onStates].flatMap(({ text, surface = palette.page, scheme }) => {
      if (scheme === (isDarkMode(mode) ? "light" : "dark")) return []
      const [old, now] = [rate(before, text, surface, mode), rate(draft, text, surface, mode)]
      // Text that could not be read on the page before is on a surface that its parent sets.
      const isWorse = old && now && old.ratio >= 3 && now.ratio < AA && now.ratio < old.ratio * 0.9
      if (!isWorse || (surface && audited.get(surface)?.some((pair) => pair.text === text))) return []
      return [[`${now.foreground} ${now.background} ${mode}`, now] as const]
    }),
  )
  return [...new Map(found).values()].sort((a, b) => a.ratio - b.ratio)
}

export function notesOn(
  { seeds, draft, modes: [mode = ""], roles }: Context,
  { known }: TokenRoles,
): string[] {
  const notes = SEED_ROLES.flatMap((role) =>
    seeds[role] && !known.some((each) => each.role === role)
      ? `No token has the role ${role}, so that colour is not used.`
      : [],
  )
  const isBrand = (entry: Entry) => isSameColor(draft.colorIn(entry, mode), seeds.brand)
  const hasMain = [...roles.entries].some(([entry, role]) => role === "brand" && isBrand(entry))
  const steps = brandSteps(roles)
  const [busiest] = steps
  const exact = steps.find(isBrand)
  const isDarker = ((busiest && draft.colorIn(busiest, mode)?.l) ?? 0) < (seeds.brand?.l ?? 0)
  if (hasMain || isDarkMode(mode)) return notes
  if (!exact)
    notes.push(
      "No token takes the brand colour: those of the brand are locked, or cannot be set in this mode.",
    )
  else if (busiest?.uses && busiest !== exact)
    notes.push(
      `The brand colour is ${exact.token.name}. The app mostly uses ${busiest.token.name}, which is a ${isDarker ? "darker" : "lighter"} shade of it so that it can still be read. To make that step exact, give it the role brand in the config.`,
    )
  return notes
}

/** In Tailwind 4, `text-primary` prefers `--text-color-primary`, which can be darker than the exact brand colour. */
export function adviceOn({ palette, roles, before }: Context, weakened: RatedPair[]): string[] {
  if (palette.table.tailwind3) return []
  return [...new Set(weakened.map(({ foreground }) => foreground))].flatMap((name) => {
    const entry = palette.entryOf(name)
    const color = entry && before.colorIn(entry, "default")
    const isBrand = entry && roles.entries.get(entry) === "brand" && roles.partOf(entry).kind === "main"
    if (!isBrand || !color || !entry.token.themed) return []
    const key = name.slice("--color-".length)
    return `The app also uses ${key} for text. Add --text-color-${key}: ${toHex(color)} to @theme, and the theme will give text-${key} a shade that can be read.`
  })
}
