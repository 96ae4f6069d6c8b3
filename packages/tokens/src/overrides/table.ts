import type { Domain, Manifest, Theme, Token } from "@vitrine/manifest"
import { variableValue } from "../config-keys.ts"

/** To save space, `values` has only the default mode and the modes that differ from it. */
export type TableToken = Pick<
  Token,
  | "name"
  | "domain"
  | "origin"
  | "values"
  | "themed"
  | "variable"
  | "inline"
  | "declarations"
  | "configKey"
  | "applied"
>

/** The parts of a theme that overrides need. A page loads the table only once it has an override. */
export interface TokenTable extends Pick<Theme, "switches" | "applied" | "tailwind3" | "prefix"> {
  modes: string[]
  tokens: TableToken[]
}

const PAIRED: Record<string, Domain> = {
  "line-height": "leading",
  "letter-spacing": "tracking",
  "font-weight": "font-weight",
}

/** The parts of a manifest that a table is made from. */
export interface TableSource extends Pick<Manifest, "modes" | "tokens"> {
  theme: Omit<TokenTable, "modes" | "tokens">
}

export function tokenTable({ modes, theme, tokens }: TableSource): TokenTable {
  const { switches, applied, tailwind3, prefix } = theme
  return { modes, switches, applied, ...(tailwind3 && { tailwind3, prefix }), tokens: tokens.flatMap(rowsOf) }
}

/** A paired value, such as `--text-sm--line-height`, gets its own row so that it can be overridden. */
function rowsOf(token: Token): TableToken[] {
  const { name, domain, origin, themed, variable, inline, configKey, applied } = token
  const configured = configKey && { configKey, applied }
  const values = Object.fromEntries(
    Object.entries(token.values)
      .filter(([mode, value]) => mode === "default" || value !== token.values.default)
      .map(([mode, value]) => [mode, variableValue(token, value)]),
  )
  const paired = Object.entries(token.paired ?? {}).map(([property, value]) => ({
    ...{ origin, themed, inline: configKey ? true : inline, ...configured },
    name: `${name}--${property}`,
    variable: variable && !configKey ? `${variable}--${property}` : undefined,
    domain: PAIRED[property] ?? "other",
    values: { default: value },
  }))
  return [
    {
      name,
      domain,
      origin,
      themed,
      variable,
      inline,
      values,
      declarations: token.declarations,
      ...configured,
    },
    ...paired,
  ]
}

export const variableOf = ({ name, variable = name }: Pick<Token, "name" | "variable">) => variable

/** A token's value before any override. */
export const ownValue = ({ values }: TableToken, mode: string) => values[mode] ?? values.default ?? ""

export function declarationsOf(token: TableToken, modes: string[]): NonNullable<Token["declarations"]> {
  return token.declarations ?? [{ modes, value: ownValue(token, "default") }]
}

/** Imports the app's table, which is loaded only once a value is overridden. Resolves to false on the server. */
export type LoadTokens = () => Promise<{ table: TokenTable } | false>
