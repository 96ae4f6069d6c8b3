import * as ts from "typescript/ast"
import { isErased, isReference, localBinding } from "../../source/scope.ts"
import { directiveText, hasModifier, isPlainFunction, keyOf, lineOf, unwrap } from "../../source/syntax.ts"
import { ExtractionError } from "../code/code.ts"
import { fieldPathOf, holderOf, isTestCode } from "./story-syntax.ts"
import { MOCK_ADVICE } from "./storybook-imports.ts"

/** Code of one file, and the top-level names of that file which it reads. */
export interface Copy {
  text: string
  names: string[]
}

export interface CopyRules {
  /** The file is a stories file, an examples file or `.storybook/preview`. */
  hasAnnotations: boolean
  isPreview: boolean
  /** The story's component renders on the server, so only its other fields are copied. */
  rendersOnServer: boolean
  /** The story has a play or a hook, which may read a spy. Without one, a plain `fn()` only has to log. */
  runsTestCode: boolean
  /** The export that a name imports from Storybook, if it does. */
  storybookExportOf(name: string): string | undefined
  isImported(name: string): boolean
  /** Throws `ExtractionError` if these names cannot be copied, with all that they need. */
  check(names: string[]): void
  onLeftOut(node: ts.Node, what: string, cause: ExtractionError): void
}

/** The names that a copy may use beside its file's own. */
export const ADDED = { default: "vitrineDefault", line: "vitrineLine", logged: "vitrineLogged" }

/** Only Storybook's own pages read these, and they often import its packages. */
const UNUSED_FIELDS = /^(addons|subcomponents|parameters\.(docs|controls|options|design|chromatic|darkMode))$/
const SERVER_FIELDS = /^(render|component)$/
/** A story works without one of these if it cannot be copied. Only the loss of a parameter is reported. */
const OPTIONAL_FIELDS = /^(parameters|argTypes|globalTypes)\.[^.]*$/

/** A top-level statement as written, without `export`. Throws `ExtractionError` if it would not work in another file. */
export function copyStatement(statement: ts.Node, rules: CopyRules): Copy {
  const { ExportKeyword, DefaultKeyword } = ts.SyntaxKind
  if (ts.isExportAssignment(statement)) {
    const { text, names } = copyNode(statement.expression, rules)
    return { text: `const ${ADDED.default} = ${text}`, names }
  }
  const last = statement
    .getModifiers()
    ?.findLast(({ kind }) => kind === ExportKeyword || kind === DefaultKeyword)
  const { text, names } = copyNode(statement, rules)
  const own = text.slice(last ? last.end - statement.getStart() : 0).trimStart()
  const isAnonymous = hasModifier(statement, DefaultKeyword) && !("name" in statement && statement.name)
  return { text: isAnonymous ? `const ${ADDED.default} = ${own}` : own, names }
}

