import * as ts from "typescript/ast"
import { descendants } from "../source/read-tree.ts"

/** The attributes that a user reads or hears. */
const LABEL = /(^|[a-z-])(label|title|placeholder|description|alt|text|message|hint|heading)$/i

/** The text in a node's JSX. A string in an expression counts too, since a translation's key describes its text. */
export function visibleTextIn(node: ts.Node): string[] {
  const isText = (each: ts.Node): each is ts.JsxText | ts.StringLiteral =>
    ts.isJsxText(each) || ts.isStringLiteral(each)
  return descendants(node, isText).flatMap((each) => {
    let at: ts.Node | undefined = each.parent
    while (
      at &&
      !ts.isJsxAttribute(at) &&
      !ts.isJsxElement(at) &&
      !ts.isJsxFragment(at) &&
      !ts.isStatement(at)
    )
      at = at.parent
    const isShown = at && (ts.isJsxAttribute(at) ? LABEL.test(at.name.getText()) : !ts.isStatement(at))
    return (isShown && each.text.trim()) || []
  })
}
