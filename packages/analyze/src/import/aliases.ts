import { variableValue } from "@vitrine/tokens/config-keys"
import { isSameValue, isThemed, quantityOf, roleOfToken, type Target } from "@vitrine/tokens/files"
import { variableOf } from "@vitrine/tokens/overrides"
import type { Wanted } from "./edits.ts"

/** The CSS variable of an existing or a new token, with its current value. */
export function referenceTo(target: Target, mode: string, prefix?: string): NonNullable<Wanted["alias"]> {
  const { name, token } = target
  if (token) return { variable: variableOf(token), value: variableValue(token, token.values[mode] ?? "") }
  return { variable: prefix && isThemed(target) ? `--${prefix}-${name.slice(2)}` : name, value: "" }
}

/**
 * Whether a `var()` of another token will resolve to a value that suits this one. If not, the plain value is
 * written.
 */
export function canReferTo(other: Target, { name, role, value, outside }: Target, mode: string): boolean {
  const { token } = other
  if (other.name === name || typeof value !== "string" || token?.broken) return false
  if (!outside || !token) {
    const suits = typeof other.value === "string" && (other.value === value || other.role === role)
    return suits && (token !== undefined || mode === "default")
  }
  // Figma's "blue/500" may differ from Tailwind's colour of the same name.
  if (token.origin === "tailwind") return isSameValue(token, mode, value)
  const [own, theirs] = [value, token.values[mode]].map((each) => quantityOf(each)?.shape)
  return (
    Boolean(token.values[mode]) &&
    (roleOfToken(token, mode) === role || (own !== undefined && own === theirs))
  )
}
