import type { Token } from "./token.ts"

const NAMESPACE =
  /^--(color|font-weight|font|text-shadow|text|tracking|leading|radius|(?:inset-|drop-)?shadow|spacing|breakpoint|container|ease|animate|blur|aspect|perspective)(?:-(.+))?$/

/** `--color-brand-500` is "brand-500" in the namespace "color". */
export function splitName(name: string): { namespace?: string; key: string } {
  const [, namespace, key = ""] = NAMESPACE.exec(name) ?? []
  return namespace ? { namespace, key } : { key: name.slice(2) }
}

export const keyOf = (name: string) => splitName(name).key

/** A token's display name: "brand-500", or "spacing" for `--spacing`. */
export const shortName = ({ name, themed }: Pick<Token, "name" | "themed">) =>
  (themed && keyOf(name)) || name.slice(2)

/** The id of a token's element on its page. */
export const tokenAnchor = (name: string) => name.slice(2)

/** `--color-brand-500` is the step "500" of the ramp `--color-brand`. */
export function rampOf(name: string): { ramp: string; step: string } | undefined {
  const [, ramp, step] = /^(--.+)-(a?\d+)$/.exec(name) ?? []
  return ramp && step && ramp !== "--color" ? { ramp, step } : undefined
}

/** Whether a colour is named for its purpose and not its hue: `--color-primary`, but not `--color-blue-500`. */
export function isSemantic({ name, domain, origin }: Pick<Token, "name" | "domain" | "origin">): boolean {
  const isStep = Number(rampOf(name)?.step) >= 25
  return (
    domain === "colors" &&
    origin !== "tailwind" &&
    !isStep &&
    !/^(white|black|transparent|current)$/.test(keyOf(name))
  )
}

/** Whether a token is the app's own, or a Tailwind default that the app uses. */
export function isInUse(token: Token): boolean {
  return token.origin !== "tailwind" || token.used === true
}

type Aliasing = Pick<Token, "name" | "themed" | "aliases">

/**
 * Maps each backing variable to its theme token: `--primary` to `--color-primary`. A backing variable is a
 * plain variable that exists only to supply that token's value.
 */
export function backedTokens<Each extends Aliasing>(tokens: Each[]): Map<string, Each> {
  const plain = new Set(tokens.filter(({ themed }) => !themed).map(({ name }) => name))
  const backed = new Map<string, Each>()
  for (const token of tokens) {
    const [first] = token.aliases?.default ?? []
    if (!token.themed || !first || !plain.has(first) || !token.name.endsWith(first.slice(1))) continue
    // Prefer the shortest name, because `--color-sidebar-primary` may be an alias of `--primary` too.
    if (token.name.length < (backed.get(first)?.name.length ?? Infinity)) backed.set(first, token)
  }
  return backed
}

export const backingVariables = (tokens: Aliasing[]) => new Set(backedTokens(tokens).keys())

/** The end of the classes of a Tailwind 3 key: "brand-500" for `colors.brand.500`, and "" for `borderRadius.DEFAULT`. */
export const classKeyOf = ([, ...keys]: string[]) => keys.filter((key) => key !== "DEFAULT").join("-")

/** Adds Tailwind's prefix to a class. Version 4's, "tw:", goes before the variants, and version 3's after them. */
export function withPrefix(
  className: string,
  { prefix, version }: { prefix: string; version: 3 | 4 },
): string {
  const at = version === 3 ? className.search(/(?<=^|:)[^:[\]]*(\[.*\])?$/) : 0
  return className.slice(0, at) + prefix + className.slice(at)
}
