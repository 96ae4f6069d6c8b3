/** An override: a temporary value that a viewer gives a token. In a URL: `_try=dark/--color-brand:#102030`. */
export interface Tried {
  /** If absent, the override applies to every mode. */
  mode?: string
  name: string
  value: string
}

export const TRY = "_try"
/** The options that a theme's overrides were generated from. */
export const THEME = "_theme"

/** Splits any text into its parts, and never fails. `resolveOverrides` validates them. */
export function parseOverride(entry: string): Tried {
  const [, mode, name = "", value = ""] = /^(?:(?!--)(.*?)\/(?=--))?([^:]*):?(.*)$/s.exec(entry) ?? []
  return { mode: mode || undefined, name: name.trim(), value: value.trim() }
}

export function formatOverride({ mode, name, value }: Tried): string {
  return `${mode ? `${mode}/` : ""}${name}:${value}`
}

interface UrlParts {
  search: string
  hash: string
}

/**
 * In a hand-typed URL, the `#` of an override's colour starts the fragment. This moves it back into the
 * query.
 */
export function withTypedColors({ search, hash }: UrlParts): UrlParts {
  const isCut = /[?&]_try=[^&]*(:|%3A|%20|[ +(,])$/i.test(search) && /^#[\da-f]{3,8}(?![\w-])/i.test(hash)
  return isCut ? { search: search + hash.replaceAll("#", "%23"), hash: "" } : { search, hash }
}
