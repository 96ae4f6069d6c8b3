// Finds and copies the statements that give a top-level name its value.
import * as ts from "typescript/ast"
import { isExampleFile } from "../../source/file-names.ts"
import { namesDeclaredBy } from "../../source/scope.ts"
import { directiveText, hasModifier, lineOf } from "../../source/syntax.ts"
import { ExtractionError, SAMPLES } from "../code/code.ts"
import type { App } from "../drafts/draft.ts"
import { bindImport, imported, importedForEffect, isCopied } from "./bind-imports.ts"
import { type Binding, type Bundle, EFFECTS, joined, NOTHING } from "./bindings.ts"
import { ADDED, type Copy, type CopyRules, copyStatement } from "./copy-statement.ts"
import { isPreviewFile } from "./preview-file.ts"
import { subjectOf, testCallOf } from "./story-syntax.ts"
import { isStorybookPackage, STORY } from "./storybook-imports.ts"

export function bindName(bundle: Bundle, file: string, name: string): Binding {
  const { source } = bundle.app
  const problem = source.syntaxErrorOf(file)
  if (problem) throw new ExtractionError(`needs ${file}, which does not compile (line ${problem.line})`)
  if (name === ADDED.logged) return imported(bundle, file, name, SAMPLES, "logged")
  if (name === ADDED.line)
    return imported(bundle, file, name, STORY, "lineMarker", `(${JSON.stringify(file)})`)
  const from = source.importedIn(file).get(name)
  if (from) return bindImport(bundle, file, name, from.specifier, from.name)

  const statements = source.syntaxOf(file)?.statements ?? []
  if (name === EFFECTS) return joined(statements.flatMap((each) => effectOf(bundle, file, each) ?? []))
  const declares = (statement: ts.Node) =>
    name === ADDED.default
      ? ts.isExportAssignment(statement) || hasModifier(statement, ts.SyntaxKind.DefaultKeyword)
      : namesDeclaredBy(statement).some(({ text }) => text === name)
  const own = statements.filter(declares)
  const assignments = statements.filter((each) => subjectOf(each) === name && !testCallOf(each))
  if (own.length === 0) return NOTHING
  const { serverFunction } = bundle.options
  return joined(
    [...own, ...assignments].map((statement) => {
      const isOnServer = serverFunction && statement === ts.findAncestor(serverFunction, isTopLevel)
      const copy = isOnServer
        ? { text: `const ${name} = {}`, names: [] }
        : copyStatement(statement, rulesFor(bundle, file))
      return copied(file, statement, copy)
    }),
  )
}

/** A statement that runs for its effect. If it cannot be copied, the story is tried without it. */
function effectOf(bundle: Bundle, file: string, statement: ts.Node): Binding | undefined {
  const { source } = bundle.app
  try {
    if (ts.isImportDeclaration(statement))
      return statement.importClause ? undefined : importedForEffect(bundle, file, statement.moduleSpecifier)
    const subject = subjectOf(statement)
    const isEffect = ts.isExpressionStatement(statement) || ts.isIfStatement(statement)
    const isCall = ts.isExpressionStatement(statement) && ts.isCallExpression(statement.expression)
    const isOfName = source.declaredIn(file).has(subject ?? "") && !(isCall && isCalled(statement))
    if (!isEffect || isOfName || directiveText(statement)) return undefined
    // `unsupportedConfigIn` names these.
    if (rulesFor(bundle, file).storybookExportOf(subject ?? "") === "sb") return undefined
    const binding = copied(file, statement, copyStatement(statement, rulesFor(bundle, file)))
    bundle.reach(binding.needs)
    return binding
  } catch (error) {
    if (!(error instanceof ExtractionError)) throw error
    warn(bundle.app, statement, `Stories go without this statement. It ${error.message}.`)
    return undefined
  }
}

export function rulesFor(bundle: Bundle, file: string): CopyRules {
  const { source } = bundle.app
  const imports = source.importedIn(file)
  return {
    ...bundle.options,
    hasAnnotations: isExampleFile(file) || isPreviewFile(file),
    isPreview: isPreviewFile(file),
    storybookExportOf(local) {
      const { specifier = "", name } = imports.get(local) ?? {}
      return isStorybookPackage(specifier) ? name : undefined
    },
    isImported: (name) =>
      imports.has(name) && !isCopied(source, source.resolve(file, imports.get(name)?.specifier ?? "")),
    check: (names) => void bundle.reach(names.map((name) => [file, name])),
    onLeftOut: (node, what, cause) =>
      warn(bundle.app, node, `Stories go without ${what}. It ${cause.message}.`),
  }
}

function warn({ source, diagnostics }: App, node: ts.Node, message: string) {
  const [file, line] = [source.fileOf(node), lineOf(node)]
  diagnostics.push({ severity: "warning", code: "story-unsupported", message, file, line })
}

export function copied(file: string, statement: ts.Node, { text, names }: Copy): Binding {
  return {
    statements: [{ at: statement.pos, text }],
    needs: names.map((name) => [file, name]),
    dependencies: [],
  }
}

const isTopLevel = (node: ts.Node) => node.parent !== undefined && ts.isSourceFile(node.parent)

/** `setUp()`, and not `Primary.decorators.push()`. */
const isCalled = (statement: ts.Node) =>
  ts.isExpressionStatement(statement) &&
  ts.isCallExpression(statement.expression) &&
  ts.isIdentifier(statement.expression.expression)
