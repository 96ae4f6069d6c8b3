import type { NearestToken, StyleTrace, TokenRead } from "@vitrine/manifest"
import { parseColor, toHex } from "@vitrine/tokens/color"
import { parseShadows } from "@vitrine/tokens/shadow"
import { rounded } from "./box.ts"
import type { RowGroup } from "./rows.ts"

export function hexOf(value: string): string | undefined {
  const color = parseColor(value)
  return color && toHex(color)
}

/** A computed value as a designer would write it. */
export function valueText({ property, value }: Pick<StyleTrace, "property" | "value">): string {
  if (property.endsWith("radius") && Number.parseFloat(value) > 1e5) return "9999px"
  const shadows =
    property === "box-shadow" &&
    parseShadows(value)?.filter(({ x, y, blur, spread }) => x || y || blur || spread)
  if (shadows)
    return shadows
      .map(({ inset, x, y, blur, spread, color }) => {
        return `${inset ? "inset " : ""}${[x, y, blur, spread].map((px) => (px ? `${px}px` : 0)).join(" ")} ${color}`
      })
      .join(", ")
  return (
    (/color|fill|stroke/.test(property) && hexOf(value)) ||
    value.replace(/\d+\.\d{3,}(?=px)/g, (long) => rounded(Number(long)))
  )
}

/** The factor or opacity applied to a token: "× 3", "90%". */
export function amountText({ times, opacity }: Pick<TokenRead, "times" | "opacity">): string {
  return [times !== undefined && `× ${times}`, opacity !== undefined && `${rounded(opacity * 100)}%`]
    .filter(Boolean)
    .join(" ")
}

const named = (read: TokenRead | NearestToken) => `${read.token} ${amountText(read)}`.trim()

/** The class that a row shows. The token's class comes first, since for a shadow it may differ from the declaration's. */
export const classOf = ({ tokens: [read], declaration }: StyleTrace) =>
  (read?.followsText ?? read)?.className ?? declaration?.className

/** A row's tokens, each with its aliases, and a warning if its value is outside the system. */
export function tokenNotes({ tokens, outside }: StyleTrace): string[] {
  const nearest = outside?.nearest ? `, nearest ${named(outside.nearest)}` : ""
  return [
    ...tokens.map((read) =>
      [...(read.followsText ? ["currentColor"] : []), named(read), ...read.aliases].join(" → "),
    ),
    ...(outside ? [`outside the system${nearest}`] : []),
  ]
}

/** The rows as declarations, each with its class and its tokens in a comment. */
export function cssText(groups: RowGroup[]): string {
  const lines = groups.flatMap(({ title, rows }) => [
    `/* ${title} */`,
    ...rows.flatMap(({ properties, trace }) => {
      const notes = [classOf(trace), ...tokenNotes(trace)].filter(Boolean)
      const comment = notes.length > 0 ? ` /* ${notes.join(", ").replaceAll("*/", "* /")} */` : ""
      return properties.map((property) => `${property}: ${valueText(trace)};${comment}`)
    }),
  ])
  return `${lines.join("\n")}\n`
}
