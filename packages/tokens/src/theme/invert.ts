// Makes a dark mode from a light one, for an app that has none.
import { VitrineError } from "@vitrine/manifest"
import { forDark } from "./by-role.ts"
import { type Context, extremeFor, isDerived, nearest } from "./context.ts"
import { literal } from "./draft.ts"
import type { Entry } from "./palette.ts"
import { BLACK, type Color, contrastOf, fromOklch, shadesOf, WHITE, withAlpha } from "./shades.ts"

const PAGE = 0.16
/** A card is lighter than the page in both schemes. */
const RAISED = 0.21
const DIMMERS = ["scrim", "overlay", "backdrop", "shadow"]

export function invert(context: Context, mode: string): void {
  const { palette, roles, draft, before } = context
  const page = before.pageIn("default")
  if (!palette.page || !palette.ink || page.l < 0.5)
    throw new VitrineError(
      page.l < 0.5
        ? "The app's default mode is dark already.\n  Leave out --name dark."
        : "A dark mode needs tokens for the page's background and its text, and this app lacks them.\n  Add --background and --foreground, use them on <body>, and run this again.",
    )
  const [greys] = [...roles.ramps].find(([, role]) => role === "neutral") ?? []

  function lightnessOf(entry: Entry, { l, alpha }: Color): number {
    if (entry === palette.page) return PAGE
    if (alpha < 1) return 1 - l
    const isText = ["text", "ink"].includes(roles.partOf(entry).kind)
    if (l >= page.l - 0.005 && !isText) return RAISED
    return l >= 0.85 ? RAISED + 0.02 + Math.max(0, page.l - l) * 1.3 : Math.min(0.97, 1.08 - 0.68 * l)
  }

  function set(entry: Entry, color: Color) {
    const target = before.aliasIn(entry, "default")
    const ramp = target && (target.ramp ?? greys)
    const found = ramp && nearest(before.stepsOf(ramp, "default"), color.l)
    draft.set(entry, mode, found ? { kind: "alias", target: found.step } : literal(color))
  }

  const isStrong = (entry: Entry) =>
    roles.entries.get(entry) !== "neutral" && !before.isQuiet(entry, "default")
  const rank = (entry: Entry) => Number(["text", "state"].includes(roles.partOf(entry).kind))
  for (const [entry, role] of [...roles.entries].sort(([a], [b]) => rank(a) - rank(b))) {
    const old = before.colorIn(entry, "default")
    const isDimmer = entry.words.some((word) => DIMMERS.includes(word))
    if (!old || role === "none" || isDimmer || isDerived(before, entry, "default")) continue
    const part = roles.partOf(entry)
    if (part.kind === "text" && isStrong(part.surface)) {
      const surface = draft.colorIn(part.surface, mode) ?? old
      const isLight = contrastOf(WHITE, surface) > contrastOf(BLACK, surface)
      draft.set(entry, mode, extremeFor(context, entry, mode, isLight))
    } else if (part.kind === "state" && isStrong(part.base) && isStrong(entry)) {
      const [base = old, oldBase = old] = [
        draft.colorIn(part.base, mode),
        before.colorIn(part.base, "default"),
      ]
      // A shade that went away from the page still does.
      set(entry, withAlpha(shadesOf(base)(base.l + oldBase.l - old.l), old.alpha))
    } else if (part.kind !== "text" && isStrong(entry)) set(entry, withAlpha(forDark(old, 1), old.alpha))
    else set(entry, fromOklch(lightnessOf(entry, old), old.c, old.h, old.alpha))
  }
}
