// A story cannot be imported, since its file imports Storybook. So the statements that it needs are copied
// into its example's module, as they are written. Each file that they come from gets a function as its scope.
import { append } from "@vitrine/manifest"
import * as ts from "typescript/ast"
import { isExampleFile } from "../../source/file-names.ts"
import { namesDeclaredBy } from "../../source/scope.ts"
import { directiveText, hasModifier, lineOf } from "../../source/syntax.ts"
import { type Code, type Dependency, ExtractionError, SAMPLES } from "../code/code.ts"
import type { App } from "../drafts/draft.ts"
import { importFrom, repeatImport } from "../extract/imports.ts"
import { ADDED, type Copy, type CopyRules, copyNode, copyStatement } from "./copy-statement.ts"
import { isPreviewFile } from "./preview-file.ts"
import { subjectOf, testCallOf } from "./story-syntax.ts"
import { isStorybookPackage, MOCK_ADVICE, STORY, substituteFor } from "./storybook-imports.ts"

type Name = [file: string, name: string]

/** What gives one of a file's top-level names its value. */
interface Binding {
  /** The statements that do, with their positions in the file. Those that stand for an import come first. */
  statements: { at: number; text: string }[]
  needs: Name[]
  dependencies: Dependency[]
}

export interface BundleOptions extends Pick<CopyRules, "rendersOnServer" | "runsTestCode"> {
  /** The declaration of a story that is a function which renders on the server. Only its fields are copied. */
  serverFunction?: ts.Node
}

/** Stands for a file's statements that declare nothing, such as `faker.seed(1)`. */
const EFFECTS = "#effects"
const NOTHING: Binding = { statements: [], needs: [], dependencies: [] }

export type StoryBundle = ReturnType<typeof openBundle>

