// Parses Tailwind 3's classes, and finds the tokens whose values they copy.
import { classKeyOf, groupBy } from "@vitrine/manifest"
import { isReadBy, namespaceOf } from "@vitrine/tokens/namespaces"
import type { ConfigValue } from "./config-values.ts"
import type { ParsedClass, Variant } from "./tailwind.ts"

/** What a Tailwind context has registered. */
export interface Registry {
  prefix: string
  separator: string
  hasVariant(name: string): boolean
  /** The values that each plugin of a utility takes. A utility with no values has an undefined entry. */
  valuesOf(utility: string): (Record<string, unknown> | undefined)[]
}

export function classParser(registry: Registry, values: ConfigValue[]): (candidate: string) => ParsedClass[] {
  const { prefix, separator } = registry
  const byKey = groupBy(values, ({ key }) => classKeyOf(key))
  const names = new Set(values.map(({ name }) => name))

  function tokensOf(root: string, key: string, taken: Record<string, unknown>[]): string[] {
    if (root === "max-w" && key.startsWith("screen-")) return [`--breakpoint-${key.slice(7)}`]
    if (root === "container") return [...names].filter((name) => name.startsWith("--breakpoint-"))
    const raws = taken.map((each) => JSON.stringify(each[key || "DEFAULT"]) ?? each[key || "DEFAULT"])
    const same = (byKey.get(key) ?? []).filter(({ raw }) => raws.includes(JSON.stringify(raw) ?? raw))
    // `leading-4` and `p-4` may have the same key and value, and only the utility tells their tokens apart.
    const rank = ({ name }: ConfigValue) =>
      namespaceOf(name)?.readers?.includes("*") ? 1 : isReadBy(name, root) ? 0 : 2
    const isShared = ({ name }: ConfigValue) => /^(colors|spacing)$/.test(namespaceOf(name)?.domain ?? "")
    const [best] = same
      .filter((each) => rank(each) === 0 || (key !== "" && (isShared(each) || root.startsWith("border-"))))
      .sort((a, b) => rank(a) - rank(b))
    // A border has Preflight's colour, unless another class gives it one.
    const isBorder = /^border(-[xytrblse])?$/.test(root) && /^([1-9]\d*)?$/.test(key)
    const border = isBorder
      ? ["--border-color", "--color-gray-200"].find((name) => names.has(name))
      : undefined
    return [...new Set([best?.name, border].filter((name) => name !== undefined))]
  }

  function utilitiesIn(written: string): Omit<ParsedClass, "variants">[] {
    if (written.startsWith("[")) return /^\[[\w-]+:.+\]$/.test(written) ? [{ root: "", tokens: [] }] : []
    const name = written.replace(/^-/, "").replace(`${prefix}-`, (found, at) => (at ? found : prefix))
    const [bare = ""] = splitOutsideBrackets(name, "/")
    const dashes = [...(bare.split("[")[0] ?? "").matchAll(/-/g)].map(({ index }) => index).reverse()
    return [bare.length, ...dashes].flatMap((end) => {
      const plugins = registry.valuesOf(name.slice(0, end))
      const taken = plugins.filter((each) => each !== undefined)
      const root = name.slice(name.startsWith(prefix) ? prefix.length : 0, end)
      if (end === bare.length) return plugins.length > 0 ? { root, tokens: tokensOf(root, "", taken) } : []
      if (taken.length === 0) return []
      // The slash of `w-1/2` is part of the key, and that of `bg-black/50` is not.
      const whole = name.slice(end + 1)
      const key = taken.some((each) => Object.hasOwn(each, whole)) ? whole : bare.slice(end + 1)
      return { root, value: key.replace(/^\[(.*)\]$/, "$1"), tokens: tokensOf(root, key, taken) }
    })
  }

  function variantOf(written: string): Variant | undefined {
    const [name = ""] = splitOutsideBrackets(written, "/")
    if (!registry.hasVariant(name) && !name.endsWith("]")) return undefined
    const [, root, value] = /^(max|min)-(.+)$/.exec(name) ?? []
    return root ? { root, value } : { root: name }
  }

  return (candidate) => {
    const written = splitOutsideBrackets(candidate, separator)
    const utilities = utilitiesIn((written.pop() ?? "").replace(/^!/, ""))
    const variants = written.flatMap((each) => variantOf(each) ?? [])
    return variants.length === written.length ? utilities.map((each) => ({ ...each, variants })) : []
  }
}

function splitOutsideBrackets(text: string, separator: string): string[] {
  const parts: string[] = []
  let [depth, start] = [0, 0]
  for (let at = 0; at < text.length; at++) {
    if (text[at] === "[") depth++
    else if (text[at] === "]") depth--
    else if (depth === 0 && at >= start && text.startsWith(separator, at)) {
      parts.push(text.slice(start, at))
      start = at + separator.length
    }
  }
  return [...parts, text.slice(start)]
}
