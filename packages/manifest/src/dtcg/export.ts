import type { Manifest } from "../model.ts"
import { isDarkMode } from "../pairs.ts"
import type { Token } from "../token.ts"
import { isInUse, splitName } from "../token-names.ts"
import { type Typed, typedValue } from "./values.ts"

/** The group of the custom properties that are in no namespace of Tailwind's. */
const PLAIN = "variable"
/** The name of a namespace's own token, `--spacing`. Figma cannot import the format's `$root`. */
const BARE = "DEFAULT"

/** `--color-brand-500` is `color.brand-500`. A dot, a brace or a leading `$` cannot be in a name. */
export function pathOf({ name, themed }: Pick<Token, "name" | "themed">): [group: string, name: string] {
  const { namespace, key } = splitName(name)
  const safe = (text: string) => text.replace(/[.{}]|^\$/g, "_")
  return themed && namespace ? [namespace, safe(key) || BARE] : [PLAIN, safe(name.slice(2))]
}

/** The inverse of `pathOf`, for a token that the app lacks. Deeper groups join with hyphens. */
export function nameOf(path: string[]): string {
  const words = path.filter((word, at) => !(at === 0 && word === PLAIN) && word !== BARE && word !== "$root")
  return `--${words
    .join("-")
    .replace(/([a-z])([A-Z])/g, "$1-$2")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_-]+/gu, "-")
    .replace(/^colors-/, "color-")}`
}

/** The token that this one is nothing but a `var()` of, in a mode. */
export function aliasIn(token: Token, mode: string, tokens: Token[]): Token | undefined {
  const [first] = token.aliases?.[mode] ?? []
  const target = tokens.find(({ name, variable = name }) => variable === first)
  const isWhole =
    target?.values[mode] === token.values[mode] ||
    (token.domain === "colors" && token.values[mode]?.endsWith(`(${target?.values[mode]})`))
  return isWhole && target !== token ? target : undefined
}

function typedIn(token: Token, mode: string): Typed | undefined {
  const value = token.values[mode]
  return value && !token.runtime && !token.broken
    ? typedValue(token.domain, value, isDarkMode(mode) ? "dark" : "light")
    : undefined
}

/** One mode's tokens in the Design Tokens format, 2025.10: the app's own, and the defaults that it uses. */
export function toDtcg({ tokens, name: app }: Manifest, mode: string) {
  const groups = new Map<string, Map<string, object>>()
  const omitted: { name: string; reason: string }[] = []
  const listed = tokens.filter(isInUse)

  for (const token of listed) {
    const typed = typedIn(token, mode)
    if (!typed) {
      omitted.push({ name: token.name, reason: reasonFor(token, mode) })
      continue
    }
    const target = aliasIn(token, mode, listed)
    const isReference = target && typedIn(target, mode)?.$type === typed.$type
    const [group, name] = pathOf(token)
    groups.set(
      group,
      (groups.get(group) ?? new Map()).set(name, {
        $type: typed.$type,
        $value: isReference ? `{${pathOf(target).join(".")}}` : typed.$value,
        $description: token.description,
        ...(token.paired && { $extensions: { vitrine: { paired: token.paired } } }),
      }),
    )
  }
  const members = [...groups].map(([group, own]) => [group, Object.fromEntries(own)])
  return {
    document: {
      $description: `${app}, mode ${mode}`,
      $extensions: { vitrine: { mode } },
      ...Object.fromEntries(members),
    },
    omitted,
  }
}

function reasonFor({ runtime, broken, values }: Token, mode: string): string {
  if (runtime) return "only the running page knows its value"
  if (broken) return "its value leads into a cycle or to nothing"
  return values[mode] ? `the format has no type for ${values[mode]}` : "it is not set in this mode"
}
