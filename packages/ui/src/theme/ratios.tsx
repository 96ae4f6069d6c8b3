import { shortName } from "@vitrine/manifest"
import { withColorFunction } from "@vitrine/tokens/channels"
import { toHex } from "@vitrine/tokens/color"
import type { Overrides } from "@vitrine/tokens/overrides"
import { canvasOf, colorPairs, isDarkMode } from "@vitrine/tokens/pairs"
import type { GeneratedTheme, RatedPair } from "@vitrine/tokens/theme"
import { type CSSProperties, memo, useDeferredValue } from "react"
import { modeTitle } from "../common/names.ts"
import { Section } from "../common/page.tsx"
import { overriddenColors } from "../overrides/colors.ts"
import { Grade } from "../overrides/contrast.tsx"

interface RatiosProps {
  overrides: Overrides
  modes: string[]
  level: number
  theme?: GeneratedTheme
}

/** The audit's pairs with the values that are tried, so that one set by hand counts too. */
export function Ratios({ overrides, modes, level, theme }: RatiosProps) {
  return (
    <Table
      overrides={useDeferredValue(overrides)}
      theme={useDeferredValue(theme)}
      modes={modes.join()}
      level={level}
    />
  )
}

const Table = memo(function Table({
  overrides,
  level,
  theme,
  ...props
}: Omit<RatiosProps, "modes"> & { modes: string }) {
  const modes = props.modes.split(",")
  const colors = overriddenColors(overrides, modes)
  const pairs = colorPairs(colors, modes)
  const failing = pairs.flatMap(({ ratios }) => Object.values(ratios)).filter((ratio) => ratio < level).length
  const elsewhere = theme?.pairs.filter(({ mode, ratio }) => !modes.includes(mode) && ratio < level) ?? []
  const weakened = theme?.weakened ?? []
  if (pairs.length + weakened.length === 0) return null
  const short = (name: string) => shortName(overrides.tokenOf(name) ?? { name, themed: false })
  const pages = new Map(modes.map((mode) => [mode, toHex(canvasOf(colors, mode).page)]))

  function rated({ foreground, background, mode, ratio }: RatedPair) {
    const css = (name: string) => withColorFunction(overrides.valueIn(name, mode))
    const style = {
      color: css(foreground),
      backgroundColor: pages.get(mode),
      colorScheme: isDarkMode(mode) ? "dark" : "light",
      "--v-color": background && css(background),
    }
    return (
      <span className="v-theme-rated">
        <span className="v-theme-specimen" style={style as CSSProperties} aria-hidden />
        <Grade ratio={ratio} level={level} />
      </span>
    )
  }
  const list = (lead: string, own: RatedPair[]) =>
    own.length > 0 && (
      <div className="v-card v-theme-weak">
        <p className="v-muted">{lead}</p>
        <ul>
          {own.map((pair) => (
            <li key={pair.foreground + pair.background + pair.mode} className="v-row">
              {rated(pair)}
              {short(pair.foreground)} on {pair.background ? short(pair.background) : "the page"},{" "}
              {modeTitle(pair.mode, overrides.table.modes).toLowerCase()}
            </li>
          ))}
        </ul>
      </div>
    )

  return (
    <Section
      id="contrast"
      title="Contrast"
      lead={
        pairs.length > 0 &&
        (failing > 0
          ? `${failing} of these ratios ${failing === 1 ? "is" : "are"} below ${level}:1.`
          : `Each of these pairs meets ${level}:1. Text whose colour is no token is not checked.`)
      }
    >
      {pairs.length > 0 && (
        <div className="v-card">
          <table className="v-table v-theme-table">
            <thead>
              <tr>
                <th>Text and background</th>
                {modes.map((mode) => (
                  <th key={mode}>{modeTitle(mode, overrides.table.modes)}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {pairs.map(({ text, surface, ratios }) => (
                <tr key={text + surface}>
                  <th scope="row">
                    {short(text)} <span className="v-muted">on</span> {short(surface)}
                  </th>
                  {modes.map((mode) => (
                    <td key={mode}>
                      {ratios[mode] &&
                        rated({ foreground: text, background: surface, mode, ratio: ratios[mode] })}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
      {list("These cannot meet the level in the app's other modes.", elsewhere)}
      {list(
        "The app also puts these together, and the theme makes them harder to read. Adjust a token, or change the classes.",
        weakened,
      )}
    </Section>
  )
})
