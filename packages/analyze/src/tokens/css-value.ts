import valueParser, { type Node } from "postcss-value-parser"

/** A value on one line and without comments, so that formatting never changes a token. */
export function tidyValue(value: string): string {
  return tidyNodes(valueParser(value).nodes)
}

function tidyNodes(nodes: Node[]): string {
  let text = ""
  for (const node of nodes) {
    if (node.type === "space" || node.type === "comment") text += text.endsWith(" ") ? "" : " "
    else if (node.type === "function") text += `${node.value}(${tidyNodes(node.nodes)})`
    else if (node.type !== "div") text += valueParser.stringify(node)
    else text += `${node.before && node.value !== "," ? " " : ""}${node.value}${node.after ? " " : ""}`
  }
  return text.trim()
}

/** `--spacing-1\.5` and `--spacing-1.5` are the same property. */
export function unescapeName(name: string): string {
  return name.replace(/\\(.)/g, "$1")
}

/** The variable that a `var()` names. */
export function variableOf(node: Node): string | undefined {
  if (node.type !== "function" || node.value.toLowerCase() !== "var") return undefined
  return unescapeName(node.nodes[0]?.value ?? "")
}

/** Every variable that a value names, in fallbacks too. */
export function referencesIn(value: string): string[] {
  const names: string[] = []
  valueParser(value).walk((node) => {
    const name = variableOf(node)
    if (name) names.push(name)
  })
  return names
}

/** The variable that a value is, if it is nothing but one `var()`. */
export function aliasOf(value: string): string | undefined {
  const [first, ...rest] = valueParser(value).nodes
  return first && rest.length === 0 ? variableOf(first) : undefined
}

/** The words and strings of a value, outside its functions. */
export function wordsIn(value: string): string[] {
  return valueParser(value)
    .nodes.filter((node) => node.type === "word" || node.type === "string")
    .map((node) => node.value)
}
