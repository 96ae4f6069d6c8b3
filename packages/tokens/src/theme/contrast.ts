// Moves colours as little as it takes for each of the audit's pairs to meet the level.
import { groupBy } from "@vitrine/manifest"
import { isDarkMode } from "../pairs.ts"
import { type Context, extremeFor, isDerived, meets } from "./context.ts"
import { literal } from "./draft.ts"
import type { Entry, Value } from "./palette.ts"
import { isMisnamed } from "./roles.ts"
import {
  BLACK,
  type Color,
  contrastOf,
  fromOklch,
  isSameColor,
  ratioOf,
  search,
  WHITE,
  withAlpha,
} from "./shades.ts"

/** A surface moves this far in lightness before its white text turns black, or its black text white. */
const SMALL_MOVE = 0.12
/** A surface that moves for one text may then fail another. */
const MAX_PASSES = 3

export function meetContrast(context: Context, mode: string): void {
  const { palette, draft, before, roles } = context
  const pairs = palette.pairs.filter(
    ({ text, surface }) =>
      roles.partOf(text).kind === "text" || !isMisnamed(palette, before, text, surface, mode),
  )
  // A text that follows another colour may be mended through that one.
  const texts = [...groupBy(pairs, ({ text }) => text)].sort(
    ([a], [b]) => Number(isDerived(draft, a, mode)) - Number(isDerived(draft, b, mode)),
  )
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const moved = texts.filter(([text, own]) =>
      mend(
        context,
        mode,
        text,
        own.map(({ surface }) => surface),
      ),
    )
    if (moved.length === 0) return
  }
}

/** Returns whether it moved a surface. */
function mend(context: Context, mode: string, text: Entry, surfaces: Entry[]): boolean {
  const { draft, before, level, palette, roles } = context
  const page = draft.pageIn(mode)
  const ink = draft.colorIn(text, mode)
  const fills = surfaces.flatMap((surface) => {
    const color = draft.colorIn(surface, mode)
    return color ? { surface, color } : []
  })
  if (!ink) return false
  const failing = fills.find(({ surface, color }) => {
    if (meets(level, ink, color, page)) return false
    const isUntouched =
      isSameColor(ink, before.colorIn(text, mode)) && isSameColor(color, before.colorIn(surface, mode))
    return !isUntouched || ratioOf(ink, color, page) < level
  })
  if (!failing) return false

  const { surface, color: fill } = failing
  const isLighter = ink.l > (fill.alpha < 0.5 ? page : fill).l
  const isReadable = (color: Color) => fills.every((each) => meets(level, color, each.color, page))
  const isFree = (entry: Entry) => draft.canSet(entry, mode) && roles.entries.get(entry) !== "none"
  const isBrand = roles.entries.get(surface) === "brand" && roles.partOf(surface).kind === "main"
  const isThemed = context.modes.includes(mode)
  const isExact =
    surface === palette.page || surface.ramp !== undefined || (isBrand && isThemed && !isDarkMode(mode))
  const canMove = isFree(surface) && !isExact && !isDerived(draft, surface, mode)

  function moveText(toLight: boolean): boolean {
    const value = isFree(text) && moved(context, text, mode, toLight, isReadable)
    if (value) draft.set(text, mode, value)
    return Boolean(value)
  }
  function moveSurface(on: Color, limit: number): boolean {
    const isFit = (color: Color) => meets(level, on, color, page)
    const value = canMove && moved(context, surface, mode, on.l < fill.l, isFit)
    const isNear = value && Math.abs((draft.colorOf(value, mode)?.l ?? 0) - fill.l) <= limit
    if (value && isNear) draft.set(surface, mode, value)
    return Boolean(isNear)
  }

  if (moveText(isLighter)) return false
  // Another of the app's brands keeps its colour if any text can be read on it.
  if ((isThemed || !isBrand) && moveSurface(ink, SMALL_MOVE)) return true
  if (moveText(!isLighter)) return false
  // Neither white nor black is enough, so the text takes the better of the two.
  const worst = (color: Color) => Math.min(...fills.map((each) => contrastOf(color, each.color, page)))
  if (isFree(text)) draft.set(text, mode, extremeFor(context, text, mode, worst(WHITE) >= worst(BLACK)))
  return moveSurface(draft.colorIn(text, mode) ?? ink, 1)
}

/** The nearest lighter or darker value that passes. An alias moves along its ramp. */
function moved(
  context: Context,
  entry: Entry,
  mode: string,
  toLight: boolean,
  passes: (color: Color) => boolean,
): Value | undefined {
  const { draft } = context
  const color = draft.colorIn(entry, mode)
  const target = draft.aliasIn(entry, mode)
  if (!color) return undefined
  if (target) {
    const steps = target.ramp ? draft.stepsOf(target.ramp, mode) : []
    const found = (toLight ? steps.toReversed() : steps).find(
      (each) => each.color.l > color.l === toLight && passes(each.color),
    )
    if (found) return { kind: "alias", target: found.step }
    return passes(toLight ? WHITE : BLACK) ? extremeFor(context, entry, mode, toLight) : undefined
  }
  const family = draft.familyOf(entry, mode) ?? ((l: number) => fromOklch(l, color.c, color.h))
  const end = toLight ? 1 : 0
  const alpha = [color.alpha, 1].find((each) => passes(withAlpha(family(end), each)))
  if (alpha === undefined) return undefined
  const shade = (l: number) => withAlpha(family(l), alpha)
  return literal(shade(search(color.l, end, (l) => passes(shade(l)))))
}
