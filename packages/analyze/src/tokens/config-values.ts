// Lists the values of a resolved Tailwind 3 theme that are tokens.

import { classKeyOf } from "@vitrine/manifest"
import { toPixels } from "@vitrine/tokens/calc"
import { kebabCase, nameOfKey } from "@vitrine/tokens/config-keys"
import { namespaceOf } from "@vitrine/tokens/namespaces"
import valueParser from "postcss-value-parser"
import { tidyValue } from "./css-value.ts"

export type ResolvedTheme = Record<string, unknown>

export interface ConfigValue {
  name: string
  key: string[]
  /** As the config has it: a string, an array or a function. */
  raw: unknown
  /** As CSS. */
  value: string
  paired: Record<string, string>
  /** Tailwind's own theme has the same value. */
  isDefault: boolean
}

/** The sections whose defaults are tokens in Tailwind 4. Of any other, only the app's own values are. */
const SCALES = [
  ...["colors", "spacing", "fontFamily", "fontSize", "fontWeight", "letterSpacing", "lineHeight"],
  ...["borderRadius", "boxShadow", "dropShadow", "screens", "maxWidth", "transitionTimingFunction"],
  ...["animation", "blur", "aspectRatio"],
]

/** A default with one of these values is a keyword's class, such as `shadow-none`. */
const KEYWORD = /^(0|0 0 #0000|none|auto|inherit|currentColor|transparent|linear|100%|\w+-content)$/

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value)

/** The values by name, in the order of the pages. */
export function configValues(theme: ResolvedTheme, defaults: ResolvedTheme): Map<string, ConfigValue> {
  const [own, usual] = [valuesIn(theme), valuesIn(defaults)]
  const isSame = (a: Leaf, b: Leaf | undefined) =>
    a.value === b?.value && JSON.stringify(a.paired) === JSON.stringify(b.paired)
  const values = [...own.values()].flatMap((leaf): ConfigValue[] => {
    const isDefault = isSame(leaf, usual.get(leaf.name))
    const [section = ""] = leaf.key
    const isUnlisted = isDefault && (!SCALES.includes(section) || KEYWORD.test(leaf.value))
    // `divideColor` is a copy of `borderColor`, with a `DEFAULT` that no class has.
    const border =
      section === "divideColor" ? own.get(nameOfKey(["borderColor", ...leaf.key.slice(1)]) ?? "") : undefined
    return isUnlisted || isSame(leaf, border) || isSame(leaf, own.get(sourceOf(leaf) ?? ""))
      ? []
      : [{ ...leaf, isDefault }]
  })
  return new Map(values.map((each) => [each.name, each]))
}

type Leaf = Omit<ConfigValue, "isDefault">

/** The token that Tailwind copies into this key by default: `colors.red.500` is also `textColor.red.500`. */
function sourceOf({ name, key }: Leaf): string | undefined {
  const [section] = key
  const suffix = classKeyOf(key)
  if (section === "colors" || section === "spacing") return undefined
  if (name === "--border-color") return "--color-gray-200"
  if (name === "--default-ring-color") return "--color-blue-500"
  if (section === "backdropBlur") return nameOfKey(["blur", suffix])
  if (section === "maxWidth" && suffix.startsWith("screen-")) return nameOfKey(["screens", suffix.slice(7)])
  const domain = namespaceOf(nameOfKey([section ?? "", "key"]) ?? "")?.domain
  if (domain === "colors") return nameOfKey(["colors", suffix])
  const isSpace = domain === "spacing" || domain === "container" || section === "textIndent"
  return isSpace ? nameOfKey(["spacing", suffix]) : undefined
}

function valuesIn(theme: ResolvedTheme): Map<string, Leaf> {
  const sections = [...new Set([...SCALES, ...Object.keys(theme)])]
  const leaves = sections.flatMap((section) => {
    const domain = namespaceOf(nameOfKey([section, "key"]) ?? "")?.domain
    if (!domain) return []
    const own = leavesOf(theme[section], [section], domain === "colors")
    // JavaScript lists whole numbers before every other key, so 0.5 would come after 96.
    const size = ({ value }: Leaf) => toPixels(value) ?? Number.MAX_SAFE_INTEGER
    return ["spacing", "breakpoint", "container"].includes(domain)
      ? own.sort((a, b) => size(a) - size(b))
      : own
  })
  // Where two keys have one name, as `fontFamily["weight-bold"]` and `fontWeight.bold` do, the later wins.
  return new Map(leaves.map((leaf) => [leaf.name, leaf]))
}

/** Only colours may be nested. */
function leavesOf(group: unknown, path: string[], isColor: boolean): Leaf[] {
  return Object.entries(isObject(group) ? group : {}).flatMap(([own, raw]) => {
    const key = [...path, own]
    if (isColor && isObject(raw)) return leavesOf(raw, key, true)
    const name = nameOfKey(key)
    const { value, paired = {} } = isColor ? { value: colorOf(raw) } : cssOf(key[0], raw)
    const isNamed = name && /^[^\s;:{}()[\]"'\\]+$/.test(name) && !name.includes("--", 2)
    return isNamed && value ? { name, key, raw, value: tidyValue(value), paired } : []
  })
}

const textOf = (raw: unknown): string | undefined =>
  Array.isArray(raw)
    ? raw.map(textOf).join(", ")
    : typeof raw === "string" || typeof raw === "number"
      ? String(raw)
      : undefined

function cssOf(section: string | undefined, raw: unknown): { value?: string; paired?: Leaf["paired"] } {
  // A breakpoint is a minimum width. A screen with a maximum or a raw query is only a variant.
  if (section === "screens" && isObject(raw))
    return { value: raw.max || raw.raw ? undefined : textOf(raw.min) }
  const [first, second] = Array.isArray(raw) ? raw : []
  const hasOptions = Array.isArray(raw) && (section === "fontSize" || isObject(second))
  if (!hasOptions) return { value: textOf(raw) }
  const options = Object.entries(isObject(second) ? second : { lineHeight: second })
  const paired = options.flatMap(([option, value]) => {
    const text = textOf(value)
    return text ? [[kebabCase(option), text]] : []
  })
  return { value: textOf(first), paired: Object.fromEntries(paired) }
}

/** A colour at full opacity, without the alpha that `<alpha-value>` or a function gives it. */
function colorOf(raw: unknown): string | undefined {
  const takesAlpha = typeof raw === "function" || String(raw).includes("<alpha-value>")
  // As for a class with no modifier, since a function may have an opacity of its own for that.
  const opacity = { opacityVariable: "--tw-opacity", opacityValue: "var(--tw-opacity)" }
  const text = textOf(typeof raw === "function" ? raw(opacity) : raw)
  if (!text || !takesAlpha) return text
  const parsed = valueParser(text.replace(/<alpha-value>|var\(--tw-opacity(, ?1)?\)/g, "1").trim())
  const [call] = parsed.nodes
  const isColorFunction =
    call?.type === "function" && /^(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)$/.test(call.value)
  if (isColorFunction && call.nodes.at(-2)?.type === "div" && call.nodes.at(-1)?.value === "1") {
    call.nodes.splice(-2)
    call.value = call.value.replace(/a$/, "")
  }
  return String(parsed)
}
