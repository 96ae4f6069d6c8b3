// Makes a ramp again in another colour, with its own steps and rhythm of lightness.
import type { ColorRole } from "@vitrine/manifest"
import { isDarkMode } from "../pairs.ts"
import type { Step } from "./colors.ts"
import { type Context, chromaShare, fixedTextOn, inherits, meets, nearest, shadeFor } from "./context.ts"
import { literal } from "./draft.ts"
import type { Entry, Ramp } from "./palette.ts"
import { type Color, greysOf, isSameColor, search, shadesOf } from "./shades.ts"

/** Which step is the chosen colour, and the lightness of every step. */
interface Placing {
  at: number
  lightness: number[]
}

/** A step moves this far to become the chosen colour, even if another step is nearer. */
const NEAR = 0.07
/** A ramp that darkens by more than this gets values of its own for dark mode. */
const MAX_SHARED_SHIFT = 0.1
/** A fill that is darker than this is lost on a dark page. */
const VISIBLE_ON_DARK = 0.47
const DARKEST = 0.1

export function remakeRamp(context: Context, ramp: Ramp, role: ColorRole, seed: Color): void {
  const { draft, before, modes } = context
  const [first = ""] = modes
  const isLiteral = (step: Entry, mode: string) => before.valueIn(step, mode)?.kind === "color"
  if (!ramp.steps.some((step) => isLiteral(step, first) && draft.canSet(step, first))) return
  context.remade.set(role, [...(context.remade.get(role) ?? []), ramp])

  const steps = before.stepsOf(ramp, first)
  const isPlaced = role !== "neutral" && !isDarkMode(first) && steps.length > 0
  const { at = -1, lightness = [] } = isPlaced ? place(context, ramp, steps, seed) : {}
  const moved = new Map(steps.map(({ step, color }, index) => [step, lightness[index] ?? color.l]))
  const isDarkened = steps.some(({ step, color }) => color.l - (moved.get(step) ?? 0) > MAX_SHARED_SHIFT)

  for (const mode of modes) {
    const share = chromaShare(context, mode)
    const shades = role === "neutral" ? greysOf(seed, share) : shadesOf(seed, share)
    for (const step of ramp.steps) {
      const old = before.colorIn(step, mode)
      if (!old || !isLiteral(step, mode)) continue
      const isShared = inherits(context, step, mode)
      const inFirst = moved.get(step) ?? old.l
      const keepsOwn = isDarkened && Math.abs(inFirst - old.l) > 0.015
      if (isShared && share === 1 && !keepsOwn) continue
      const l = mode === first || (isShared && !keepsOwn) ? inFirst : old.l
      const isSeed = mode === first && step === steps[at]?.step
      draft.set(step, mode, literal(isSeed ? seed : shadeFor(old, shades, l)))
    }
  }
}

/**
 * An alias can be pointed at any step, so the colour takes the step of its own lightness. Where classes name one
 * step, as in `bg-brand-500 text-white`, it takes that step if the text can still be read.
 */
function place(context: Context, ramp: Ramp, steps: Step[], seed: Color): Placing {
  const own = steps.map(({ color }) => color.l)
  const already = steps.findIndex(({ color }) => isSameColor(color, seed))
  if (already >= 0) return { at: already, lightness: own }
  const nearestOf = (some: Step[]) => steps.indexOf(nearest(some, seed.l) as Step)
  const onStep = (at: number) => ({ at, lightness: shifted(own, at, seed.l) })

  const chosen = steps.filter(({ step }) => step.token.role)
  if (chosen.length === 1) return onStep(nearestOf(chosen))
  const aliased = aliasedStep(context, ramp)
  const main = aliased ?? busiestStep(steps)
  const at = steps.findIndex(({ step }) => step === main)
  const old = steps[at]?.color
  if (!main || !old) return onStep(nearestOf(steps))
  if (aliased) {
    // An end of the ramp is left for a hover shade, unless the colour itself is nearly black or white.
    const inner = steps.slice(seed.l < 0.95 ? 1 : 0, seed.l > 0.18 ? -1 : undefined)
    return onStep(Math.abs(old.l - seed.l) < NEAR || inner.length === 0 ? at : nearestOf(inner))
  }

  const [floor, ceiling] = rangeOf(context, main, old, steps.length - 1 - at, seed)
  const isLighter = seed.l > ceiling
  const side = isLighter ? steps.slice(0, at) : steps.slice(at + 1)
  if ((seed.l >= floor && !isLighter) || side.length === 0) return onStep(at)
  const limit = isLighter ? Math.min(ceiling, seed.l - NEAR) : Math.max(floor, seed.l + NEAR)
  const first = shifted(own, at, limit)
  const gaps = first.map((l, index) => (side.includes(steps[index] as Step) ? Math.abs(l - seed.l) : 2))
  const index = gaps.indexOf(Math.min(...gaps))
  return { at: index, lightness: shifted(first, index, seed.l, at) }
}

