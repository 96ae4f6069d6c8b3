import * as ts from "typescript/ast"
import { nameChainOf } from "../source/declarations.ts"
import type { NodeRef } from "../source/open-source.ts"
import { descendants } from "../source/read-tree.ts"
import { isIntrinsic, literalValue, spanOf, unwrap } from "../source/syntax.ts"

/** A JSX tag that names something of its file's top level. */
export interface Tag {
  at: NodeRef
  /** ["Card", "Header"] */
  names: string[]
  /** Each with where its name ends and, if it is given a value, the literals that this may be. */
  attributes: [name: string, end: number, literals?: (string | number)[]][]
  hasSpread?: true
}

export function readTags(file: string, syntax: ts.SourceFile | undefined): Tag[] {
  return (syntax ? descendants(syntax, ts.isJsxOpeningLikeElement) : []).flatMap((element) => {
    const { tagName } = element
    const names = isIntrinsic(tagName) ? undefined : nameChainOf(tagName)
    if (!names) return []
    const tag: Tag = { at: [file, ...spanOf(element)], names, attributes: [] }
    for (const attribute of element.attributes.properties) {
      if (ts.isJsxSpreadAttribute(attribute)) tag.hasSpread = true
      else {
        const { name, initializer } = attribute
        const text = name.getText()
        // Classes are no options, and would be most of what is kept.
        const literals = initializer && (text === "className" ? [] : literalsIn(initializer))
        tag.attributes.push(literals ? [text, name.end, literals] : [text, name.end])
      }
    }
    return tag
  })
}

function literalsIn(start: ts.Node): (string | number)[] {
  const node = unwrap(start)
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(literalsIn)
  const value = literalValue(node)
  return typeof value === "string" || typeof value === "number" ? [value] : []
}
