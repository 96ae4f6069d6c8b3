import { COLOR_ROLES, groupBy, rampOf, shortName } from "@vitrine/manifest"
import { withColorFunction } from "@vitrine/tokens/channels"
import type { Overrides } from "@vitrine/tokens/overrides"
import { isDarkMode } from "@vitrine/tokens/pairs"
import type { TokenRoles } from "@vitrine/tokens/theme"
import { useState } from "react"
import { Glyph } from "../common/glyph.tsx"
import { Section } from "../common/page.tsx"
import { Prose } from "../common/prose.tsx"
import { Swatch } from "../common/swatch.tsx"
import { TokenEditor } from "../overrides/token-editor.tsx"
import { ROLE_TITLES } from "./controls.tsx"
import type { ThemeState } from "./use-theme.ts"

interface TokenListProps {
  overrides: Overrides
  modes: string[]
  state: ThemeState
}

export function TokenList(props: TokenListProps) {
  const { known, unknown } = props.state.roles
  const byRole = groupBy(known, ({ role }) => role)
  return (
    <Section
      id="tokens"
      title="Tokens"
      lead="Lock a token to keep it as it is now, or choose its swatch to adjust it."
    >
      <div className="v-theme-roles">
        {COLOR_ROLES.filter((role) => byRole.has(role)).map((role) => (
          <section key={role} className="v-card" aria-label={ROLE_TITLES[role]}>
            <h3 className="v-theme-role">{ROLE_TITLES[role]}</h3>
            <ul className="v-list">
              {byRole.get(role)?.map((item) => (
                <Row key={item.name + item.tokens.length} {...props} item={item} />
              ))}
            </ul>
          </section>
        ))}
      </div>
      {unknown.length > 0 && (
        <p className="v-muted v-theme-left">
          <Prose
            text={`Left as they are, with no known role: ${unknown.map((name) => `\`${name}\``).join(", ")}. \`theme.roles\` in the config can give them one.`}
          />
        </p>
      )}
    </Section>
  )
}

function Row({ overrides, modes, state, item }: TokenListProps & { item: TokenRoles["known"][number] }) {
  const [open, setOpen] = useState<string>()
  const { name, tokens } = item
  const isRamp = tokens.length > 1
  const title = shortName(overrides.tokenOf(name) ?? { name, themed: name.startsWith("--color-") })
  const isLocked = state.isLocked(name)
  const isChanged = tokens.some((token) => modes.some((mode) => overrides.changes(token, mode)))
  const swatch = (token: string, mode: string) => (
    <Swatch key={mode} color={withColorFunction(overrides.valueIn(token, mode))} dark={isDarkMode(mode)} />
  )
  return (
    <li className="v-theme-token" data-ramp={isRamp ? "" : undefined}>
      <span className="v-truncate" title={name}>
        {title}
      </span>
      <span className="v-theme-swatches">
        {tokens.map((token) => (
          <button
            key={token}
            type="button"
            aria-label={`Adjust ${token}`}
            aria-expanded={open === token}
            title={isRamp ? rampOf(token)?.step : undefined}
            onClick={() => setOpen(open === token ? undefined : token)}
          >
            {modes.map((mode) => swatch(token, mode))}
          </button>
        ))}
      </span>
      <span className="v-theme-token-actions">
        <button
          type="button"
          className="v-button"
          data-quiet=""
          aria-label={`Keep the app's own ${title}`}
          title="Keep the app's own value"
          disabled={!isChanged}
          onClick={() => state.restore(name)}
        >
          <Glyph name="reset" />
        </button>
        <button
          type="button"
          className="v-button"
          data-quiet=""
          aria-label={`Lock ${title}`}
          aria-pressed={isLocked}
          title={isLocked ? "Unlock" : "Lock"}
          onClick={() => (isLocked ? state.unlock(name) : state.lock(name))}
        >
          <Glyph name={isLocked ? "lock" : "unlock"} />
        </button>
      </span>
      {open && (
        <div className="v-theme-adjust">
          {isRamp && <code>{open}</code>}
          <TokenEditor name={open} modes={modes} />
        </div>
      )}
    </li>
  )
}
