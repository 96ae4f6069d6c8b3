// Sets the colours that are named for a purpose, each by its part in its role.
import type { ColorRole } from "@vitrine/manifest"
import { isDarkMode } from "../pairs.ts"
import { isNearPage } from "./colors.ts"
import {
  type Context,
  chromaShare,
  extremeFor,
  fixedTextOn,
  inherits,
  isDerived,
  meets,
  nearest,
  shadeFor,
} from "./context.ts"
import { literal } from "./draft.ts"
import type { Entry, Value } from "./palette.ts"
import { isNamedSurface } from "./roles.ts"
import {
  BLACK,
  type Color,
  clamp,
  contrastOf,
  greysOf,
  isSameColor,
  type Shades,
  search,
  shadesOf,
  WHITE,
  withAlpha,
} from "./shades.ts"

/** WCAG's ratio for what is not text, such as a focus ring. */
const NON_TEXT = 3
/** The most chroma of a faint tint, on a light page and on a dark one. */
const TINT_CHROMA = { light: 0.05, dark: 0.022 }

const isMain = (context: Context, entry: Entry, mode: string) => {
  const { roles, before, modes } = context
  const role = roles.entries.get(entry)
  const seenIn = inherits(context, entry, mode) ? (modes[0] ?? mode) : mode
  const color = before.colorIn(entry, seenIn)
  if (!role || !color || role === "neutral" || roles.partOf(entry).kind !== "main") return false
  if (role === "brand" && !isNamedSurface(entry)) return true
  return !before.isQuiet(entry, seenIn)
}

export function tintNeutrals(context: Context, mode: string): void {
  const { roles, before, draft, seeds } = context
  if (!seeds.neutral) return
  const shades = greysOf(seeds.neutral, chromaShare(context, mode))
  for (const [entry, role] of roles.entries) {
    const value = before.valueIn(entry, mode)
    if (role === "neutral" && value?.kind === "color" && !inherits(context, entry, mode))
      draft.set(entry, mode, literal(shadeFor(value.color, shades)), shades)
  }
}

/** Sets all but the greys, the series of charts, and what depends on a role's own colour. */
export function setFills(context: Context, mode: string): void {
  const { roles, before, draft, seeds, level } = context
  for (const [entry, role] of roles.entries) {
    const old = before.colorIn(entry, mode)
    if (!old || role === "neutral" || follows(context, entry, role, mode)) continue
    const part = roles.partOf(entry)
    const seed = seeds[role]
    const share = chromaShare(context, mode)
    if (isMain(context, entry, mode)) {
      if (seed) setMain(context, entry, role, mode, seed)
      continue
    }
    const leader = part.kind === "text" ? part.surface : part.kind === "state" ? part.base : entry
    const page = draft.pageIn(mode)
    const isTint = !isMain(context, leader, mode) && before.isQuiet(leader, mode)
    // With no accent colour, the faint accent of a hovered row is a tint of the brand.
    const isPlain = before.valueIn(entry, mode)?.kind === "color"
    const source = seed ?? (role === "accent" && isPlain && isTint ? seeds.brand : undefined)
    const target = before.aliasIn(entry, mode)
    const isInOwnRamp = target?.ramp && context.remade.get(role)?.includes(target.ramp)
    // An earlier run has given this role a colour that is as pale as a tint.
    if (isTint && isSameColor(before.colorIn(leader, mode), seed)) continue
    if (!source || isInOwnRamp || target?.isBasic) continue
    if (part.kind === "text" && isMain(context, part.surface, mode)) continue
    if (part.kind === "state" && !isSoft(context, entry, mode) && !isTint) continue

    if (part.kind === "line" || part.kind === "ink") {
      const shades = shadesOf(source, share)
      const start = isDarkMode(mode) ? forDark(source, share) : source
      const stands = (color: Color) => meets(part.kind === "ink" ? level : NON_TEXT, color, page)
      const l = search(start.l, page.l < 0.5 ? 1 : 0, (each) => stands(shades(each)))
      assign(context, entry, role, mode, withAlpha(stands(start) ? start : shades(l), old.alpha), shades)
    } else if (!inherits(context, entry, mode)) {
      const max =
        part.kind !== "text" && (isTint || isNearPage(old, page))
          ? TINT_CHROMA[page.l < 0.5 ? "dark" : "light"]
          : 1
      // The text on a tint is mostly dark, so that a menu of such rows stays calm.
      const shades = shadesOf(source, share, part.kind === "text" && !seed ? TINT_CHROMA.light : max)
      const isVeil = old.alpha < 1 && seed !== undefined
      assign(context, entry, role, mode, isVeil ? withAlpha(seed, old.alpha) : shadeFor(old, shades), shades)
    }
  }
}

