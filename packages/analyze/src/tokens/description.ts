import type { ChildNode } from "postcss"

const FOR_TOOLS = /^(prettier-|stylelint-|biome-|@|#|!|--[\w-]+\s*:|(TODO|FIXME)\b)/
const RULED = /^[-=*#_─═━]{2}|[-=*#_─═━]{2}$/

/** The comment after a declaration on its line, or else the one just above it. */
export function descriptionOf(node: ChildNode): string | undefined {
  const next = node.next()
  if (next?.type === "comment" && isTrailing(next)) return prose(next.text)
  const above = node.prev()
  if (above?.type !== "comment" || isTrailing(above) || lineBreaksBefore(node) > 1) return undefined
  const text = prose(above.text)
  const startsRun = next?.type === "decl" && lineBreaksBefore(next) < 2
  return text && startsRun && !above.text.startsWith("*") && readsAsHeading(text, above) ? undefined : text
}

/** "Brand colours" above a run of declarations is about the run, not its first member. */
function readsAsHeading(text: string, comment: ChildNode): boolean {
  const followsHeading = comment.prev()?.type === "comment" && !isTrailing(comment.prev() ?? comment)
  return followsHeading || (text.split(" ").length <= 2 && !text.endsWith("."))
}

function isTrailing(comment: ChildNode): boolean {
  return comment.prev()?.type === "decl" && lineBreaksBefore(comment) === 0
}

function lineBreaksBefore(node: ChildNode): number {
  return (node.raws.before ?? "").split("\n").length - 1
}

function prose(comment: string): string | undefined {
  const lines = comment.split("\n").map((line) => line.trim().replace(/^\*(\s+|$)/, ""))
  const text = lines.filter(Boolean).join(" ")
  return text === "" || FOR_TOOLS.test(text) || RULED.test(text) ? undefined : text
}