export function openBundle(app: App, options: BundleOptions) {
  const { source } = app
  const bindings = new Map<string, Binding>()
  const roots: Name[] = []
  const files: string[] = []

  function scopeOf(file: string): string {
    if (!files.includes(file)) files.push(file)
    return `vitrineFile${files.indexOf(file)}`
  }
  /** Two files may use one name for different things, so each import gets a name of its own. */
  const aliasOf = (file: string, name: string) => `${scopeOf(file)}_${name}`

  function reach(start: Name[]): Map<string, Map<string, Binding>> {
    const reached = new Map<string, Map<string, Binding>>()
    const queue = [...start]
    for (const [file, name] of queue) {
      if (!reached.has(file)) queue.push([file, EFFECTS])
      const inFile = reached.get(file) ?? new Map<string, Binding>()
      if (inFile.has(name)) continue
      const binding = bindingOf(file, name)
      reached.set(file, inFile.set(name, binding))
      queue.push(...binding.needs)
    }
    return reached
  }

  function bindingOf(file: string, name: string): Binding {
    const key = `${name} ${file}`
    const known = bindings.get(key)
    if (known) return known
    // A statement may refer to itself while its optional parts are checked.
    bindings.set(key, NOTHING)
    try {
      bindings.set(key, bind(file, name))
    } catch (error) {
      bindings.delete(key)
      throw error
    }
    return bindings.get(key) ?? NOTHING
  }

  function rulesFor(file: string): CopyRules {
    const imports = source.importedIn(file)
    return {
      ...options,
      hasAnnotations: isExampleFile(file) || isPreviewFile(file),
      isPreview: isPreviewFile(file),
      storybookExportOf(local) {
        const { specifier = "", name } = imports.get(local) ?? {}
        return isStorybookPackage(specifier) ? name : undefined
      },
      isImported: (name) =>
        imports.has(name) && !isCopied(source.resolve(file, imports.get(name)?.specifier ?? "")),
      check: (names) => void reach(names.map((name) => [file, name])),
      onLeftOut: (node, what, cause) => warn(node, `Stories go without ${what}. It ${cause.message}.`),
    }
  }

  function warn(node: ts.Node, message: string) {
    const [file, line] = [source.fileOf(node), lineOf(node)]
    app.diagnostics.push({ severity: "warning", code: "story-unsupported", message, file, line })
  }

  /** Whether a file of the app has to be copied too, because it is a stories file or leads to Storybook. */
  function isCopied(target: { kind: string; file?: string }): boolean {
    if (target.kind !== "file" || !target.file) return false
    const reached = new Set([target.file])
    for (const file of reached) {
      if (isExampleFile(file) || isPreviewFile(file)) return true
      for (const { specifier, target: next } of source.importsOf(file)) {
        if (next.kind === "file") reached.add(next.file)
        else if (isStorybookPackage(specifier)) return true
      }
    }
    return false
  }

  function copied(file: string, statement: ts.Node, { text, names }: Copy): Binding {
    return {
      statements: [{ at: statement.pos, text }],
      needs: names.map((name) => [file, name]),
      dependencies: [],
    }
  }

  function bind(file: string, name: string): Binding {
    const problem = source.syntaxErrorOf(file)
    if (problem) throw new ExtractionError(`needs ${file}, which does not compile (line ${problem.line})`)
    if (name === ADDED.logged) return imported(file, name, SAMPLES, "logged")
    if (name === ADDED.line) return imported(file, name, STORY, "lineMarker", `(${JSON.stringify(file)})`)
    const from = source.importedIn(file).get(name)
    if (from) return bindImport(file, name, from.specifier, from.name)

    const statements = source.syntaxOf(file)?.statements ?? []
    if (name === EFFECTS) return joined(statements.flatMap((each) => effectOf(file, each) ?? []))
    const declares = (statement: ts.Node) =>
      name === ADDED.default
        ? ts.isExportAssignment(statement) || hasModifier(statement, ts.SyntaxKind.DefaultKeyword)
        : namesDeclaredBy(statement).some(({ text }) => text === name)
    const own = statements.filter(declares)
    const assignments = statements.filter((each) => subjectOf(each) === name && !testCallOf(each))
    if (own.length === 0) return NOTHING
    const { serverFunction } = options
    return joined(
      [...own, ...assignments].map((statement) => {
        const isOnServer = serverFunction && statement === ts.findAncestor(serverFunction, isTopLevel)
        const copy = isOnServer
          ? { text: `const ${name} = {}`, names: [] }
          : copyStatement(statement, rulesFor(file))
        return copied(file, statement, copy)
      }),
    )
  }

  /** A statement that runs for its effect. If it cannot be copied, the story is tried without it. */
  function effectOf(file: string, statement: ts.Node): Binding | undefined {
    try {
      if (ts.isImportDeclaration(statement))
        return statement.importClause ? undefined : importedForEffect(file, statement.moduleSpecifier)
      const subject = subjectOf(statement)
      const isEffect = ts.isExpressionStatement(statement) || ts.isIfStatement(statement)
      const isCall = ts.isExpressionStatement(statement) && ts.isCallExpression(statement.expression)
      const isOfName = source.declaredIn(file).has(subject ?? "") && !(isCall && isCalled(statement))
      if (!isEffect || isOfName || directiveText(statement)) return undefined
      // `unsupportedConfigIn` names these.
      if (rulesFor(file).storybookExportOf(subject ?? "") === "sb") return undefined
      const binding = copied(file, statement, copyStatement(statement, rulesFor(file)))
      reach(binding.needs)
      return binding
    } catch (error) {
      if (!(error instanceof ExtractionError)) throw error
      warn(statement, `Stories go without this statement. It ${error.message}.`)
      return undefined
    }
  }

  /** The root layout's stylesheets replace those of the preview file. */
  function importedForEffect(file: string, literal: ts.Node): Binding | undefined {
    const specifier = ts.isStringLiteral(literal) ? literal.text : ""
    const target = source.resolve(file, specifier)
    if (isCopied(target) && target.kind === "file") return { ...NOTHING, needs: [[target.file, EFFECTS]] }
    if (target.kind === "asset") {
      const isLoaded =
        isPreviewFile(file) || source.stylesheetsOf(app.project.rootLayout).includes(target.file)
      if (isLoaded) return undefined
    } else if (target.kind === "file") importFrom(app, "client", target.file, "*", "")
    else if (
      isStorybookPackage(specifier) ||
      source.resolve(app.project.rootLayout, specifier).kind !== "package"
    )
      return undefined
    const from =
      "file" in target && !target.file.includes("node_modules/")
        ? { file: target.file }
        : { package: specifier }
    return { ...NOTHING, dependencies: [{ kind: "import", names: [specifier], imported: "", from }] }
  }

  function imported(file: string, local: string, specifier: string, name: string, suffix = ""): Binding {
    return withAlias(
      file,
      local,
      { kind: "import", names: [local], imported: name, from: { package: specifier } },
      suffix,
    )
  }

  function withAlias(
    file: string,
    local: string,
    dependency: Dependency & { kind: "import" },
    suffix = "",
  ): Binding {
    const alias = aliasOf(file, local)
    const statements = [{ at: -1, text: `const ${local} = ${alias}${suffix}` }]
    return { statements, needs: [], dependencies: [{ ...dependency, names: [alias] }] }
  }

  function bindImport(file: string, local: string, specifier: string, name: string): Binding {
    const target = source.resolve(file, specifier)
    if (target.kind !== "file" && isStorybookPackage(specifier))
      return imported(file, local, substituteFor(specifier, name), name)
    if (/^#.*\.mock(\.\w+)?$/.test(specifier))
      throw new ExtractionError(`imports "${specifier}". ${MOCK_ADVICE}`)
    // A factory's stories need only `meta()` of a preview file that has been deleted.
    if (target.kind === "missing" && /\.storybook\/preview(\.\w+)?$/.test(specifier))
      return imported(file, local, STORY, "definePreview", "()")
    if (target.kind === "file" && isCopied(target)) {
      const { text, needs } = exportOf(target.file, name)
      return { statements: [{ at: -1, text: `const ${local} = ${text}` }], needs, dependencies: [] }
    }

    // An example calls the real server action, which the guard holds back. A story gets a stub, as it would in Storybook.
    const isAction = target.kind === "file" && source.directiveOf(target.file) === "server"
    if (isAction && /examples\.\w+$/.test(file) && !source.problemOf(target.file))
      return withAlias(file, local, {
        kind: "import",
        names: [local],
        imported: name,
        from: source.moduleRefOf(target.file),
      })
    const [dependency, ...stub] = repeatImport(app, "client", file, local)
    // Storybook's next/image takes any host, so a story may name one that the app's config does not.
    if (specifier === "next/image" && name === "default" && dependency?.kind === "import") {
      const alias = `Next_${aliasOf(file, local)}`
      const text = `const ${local} = (props) => <${alias} unoptimized {...props} />`
      return { statements: [{ at: -1, text }], needs: [], dependencies: [{ ...dependency, names: [alias] }] }
    }
    return dependency?.kind === "import" && stub.length === 0
      ? withAlias(file, local, dependency)
      : imported(file, local, SAMPLES, "logged", `(${JSON.stringify(local)})`)
  }

  /** The expression for an export of a file that is copied. */
  function exportOf(file: string, name: string): { text: string; needs: Name[] } {
    if (name === "*") {
      const names = source.factsOf(file)?.scope.exports.map(([each]) => each) ?? []
      const all = names
        .filter((each) => source.exported(file, each))
        .map((each) => ({ each, ...exportOf(file, each) }))
      const fields = all.map(({ each, text }) => `${JSON.stringify(each)}: ${text}`)
      return { text: `{ ${fields.join(", ")} }`, needs: all.flatMap(({ needs }) => needs) }
    }
    const origin = source.factsOf(file)?.scope.exports.find(([each]) => each === name)?.[1]
    if (typeof origin === "string") return referenceTo(file, origin)
    const referent = source.exported(file, name)
    if (referent?.kind !== "declared")
      throw new ExtractionError(`imports ${name}, which ${file} does not declare`)
    if (isCopied({ kind: "file", file: referent.file })) return referenceTo(referent.file, referent.name)
    // The file only passes on something that can be imported, whose identity a copy would lose.
    const local = `vitrineExport_${name}`
    const [dependency] = importFrom(
      app,
      "client",
      referent.file,
      source.exportNameOf(referent) ?? name,
      local,
    )
    if (dependency?.kind === "import") bindings.set(`${local} ${file}`, withAlias(file, local, dependency))
    return referenceTo(file, local)
  }

  function referenceTo(file: string, declared: string) {
    const name = declared === "default" ? ADDED.default : declared
    return { text: `${scopeOf(file)}.${name}`, needs: [[file, name]] as Name[] }
  }

  /** Throws `ExtractionError`, and then adds nothing. */
  function add({ text, needs }: { text: string; needs: Name[] }): string {
    reach(needs)
    roots.push(...needs)
    return text
  }

  return {
    /** Each of these copies something with all that it needs, and returns the expression for its value. */
    declared: (file: string, name: string) => add(referenceTo(file, name)),
    exported: (file: string, name: string) => add(exportOf(file, name)),
    expression(node: ts.Node): string {
      const file = source.fileOf(node)
      const { text, names } = copyNode(node, rulesFor(file))
      const name = `vitrineValue${node.pos}`
      bindings.set(
        `${name} ${file}`,
        copied(file, node.getSourceFile().endOfFileToken, { text: `const ${name} = ${text}`, names }),
      )
      return add(referenceTo(file, name))
    },

    /** The statements and the imports of all that has been copied. */
    dependencies(): Code["dependencies"] {
      const reached = reach(roots)
      const ordered = new Set<string>()
      const visited = new Set<string>()
      const outside = new Map<string, string[]>()
      function visit([file, name]: Name, importer?: string) {
        if (file !== importer && name !== EFFECTS) append(outside, file, name)
        if (visited.has(file)) return
        visited.add(file)
        for (const { needs } of reached.get(file)?.values() ?? []) for (const need of needs) visit(need, file)
        ordered.add(file)
      }
      for (const root of roots) visit(root)

      return [...ordered].flatMap((file): Dependency[] => {
        const own = [...(reached.get(file)?.values() ?? [])]
        const statements = own.flatMap((binding) => binding.statements).sort((a, b) => a.at - b.at)
        const body = [
          ...new Map(statements.map(({ at, text }) => [`${at} ${text}`, `${text};\n`])).values(),
        ].join("")
        const exported = [...new Set(outside.get(file))].join(", ")
        const text = `const ${scopeOf(file)} = (() => {\n${body}return { ${exported} }\n})()`
        return [
          ...own.flatMap((binding) => binding.dependencies),
          { kind: "module", names: [scopeOf(file)], text },
        ]
      })
    },
  }
}

const isTopLevel = (node: ts.Node) => node.parent !== undefined && ts.isSourceFile(node.parent)

/** `setUp()`, and not `Primary.decorators.push()`. */
const isCalled = (statement: ts.Node) =>
  ts.isExpressionStatement(statement) &&
  ts.isCallExpression(statement.expression) &&
  ts.isIdentifier(statement.expression.expression)

const joined = (all: Binding[]): Binding => ({
  statements: all.flatMap(({ statements }) => statements),
  needs: all.flatMap(({ needs }) => needs),
  dependencies: all.flatMap(({ dependencies }) => dependencies),
})