/** Whether a colour such as `primary-light` is a faint tint, and not a variant of its base. */
function isSoft(context: Context, entry: Entry, mode: string): boolean {
  const seenIn = inherits(context, entry, mode) ? (context.modes[0] ?? mode) : mode
  const part = context.roles.partOf(entry)
  const [color, base] = [entry, part.kind === "state" ? part.base : entry].map((each) =>
    context.before.colorIn(each, seenIn),
  )
  return !!color && !!base && context.before.isQuiet(entry, seenIn) && Math.abs(color.l - base.l) > 0.25
}

/** Whether an entry is derived from a colour that already gives it its role's colour, or is only a grey. */
function follows(context: Context, entry: Entry, role: ColorRole, mode: string): boolean {
  const { before, roles } = context
  if (!isDerived(before, entry, mode)) return false
  const [target] = before.chainOf(entry, mode)
  const isBrand = role === "brand" && isMain(context, entry, mode)
  return (
    !isBrand || (target !== undefined && roles.entries.get(target) === role && isMain(context, target, mode))
  )
}

/** A dark colour is lifted so that it shows on a dark page, and a black turns white. */
export function forDark(seed: Color, share: number): Color {
  if (seed.l >= 0.62 && share === 1) return seed
  return shadesOf(seed, share)(seed.l >= 0.62 ? seed.l : seed.c < 0.03 && seed.l < 0.45 ? 0.92 : 0.7)
}

function setMain(context: Context, entry: Entry, role: ColorRole, mode: string, seed: Color) {
  const { before, draft, level } = context
  const alpha = before.colorIn(entry, mode)?.alpha ?? 1
  const shades = shadesOf(seed, chromaShare(context, mode))
  if (!isDarkMode(mode))
    return assign(context, entry, role, mode, role === "brand" ? seed : withAlpha(seed, alpha), shades, true)

  let color = forDark(seed, context.darkChroma)
  const text = fixedTextOn(context, entry, mode)
  if (text && text.l > color.l && !meets(level, text, color) && meets(level, text, seed))
    color = shades(search(color.l, seed.l, (l) => meets(level, text, shades(l))))
  // The app has chosen a step for dark mode, which stays unless it is much darker.
  const step = before.aliasIn(entry, mode)
  const isInRamp = step?.ramp && context.remade.get(role)?.includes(step.ramp)
  if (step && isInRamp && (draft.colorIn(step, mode)?.l ?? 0) > color.l - 0.08)
    draft.set(entry, mode, { kind: "alias", target: step })
  else assign(context, entry, role, mode, withAlpha(color, alpha), shades)
}

/** The steps that an alias of this role can be pointed at, with those of its own ramp first. */
function stepsFor(context: Context, entry: Entry, role: ColorRole | undefined, mode: string) {
  const { before, draft, remade } = context
  const target = before.aliasIn(entry, mode)
  const ramps = (role && remade.get(role)) || []
  const ramp = ramps.find((each) => each === target?.ramp) ?? ramps[0]
  return target && ramp ? draft.stepsOf(ramp, mode) : []
}

