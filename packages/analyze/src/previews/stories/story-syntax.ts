// Tells the parts of a stories file apart, by their syntax.
import * as ts from "typescript/ast"
import { firstJsx, isAsync } from "../../components/implementation.ts"
import { valueReferences } from "../../source/scope.ts"
import { isPlainFunction, keyOf, unwrap } from "../../source/syntax.ts"

const HOOKS = ["play", "beforeEach", "afterEach", "loaders"]

/** The expression around a node, if that only adds parentheses or a cast. */
function outermost(node: ts.Node): ts.Node {
  return unwrap(node.parent) === unwrap(node) ? outermost(node.parent) : node
}

/** The name that a value is given: that of its property, of its variable, or of the member in `A.args = …`. */
export function holderOf(value: ts.Node): string | undefined {
  if (ts.isMethodDeclaration(value) || ts.isFunctionDeclaration(value)) return keyOf(value.name)
  const { parent } = outermost(value)
  if (ts.isPropertyAssignment(parent) || ts.isVariableDeclaration(parent)) return keyOf(parent.name)
  const isAssigned = ts.isBinaryExpression(parent) && ts.isPropertyAccessExpression(parent.left)
  return isAssigned && ts.isPropertyAccessExpression(parent.left) ? parent.left.name.text : undefined
}

/**
 * The names from a story, a meta or the preview down to one of its properties: ["parameters", "docs"].
 * Undefined for a property that is in a function, a list or JSX.
 */
export function fieldPathOf(property: ts.Node): string[] | undefined {
  const own = "name" in property ? (keyOf(property.name as ts.Node) ?? "") : ""
  const { parent } = outermost(property.parent)
  if (ts.isPropertyAssignment(parent)) {
    const outer = fieldPathOf(parent)
    return outer && [...outer, own]
  }
  if (ts.findAncestor(parent, (each) => ts.isBlock(each) || ts.isArrowFunction(each))) return undefined
  if (ts.isCallExpression(parent) || ts.isExportAssignment(parent)) return [own]
  const holder = holderOf(property.parent)
  if (holder === undefined) return undefined
  return ts.isBinaryExpression(parent) || holder === "parameters" ? [holder, own] : [own]
}

/** The name that a statement such as `Primary.args = {}` or `Primary.test()` starts with. */
export function subjectOf(statement: ts.Node): string | undefined {
  if (!ts.isExpressionStatement(statement)) return undefined
  let node: ts.Node = statement.expression
  if (ts.isBinaryExpression(node)) node = node.left
  for (node = unwrap(node); ts.isCallExpression(node) || ts.isPropertyAccessExpression(node); )
    node = unwrap(node.expression)
  return ts.isIdentifier(node) ? node.text : undefined
}

/** The call in `Primary.test("name", …)`. */
export function testCallOf(statement: ts.Node): ts.CallExpression | undefined {
  const call = ts.isExpressionStatement(statement) ? statement.expression : undefined
  if (!call || !ts.isCallExpression(call) || !ts.isPropertyAccessExpression(call.expression)) return undefined
  return call.expression.name.text === "test" && ts.isIdentifier(call.expression.expression)
    ? call
    : undefined
}

/** Whether a function is a play, a hook, or a top-level function that one may call to interact or to assert. */
export function isTestCode(node: ts.Node): boolean {
  if (!isPlainFunction(node) && !ts.isMethodDeclaration(node)) return false
  if (HOOKS.includes(holderOf(node) ?? "") || testCallOf(node.parent.parent ?? node) === node.parent)
    return true
  const { parent } = outermost(node)
  const isTopLevel =
    ts.isSourceFile(parent) ||
    (ts.isVariableDeclaration(parent) && ts.isSourceFile(parent.parent.parent.parent))
  return (
    isTopLevel &&
    isPlainFunction(node) &&
    !firstJsx(node) &&
    (isAsync(node) || valueReferences(node, new Set(["expect"])).length > 0)
  )
}

/** Whether a play renders its story itself, which Storybook also tells from its parameter. */
export function takesMount(play: ts.Node | undefined): boolean {
  const name = play && (isPlainFunction(play) || ts.isMethodDeclaration(play)) && play.parameters[0]?.name
  if (!name || !ts.isObjectBindingPattern(name)) return false
  return name.elements.some((element) => keyOf(element.propertyName ?? element.name) === "mount")
}
