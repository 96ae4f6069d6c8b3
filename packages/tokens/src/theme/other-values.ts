// The parts of a theme that are no colour tokens: the radii, and shadows in the brand's colour.
import type { Token, Tried } from "@vitrine/manifest"
import valueParser from "postcss-value-parser"
import { toPixels } from "../calc.ts"
import { parseColor } from "../color.ts"
import { isCompiled } from "../overrides/inlined-values.ts"
import { tokenRefusal } from "../overrides/resolve.ts"
import { declarationsOf } from "../overrides/table.ts"
import type { Context } from "./context.ts"
import { COLORFUL } from "./roles.ts"
import { type Color, fromRgba, isSameColor, printColor, withAlpha } from "./shades.ts"

/** A radius of this many pixels makes a pill, whatever the theme. */
const PILL = 100
const MAIN_RADII = /^--(border-)?radius(-(variable|base|default|control|button|field))?$/

/** Returns a function that gives a token a new value in each of the theme's modes that declares it. */
function rewriter({ palette, modes }: Context) {
  return (token: Token, rewrite: (written: string, mode: string) => string): Tried[] => {
    if (tokenRefusal(token)) return []
    const all = palette.table.modes
    return declarationsOf(token, all).flatMap(({ modes: sharing, value: written }) => {
      const mode = modes.find((each) => sharing.includes(each))
      if (!mode || (mode !== sharing[0] && isCompiled(token))) return []
      const value = rewrite(written, mode)
      const isForAll = mode === "default" && sharing.length === all.length
      return value === written ? [] : { name: token.name, ...(!isForAll && { mode }), value }
    })
  }
}

/** The app's main radius becomes this one, and the others keep their ratio to it. Undefined if it has none. */
export function setRadii(context: Context, radius: string): Tried[] | undefined {
  const [mode = "default"] = context.modes
  const { tokens, modes } = context.palette.source
  const pixelsOf = (token: Token) =>
    toPixels(declarationsOf(token, modes).find((each) => each.modes.includes(mode))?.value ?? "") ?? PILL
  const radii = tokens.filter((token) => token.domain === "radius" && pixelsOf(token) < PILL)
  const own = radii.filter(({ origin }) => origin !== "tailwind")
  // Tailwind's own scale is the theme's only if the app has none.
  const scale = own.length > 0 ? own : radii.some(({ used }) => used) ? radii : []
  const [main] = scale.toSorted(
    (a, b) =>
      Number(MAIN_RADII.test(b.name) && !b.themed) - Number(MAIN_RADII.test(a.name) && !a.themed) ||
      (b.references ?? 0) - (a.references ?? 0) ||
      Number(MAIN_RADII.test(b.name)) - Number(MAIN_RADII.test(a.name)),
  )
  if (!main) return undefined
  const [from, to] = [pixelsOf(main), toPixels(radius) ?? 0]
  if (from === to) return []
  return scale.flatMap((token) =>
    rewriter(context)(token, (written) => {
      const pixels = toPixels(written)
      if (pixels === undefined || pixels >= PILL) return written
      if (token === main || from === 0) return radius
      const scaled = Math.min(PILL - 1, Math.round((2 * pixels * to) / from) / 2)
      return written.endsWith("rem") ? `${scaled / 16}rem` : `${scaled}px`
    }),
  )
}

/** Each of the brand's colours that the theme changes, and its new one. Greys are left out, since anything may be grey. */
export function replacedColors({ roles, before, draft }: Context, mode: string): [old: Color, now: Color][] {
  const ofBrand = [
    ...[...roles.entries].flatMap(([entry, role]) => (role === "brand" ? entry : [])),
    ...[...roles.ramps].flatMap(([{ steps }, role]) => (role === "brand" ? steps : [])),
  ]
  return ofBrand.flatMap((entry) => {
    const [old, now] = [before.colorIn(entry, mode), draft.colorIn(entry, mode)]
    return old?.alpha === 1 && now && old.c >= COLORFUL && !isSameColor(old, now) ? [[old, now]] : []
  })
}

/** A shadow that has a copy of one of the brand's colours, as a focus ring does, gets its new colour. */
export function setShadows(context: Context): Tried[] {
  const { palette } = context
  const replaced = new Map(context.modes.map((mode) => [mode, replacedColors(context, mode)]))
  const shadows = palette.source.tokens.filter(
    ({ domain, origin }) => domain === "shadows" && origin === "app",
  )
  return shadows.flatMap((token) =>
    rewriter(context)(token, (written, mode) => {
      let isChanged = false
      const text = valueParser.stringify(valueParser(written).nodes, (node) => {
        const old = valueParser.stringify(node)
        const rgba = node.type === "function" || old.startsWith("#") ? parseColor(old) : undefined
        const color = rgba && fromRgba({ ...rgba, alpha: 1 })
        const [, now] = replaced.get(mode)?.find(([each]) => isSameColor(each, color)) ?? []
        if (!rgba || !now) return undefined
        isChanged = true
        return printColor(withAlpha(now, rgba.alpha), old)
      })
      return isChanged ? text.replace(/\s+/g, " ") : written
    }),
  )
}
