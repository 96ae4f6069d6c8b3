import { nameOfKey } from "@vitrine/tokens/config-keys"
import valueParser from "postcss-value-parser"

/** The tokens that a text names as Tailwind 3 does, in `theme("colors.brand.500 / 50%")` or `screen(md)`. */
export function namesInThemeCalls(text: string): string[] {
  if (!text.includes("theme(") && !text.includes("screen(")) return []
  const names: string[] = []
  valueParser(text).walk((node) => {
    // In a class, the function's name follows the utility's: `bg-[theme(colors.brand.500)]`.
    const called = node.type === "function" && /(?:^|[[_:])(theme|screen)$/.exec(node.value)?.[1]
    if (!called) return
    const [path = ""] = (node.nodes[0]?.value ?? "").split(/\s+\/|\/(?=[\d.]+%)/)
    const keys = [...path.matchAll(/\[([^\]]+)\]|[^.[]+/g)].map(([plain, inBrackets]) => inBrackets ?? plain)
    const name = nameOfKey(called === "screen" ? ["screens", path] : keys)
    if (name) names.push(name)
  })
  return names
}
