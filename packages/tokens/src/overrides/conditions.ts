// Overrides of breakpoints and container sizes, which Tailwind compiles into the conditions of at-rules.

import { splitName } from "@vitrine/manifest"
import valueParser from "postcss-value-parser"
import { toPixels } from "../calc.ts"
import { ownValue, type TableToken } from "./table.ts"

/** The variants that a token defines: "md", "min-md" and "max-md". Empty for other kinds of token. */
export function variantsOf({ name, themed, configKey }: TableToken): string[] {
  const { namespace, key } = splitName(name)
  const start = namespace === "breakpoint" ? "" : namespace === "container" && !configKey ? "@" : undefined
  return themed && start !== undefined ? ["", "min-", "max-"].map((bound) => start + bound + key) : []
}

/** Replaces one length with another, in a condition or a value. */
export function withLength(text: string, before: string, after: string): string {
  const [parsed, wanted] = [valueParser(text), valueParser.unit(before)]
  parsed.walk((node) => {
    const found = node.type === "word" && valueParser.unit(node.value)
    if (found && wanted && found.unit === wanted.unit && Number(found.number) === Number(wanted.number))
      node.value = after
  })
  return String(parsed)
}

/**
 * Validates a new breakpoint value. Tailwind sorts its rules by their breakpoints' units and then by size. An
 * override cannot reorder the page's rules, so a breakpoint must keep its unit and its position among the
 * others.
 */
export function validateBreakpoint(
  token: TableToken,
  value: string,
  all: TableToken[],
  valueIn: (token: TableToken) => string,
): { value: string } | { refusal: string } {
  const current = ownValue(token, "default")
  const { unit = "" } = valueParser.unit(current) || {}
  const [was, wanted, step] = [current, value, `1${unit}`].map((length) => toPixels(length))
  if (!was || !step) return { refusal: `It cannot be tried: ${current} is no plain length.` }
  if (!wanted || wanted < 0) return { refusal: "It takes a length in px or rem." }
  const crossed = all.find((other) => {
    const size = other !== token && valueIn(other).endsWith(unit) && toPixels(valueIn(other))
    return size && size !== was && (size - was) * (size - wanted) <= 0
  })
  return crossed
    ? { refusal: `It cannot pass ${crossed.name}, ${valueIn(crossed)}: their rules would change places.` }
    : { value: `${Number((wanted / step).toFixed(4))}${unit}` }
}
