import { nearNames, type Tried, VitrineError } from "@vitrine/manifest"
import { toHex } from "../color.ts"
import { setFills, setStates, setTexts, tintNeutrals } from "./by-role.ts"
import { setCharts } from "./charts.ts"
import { fixedColors } from "./colors.ts"
import type { Context } from "./context.ts"
import { meetContrast } from "./contrast.ts"
import { createDraft } from "./draft.ts"
import { invert } from "./invert.ts"
import { readOptions, type ThemeOptions } from "./options.ts"
import { replacedColors, setRadii, setShadows } from "./other-values.ts"
import { type Palette, readPalette, type ThemeSource } from "./palette.ts"
import { remakeRamp } from "./ramps.ts"
import {
  adviceOn,
  listRoles,
  notesOn,
  type RatedPair,
  rate,
  type TokenRoles,
  weakenedPairs,
} from "./report.ts"
import { type Roles, rolesOf } from "./roles.ts"
import type { Color } from "./shades.ts"

export interface GeneratedTheme {
  tried: Tried[]
  /** The ratio that the pairs had to reach. */
  level: number
  /** The audit's pairs, in each mode that was checked. */
  pairs: RatedPair[]
  /** Other pairs that the app's classes make, and that the theme takes below AA. */
  weakened: RatedPair[]
  /** The brand's old colours, in hex. A copy of one that is not a token stays as it is. */
  replaced: string[]
  notes: string[]
  roles: TokenRoles
}

export interface Scope {
  /** Themes only this mode and its dark mode, and leaves the others as they are. */
  mode?: string
  /** That mode is a dark one that still has the light mode's values. */
  isNewDark?: boolean
  /** Values that the user has set by hand. The theme is made around them, and does not repeat them. */
  kept?: Tried[]
}

const apps = new WeakMap<ThemeSource, ReturnType<typeof readApp>>()

/** What does not depend on the options is cached, since a dragged picker makes many themes for one app. */
function appOf(source: ThemeSource) {
  const app = apps.get(source) ?? readApp(source)
  apps.set(source, app)
  return app
}

function readApp(source: ThemeSource) {
  const palette = readPalette(source)
  const before = fixedColors(palette)
  const known = new Map<string, { roles: Roles; listed: TokenRoles }>()
  function rolesIn(mode: string, brand?: Color) {
    const cached = known.get(mode)
    if (cached) return cached
    const roles = rolesOf(palette, before, mode, brand)
    const found = { roles, listed: listRoles(palette, before, roles, mode) }
    if (!roles.isGuessed) known.set(mode, found)
    return found
  }
  return { palette, before, rolesIn }
}

/** The values that give an app these colours. It is pure, and throws a `VitrineError` if it has nothing to go on. */
export function generateTheme(source: ThemeSource, options: ThemeOptions, scope: Scope = {}): GeneratedTheme {
  const { notes, radius, ...choices } = readOptions(options)
  const { palette, before, rolesIn } = appOf(source)
  const locked = (options.lock ?? []).flatMap((name) => tokensNamed(palette, name))
  const draft = createDraft(palette, locked, scope.kept ?? [])
  const modes = modesOf(source, scope.mode)
  const [first = "default"] = modes
  const { roles, listed } = rolesIn(first, choices.seeds.brand)
  if (!listed.brand) throw noBrand(listed)

  const context: Context = { ...choices, palette, roles, draft, modes, before, remade: new Map() }
  if (scope.isNewDark) {
    invert(context, first)
    context.before = draft.snapshot()
  }
  for (const [ramp, role] of roles.ramps) {
    const seed = choices.seeds[role]
    if (seed) remakeRamp(context, ramp, role, seed)
  }
  for (const step of [tintNeutrals, setFills, setTexts]) for (const mode of modes) step(context, mode)
  const checked = scope.mode ? modes : source.modes
  for (const mode of checked) meetContrast(context, mode)
  for (const step of [setTexts, setCharts]) for (const mode of modes) step(context, mode)
  for (const step of [setStates, meetContrast]) for (const mode of checked) step(context, mode)

  const radii = radius === undefined ? [] : setRadii(context, radius)
  const isFree = ({ name }: Tried) =>
    !locked.includes(name) && !scope.kept?.some((each) => each.name === name)
  const others = [...(radii ?? []), ...setShadows(context)].filter(isFree)
  if (!radii) notes.push("The app has no token for a radius, so the radius is not used.")
  const weakened = weakenedPairs(context)
  const tried = [...draft.finish(), ...others]
  const elsewhere = [...new Set(tried.flatMap(({ mode }) => (mode && !modes.includes(mode) ? mode : [])))]
  if (elsewhere.length > 0)
    notes.push(`In ${elsewhere.join(", ")}, only colours that fell short of ${choices.level}:1 are changed.`)
  return {
    tried,
    level: choices.level,
    pairs: checked.flatMap((mode) =>
      palette.pairs.flatMap(({ text, surface }) => rate(draft, text, surface, mode) ?? []),
    ),
    weakened,
    replaced: [...new Set(replacedColors(context, first).map(([old]) => toHex(old)))],
    notes: [...notes, ...notesOn(context, listed), ...adviceOn(context, weakened)],
    roles: listed,
  }
}

/** The roles of an app's colours, before any theme. */
export const tokenRoles = (source: ThemeSource): TokenRoles => appOf(source).rolesIn("default").listed

/** The modes of one brand: its own first, then its other scheme. */
export function modesOf({ modes }: Pick<ThemeSource, "modes">, name = "default"): string[] {
  const twins = name === "default" ? ["dark", "light"] : [`${name}+dark`]
  return [name, ...twins.filter((mode) => modes.includes(mode))]
}

/** The name of a ramp stands for its steps. */
function tokensNamed({ source, ramps, entryOf }: Palette, name: string): string[] {
  const ramp = ramps.find((each) => each.name === name)
  const names = source.tokens.map((token) => token.name)
  if (names.includes(name) || entryOf(name)) return [name]
  if (ramp) return ramp.steps.map(({ token }) => token.name)
  const [near] = nearNames(name, names)
  throw new VitrineError(
    `${name} cannot be locked: the app has no such token.\n  ${near ? `Did you mean ${near}?` : "Give its whole name, such as --color-primary."}`,
  )
}

function noBrand({ unknown }: TokenRoles): VitrineError {
  const example = (unknown[0] ?? "--color-blue-*").replace(/-\*$/, "")
  const config = `theme: { roles: { "${example}": "brand" } }`
  return new VitrineError(
    unknown.length === 0
      ? `The app has no token to theme: none of its colours is the brand's.\n  Add one, such as --color-primary, or name the ramp that it uses in vitrine.config.ts: ${config}`
      : `The app has no token to theme: it is not known which of its colours is the brand's.\n  Name it in vitrine.config.ts, as in ${config}`,
  )
}
