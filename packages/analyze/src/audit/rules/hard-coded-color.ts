import { parseColor, type Rgba, toHex } from "@vitrine/tokens/color"
import { cssReferenceTo } from "@vitrine/tokens/config-keys"
import { nearestColor, paletteOf } from "@vitrine/tokens/nearest-token"
import { lazy, memoize } from "../../cache/memoize.ts"
import { replaceLiteral, riskOf } from "./literals.ts"
import type { StyleRule } from "./rule.ts"

const TAKES_COLOR = /color$|^(background|fill|stroke)$|^--tw-gradient-(from|via|to)$/
const SHORTHAND = /^(border|outline)(-(top|right|bottom|left))?$/

export const hardCodedColor: StyleRule = {
  name: "hard-coded-color",
  severity: "warning",
  domain: "colors",
  checker({ tokens, index, modes }) {
    const paletteIn = memoize((mode: string) => paletteOf(tokens, mode))
    const constants = lazy(() => paletteIn("default").filter(({ token }) => !riskOf(token)))

    return ({ literals }) =>
      literals.flatMap((literal) => {
        const colorProperty = literal.properties.find(
          (property) => TAKES_COLOR.test(property) || SHORTHAND.test(property),
        )
        // In `1px solid #ddd`, the colour comes last.
        const written =
          colorProperty && SHORTHAND.test(colorProperty)
            ? (/(#\w+|\w+\(.*\))$/.exec(literal.value)?.[0] ?? "")
            : literal.value
        const color = colorProperty && !/var\(|^[\d\s.,%/]+$/.test(written) ? parseColor(written) : undefined
        if (
          !colorProperty ||
          !color ||
          color.alpha === 0 ||
          (literal.use.kind === "value" && literal.use.inPrint)
        )
          return []

        const mode = literal.around?.[0].includes("dark:") && modes.includes("dark") ? "dark" : "default"
        const nearest = nearestColor(paletteIn(mode), color, colorProperty)
        // Only a token that is the same in every mode can safely replace the literal.
        const isSame = (other: Rgba) => toHex(other) === toHex(color)
        const needsConstant = nearest?.confidence === "exact" && riskOf(nearest.token)
        const same = needsConstant ? constants().filter((each) => isSame(each.color)) : []
        const best = nearestColor(same, color, colorProperty) ?? nearest
        if (!best) return []

        const { opacity, confidence } = best
        const whole = cssReferenceTo(best.token)
        const reference =
          opacity === undefined ? whole : `color-mix(in oklab, ${whole} ${opacity}%, transparent)`
        // Tailwind 3 takes only the steps of its `opacity` section as bare numbers.
        const isStep = !best.token.configKey || index.cssOf(`${index.system?.prefix ?? ""}opacity-${opacity}`)
        const around =
          literal.around && opacity !== undefined
            ? ([literal.around[0], isStep ? `/${opacity}` : `/[${opacity / 100}]`] as [string, string])
            : literal.around
        const risk = opacity === undefined ? undefined : "its opacity would be rounded to a whole percentage"
        const css = literal.value.replace(written, () => reference)
        return replaceLiteral(index, { ...literal, around }, "colour", {
          token: best.token,
          confidence,
          risk,
          css,
        })
      })
  },
}
