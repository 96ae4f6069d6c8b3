import type { Token } from "@vitrine/manifest"

export interface Width {
  px: number
  /** The breakpoint that starts here. */
  name?: string
}

const PHONE = 375
const WITHOUT_BREAKPOINTS = [768, 1280]

/** A phone, then the width at which each of the app's breakpoints starts. */
export function widthsOf(tokens: Token[]): Width[] {
  const breakpoints = tokens.flatMap(({ domain, name, values }) => {
    const [, amount, unit] =
      (domain === "breakpoint" && /^([\d.]+)(px|r?em)$/.exec(values.default ?? "")) || []
    // In a media query, a rem is the browser's 16px whatever the app sets.
    const px = Math.ceil(Number(amount) * (unit === "px" ? 1 : 16))
    return isWidth(px) ? [{ px, name: name.replace(/^--(breakpoint-)?/, "") }] : []
  })
  const steps: Width[] = breakpoints.length > 0 ? breakpoints : WITHOUT_BREAKPOINTS.map((px) => ({ px }))
  const byPx = new Map([{ px: PHONE }, ...steps].map((width) => [width.px, width]))
  return [...byPx.values()].sort((a, b) => a.px - b.px)
}

export function isWidth(px: number): boolean {
  return Number.isInteger(px) && px >= 200 && px <= 4000
}