export function copyNode(root: ts.Node, rules: CopyRules, startsInTest = false): Copy {
  const { text: source } = root.getSourceFile()
  const pieces: string[] = []
  const names = new Set<string>()
  let position = root.getStart()
  function replace(start: number, end: number, text: string, ...needed: string[]): undefined {
    pieces.push(source.slice(position, start), text)
    position = end
    for (const name of needed) names.add(name)
  }
  const mark = (node: ts.Node, before: string, after: string) =>
    replace(node.getStart(), node.getStart(), `${before}${ADDED.line}(${lineOf(node)})${after}`, ADDED.line)

  function copyOptional(node: ts.Node, isInTest: boolean, what: string | undefined, otherwise: string) {
    try {
      const copy = copyNode(node, rules, isInTest)
      rules.check(copy.names)
      return replace(node.getStart(), node.end, copy.text, ...copy.names)
    } catch (error) {
      if (!(error instanceof ExtractionError)) throw error
      if (what) rules.onLeftOut(node, what, error)
      return replace(node.getStart(), node.end, otherwise)
    }
  }

  function visit(node: ts.Node, isInTest: boolean): undefined {
    if (isErased(node) || ts.isJsxClosingElement(node)) return
    const obstacle = obstacleOf(node, rules)
    if (obstacle) throw new ExtractionError(obstacle)

    if (node !== root && rules.hasAnnotations && ts.isObjectLiteralExpression(node.parent)) {
      const path = fieldPathOf(node)?.join(".") ?? ""
      if (UNUSED_FIELDS.test(path) || (rules.rendersOnServer && SERVER_FIELDS.test(path)))
        return replace(node.getStart(), node.end, "...{}")
      if (OPTIONAL_FIELDS.test(path) || (rules.rendersOnServer && /^args\.[^.]*$/.test(path)))
        return copyOptional(node, isInTest, path.startsWith("parameters.") ? path : undefined, "...{}")
    }
    // One add-on's decorator must not cost every story the app's own.
    if (node !== root && rules.isPreview && ts.isArrayLiteralExpression(node.parent)) {
      const list = holderOf(node.parent)
      if (list === "decorators" || list === "loaders")
        return copyOptional(node, isInTest, `one of the ${list}`, "...[]")
    }

    if (ts.isIdentifier(node)) {
      if (isReference(node) && !localBinding(node)) names.add(node.text)
      return
    }
    // Storybook's canvas is a child of the body, and plays reach a dialog in this way.
    if (ts.isPropertyAccessExpression(node) && /^parent(Element|Node)$/.test(node.name.text)) {
      const isOfCanvas = keyOf(unwrap(node.expression)) === "canvasElement"
      if (isOfCanvas) return replace(node.getStart(), node.end, "canvasElement.ownerDocument.body")
    }
    const spyName = ts.isCallExpression(node) && calls(node, "fn", rules) ? holderOf(node) : undefined
    const isPlainArg =
      ts.isCallExpression(node) && node.arguments.length === 0 && ts.isPropertyAssignment(node.parent)
    if (spyName && isPlainArg && !rules.runsTestCode)
      return replace(node.getStart(), node.end, `${ADDED.logged}(${JSON.stringify(spyName)})`, ADDED.logged)

    const startsTest = !isInTest && rules.runsTestCode && isTestCode(node)
    if (isInTest && ts.isBlock(node.parent)) mark(node, "", "; ")
    node.forEachChild((child): undefined => {
      const isBody = startsTest && ts.isArrowFunction(node) && child === node.body && !ts.isBlock(child)
      if (isBody) mark(child, "(", ", ")
      visit(child, isInTest || startsTest)
      if (isBody) replace(child.end, child.end, ")")
    })
    if (spyName) replace(node.end, node.end, `.mockName(${JSON.stringify(spyName)})`)
  }

  visit(root, startsInTest)
  return { text: [...pieces, source.slice(position, root.end)].join(""), names: [...names] }
}

function calls({ expression }: ts.CallExpression, name: string, rules: CopyRules): boolean {
  return (
    ts.isIdentifier(expression) &&
    !localBinding(expression) &&
    rules.storybookExportOf(expression.text) === name
  )
}

function obstacleOf(node: ts.Node, rules: CopyRules): string | undefined {
  if (ts.isAwaitExpression(node)) {
    const isInFunction = ts.findAncestor(
      node,
      (each) => isPlainFunction(each) || ts.isMethodDeclaration(each),
    )
    return isInFunction ? undefined : "awaits a value at the top of its file. Move that to a loader"
  }
  if (ts.isCallExpression(node)) {
    const [first] = node.arguments
    const name = keyOf(first) ?? ""
    if (calls(node, "mocked", rules) && rules.isImported(name))
      return `mocks ${name}, which is a module's export. ${MOCK_ADVICE}`
    const isRequire = ts.isIdentifier(node.expression) && node.expression.text === "require"
    if (isRequire || node.expression.kind === ts.SyntaxKind.ImportKeyword)
      return "loads a module by its path. Import it at the top of the file"
  }
  if (ts.isMetaProperty(node)) return "reads import.meta, which only works where it stands"
  return /^use (server|cache)/.test(directiveText(node) ?? "") ? `says "${directiveText(node)}"` : undefined
}
