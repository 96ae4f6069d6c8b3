import type { Domain, Token } from "@vitrine/manifest"
import { isScript } from "../source/file-names.ts"
import type { Source } from "../source/open-source.ts"
import type { AppStyles } from "./app-styles.ts"
import { definesToken, ruleKeysOf } from "./rule-tokens.ts"
import type { StyleUse } from "./style-uses.ts"
import { type TextUse, textsOnSurfaces } from "./text-on-surfaces.ts"
import { type TokenIndex, variablesIn } from "./token-index.ts"

/** The tokens that a piece of code uses, and the variables and keys in it that match no token. */
export interface Named {
  tokens: string[]
  unresolved: string[]
}

/** How one file uses the app's tokens. */
export interface TokenUses {
  /** By the id of each top-level declaration that uses any. A stylesheet is one entry, under its path. */
  byDeclaration: [id: string, named: Named][]
  /** How often each token is used, directly or through an alias. */
  references: [name: string, count: number][]
  /** How often a token of each domain is used directly. */
  domains: [domain: Domain, count: number][]
  /** The variables that the file reads. */
  variables: string[]
  texts: TextUse[]
}

export function readTokenUses(source: Source, styles: AppStyles): Map<string, TokenUses> {
  const usesOf = source.results.cached("token uses", (file: string): TokenUses => {
    const index = styles.index()
    const uses = styles.usesIn(file)
    const direct = uses.filter((use) => !definesToken(use, index)).map(index.namedBy)
    const byDeclaration = isScript(file)
      ? (source.factsOf(file)?.scope.declared ?? []).map(([name, [pos, end]]) => ({
          id: source.declaredIn(file).get(name)?.id ?? "",
          own: uses.filter(({ start }) => pos <= start && start < end),
        }))
      : [{ id: file, own: uses }]
    return {
      byDeclaration: byDeclaration
        .map(({ id, own }): [string, Named] => [id, namedBy(own, styles)])
        .filter(([, { tokens, unresolved }]) => tokens.length + unresolved.length > 0),
      references: counted(
        direct.flatMap((tokens) => (tokens.length > 0 ? [...index.withAliases(tokens)] : [])),
        "name",
      ),
      domains: counted(direct.flat(), "domain"),
      variables: [...new Set(uses.flatMap(({ text }) => variablesIn(text)))],
      texts: textsOnSurfaces(uses, index),
    }
  })
  return new Map(styles.files.map((file) => [file, usesOf(file)]))
}

function namedBy(uses: StyleUse[], styles: AppStyles): Named {
  const [index, ruleTokens] = [styles.index(), styles.ruleTokens()]
  const tokens = uses.flatMap((use) => [
    ...index.namedBy(use).map(({ name }) => name),
    ...ruleKeysOf(use, index).flatMap((key) => ruleTokens.get(key) ?? []),
  ])
  return {
    tokens: [...new Set(tokens)],
    unresolved: [...new Set(uses.flatMap((use) => unresolvedIn(index, use)))],
  }
}

function unresolvedIn(index: TokenIndex, use: StyleUse): string[] {
  const variables = variablesIn(use.text).filter((name) => !index.byVariable.has(name))
  const isUnknown = use.kind === "class" && use.isClassName && !index.cssOf(use.text)
  return [...variables, ...(isUnknown ? index.parse(use.text).flatMap(({ value }) => value ?? []) : [])]
}

function counted<Key extends "name" | "domain">(tokens: Token[], key: Key): [Token[Key], number][] {
  const counts = new Map<Token[Key], number>()
  for (const token of tokens) counts.set(token[key], (counts.get(token[key]) ?? 0) + 1)
  return [...counts]
}
