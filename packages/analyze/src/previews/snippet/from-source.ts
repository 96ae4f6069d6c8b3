import * as ts from "typescript/ast"
import { isExampleFile, isRouteFile } from "../../source/file-names.ts"
import { declarationOf, localBinding } from "../../source/scope.ts"
import { boundNames, keyOf } from "../../source/syntax.ts"
import type { App } from "../drafts/draft.ts"
import { sourceText } from "../extract/extract.ts"
import { type Import, importOf, portablePath, publicImportOf } from "./imports.ts"
import { freeNamesIn, importNamed, typeNamed } from "./references.ts"

/** A statement at the top of the snippet, or in its function. */
export interface Statement {
  kind: "module" | "local"
  names: string[]
  text: string
  /** The declaration that it is a copy of. */
  node?: ts.Node
}

/** A value that the snippet's function takes as a prop. */
export interface Parameter {
  kind: "parameter"
  name: string
  use: ts.Identifier
}

export type Binding = Import | Statement | Parameter

export interface Rules {
  app: App
  /** Whether the declaration of a value may be shown. */
  mayCopy(name: string, file: string): boolean
  mayImport(name: string): boolean
}

/** A snippet is read by people and by agents. A value whose declarations are longer than this is a prop instead. */
const MAX_COPIED_LENGTH = 800
const MAX_WRITTEN_LENGTH = 4000

/**
 * The bindings that bring one of the app's names into a snippet: its import, or its declaration as written,
 * or else a parameter. Empty for a global. `at` is the node from which the name is resolved.
 */
export function bindingsOf(
  rules: Rules,
  use: ts.Identifier,
  at: ts.Node = use,
  outer: ts.Node[] = [],
): Binding[] {
  const { source, project } = rules.app
  const { text: name } = use
  const file = source.fileOf(at)
  const parameter: Binding[] = [{ kind: "parameter", name, use }]
  const local = at === use ? localBinding(use) : undefined

  const written = local ? undefined : importNamed(at.getSourceFile(), name)
  if (written) {
    const path = portablePath(rules.app, file, written.specifier)
    const target = source.resolve(file, written.specifier)
    const offered = target.kind === "file" && publicImportOf(source, target.file, written.imported)
    return rules.mayImport(name) ? [{ kind: "import", name, path, ...written, ...offered }] : parameter
  }

  const value = local ? declarationOf(local) : source.declaredIn(file).get(name)?.node
  const node = value ?? typeNamed(at, name)
  if (!node || outer.includes(node)) return []
  const exported = local || ts.isTypeParameterDeclaration(node) ? undefined : exportOf(rules.app, file, name)
  if (exported && rules.mayImport(name) && !isExampleFile(file) && !isRouteFile(project.appDir, file))
    return [{ kind: "import", name, ...importOf(rules.app, file, exported), isType: !value }]

  const copied =
    !value || canCopy(rules, value, file) ? copy(rules, node, local !== undefined, outer) : undefined
  const limit = isExampleFile(file) || !value ? MAX_WRITTEN_LENGTH : MAX_COPIED_LENGTH
  if (copied && lengthOf(copied) <= limit) return copied
  return value ? parameter : [{ kind: "module", names: [name], text: `type ${name} = any` }]
}

function exportOf({ source }: App, file: string, name: string): string | undefined {
  return source.factsOf(file)?.scope.exports.find(([, origin]) => origin === name)?.[0]
}

function namesOf(node: ts.Node): string[] {
  if (ts.isVariableDeclaration(node)) return boundNames(node.name).map(({ text }) => text)
  return "name" in node ? [keyOf(node.name as ts.Node) ?? ""] : []
}

function canCopy({ mayCopy }: Rules, node: ts.Node, file: string): boolean {
  if (ts.isParameterDeclaration(node) || /\bawait\b|["']use server["']|process\.env/.test(node.getText()))
    return false
  // Later assignments to a `let` would not be copied.
  if (ts.isVariableDeclaration(node) && !(node.initializer && /^const\b/.test(node.parent.getText())))
    return false
  return namesOf(node).every((name) => mayCopy(name, file))
}

function copy(rules: Rules, node: ts.Node, isLocal: boolean, outer: ts.Node[]): Binding[] | undefined {
  if (ts.isTypeParameterDeclaration(node) && !node.constraint) return undefined
  if (node.getWidth() > MAX_WRITTEN_LENGTH) return undefined
  const uses = new Map(freeNamesIn(node).map((use) => [use.text, use]))
  const inner = [...uses.values()].flatMap((use) => bindingsOf(rules, use, use, [...outer, node]))
  // A top-level statement cannot read the function's parameters.
  if (!isLocal && inner.some(({ kind }) => kind === "parameter" || kind === "local")) return undefined
  const text = statementOf(node)
  return [
    ...new Map([...inner, statement(node, isLocal, text)].map((each) => [keyOfBinding(each), each])).values(),
  ]
}

const statement = (node: ts.Node, isLocal: boolean, text: string): Binding => ({
  kind: isLocal ? "local" : "module",
  names: namesOf(node),
  text,
  node,
})

function statementOf(node: ts.Node): string {
  if (ts.isTypeParameterDeclaration(node)) return `type ${node.name.text} = ${node.constraint?.getText()}`
  const text = sourceText(node)
  return ts.isVariableDeclaration(node) ? `const ${text}` : text.replace(/^export\s+(default\s+)?/, "")
}

/** A statement without its unused destructured names, which `noUnusedLocals` would reject. */
export function withoutUnused({ node, text }: Statement, isUsed: (name: string) => boolean): string {
  if (!node || !ts.isVariableDeclaration(node) || ts.isIdentifier(node.name) || !node.initializer) return text
  const elements: readonly ts.Node[] = node.name.elements
  const isKept = (element: ts.Node) =>
    ts.isBindingElement(element) && boundNames(element.name).some(({ text }) => isUsed(text))
  if (elements.every(isKept) || node.type || node.name.getText().includes("...")) return text
  const texts = elements.map((element) => (isKept(element) ? element.getText() : ""))
  const pattern = ts.isArrayBindingPattern(node.name)
    ? `[${texts.slice(0, texts.findLastIndex(Boolean) + 1).join(", ")}]`
    : `{ ${texts.filter(Boolean).join(", ")} }`
  return `const ${pattern} = ${sourceText(node.initializer)}`
}

export const namesBoundBy = (binding: Binding) => ("names" in binding ? binding.names : [binding.name])

const keyOfBinding = (binding: Binding) => namesBoundBy(binding).join()

const lengthOf = (bindings: Binding[]) =>
  bindings.reduce((sum, each) => sum + ("text" in each ? each.text.length : 0), 0)
