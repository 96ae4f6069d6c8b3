// The edits to make by hand in a Tailwind 3 config, which is a program that Vitrine does not rewrite.
import type { ConfigEdit, Json, Token } from "@vitrine/manifest"
import valueParser from "postcss-value-parser"
import { argumentsOf } from "./calc.ts"

const PAIRED_OPTIONS: Record<string, string> = {
  "line-height": "lineHeight",
  "letter-spacing": "letterSpacing",
  "font-weight": "fontWeight",
  "font-feature-settings": "fontFeatureSettings",
  "font-variation-settings": "fontVariationSettings",
}

/** A value in the form that its section takes. `extend` replaces an array whole, so paired values are repeated. */
export function configEdit(key: string[], value: string, paired: Token["paired"] = {}): ConfigEdit {
  const options = Object.entries(paired).map(([property, text]) => [PAIRED_OPTIONS[property], text])
  if (options.length > 0) return { key, value: [value, Object.fromEntries(options)] }
  const layers = argumentsOf(valueParser(value).nodes).map((nodes) =>
    nodes.map((node) => valueParser.stringify(node)).join(" "),
  )
  return { key, value: key[0] === "dropShadow" && layers.length > 1 ? layers : value }
}

type Tree = Map<string, Tree | { value: Json }>

/** The edits as source code, to merge into the config. */
export function printConfigEdits(edits: ConfigEdit[]): string {
  const tree: Tree = new Map()
  for (const { key, value } of edits) {
    const path = ["theme", "extend", ...key]
    let level = tree
    for (const name of path.slice(0, -1)) {
      const known = level.get(name)
      const inner: Tree = known instanceof Map ? known : new Map(known && [["DEFAULT", known]])
      level.set(name, inner)
      level = inner
    }
    const last = path.at(-1) ?? ""
    const group = level.get(last)
    if (group instanceof Map) group.set("DEFAULT", { value })
    else level.set(last, { value })
  }
  return linesOf(tree).join("\n")
}

function linesOf(tree: Tree): string[] {
  return [...tree].flatMap(([name, inner]) => {
    const key = /^([A-Za-z_$][\w$]*|[1-9]\d{0,8})$/.test(name) ? name : JSON.stringify(name)
    return inner instanceof Map
      ? [`${key}: {`, ...linesOf(inner).map((line) => `  ${line}`), "},"]
      : `${key}: ${JSON.stringify(inner.value)},`
  })
}