/** An alias is pointed at the nearest step of its role's ramp. Without such a ramp, it becomes a colour. */
function assign(
  context: Context,
  entry: Entry,
  role: ColorRole,
  mode: string,
  color: Color,
  shades: Shades,
  isExact = false,
) {
  const steps = stepsFor(context, entry, role, mode)
  const found =
    steps.find((each) => isSameColor(each.color, color)) ?? (isExact ? undefined : nearest(steps, color.l))
  context.draft.set(entry, mode, found ? { kind: "alias", target: found.step } : literal(color), shades)
}

/** Sets the text on each role's own colour: white or black, or a tint of that colour. */
export function setTexts(context: Context, mode: string): void {
  const { roles, before, draft, seeds, level } = context
  for (const [entry, role] of roles.entries) {
    const part = roles.partOf(entry)
    if (part.kind !== "text" || !seeds[role] || !isMain(context, part.surface, mode)) continue
    const surface = draft.colorIn(part.surface, mode)
    const [target] = before.chainOf(entry, mode)
    const isOfRole = target && !target.ramp && roles.entries.get(target) === role
    if (!surface || isOfRole || before.valueIn(entry, mode)?.kind === "formula") continue
    const page = draft.pageIn(mode)
    const isReadable = (color: Color) => meets(level, color, surface, page)
    const isLight = isReadable(WHITE) || contrastOf(WHITE, surface, page) >= contrastOf(BLACK, surface, page)
    let value = extremeFor(context, entry, mode, isLight)
    if (context.isTextTinted) {
      const shades = shadesOf(seeds[role], chromaShare(context, mode))
      const steps = stepsFor(context, entry, role, mode)
      const end = isLight ? steps[0] : steps.at(-1)
      const tint = (isLight ? [0.96, 0.98] : [0.28, 0.22, 0.16]).map(shades).find(isReadable)
      const tinted: Value | undefined = end
        ? isReadable(end.color)
          ? { kind: "alias", target: end.step }
          : undefined
        : tint && literal(tint)
      value = tinted ?? value
    }
    draft.set(entry, mode, value)
  }
}

/** Gives each hover and active shade the direction and distance from its base that it had. */
export function setStates(context: Context, mode: string): void {
  const { roles, before, draft } = context
  for (const [entry, role] of roles.entries) {
    const part = roles.partOf(entry)
    if (part.kind !== "state" || role === "none" || isDerived(before, entry, mode)) continue
    const [old, oldBase, base] = [
      before.colorIn(entry, mode),
      before.colorIn(part.base, mode),
      draft.colorIn(part.base, mode),
    ]
    if (!old || !oldBase || !base || isSoft(context, entry, mode)) continue
    if (isSameColor(base, oldBase)) continue
    if (!isMain(context, part.base, mode) && Math.abs(base.l - oldBase.l) < 0.01) continue
    // A declaration that an earlier mode shares has been set for the same base.
    const [first = mode] = entry.declaredIn(mode).isLightDark ? [] : entry.declaredIn(mode).sharing
    const isShared = first !== mode && before.editedIn(entry, mode) !== mode
    if (isShared && isSameColor(base, draft.colorIn(part.base, first))) continue

    const offset = old.l - oldBase.l
    const within = (l: number) => clamp(l, Math.min(0.12, base.l), Math.max(0.98, base.l))
    // Next to black or white there is no room, so the shade turns the other way.
    const hasRoom = Math.abs(within(base.l + offset) - base.l) >= Math.abs(offset) / 2
    const l = hasRoom ? within(base.l + offset) : Math.max(base.l - offset, base.l < 0.12 ? 0.25 : 0)
    const baseRamp = draft.aliasIn(part.base, mode)?.ramp
    const steps = before.aliasIn(entry, mode) && baseRamp ? draft.stepsOf(baseRamp, mode) : []
    const onSide = steps.filter(({ color }) => Math.sign(color.l - base.l) === Math.sign(l - base.l))
    const found = nearest(onSide.length > 0 ? onSide : steps.filter(({ color }) => color.l !== base.l), l)
    const color = withAlpha(shadesOf(base)(l), old.alpha)
    draft.set(entry, mode, found ? { kind: "alias", target: found.step } : literal(color))
  }
}
