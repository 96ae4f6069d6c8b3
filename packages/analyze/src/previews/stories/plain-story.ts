// Most stories are args and a line of JSX. Those are extracted like any other example, and load nothing more.
import * as ts from "typescript/ast"
import type { Source } from "../../source/open-source.ts"
import { descendants } from "../../source/read-tree.ts"
import { isPlainFunction } from "../../source/syntax.ts"
import type { Code } from "../code/code.ts"
import { isHandler } from "../extract/handlers.ts"
import { type Fields, fieldsOf, lastOf, mergedFields } from "./fields.ts"

const RUN = ["play", "decorators", "loaders", "beforeAll", "beforeEach", "afterEach"]

/** Whether a level has a field that only running the story can apply. */
export function hasFieldsToRun(source: Source, level: Fields): boolean {
  const isEmptyList = (node: ts.Node) => ts.isArrayLiteralExpression(node) && node.elements.length === 0
  const parameters = mergedFields(source, level.get("parameters"))
  const within = (name: string) => {
    const value = lastOf(parameters, name)
    return value && fieldsOf(source, value)
  }
  return (
    RUN.some((name) => level.get(name)?.some((value) => !isEmptyList(value))) ||
    [...level.keys()].some((key) => typeof key !== "string") ||
    !parameters ||
    parameters.has("msw") ||
    Boolean(within("nextjs")?.has("navigation")) ||
    /^["']error/.test(lastOf(within("a11y"), "test")?.getText() ?? "")
  )
}

/**
 * Whether extracted JSX behaves as its story does. Extraction replaces handlers and spies, drops effects, and
 * leaves next/image to refuse a remote host.
 */
export function isExact({ text, dependencies }: Code, render: ts.Node | undefined): boolean {
  const body = render && (isPlainFunction(render) || ts.isMethodDeclaration(render)) ? render.body : undefined
  if (body && ts.isBlock(body) && body.statements.length > 1) return false
  const extracted = dependencies.flatMap((dependency) =>
    dependency.kind === "source" ? dependency.node : ("original" in dependency && dependency.original) || [],
  )
  const hasNextImage = dependencies.some(
    (each) => each.kind === "import" && "package" in each.from && each.from.package === "next/image",
  )
  if (hasNextImage && [text, ...extracted.map((node) => node.getText())].some((each) => each.includes("://")))
    return false
  const isSpyWithBody = (node: ts.Node) =>
    ts.isCallExpression(node) &&
    node.expression.getText() === "fn" &&
    (node.arguments.length > 0 || ts.isPropertyAccessExpression(node.parent))
  return !extracted.some(
    (node) =>
      descendants(node, ts.isJsxAttribute).some(isHandler) ||
      [node, ...descendants(node, ts.isCallExpression)].some(isSpyWithBody),
  )
}
