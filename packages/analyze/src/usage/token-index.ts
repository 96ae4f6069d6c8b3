import { backedTokens, type Token } from "@vitrine/manifest"
import { hasVariable } from "@vitrine/tokens/config-keys"
import { isReadBy, namespaceOf } from "@vitrine/tokens/namespaces"
import { memoize } from "../cache/memoize.ts"
import type { DesignSystem, ParsedClass } from "../tokens/tailwind.ts"
import { namesInThemeCalls } from "../tokens/theme-calls.ts"
import type { StyleUse } from "./style-uses.ts"

/** Finds the tokens that a class or a value uses. */
export interface TokenIndex {
  system?: DesignSystem
  /** The tokens that have a custom property. */
  byVariable: Map<string, Token>
  byName: Map<string, Token>
  /** The rule for a class, if Tailwind knows it. */
  cssOf(candidate: string): string | undefined
  parse(candidate: string): ParsedClass[]
  /** The tokens that a use names directly. */
  namedBy(use: StyleUse): Token[]
  /** These tokens, and all that they get their values from. */
  withAliases(tokens: Iterable<Token>): Set<Token>
}

/** The variables that a text reads: in `var(--a)`, and in a class such as `bg-(--a)`. */
export function variablesIn(text: string): string[] {
  return text.includes("--") ? (text.match(/(?<=\(\s*(?:[\w-]+:)?)--[\w-]*\w(?=\s*[,)/])/g) ?? []) : []
}

export function indexTokens(tokens: Token[], system: DesignSystem | undefined): TokenIndex {
  const byVariable = new Map(tokens.filter(hasVariable).map((token) => [token.variable ?? token.name, token]))
  const byName = new Map(tokens.map((token) => [token.name, token]))
  const written = new Map(system?.entries.map(({ name, value }) => [name, value]))
  const byKey = new Map<string, Token[]>()
  for (const token of tokens) {
    const key = token.themed ? namespaceOf(token.name)?.key.replace(/(?<=\d)_(?=\d)/, ".") : undefined
    if (key !== undefined) byKey.set(key, [...(byKey.get(key) ?? []), token])
  }

  const parse = memoize(
    (candidate: string) => (/^[!@*[a-z\d-]/.test(candidate) && system?.parse(candidate)) || [],
  )
  const cssOf = memoize((candidate: string) =>
    parse(candidate).length > 0 ? system?.cssOf(candidate) : undefined,
  )
  const backed = backedTokens(tokens)
  /** `--primary` is listed as `--color-primary`, and `--text-sm--line-height` is part of `--text-sm`. */
  const tokenAt = (variable: string) =>
    backed.get(variable) ??
    byVariable.get(variable) ??
    byVariable.get(variable.replace(/(?<=\w)--.*/, "")) ??
    []
  const inConfig = (names: string[]) =>
    names.flatMap((name) => (byName.get(name)?.configKey && byName.get(name)) || [])
  const named = (text: string) => [
    ...variablesIn(text).flatMap(tokenAt),
    ...inConfig(namesInThemeCalls(text)),
  ]

  const ofClass = memoize((candidate: string): Token[] => {
    const css = cssOf(candidate)
    if (!css) return named(candidate.startsWith("--") ? `var(${candidate})` : candidate)
    // An inline token, a shadow and a breakpoint leave no `var()` of their own in the rule.
    const copied = parse(candidate).flatMap(({ root, value = "", variants, tokens: held }) => [
      ...inConfig([...(held ?? []), ...namesInThemeCalls(candidate)]),
      ...((held ? undefined : byKey.get(value)) ?? []).filter(({ name, domain }) => {
        return isReadBy(name, root) && (domain === "shadows" || css.includes(written.get(name) ?? name))
      }),
      ...variants.flatMap((variant) =>
        (byKey.get(variant.value ?? variant.root ?? "") ?? []).filter(({ domain }) =>
          variant.root?.startsWith("@")
            ? domain === "container"
            : domain === "breakpoint" && /^(min|max|)$/.test(variant.value ? (variant.root ?? "") : ""),
        ),
      ),
    ])
    const behind = new Set(copied.flatMap(({ aliases }) => aliases?.default ?? []))
    const read = variablesIn(css)
      .filter((variable) => !behind.has(variable))
      .flatMap(tokenAt)
      .filter(({ name, origin }) => origin !== "tailwind" || !name.startsWith("--default-"))
    return [...new Set([...copied, ...read])]
  })

  return {
    system,
    byVariable,
    byName,
    cssOf,
    parse,
    namedBy: (use) => (use.kind === "class" ? ofClass(use.text) : named(use.text)),
    withAliases: (direct) =>
      new Set(
        [...direct].flatMap((token) => [
          token,
          ...Object.values(token.aliases ?? {})
            .flat()
            .flatMap((name) => [byVariable.get(name) ?? [], backed.get(name) ?? []].flat()),
        ]),
      ),
  }
}
