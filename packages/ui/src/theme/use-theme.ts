import { formatOverride, type Token, VitrineError } from "@vitrine/manifest"
import type { Overrides } from "@vitrine/tokens/overrides"
import {
  formatOptions,
  type GeneratedTheme,
  generateTheme,
  parseOptions,
  type ThemeOptions,
  type ThemeSource,
  tokenRoles,
} from "@vitrine/tokens/theme"
import { useEffect, useMemo } from "react"
import { setThemeEntries, useThemeOptions } from "../common/override-entries.ts"

/** What the generator needs to know of a token, beside its values. */
export type TokenUsage = Pick<Token, "name" | "references" | "used" | "role" | "shownOn">

export type ThemeState = ReturnType<typeof useTheme>

/**
 * The URL holds the options and the values that they gave. A value there that the options do not give was set by
 * hand, and is kept as a locked one is.
 */
export function useTheme(overrides: Overrides, usage: TokenUsage[]) {
  const { table } = overrides
  const source = useMemo((): ThemeSource => {
    const byName = new Map(usage.map((each) => [each.name, each]))
    const tokens = table.tokens.map((token) => ({ ...token, ...byName.get(token.name) }))
    return { modes: table.modes, theme: table, tokens }
  }, [table, usage])
  const own = useMemo(() => tokenRoles(source), [source])
  const written = useThemeOptions()
  const options = useMemo(() => parseOptions(written), [written])

  const holderOf = (name: string) => {
    const token = overrides.tokenOf(name)
    return token ? overrides.holderOf(token).name : name
  }
  const tokensOf = (name: string) =>
    own.known.find((item) => item.name === name && item.tokens.length > 1)?.tokens ?? [name]
  const holdersOf = (names: string[]) => new Set(names.flatMap(tokensOf).map(holderOf))
  const entries = overrides.entries.filter(({ refusal }) => !refusal)
  const entriesOf = (holders: Set<string>) => entries.filter(({ name }) => holders.has(holderOf(name)))

  const lockedEntries = entriesOf(holdersOf(options.lock ?? []))
  const lockedText = lockedEntries.map(({ text }) => text).join("\n")
  const generated = useMemo(
    () => (options.brand ? attempt(source, options, lockedEntries) : undefined),
    [source, options, lockedText],
  )
  const theme = typeof generated === "object" ? generated : undefined
  const made = new Set(theme?.tried.map(formatOverride))
  const isByHand = ({ text, name }: (typeof entries)[number]) =>
    !made.has(text) && table.modes.some((mode) => overrides.changes(name, mode))
  const adjusted = new Set(entries.filter(isByHand).map(({ name }) => holderOf(name)))
  const listed = own.known.flatMap(({ tokens }) => tokens)
  const lock = [
    ...new Set([...(options.lock ?? []), ...listed.filter((name) => adjusted.has(holderOf(name)))]),
  ]

  /** Returns why the options are refused, if they are. `released` names tokens whose values are dropped. */
  function change(changes: ThemeOptions, history: "push" | "replace" = "push", released: string[] = []) {
    const next = { ...options, lock, ...changes }
    next.brand ||= own.brand
    const dropped = holdersOf(released)
    const kept = entriesOf(
      new Set([...holdersOf(next.lock), ...adjusted].filter((name) => !dropped.has(name))),
    )
    const result = attempt(source, next, kept)
    if (typeof result === "string") return result
    setThemeEntries([...result.tried, ...kept].map(formatOverride), formatOptions(next), history)
    return undefined
  }

  // A link may have only the options.
  const needsValues = theme !== undefined && theme.tried.length > 0 && overrides.entries.length === 0
  useEffect(() => {
    if (needsValues) change({}, "replace")
  })

  const without = (name: string) =>
    lock.filter((each) => !holdersOf([name]).has(holderOf(each)) && each !== name)
  return {
    options,
    theme,
    /** Why the link's options give no theme. */
    failure: typeof generated === "string" ? generated : undefined,
    roles: own,
    kept: entriesOf(holdersOf(lock)),
    change,
    isLocked: (name: string) => [...holdersOf([name])].every((holder) => holdersOf(lock).has(holder)),
    /** Keeps the colours that it has now. An alias becomes that colour, since its target may change. */
    lock(name: string) {
      const pinned = tokensOf(name).flatMap((token) =>
        table.modes.flatMap((mode) => {
          const row = overrides.tokenOf(holderOf(token))
          const isAlias = row && overrides.writtenIn(row, mode).includes("var(")
          const isChanged = table.modes.some((each) => overrides.changes(token, each))
          return isAlias && isChanged
            ? { name: row.name, mode, value: overrides.valueIn(row.name, mode) }
            : []
        }),
      )
      const others = entries.filter(
        (entry) => !pinned.some((each) => each.name === entry.name && each.mode === entry.mode),
      )
      const next = { ...options, brand: options.brand ?? own.brand, lock: [...without(name), name] }
      setThemeEntries([...others, ...pinned].map(formatOverride), formatOptions(next), "push")
    },
    unlock: (name: string) => change({ lock: without(name) }, "push", [name]),
    /** Locks it at the app's own value. */
    restore: (name: string) => change({ lock: [...without(name), name] }, "push", [name]),
  }
}

/** A string says why there is no theme. */
function attempt(
  source: ThemeSource,
  options: ThemeOptions,
  kept: Overrides["entries"],
): GeneratedTheme | string {
  try {
    return generateTheme(source, options, { kept })
  } catch (error) {
    if (error instanceof VitrineError) return error.message.replace(/\n\s*/g, " ")
    throw error
  }
}
