import { type CssEdit, groupBy, type ImportEntry } from "@vitrine/manifest"
import { isInConfig } from "@vitrine/tokens/config-keys"
import { Conflict, orConflict } from "@vitrine/tokens/files"
import { configEditOf, ownValue, resolveOverrides, tokenTable, variableOf } from "@vitrine/tokens/overrides"
import type { TokenReading } from "../tokens/read-tokens.ts"
import { ConfigConflict, entryOf } from "./config-conflict.ts"
import { declarerFor, type ModeEdit, type ModeSelectors } from "./declare.ts"
import { valueSyntax } from "./value-syntax.ts"

/** The edits that write the overrides from the docs into the app's CSS, for all modes at once. */
export function planOverrides(
  css: TokenReading,
  overrides: string[],
  selectors?: ModeSelectors,
): { entries: ImportEntry[]; edits: CssEdit[] } {
  const applied = resolveOverrides(tokenTable(css), overrides, valueSyntax)
  const refused = applied.entries.flatMap(({ name, mode, value, refusal }): ImportEntry[] =>
    refusal
      ? [{ name, path: name, mode, status: "conflict", after: value, reason: refusal.replace(/\.$/, "") }]
      : [],
  )
  const declare = declarerFor(css, selectors)
  const declared: ModeEdit[] = []
  const entries = [...groupBy(applied.edits(), ({ token }) => token)].flatMap(([token, edits]) => {
    const result = orConflict(() => {
      if (!isInConfig(token)) return declare(token, (mode) => applied.editIn(token, mode)?.value)
      if (!css.modes.some((mode) => applied.changes(token.name, mode))) return []
      const owner = css.tokens.find(({ configKey }) => configKey === token.configKey)
      throw new ConfigConflict(css, configEditOf(applied, token), owner)
    })
    const entryFor = (mode: string) => ({
      name: token.name,
      path: token.name,
      mode,
      before: ownValue(token, mode),
    })
    if (result instanceof Conflict)
      return edits.map(
        ({ mode, value }): ImportEntry => ({
          ...entryFor(mode),
          after: value,
          ...entryOf(result),
        }),
      )
    declared.push(...result)
    return edits.map(({ mode, value }): ImportEntry => {
      const entry = { ...entryFor(mode), after: value }
      const edit = result.find((each) => each.mode === mode)?.edit
      const isSame =
        !edit && (isInConfig(token) || value === css.definitionOf(variableOf(token), mode)?.value)
      const line = edit?.kind === "set" ? edit.line : undefined
      return isSame
        ? { ...entry, status: "unchanged" }
        : { ...entry, status: "changed", file: edit?.file, line }
    })
  })
  const edits = declared.sort((a, b) => a.rank - b.rank).map(({ edit }) => edit)
  return { entries: [...entries, ...refused], edits }
}
