// The text colours that a file's classes put on backgrounds, as in "bg-brand-500 text-white".
import { groupBy, type TextOnSurface } from "@vitrine/manifest"
import type { StyleUse } from "./style-uses.ts"
import type { TokenIndex } from "./token-index.ts"

export type TextUse = Omit<TextOnSurface, "count"> & { text: string }

interface Paint {
  root: string
  /** Absent for a translucent or an arbitrary colour, whose contrast is not known. */
  token?: string
  isDark: boolean
}

export function textsOnSurfaces(uses: StyleUse[], index: TokenIndex): TextUse[] {
  const painted = uses.flatMap((use) => {
    if (use.kind !== "class" || !/(text|bg)-/.test(use.text)) return []
    const color = index.namedBy(use).find(({ domain }) => domain === "colors")
    const parsed = color && index.parse(use.text).find(({ root }) => root === "text" || root === "bg")
    // A colour for a state, such as `hover:`, may have another class beside it than that for the rest.
    if (!parsed || parsed.variants.some(({ root }) => root !== "dark")) return []
    const token = use.text.includes("/") ? undefined : color.name
    return { list: use.list, root: parsed.root, token, isDark: parsed.variants.length > 0 }
  })
  return [...groupBy(painted, ({ list }) => list).values()].flatMap(pairsIn)
}

function pairsIn(paints: Paint[]): TextUse[] {
  const hasDark = paints.some(({ isDark }) => isDark)
  return (hasDark ? (["light", "dark"] as const) : [undefined]).flatMap((scheme) => {
    const [text, surface] = ["text", "bg"].map((root) => {
      const own = paints.filter((paint) => paint.root === root)
      return (scheme === "dark" && own.find(({ isDark }) => isDark)) || own.find(({ isDark }) => !isDark)
    })
    return text?.token ? { text: text.token, surface: surface?.token, scheme } : []
  })
}

/** Counts the uses of all files, by the name of the text's token. */
export function surfacesByText(uses: TextUse[]): Map<string, TextOnSurface[]> {
  const counted = (own: TextUse[]) =>
    [...groupBy(own, ({ surface, scheme }) => `${surface} ${scheme}`).values()].map((same) => ({
      surface: same[0]?.surface,
      scheme: same[0]?.scheme,
      count: same.length,
    }))
  return new Map([...groupBy(uses, ({ text }) => text)].map(([text, own]) => [text, counted(own)]))
}
