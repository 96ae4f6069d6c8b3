import * as ts from "typescript/ast"
import { isPlainFunction } from "../../source/syntax.ts"
import { descendants, type Render } from "../implementation.ts"
import { keyOf, unwrap } from "../lookup.ts"

/** What a component's own code does with its props. */
export interface Usage {
  /** The props that it names, in order: in a destructuring, or as `props.size`. */
  named: Map<string, ts.BindingElement | ts.PropertyAccessExpression>
  /** The element that gets the rest of them, and the attributes that those can override. */
  spread?: { element: ts.JsxOpeningLikeElement; before: ts.JsxAttribute[] }
}

export function usageOf(render: Render | undefined): Usage {
  const named: Usage["named"] = new Map()
  if (!render) return { named }
  const parameter = isPlainFunction(render) ? render.parameters[0]?.name : undefined
  const holders = new Set<string>()

  function bind(name: ts.BindingName | undefined) {
    if (name && ts.isIdentifier(name)) holders.add(name.text)
    for (const element of name && ts.isObjectBindingPattern(name) ? name.elements : []) {
      const key = keyOf(element.propertyName ?? element.name)
      if (element.dotDotDotToken) bind(element.name)
      else if (key !== undefined) named.set(key, element)
    }
  }

  function isProps(start: ts.Node): boolean {
    const node = unwrap(start)
    if (ts.isIdentifier(node)) return holders.has(node.text)
    return (
      !parameter &&
      ts.isPropertyAccessExpression(node) &&
      node.expression.kind === ts.SyntaxKind.ThisKeyword &&
      node.name.text === "props"
    )
  }

  bind(parameter)
  if (holders.size === 0 && isPlainFunction(render)) return { named }

  let spread: Usage["spread"]
  const isUse = (node: ts.Node) =>
    ts.isVariableDeclaration(node) || ts.isPropertyAccessExpression(node) || ts.isJsxSpreadAttribute(node)
  for (const node of descendants(render, isUse)) {
    if (ts.isVariableDeclaration(node)) {
      if (node.initializer && isProps(node.initializer)) bind(node.name)
    } else if (!isProps(node.expression)) continue
    else if (ts.isPropertyAccessExpression(node)) named.set(node.name.text, named.get(node.name.text) ?? node)
    else if (ts.isJsxAttributes(node.parent) && ts.isJsxOpeningLikeElement(node.parent.parent)) {
      const before = node.parent.properties.filter(ts.isJsxAttribute).filter(({ pos }) => pos < node.pos)
      spread ??= { element: node.parent.parent, before }
    }
  }
  return { named, spread }
}

/** Children written between the tags replace any that a spread brings. */
export function ignoresChildren({ named, spread }: Usage): boolean {
  if (named.has("children") || !spread || !ts.isJsxOpeningElement(spread.element)) return false
  const { parent } = spread.element
  return (
    ts.isJsxElement(parent) &&
    parent.children.some((child) => !ts.isJsxText(child) || child.text.trim() !== "")
  )
}
