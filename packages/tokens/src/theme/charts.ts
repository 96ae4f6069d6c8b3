// Gives a chart's first series the brand's colour, and keeps the others apart from it and from each other.
import { isDarkMode } from "../pairs.ts"
import { forDark } from "./by-role.ts"
import { type Context, chromaShare, inherits, isDerived, nearest } from "./context.ts"
import { literal } from "./draft.ts"
import type { Entry, Value } from "./palette.ts"
import { COLORFUL, isOwn } from "./roles.ts"
import { type Color, clamp, distance, fromOklch, shadesOf } from "./shades.ts"

/** In OKLab. A series that is this far from the earlier ones stays as it is. */
export const DISTINCT = 0.1
/** A new colour is the first that is this far from them. */
const CLEAR = 0.14
/** From the brand's hue, neighbours first, since they sit well beside it. */
const TURNS = [-50, 50, -100, 100, 180, -145, 145, -25, 25, -75, 75]

const numberOf = ({ token }: Entry) => Number(/\d+$/.exec(token.name)?.[0] ?? 0)

export function setCharts(context: Context, mode: string): void {
  const { roles, draft, before, seeds, modes } = context
  const { brand, accent } = seeds
  if (!brand) return
  const series = [...roles.entries]
    .flatMap(([entry, role]) => (role === "chart" && roles.partOf(entry).kind !== "text" ? entry : []))
    .filter((entry) => draft.colorIn(entry, mode)?.alpha === 1)
    // An app may declare them from the last to the first. Those with no number keep their order.
    .sort((a, b) => numberOf(a) - numberOf(b))
  const isFixed = (entry: Entry) =>
    !draft.canSet(entry, mode) || isDerived(before, entry, mode) || inherits(context, entry, mode)
  const taken = series.filter(isFixed).flatMap((entry) => draft.colorIn(entry, mode) ?? [])
  const gap = (color: Color) => Math.min(1, ...taken.map((other) => distance(color, other)))
  const share = chromaShare(context, mode)
  /** A colour that is nearly white or black would be lost on the page, or taken for an axis. */
  const visible = (seed: Color) => {
    const color = isDarkMode(mode) ? forDark(seed, share) : seed
    return color.l > 0.25 && color.l < 0.93 ? color : shadesOf(seed, share)(clamp(color.l, 0.35, 0.85))
  }

  for (const [index, entry] of series.entries()) {
    const now = draft.colorIn(entry, mode)
    if (!now || isFixed(entry)) continue
    const target = before.aliasIn(entry, mode)
    const seed = target ? undefined : [brand, accent][index]
    const inFirst = draft.colorIn(entry, modes[0] ?? mode) ?? now
    const own = [seed && visible(seed), ...[now, inFirst].filter(({ c }) => c >= COLORFUL && !target)]
    const kept = (target ? [now] : own).find((color) => color && gap(color) >= DISTINCT)
    if (kept) {
      if (!target) draft.set(entry, mode, literal(kept))
      taken.push(kept)
      continue
    }
    const choices = target ? stepsBeside(context, now, mode) : wheelOf(brand)
    const best =
      choices.find(({ color }) => gap(color) >= CLEAR) ??
      choices.sort((a, b) => gap(b.color) - gap(a.color))[0]
    const isBetter = best && (now.c < COLORFUL || gap(best.color) > gap(now) + 0.01)
    if (isBetter) draft.set(entry, mode, best.value)
    taken.push(isBetter ? best.color : now)
  }
}

interface Choice {
  color: Color
  value: Value
}

/** Colours that show on light and dark pages alike. */
function wheelOf(brand: Color): Choice[] {
  const hue = brand.c < 0.03 ? 305 : brand.h
  const chroma = clamp(brand.c, 0.11, 0.15)
  return [0, 1].flatMap((round) =>
    TURNS.map((turn, index) => {
      const h = (hue + turn + 360) % 360
      // A yellow is only clean when it is light.
      const l = h > 60 && h < 125 ? 0.8 : (index + round) % 2 === 0 ? 0.7 : 0.56
      const color = fromOklch(l, chroma, h)
      return { color, value: literal(color) }
    }),
  )
}

/** The steps of the app's colourful ramps that are about as light as a colour. */
function stepsBeside({ palette, draft }: Context, { l }: Color, mode: string): Choice[] {
  const ramps = palette.ramps.filter(({ steps }) => steps.some((step) => isOwn(step) || step.uses > 0))
  return [l, clamp(l - 0.15, 0.55, 0.75), 0.55].flatMap((lightness) =>
    ramps.flatMap((ramp): Choice[] => {
      const found = nearest(draft.stepsOf(ramp, mode), lightness)
      return found && found.color.c >= COLORFUL
        ? [{ color: found.color, value: { kind: "alias", target: found.step } }]
        : []
    }),
  )
}
