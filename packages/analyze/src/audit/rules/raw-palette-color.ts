import { isSemantic, keyOf, rampOf, type Token } from "@vitrine/manifest"
import { toHex } from "@vitrine/tokens/color"
import { colorDistance, nearest, suits } from "@vitrine/tokens/nearest"
import { colorIn } from "@vitrine/tokens/pairs"
import { memoize } from "../../cache/memoize.ts"
import { riskOf } from "./literals.ts"
import type { StyleRule } from "./rule.ts"

export const rawPaletteColor: StyleRule = {
  name: "raw-palette-color",
  severity: "warning",
  checker({ tokens, index, modes, isNewToApp }) {
    // A colour that is the same in every mode and refers to nothing is a palette colour, whatever it is
    // called.
    const semantic = tokens.filter(
      (token) =>
        token.themed &&
        isSemantic(token) &&
        (token.aliases || new Set(Object.values(token.values)).size > 1 || modes.length === 1),
    )
    const hexes = memoize((token: Token) =>
      Object.fromEntries(
        modes.map((mode) => {
          const color = colorIn(token, mode)
          return [mode, color && toHex(color)]
        }),
      ),
    )

    return ({ uses }) =>
      uses.flatMap((use) => {
        if (use.kind !== "class") return []
        const raw = index
          .namedBy(use)
          .find((token) => token.domain === "colors" && token.themed && !isSemantic(token))
        const parsed = raw && index.parse(use.text).find(({ value }) => value === keyOf(raw.name))
        // White text and black overlays are intended in every theme.
        const isFixed =
          raw &&
          !rampOf(raw.name) &&
          (parsed?.root !== "bg" || use.text.includes("/") || raw.name !== "--color-white")
        if (!raw || !parsed || isFixed || parsed.variants.some(({ root }) => root === "print")) return []

        const mode = parsed.variants.some(({ root }) => root === "dark") ? "dark" : "default"
        const fitsUse = (token: Token) => {
          const surface = /^(?!muted)(.+)-(foreground|fg)$|^on-(.+)$/.exec(keyOf(token.name))
          return (
            suits(token, parsed.root) && (!surface || use.list.includes(`bg-${surface[1] ?? surface[3]}`))
          )
        }
        const token = semantic.find(
          (each) => hexes(raw)[mode] && hexes(each)[mode] === hexes(raw)[mode] && fitsUse(each),
        )
        if (!token) {
          const own = isNewToApp?.(raw) && colorIn(raw, mode)
          const distanceOf = (each: Token) => {
            const color = colorIn(each, mode)
            return own && color ? colorDistance(own, color) : Infinity
          }
          const near = own && nearest(semantic.filter(fitsUse), distanceOf)?.item
          if (!near) return []
          const message = `${use.text} is from Tailwind's palette, and nothing else in the app uses that hue. The nearest token is ${parsed.root}-${keyOf(near.name)}.`
          return [{ file: use.file, start: use.start, subject: use.text, message }]
        }
        const after = use.text.replace(
          `${parsed.root}-${parsed.value}`,
          `${parsed.root}-${keyOf(token.name)}`,
        )
        const isSafe = modes.every((each) => hexes(token)[each] === hexes(raw)[each])
        return [
          {
            file: use.file,
            start: use.start,
            subject: use.text,
            message: `${use.text} is a palette colour. ${after} has that value${isSafe ? "" : ", and follows the mode"}.`,
            suggestion: {
              token: token.name,
              replacement: after,
              confidence: isSafe ? ("exact" as const) : ("high" as const),
            },
            ...(isSafe
              ? { fix: { start: use.start, end: use.start + use.text.length, before: use.text, after } }
              : { notFixed: riskOf(token) ?? riskOf(raw) }),
          },
        ]
      })
  },
}
