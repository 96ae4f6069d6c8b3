import { type Config, type Diagnostic, nearNames, rampOf, type Token } from "@vitrine/manifest"

/** Gives each colour the role that the config names for it, for its variable or for its ramp. */
export function withConfiguredRoles(
  tokens: Token[],
  { theme }: Config,
): { tokens: Token[]; diagnostics: Diagnostic[] } {
  const roles = new Map(Object.entries(theme?.roles ?? {}))
  if (roles.size === 0) return { tokens, diagnostics: [] }
  const namesOf = ({ name, domain }: Token) => (domain === "colors" ? [name, rampOf(name)?.ramp ?? name] : [])
  const known = [...new Set(tokens.flatMap(namesOf))]
  return {
    tokens: tokens.map((token) => {
      const role = namesOf(token).flatMap((name) => roles.get(name) ?? [])[0]
      return role ? { ...token, role } : token
    }),
    diagnostics: [...roles.keys()]
      .filter((name) => !known.includes(name))
      .map((name) => {
        const [near] = nearNames(name, known)
        const next = near ? `Did you mean ${near}?` : "Remove it, or give a token's whole name."
        const message = `theme.roles in the config names ${name}, which is no colour or ramp of the app's. ${next}`
        return { severity: "warning", code: "unknown-role-token", message }
      }),
  }
}
