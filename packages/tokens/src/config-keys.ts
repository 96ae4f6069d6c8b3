// Maps the keys of a Tailwind 3 theme to the names that Tailwind 4 gives them, and back.
import { classKeyOf, type Token } from "@vitrine/manifest"
import { namespaceOf } from "./namespaces.ts"

/** The sections whose namespace is not just their name in kebab case. */
const NAMESPACES: Record<string, string> = {
  colors: "--color",
  fontSize: "--text",
  fontFamily: "--font",
  letterSpacing: "--tracking",
  lineHeight: "--leading",
  borderRadius: "--radius",
  boxShadow: "--shadow",
  screens: "--breakpoint",
  maxWidth: "--container",
  transitionTimingFunction: "--ease",
  animation: "--animate",
  aspectRatio: "--aspect",
}

/** The sections whose `DEFAULT` has a name that starts with `--default-`. */
const WITH_DEFAULT = [
  "transitionDuration",
  "transitionTimingFunction",
  "borderWidth",
  "ringWidth",
  "ringColor",
]

/** Tailwind 4 has these namespaces, and Tailwind 3 has no section for them. */
const ONLY_IN_4 =
  /^--(perspective|inset-shadow|text-shadow|drop-shadow-color|font-stretch|font-size|max-width|default-)/

export const kebabCase = (name: string) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
const camelCase = (name: string) => name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase())

/** `colors.brand.500` is `--color-brand-500`. Undefined for a section that holds no tokens, such as `keyframes`. */
export function nameOfKey(path: string[]): string | undefined {
  const [section = ""] = path
  const key = classKeyOf(path).replaceAll(".", "_")
  if (key === "" && WITH_DEFAULT.includes(section)) return `--default-${kebabCase(section)}`
  const namespace = Object.hasOwn(NAMESPACES, section) ? NAMESPACES[section] : `--${kebabCase(section)}`
  const isKnown = namespace && section !== "container" && namespaceOf(namespace)?.name === namespace
  if (!isKnown) return undefined
  return key ? `${namespace}-${key}` : namespace
}

/** The key for a new token, beside those of its group. Undefined if no section of the theme can hold it. */
export function keyOfName(name: string, tokens: Pick<Token, "configKey">[]): string[] | undefined {
  const namespace = namespaceOf(name)
  if (!namespace || ONLY_IN_4.test(name) || name === "--spacing") return undefined
  const section =
    Object.keys(NAMESPACES).find((each) => NAMESPACES[each] === namespace.name) ??
    camelCase(namespace.name.slice(2))
  const key = namespace.key.replace(/(?<=\d)_(?=\d)/, ".")
  // A plain value for `colors.brand` would replace the whole group of that name.
  const [group = [section]] = tokens
    .flatMap(({ configKey = [] }) => (configKey[0] === section ? [configKey.slice(0, -1)] : []))
    .filter((each) => each.length > 1 && `${key}-`.startsWith(`${classKeyOf(each)}-`))
    .sort((a, b) => b.length - a.length)
  return [...group, key.slice(group.length > 1 ? classKeyOf(group).length + 1 : 0) || "DEFAULT"]
}

/** A key as `theme()` takes it: "colors.brand.500", or "spacing[2.5]". */
export const printKey = ([section = "", ...keys]: string[]) =>
  section + keys.map((key) => (key.includes(".") ? `[${key}]` : `.${key}`)).join("")

type Referable = Pick<Token, "name" | "variable" | "configKey">

/** Whether the page has a custom property for a token. Tailwind 3 makes none for the values of its config. */
export const hasVariable = ({ configKey, variable }: Referable) => !configKey || variable !== undefined

/** Whether a token's value is changed in the config, and not in a variable of its own name. */
export const isInConfig = ({ configKey, inline }: Pick<Token, "configKey" | "inline">) =>
  configKey !== undefined && inline === true

/**
 * What a token's own variable holds. With `primary: "rgb(var(--color-primary))"`, the token is a colour, and the
 * variable of the same name is only its channels.
 */
export function variableValue(
  token: Pick<Token, "name" | "configKey" | "formula" | "inline">,
  value: string,
) {
  const isWrapped = token.configKey && !token.inline && token.formula?.endsWith(`(var(${token.name}))`)
  return isWrapped ? value.slice("rgb(".length, -1) : value
}

/** What a stylesheet writes to use a token. */
export const cssReferenceTo = ({ name, variable = name, configKey }: Referable) =>
  configKey ? `theme("${printKey(configKey)}")` : `var(${variable})`

/** Removes Tailwind 3's prefix from a class. The minus of a negative value may be on either side of it. */
export function withoutPrefix(className: string, prefix = ""): string {
  if (!prefix) return className
  const escaped = prefix.replace(/[^\w-]/g, "\\$&")
  return className.replace(new RegExp(`(?<=(?:^|:)!?-?)${escaped}(?![^[]*:)`), "")
}