/** The step that the role's own colour is an alias of. */
function aliasedStep({ roles, before, modes: [mode = ""] }: Context, ramp: Ramp): Entry | undefined {
  const role = roles.ramps.get(ramp)
  return [...roles.entries]
    .filter(([entry, own]) => own === role && roles.partOf(entry).kind === "main")
    .filter(([entry]) => role === "brand" || !before.isQuiet(entry, mode))
    .flatMap(([entry]) => before.chainOf(entry, mode))
    .find((target) => target.ramp === ramp)
}

/** The middle step that the app uses most. */
function busiestStep(steps: Step[]): Entry | undefined {
  const used = steps.filter(({ step, color }) => step.uses > 0 && color.l > 0.15 && color.l < 0.88)
  return used.sort((a, b) => b.step.uses - a.step.uses)[0]?.step
}

/** The least and the most lightness that the step which classes name can have. */
function rangeOf(context: Context, main: Entry, old: Color, darker: number, seed: Color): [number, number] {
  const { modes, draft, level } = context
  const dark = modes.find(isDarkMode)
  const isStuck = dark !== undefined && inherits(context, main, dark) && !draft.canSet(main, dark)
  const floor = Math.max(DARKEST + 0.02 * darker, isStuck ? Math.min(VISIBLE_ON_DARK, old.l) : 0)
  const text = fixedTextOn(context, main, modes[0] ?? "")
  if (!text) return [old.l < 0.65 ? floor : old.l - NEAR, old.l + NEAR]
  const shades = shadesOf(seed)
  const isReadable = (l: number) => meets(level, text, shades(l))
  const isFine = meets(level, text, seed)
  if (text.l > old.l) return [floor, isFine && seed.l < text.l ? 1 : search(text.l, floor, isReadable)]
  return [isFine && seed.l > text.l ? floor : search(text.l, 0.95, isReadable), 0.95]
}

/**
 * Moves one step of a falling scale. The steps on each side follow less and less, up to the end of the scale or
 * the step `fixed`. An end gives way only where the steps before it would otherwise be too close.
 */
function shifted(scale: number[], at: number, target: number, fixed?: number): number[] {
  const from = scale[at] ?? target
  return scale.map((l, index) => {
    if (index === at) return target
    const isLighter = index < at
    const isBounded = fixed !== undefined && fixed < at === isLighter
    const last = isBounded ? fixed : isLighter ? 0 : scale.length - 1
    const count = Math.abs(last - at)
    if (Math.abs(index - at) > count) return l
    const end = scale[last] ?? l
    const roomy = isLighter
      ? Math.max(end, Math.min(1, target + Math.min(end - from, 0.012 * count)))
      : Math.min(end, Math.max(Math.min(DARKEST, target / 2), target - Math.min(from - end, 0.04 * count)))
    const newEnd = isBounded ? end : roomy
    const share = end === from ? 1 : (l - from) / (end - from)
    const isStretched = Math.abs(newEnd - target) > Math.abs(end - from)
    // Stretched evenly, the palest tints would darken too.
    return isStretched ? l + (target - from) * (1 - share) ** 2 : target + (newEnd - target) * share
  })
}
