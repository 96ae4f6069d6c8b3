import { diffArrays } from "diff"
import type { Container } from "postcss"
import { parseCss } from "../tokens/parse-css.ts"

/** A declaration, or an at-rule without a block, that only one side has in that place. */
export interface CssEdit {
  /** "+ .card { color: red" */
  text: string
  /** The custom property that it sets. */
  variable?: string
}

/** Comments and line breaks make no difference, and neither do edits elsewhere in the file that both sides have. */
export function cssEdits(before: string, after: string): CssEdit[] {
  return editsBetween(statementsOf(parseCss(before).root), statementsOf(parseCss(after).root))
}

/** The statements that only one of two lists has in that place, each marked with its side. */
export function editsBetween(old: CssEdit[], now: CssEdit[]): CssEdit[] {
  return diffArrays(old, now, { comparator: (a, b) => a.text === b.text }).flatMap(
    ({ added, removed, value }) =>
      added || removed ? value.map((each) => ({ ...each, text: `${added ? "+" : "-"} ${each.text}` })) : [],
  )
}

function statementsOf(parent: Container, context = ""): CssEdit[] {
  const within = (text: string) => context + text.replace(/\s+/g, " ").trim()
  return (parent.nodes ?? []).flatMap((node): CssEdit[] => {
    if (node.type === "comment") return []
    if (node.type === "rule") return statementsOf(node, `${within(node.selectors.join(", "))} { `)
    if (node.type === "decl") {
      const text = within(`${node.prop}: ${node.value}${node.important ? " !important" : ""}`)
      return [{ text, variable: node.variable ? node.prop : undefined }]
    }
    const text = within(`@${node.name} ${node.params}`)
    return node.nodes ? statementsOf(node, `${text} { `) : [{ text }]
  })
}
