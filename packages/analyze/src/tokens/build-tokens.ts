import { type Domain, groupBy, type Token } from "@vitrine/manifest"
import { classFor, namespaceOf } from "@vitrine/tokens/namespaces"
import { aliasOf, referencesIn } from "@vitrine/tokens/references"
import type { Winners } from "./cascade.ts"
import type { ThemeVariable } from "./compile-theme.ts"
import { commentsOf } from "./description.ts"
import { plainDomain } from "./plain-domain.ts"
import type { Assignment } from "./rules.ts"
import { positionOf } from "./stylesheet.ts"
import type { Resolved, Substituter, VariableError } from "./substitute.ts"
import type { DesignSystem } from "./tailwind.ts"

/** The page's variables in one mode. */
export interface ModeView {
  name: string
  winners: Winners
  substitute: Substituter
}

type ConfigSource = NonNullable<ThemeVariable["config"]>

export interface BuiltTokens {
  tokens: Token[]
  errors: VariableError[]
}

/** The theme's variables in Tailwind's order, then the page's other custom properties in source order. */
export function buildTokens(
  variables: ThemeVariable[],
  modes: ModeView[],
  system?: DesignSystem,
): BuiltTokens {
  const errors: VariableError[] = []
  const winnerIn = ({ winners }: ModeView, variable: string) =>
    winners.body.get(variable) ?? winners.html.get(variable)
  const winnersOf = (variable: string) => modes.flatMap((mode) => winnerIn(mode, variable) ?? [])

  function declarationsOf(assignmentIn: (mode: ModeView) => Assignment | undefined): Token["declarations"] {
    const groups = [...groupBy(modes, assignmentIn)]
    const declarations = groups.flatMap(([assignment, own]) => {
      if (!assignment) return []
      const isOnBody = own.every(({ winners }) => winners.body.get(assignment.name) === assignment)
      const declaration = { modes: own.map(({ name }) => name), value: assignment.value }
      return isOnBody ? { ...declaration, on: "body" as const } : declaration
    })
    const isPlain = declarations.every((each) => !("on" in each) && !each.value.includes("var("))
    return groups.length === 1 && isPlain ? undefined : declarations
  }

  function build(
    name: string,
    assignment: Assignment,
    resolve: (mode: ModeView) => Resolved | undefined,
  ): Token {
    const results = modes.map((mode) => ({ mode: mode.name, ...resolve(mode) }))
    const chains = results.flatMap(({ mode, aliases }) => (aliases?.length ? [[mode, aliases]] : []))
    errors.push(...results.flatMap(({ error }) => error ?? []))
    const origin = assignment.sheetNode?.sheet.origin ?? "package"
    const isFormula = !aliasOf(assignment.value) && referencesIn(assignment.value).length > 0
    return {
      name,
      domain: "other",
      origin,
      values: Object.fromEntries(results.map(({ mode, value }) => [mode, value ?? ""])),
      formula: isFormula ? assignment.value : undefined,
      aliases: chains.length > 0 ? Object.fromEntries(chains) : undefined,
      themed: false,
      runtime: results.some(({ runtime }) => runtime) || undefined,
      broken: results.some(({ error }) => error) || undefined,
      ...(origin !== "tailwind" && assignment.sheetNode
        ? { ...commentsOf(assignment.sheetNode.node), ...positionOf(assignment.sheetNode) }
        : {}),
    }
  }

  function buildThemed({ name, inline, assignment }: ThemeVariable): Token {
    const winners = winnersOf(assignment.name)
    const override = winners.find((winner) => winner.sheetNode?.sheet.origin !== "tailwind")
    const isDefault = assignment.sheetNode?.sheet.origin === "tailwind"
    // An inline value is copied into utilities, so a rule that sets the variable cannot override it. But apps
    // reuse the names of Tailwind's few inline defaults, such as `--radius`, for their own variables.
    const token =
      inline && !(isDefault && override)
        ? build(name, assignment, ({ substitute }) => substitute.value(inlined(assignment)))
        : build(name, (isDefault ? override : winners[0]) ?? assignment, ({ substitute }) => {
            return substitute.variable(assignment.name) ?? substitute.value(assignment)
          })
    const themed = !(inline && isDefault && override)
    const isCopied = inline && themed && aliasOf(assignment.value) !== assignment.name
    return {
      ...token,
      declarations: declarationsOf((mode) =>
        isCopied ? assignment : (winnerIn(mode, assignment.name) ?? assignment),
      ),
      inline: inline && themed ? isCopied : undefined,
      themed,
      className: themed && system ? classNameOf(name, system) : undefined,
      variable: assignment.name === name || !themed ? undefined : assignment.name,
    }
  }

  function buildPlain(variable: string, name = variable): Token[] {
    const [assignment] = winnersOf(variable)
    if (!assignment) return []
    const token = build(name, assignment, ({ substitute }) => substitute.variable(variable))
    const declarations = declarationsOf((mode) => winnerIn(mode, variable))
    return [{ ...token, declarations, ...(name !== variable && { variable }) }]
  }

  /** A value of Tailwind 3's config is no custom property, so the CSS may have one of the same name. */
  function buildConfigured({ name, assignment }: ThemeVariable, config: ConfigSource): Token[] {
    const { key: configKey, className, paired } = config
    const token: Token = {
      ...build(name, assignment, ({ substitute }) => substitute.value(inlined(assignment))),
      ...{ declarations: declarationsOf(() => assignment), inline: true, themed: true, className, configKey },
      paired: Object.keys(paired).length > 0 ? paired : undefined,
    }
    const [namesake] = buildPlain(name)
    if (!namesake) return [token]
    // The config only passes the variable on, as with `primary: "rgb(var(--color-primary) / <alpha-value>)"`.
    if (["var(*)", "rgb(var(*))", "hsl(var(*))"].includes(assignment.value.replace(name, "*"))) {
      const { aliases, declarations, file, line, description = token.description, group } = namesake
      const formula = token.formula ?? namesake.formula
      return [
        {
          ...token,
          aliases,
          formula,
          declarations,
          file,
          line,
          description,
          group,
          inline: false,
          variable: name,
        },
      ]
    }
    // A plugin may copy the theme into variables.
    if (JSON.stringify(namesake.values) === JSON.stringify(token.values))
      return [{ ...token, variable: name }]
    // Apps reuse the names of Tailwind's defaults, such as `--radius`, for their own variables.
    return token.origin === "tailwind" ? [] : [token, ...buildPlain(name, `${name}-variable`)]
  }

  const themed = variables.flatMap((each) =>
    each.config ? buildConfigured(each, each.config) : buildThemed(each),
  )
  const themeNames = new Set([
    ...variables.flatMap(({ assignment, config }) => (config ? [] : assignment.name)),
    ...themed.flatMap(({ name, configKey }) => (configKey ? name : [])),
  ])
  const plain = modes
    .flatMap(({ winners }) =>
      [...winners.html.values(), ...winners.body.values()].sort((a, b) => a.order - b.order),
    )
    .filter(({ name }) => name.startsWith("--") && !name.startsWith("--tw-") && !themeNames.has(name))
  const tokens = [
    ...themed,
    ...[...new Set(plain.map(({ name }) => name))].flatMap((name) => buildPlain(name)),
  ].filter((token) => Object.values(token.values).some((value) => value !== "" && value !== "initial"))

  assignDomains(tokens)
  inheritComments(tokens)
  return { tokens: withPairsFolded(tokens), errors }
}

