import type { Token } from "@vitrine/manifest"
import type { ChildNode } from "postcss"
import { tidyValue, wordsIn } from "./css-value.ts"
import type { PageCss } from "./rules.ts"

/** The `@keyframes` that animation tokens name, each on one line. */
export function keyframesOf(tokens: Token[], defined: PageCss["keyframes"]): Record<string, string> {
  const names = tokens
    .filter(({ domain }) => domain === "animate")
    .flatMap(({ values }) => Object.values(values).flatMap(wordsIn))
  return Object.fromEntries(
    names.flatMap((name) => {
      const rule = defined.get(name)
      return rule ? [[name, print(rule)]] : []
    }),
  )
}

function print(node: ChildNode): string {
  if (node.type === "comment") return ""
  if (node.type === "decl") return `${node.prop}: ${tidyValue(node.value)};`
  const head = node.type === "rule" ? node.selectors.join(", ") : `@${node.name} ${node.params}`
  return `${head} { ${(node.nodes ?? []).map(print).join(" ")} }`
}
