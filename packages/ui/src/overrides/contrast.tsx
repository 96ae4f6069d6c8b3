import { shortName } from "@vitrine/manifest"
import type { Overrides } from "@vitrine/tokens/overrides"
import { colorPairs, formatRatio } from "@vitrine/tokens/pairs"
import { modeTitle } from "../common/names.ts"
import { overriddenColors } from "./colors.ts"

const MAX_PAIRS = 4

/** A ratio that passes AA is still a warning below `level`. */
export function Grade({ ratio, level = 4.5 }: { ratio: number; level?: number }) {
  const [label, tone] =
    ratio >= 4.5
      ? [ratio >= 7 ? "AAA" : "AA", ratio >= level ? "success" : "warning"]
      : ratio >= 3
        ? ["Large only", "warning"]
        : ["Fails", "danger"]
  return (
    <span className="v-ratio">
      {formatRatio(ratio).replace(":1", "")}
      <span className="v-badge" data-tone={tone}>
        {label}
      </span>
    </span>
  )
}

/** The pairs that a colour is part of, directly or through an alias, with their ratios after the overrides. The worst come first. */
export function Contrast({
  overrides,
  name,
  modes,
}: {
  overrides: Overrides
  name: string
  modes: string[]
}) {
  const dependsOnToken = (other: string, mode: string) => {
    const token = overrides.tokenOf(other)
    const chain = token ? overrides.chainOf(overrides.writtenIn(token, mode), [mode]) : []
    return other === name || chain.some((each) => each.name === name)
  }
  const rows = colorPairs(overriddenColors(overrides, modes), modes)
    .flatMap(({ text, surface, ratios }) =>
      Object.entries(ratios).flatMap(([mode, ratio]) =>
        dependsOnToken(text, mode) || dependsOnToken(surface, mode) ? { text, surface, mode, ratio } : [],
      ),
    )
    .sort((a, b) => a.ratio - b.ratio)
    .slice(0, MAX_PAIRS)
  const short = (each: string) => shortName(overrides.tokenOf(each) ?? { name: each, themed: false })
  if (rows.length === 0) return null
  return (
    <ul className="v-override-contrast" aria-label="Contrast">
      {rows.map(({ text, surface, mode, ratio }) => (
        <li key={text + surface + mode}>
          <Grade ratio={ratio} />
          <span className="v-muted">
            {short(text)} on {short(surface)}
            {modes.length > 1 && `, ${modeTitle(mode, overrides.table.modes).toLowerCase()}`}
          </span>
        </li>
      ))}
    </ul>
  )
}