/** A utility's copy of a value is not the variable's own declaration, so it may refer to that variable. */
function inlined(assignment: Assignment): Assignment {
  return { ...assignment }
}

function classNameOf(name: string, system: DesignSystem): string | undefined {
  const prefix = system.prefix ? `${system.prefix}:` : ""
  const namespace = namespaceOf(name)
  if (namespace?.name === "--breakpoint") return `${prefix}${namespace.key}:`
  const className = classFor(name)
  return className && system.cssOf(prefix + className) ? prefix + className : undefined
}

function assignDomains(tokens: Token[]) {
  const consumer = new Map<string, { domain: Domain; whole: boolean }>()
  const unassigned: Token[] = []
  for (const token of tokens) {
    const domain = token.themed ? namespaceOf(token.name)?.domain : undefined
    if (!domain) {
      unassigned.push(token)
      continue
    }
    token.domain = domain
    for (const aliases of Object.values(token.aliases ?? {})) {
      // `rgb(var(--channels))` counts as an alias of a colour, just as `var(--colour)` does.
      const whole = !token.formula || (domain === "colors" && referencesIn(token.formula).length === 1)
      for (const [index, alias] of aliases.entries()) {
        if (!consumer.get(alias)?.whole) consumer.set(alias, { domain, whole: whole && index === 0 })
      }
    }
  }
  for (const token of unassigned) {
    const value = Object.values(token.values).find(Boolean) ?? ""
    token.domain = plainDomain(token.name, value, consumer.get(token.variable ?? token.name))
  }
}

/** With `--color-ring: var(--ring)`, the comments about the token are usually beside `--ring`. */
function inheritComments(tokens: Token[]) {
  const plain = new Map(tokens.filter(({ themed }) => !themed).map((token) => [token.name, token]))
  for (const token of tokens) {
    const [source] = token.themed && !token.formula ? (token.aliases?.default ?? []) : []
    const backing = source && token.name.endsWith(source.slice(1)) ? plain.get(source) : undefined
    token.description ??= backing?.description
    token.group = backing?.group ?? token.group
  }
}

/** `--text-sm--line-height` is part of `--text-sm`, not a token. */
function withPairsFolded(tokens: Token[]): Token[] {
  const themed = new Map(tokens.filter((token) => token.themed).map((token) => [token.name, token]))
  return tokens.filter((token) => {
    const split = token.name.lastIndexOf("--")
    const owner = token.themed && split > 0 ? themed.get(token.name.slice(0, split)) : undefined
    if (!owner || !["typography", "font"].includes(owner.domain)) return true
    owner.paired = { ...owner.paired, [token.name.slice(split + 2)]: token.values.default ?? "" }
    return false
  })
}
