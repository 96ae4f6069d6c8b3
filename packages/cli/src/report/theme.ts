import { someOf } from "@vitrine/manifest"
import { marksSelector } from "@vitrine/tokens/overrides"
import { formatRatio } from "@vitrine/tokens/pairs"
import type { GeneratedTheme, NewMode, RatedPair } from "@vitrine/tokens/theme"
import pc from "picocolors"

const describe = ({ foreground, background = "the page", mode, ratio }: RatedPair) =>
  `  ${foreground} on ${background} is ${formatRatio(ratio)} in ${mode}`

/** Prints what a theme's edits do not show: its contrast, what it left, and how to turn a new mode on. */
export function printTheme(theme: GeneratedTheme, copies: string[], added: NewMode[], modes: string[]): void {
  const { pairs, level, weakened, roles, notes } = theme
  const failing = pairs.filter(({ ratio }) => ratio < level)
  console.log()
  if (pairs.length > 0)
    console.log(
      `${pairs.length - failing.length} of ${pairs.length} pairs of text and background meet ${level}:1.`,
    )
  if (failing.length > 0)
    console.log(
      `${pc.red("These cannot")}, since their colours are the brand's, locked or fixed:\n${failing.map(describe).join("\n")}`,
    )
  if (weakened.length > 0)
    console.log(
      `${pc.yellow("Harder to read")} than before, where the app puts them together:\n${weakened.map(describe).join("\n")}`,
    )
  if (roles.unknown.length > 0)
    console.log(
      `Left as they are, with no known role: ${roles.unknown.join(", ")}. theme.roles in the config can give them one.`,
    )
  if (copies.length > 0)
    console.log(
      `${pc.yellow("The old colour stays")} in these files, which do not use its token:\n  ${someOf(copies, 12, "\n  ")}`,
    )
  for (const note of notes) console.log(note)

  const [mode] = added
  if (!mode) return
  const { marks, prefersDark } = mode.switch
  const ways = [
    ...marks.map((mark) => `${marksSelector([mark])} on <${mark.on}>`),
    ...(prefersDark ? ["the system's dark setting"] : []),
  ]
  console.log(`The mode ${mode.name} is turned on by ${ways.join(" and ")}.`)
  if (added.length === 1 && modes.includes("dark"))
    console.log("It has no dark mode, since the same attribute turns that on.")
}
