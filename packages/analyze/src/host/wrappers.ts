// Finds the elements that a layout puts around its page, and tells providers from chrome.
import * as ts from "typescript/ast"
import { type Declared, valueNodeOf } from "../source/declarations.ts"
import type { Source } from "../source/open-source.ts"
import { descendants } from "../source/read-tree.ts"
import { localBinding, valueReferences } from "../source/scope.ts"
import { isIntrinsic, isPlainFunction, unwrap } from "../source/syntax.ts"

export interface Layout {
  file: string
  /** The component's function, or its class's `render`. */
  render: ts.FunctionDeclaration | ts.FunctionExpression | ts.ArrowFunction | ts.MethodDeclaration
  /** The elements around the page, outermost first. */
  wrappers: ts.JsxElement[]
  /** The calls of higher-order components around the component, outermost first. */
  calls: ts.CallExpression[]
}

const PROVIDER_NAME = /Provider|Theme|Adapter|Registry|Config|Context/
/** These wrappers withhold their children, or have no effect on them. */
const GATE_NAME = /Gate$|Guard$|^Signed(In|Out)$|[aA]uthenticated$|^Protect/
const FRAMEWORK = /^(react|next)(\/|$)/

export const tagNameOf = (element: ts.JsxElement | ts.JsxSelfClosingElement) =>
  (ts.isJsxElement(element) ? element.openingElement : element).tagName

/** Undefined if the value is not a component whose code can be found in its file. */
export function readLayout(source: Source, declared: Declared): Layout | undefined {
  const calls: ts.CallExpression[] = []
  const seen = new Set<ts.Node>()
  for (let node = valueNodeOf(declared); node && !seen.has(node); ) {
    seen.add(node)
    const value: ts.Node = unwrap(node)
    const render = ts.isClassDeclaration(value)
      ? descendants(value, ts.isMethodDeclaration).find(({ name }) => name.getText() === "render")
      : isPlainFunction(value) && value
    if (render) return { file: source.fileOf(render), render, wrappers: wrappersIn(render), calls }
    if (ts.isCallExpression(value)) {
      calls.push(value)
      node = value.arguments[0]
    } else {
      const { referent, member } = source.referentOf(value) ?? {}
      node = referent?.kind === "declared" && !member ? valueNodeOf(referent) : undefined
    }
  }
  return undefined
}

/** The page is `children` in a layout, `<Component>` in `_app` and `<Main>` in `_document`. */
function wrappersIn(render: ts.Node): ts.JsxElement[] {
  const pages = [
    ...descendants(render, ts.isIdentifier).filter(({ text }) => text === "children"),
    ...descendants(render, ts.isJsxSelfClosingElement).filter(({ tagName }) =>
      /(^|\.)(Component|Main)$/.test(tagName.getText()),
    ),
  ]
  const longest = (paths: ts.JsxElement[][]) => paths.sort((a, b) => b.length - a.length)[0] ?? []

  function around(start: ts.Node, followed: ts.Node[]): ts.JsxElement[] {
    const found: ts.JsxElement[] = []
    for (let node = start; node !== render; node = node.parent) {
      if (ts.isJsxElement(node)) found.unshift(node)
      // `const page = <Theme>{children}</Theme>` may be wrapped further where it is used.
      if (ts.isVariableDeclaration(node) && node.name !== start && !followed.includes(node)) {
        const { name } = node
        const uses = valueReferences(render).filter((use) => localBinding(use) === name)
        return [...longest(uses.map((use) => around(use, [...followed, node]))), ...found]
      }
    }
    return found
  }
  return longest(pages.map((page) => around(page, [])))
}

/** "html" for `<html>`, and for `<Html>` in `_document`. Undefined for a component. */
export function htmlTagOf(source: Source, tag: ts.Node): string | undefined {
  if (isIntrinsic(tag)) return tag.getText()
  const { referent } = source.referentOf(tag) ?? {}
  const isOfNext = referent?.kind === "package" && /^next\/(document|head)$/.test(referent.specifier)
  return isOfNext ? { Html: "html", Head: "head", default: "head" }[referent.name] : undefined
}

export type Role =
  | { kind: "html" | "provider" | "gate" | "none" }
  /** One of the project's components that has more wrappers inside. */
  | { kind: "layout"; layout: Layout }

/** `outer` holds the layouts that have been opened on the way to this tag. */
export function roleOf(source: Source, tag: ts.Node, outer: Layout[]): Role {
  if (htmlTagOf(source, tag)) return { kind: "html" }
  const name = tag.getText()
  const { referent, member } = source.referentOf(tag) ?? {}
  if (referent?.kind === "package")
    return { kind: FRAMEWORK.test(referent.specifier) ? "none" : GATE_NAME.test(name) ? "gate" : "provider" }
  const layout = referent?.kind === "declared" && !member ? readLayout(source, referent) : undefined
  if (!layout || referent?.kind !== "declared" || outer.some(({ render }) => render === layout.render))
    return { kind: PROVIDER_NAME.test(name) ? "provider" : "none" }

  const { file } = layout
  const isAsync = layout.render.getModifiers()?.some(({ kind }) => kind === ts.SyntaxKind.AsyncKeyword)
  const canImport = !isAsync && !source.needsOf(file).server && !source.problemOf(file)
  const inner = layout.wrappers.map(tagNameOf)
  // A context that its file keeps to itself can be provided only by that file's own component.
  const hasOwnContext = inner.some((each) => {
    const context = source.referentOf(each)?.referent
    return context?.kind === "declared" && context.file === file && isContext(context)
  })
  const hasHtml = inner.some((each) => htmlTagOf(source, each) === "html")
  const isProvider = hasOwnContext || /(Providers?|Registry)$/.test(name)
  if (canImport && isProvider && !hasHtml) return { kind: "provider" }
  return { kind: "layout", layout }
}

export const isProviderName = (tag: ts.Node) => PROVIDER_NAME.test(tag.getText())

export function isContext(declared: Declared): boolean {
  const node = valueNodeOf(declared)
  const value = node && unwrap(node)
  return (
    value !== undefined && ts.isCallExpression(value) && /\bcreateContext$/.test(value.expression.getText())
  )
}
