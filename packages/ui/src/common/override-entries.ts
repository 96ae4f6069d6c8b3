// The `_try` entries of the page's URL. They are kept here as well, because a component that reads the
// URL's query through Next is left out of a built page's HTML, and every link needs them.
import { encodeView, packOverrides, THEME, TRY, unpackOverrides } from "@vitrine/manifest"
import type { LoadTokens } from "@vitrine/tokens/overrides"
import { createContext, useSyncExternalStore } from "react"
import { currentUrl, writeUrl } from "./use-query.ts"

export const TokenSource = createContext<LoadTokens | undefined>(undefined)

const NONE: string[] = []
const listeners = new Set<() => void>()
let current = NONE
/** The options of the theme that the entries came from. They go with every link too. */
let themeOptions = ""
if (typeof window !== "undefined") readOverrideEntries()

function subscribe(listener: () => void) {
  listeners.add(listener)
  return () => void listeners.delete(listener)
}

export function useOverrideEntries(): string[] {
  return useSyncExternalStore(
    subscribe,
    () => (current.length > 0 ? current : NONE),
    () => NONE,
  )
}

export function useThemeOptions(): string {
  return useSyncExternalStore(
    subscribe,
    () => themeOptions,
    () => "",
  )
}

/** Call this when the URL has changed. */
export function readOverrideEntries(): void {
  const query = currentUrl().searchParams
  const [entries, options] = [unpackOverrides(query.getAll(TRY)), query.get(THEME) ?? ""]
  if (JSON.stringify(entries) === JSON.stringify(current) && options === themeOptions) return
  current = entries
  themeOptions = options
  for (const listener of listeners) listener()
}

/** The page's URL, with `_mode` set to this mode if it has none. Without it, the mode would follow each viewer's appearance. */
export function urlWithMode(mode: string | undefined): URL {
  const url = currentUrl()
  if (mode && !url.searchParams.has("_mode")) url.searchParams.set("_mode", mode)
  return url
}

export function setOverrideEntries(
  entries: string[],
  history: "push" | "replace" = "push",
  mode?: string,
): void {
  const url = urlWithMode(mode)
  if (entries.length === 0) url.searchParams.delete(THEME)
  writeEntries(url, entries, history)
}

export function setThemeEntries(entries: string[], options: string, history: "push" | "replace"): void {
  const url = currentUrl()
  url.searchParams.set(THEME, options)
  writeEntries(url, entries, history)
}

function writeEntries(url: URL, entries: string[], history: "push" | "replace") {
  url.searchParams.delete(TRY)
  for (const entry of packOverrides(entries)) url.searchParams.append(TRY, entry)
  writeUrl(url, history)
  readOverrideEntries()
}

/** Adds the overrides to a URL's query, unless it already has some. */
export function withOverrides(href: string, entries: string[]): string {
  if (entries.length === 0) return href
  const [, path, query = "", hash] = /^([^?#]*)\??([^#]*)(.*)$/s.exec(href) ?? []
  const full = queryWithOverrides(query, entries)
  const options = themeOptions && full !== query ? `&${new URLSearchParams({ [THEME]: themeOptions })}` : ""
  return `${path}?${full}${options}${hash}`
}

export function queryWithOverrides(query: string, entries: string[]): string {
  if (new URLSearchParams(query).has(TRY)) return query
  return [query, String(encodeView({ try: entries }))].filter(Boolean).join("&")
}
