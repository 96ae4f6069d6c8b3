// Copies code out of a layout, with the imports and declarations that it needs. Whatever needs the server's
// data becomes undefined, and every declaration may throw, so the copy runs with no database and no login.
import { posix } from "node:path"
import { LIFTED_TO_ROOT, type LiftedModule, type ModuleRef } from "@vitrine/manifest"
import * as ts from "typescript/ast"
import { readsPrivateEnv } from "../previews/extract/imports.ts"
import { type Declared, valueNodeOf } from "../source/declarations.ts"
import { isRouteFile } from "../source/file-names.ts"
import type { Source } from "../source/open-source.ts"
import { descendants } from "../source/read-tree.ts"
import { contains, declarationOf, localBinding, valueReferences } from "../source/scope.ts"
import { boundNames, hasModifier, isPlainFunction, keyOf } from "../source/syntax.ts"
import { isContext, type Layout } from "./wrappers.ts"

export interface LiftOptions {
  source: Source
  appDir: string
  layout: Layout
  /** A "document" is prerendered around every page, so it reads no request and calls no hook. */
  side: "document" | "server" | "client"
  /** Reports a name that the copy has no value for. */
  onMissing(use: ts.Identifier, cause: string): void
}

export interface LiftedCode {
  /** The text of a node. Everything that it refers to becomes part of the module. */
  copy(node: ts.Node): string
  /** Whether the component that a tag names can be copied. */
  canCopy(tag: ts.Node): boolean
  /** A component that returns `jsx`, and the modules that it needs. Its props are `vitrineProps`. */
  toModules(id: string, jsx: string, more: LiftedModule["imports"]): LiftedModule[]
}

const isAwait = (node: ts.Node) => node.kind === ts.SyntaxKind.AwaitExpression
const isAsyncFunction = (node: ts.Node) =>
  isPlainFunction(node) && hasModifier(node, ts.SyntaxKind.AsyncKeyword)
const includes = (node: ts.Node, test: (each: ts.Node) => boolean): boolean =>
  test(node) || Boolean(node.forEachChild((child) => includes(child, test) || undefined))

export function liftCode({ source, appDir, layout, side, onMissing }: LiftOptions): LiftedCode {
  const { file, render } = layout
  const imports: LiftedModule["imports"] = []
  /** Each is printed in the order of its position in the source. */
  const [atTop, inFunction] = [new Map<number, string>(), new Map<number, string>()]
  const standIns: string[] = []
  /** Imports that may throw as they load, by their local names. */
  const optional = new Map<string, LiftedModule["imports"][number]>()
  const seen = new Set<string | ts.Node>()
  const body = render.body && ts.isBlock(render.body) ? [...render.body.statements] : []

  const isFontCall = (node: ts.Node | undefined) => {
    const { referent } = (node && ts.isCallExpression(node) && source.referentOf(node.expression)) || {}
    return referent?.kind === "package" && /^@?next\/font/.test(referent.specifier)
  }

  /** The offsets in a node of the paths that are relative to its file: a font's, and a dynamic import's. */
  function pathsIn(node: ts.Node): number[] {
    const calls = [node, ...descendants(node, ts.isCallExpression)].filter(ts.isCallExpression)
    const paths = calls.flatMap((call): ts.Node[] => {
      if (isFontCall(call))
        return descendants(call, ts.isPropertyAssignment)
          .filter(
            ({ name, initializer }) =>
              /^(src|path)$/.test(keyOf(name) ?? "") && ts.isStringLiteralLikeNode(initializer),
          )
          .map(({ initializer }) => initializer)
      const loads = /^(import|require)$/.test(call.expression.getText())
      return loads ? call.arguments.filter((path) => /^["'`]\./.test(path.getText())) : []
    })
    return [...new Set(paths.map((path) => path.getStart() + 1 - node.getStart()))].sort((a, b) => b - a)
  }

  function copy(node: ts.Node): string {
    for (const use of valueReferences(node)) bind(use, node)
    const folder = `${LIFTED_TO_ROOT}${posix.dirname(source.fileOf(node))}/`.replace(/["'`$\\]/g, "\\$&")
    return pathsIn(node).reduce((text, at) => text.slice(0, at) + folder + text.slice(at), node.getText())
  }

  function bind(use: ts.Identifier, within: ts.Node) {
    const local = localBinding(use)
    if (local && contains(within, local)) return
    const key = local ? declarationOf(local) : use.text
    if (seen.has(key)) return
    seen.add(key)
    const declared = source.declaredIn(file).get(use.text)
    if (local) bindLocal(local)
    else if (source.importedIn(file).has(use.text)) bindImport(use)
    else if (declared) bindTopLevel(use, declared)
  }

  const declare = (name: ts.BindingName) =>
    `var ${boundNames(name)
      .map(({ text }) => text)
      .join(", ")};`
  const attempted = (name: ts.BindingName, value: string) =>
    `try { var ${copyPattern(name)} = ${value} } catch {}`
  const copyPattern = (name: ts.BindingName) => (ts.isIdentifier(name) ? name.text : copy(name))
  /** In a document, only `params` may be awaited. */
  const waits = (node: ts.Node) =>
    side === "document" && includes(node, (each) => isAwait(each) && !/\bparams$/.test(each.getText()))

  function bindLocal(local: ts.Identifier) {
    const node = declarationOf(local)
    const put = (text: string) => inFunction.set(node.pos, text)
    if (ts.isParameterDeclaration(node) && node.parent === render) put(attempted(node.name, "vitrineProps"))
    else if (ts.isFunctionDeclaration(node) && body.includes(node)) put(copy(node))
    else if (ts.isVariableDeclaration(node) && body.some((statement) => statement === node.parent.parent)) {
      const { name, initializer } = node
      put(initializer && !waits(initializer) ? attempted(name, copy(initializer)) : declare(name))
      for (const statement of body) if (assigns(statement, local)) keep(statement)
    } else inFunction.set(local.pos, `var ${local.text};`)
  }

  const assigns = (statement: ts.Node, local: ts.Identifier) =>
    descendants(statement, ts.isBinaryExpression).some(
      ({ left, operatorToken }) =>
        operatorToken.kind === ts.SyntaxKind.EqualsToken &&
        ts.isIdentifier(left) &&
        localBinding(left) === local,
    )

  function keep(statement: ts.Node) {
    if (
      seen.has(statement) ||
      ts.isVariableStatement(statement) ||
      waits(statement) ||
      includes(statement, ts.isReturnStatement)
    )
      return
    seen.add(statement)
    inFunction.set(statement.pos, `try { ${copy(statement)} } catch {}`)
  }

  /** An async function is assumed to fetch data, unless it loads a module, such as a file of messages. */
  function fetches(declared: Declared): boolean {
    const value = valueNodeOf(declared)
    const functions = value && ts.isCallExpression(value) ? [...value.arguments] : value ? [value] : []
    return (
      functions.some(isAsyncFunction) &&
      !includes(declared.node, ({ kind }) => kind === ts.SyntaxKind.ImportKeyword)
    )
  }

  /** A caller may pass the promise on, so an async function still returns one. */
  function standIn(use: ts.Identifier, cause: string, isAsync: boolean) {
    standIns.push(isAsync ? `const ${use.text} = async () => undefined;` : `var ${use.text};`)
    onMissing(use, cause)
  }

  function bindTopLevel(use: ts.Identifier, declared: Declared) {
    const { node } = declared
    if (fetches(declared)) return standIn(use, "loads data", true)
    // Components import the original, and a copy would be another context or another store.
    const exported = source.exportNameOf(declared)
    const isShared = exported && (isContext(declared) || !isRouteFile(appDir, file))
    if (isShared && !refusalOf(file)) return addImport(use.text, exported, source.moduleRefOf(file))
    if (seen.has(node)) return
    seen.add(node)
    if (!ts.isVariableDeclaration(node))
      atTop.set(node.pos, copy(node).replace(/^export\s+(default\s+)?/, ""))
    else if (!node.initializer || includes(node.initializer, isAwait)) atTop.set(node.pos, declare(node.name))
    else if (isFontCall(node.initializer))
      atTop.set(node.pos, `const ${node.name.getText()} = ${copy(node.initializer)};`)
    else atTop.set(node.pos, attempted(node.name, copy(node.initializer)))
  }

  /** Why the copy cannot import one of the project's files. */
  function refusalOf(path: string): string | undefined {
    if (source.problemOf(path)) return "does not compile"
    const { server, client } = source.needsOf(path)
    if (server || source.directiveOf(path) === "server") return "runs on the server"
    const failsOnServer = client && !client.onlyWhenCalled && source.directiveOf(path) !== "client"
    return side !== "client" && failsOnServer ? "runs in the browser" : undefined
  }

  function addImport(local: string, name: string, from: ModuleRef) {
    const clause =
      name === "*"
        ? `* as ${local}`
        : name === "default"
          ? local
          : `{ ${/^[\w$]+$/.test(name) ? name : JSON.stringify(name)} as ${local} }`
    // Next's compiler must see its own imports, as for a font.
    if (side === "client" && !("package" in from && /^(react|@?next)(\/|$)/.test(from.package)))
      optional.set(local, { clause, from })
    else imports.push({ clause, from })
  }

  function bindImport(use: ts.Identifier) {
    const { specifier = "", name = "" } = source.importedIn(file).get(use.text) ?? {}
    const target = source.resolve(file, specifier)
    if (target.kind === "asset") return addImport(use.text, name, { file: target.file })
    if (side === "document" && /^use[A-Z]/.test(name)) return standIn(use, "is a hook", false)
    if (target.kind !== "file") {
      const { server, client } = source.needsOfImport(file, specifier, [name])
      const clash = side === "server" ? client : (server ?? (side === "document" ? client : undefined))
      if (source.resolve("package.json", specifier).kind !== "package")
        standIn(use, "cannot be imported", false)
      else if (clash) standIn(use, "needs a request", false)
      else addImport(use.text, name, { package: specifier })
      return
    }
    const referent = source.exported(target.file, name)
    const isAsync = referent?.kind === "declared" && fetches(referent)
    const refusal = refusalOf(target.file) ?? (isAsync ? "loads data" : undefined)
    if (refusal) standIn(use, refusal, isAsync)
    else if (
      side === "client" ||
      source.directiveOf(target.file) ||
      !readsPrivateEnv(source.syntaxOf(target.file))
    )
      addImport(use.text, name, source.moduleRefOf(target.file))
    else {
      // Such a module may throw as it loads, when a variable is not set.
      const module = `await import(${JSON.stringify(LIFTED_TO_ROOT + target.file)})`
      standIns.push(
        `try { var ${use.text} = ${name === "*" ? module : `(${module})[${JSON.stringify(name)}]`} } catch {}`,
      )
    }
  }

  return {
    copy,
    canCopy(tag) {
      const { referent } = source.referentOf(tag) ?? {}
      return referent?.kind !== "declared" || referent.file === file || !refusalOf(referent.file)
    },
    toModules(id, jsx, more) {
      // A call such as `setRequestLocale(locale)` sets up a package's provider.
      for (const statement of side === "server" ? body : []) {
        const call = ts.isExpressionStatement(statement) && statement.expression
        const { referent } = (call && ts.isCallExpression(call) && source.referentOf(call.expression)) || {}
        if (referent?.kind === "package" && /^(unstable_)?set[A-Z]/.test(referent.name)) keep(statement)
      }
      const inOrder = (texts: Map<number, string>) =>
        [...texts].sort(([a], [b]) => a - b).map(([, text]) => text)
      const head = `export default ${side === "client" ? "" : "async "}function VitrineLifted(vitrineProps) {`
      // A direct `require` would load a package's CommonJS build, which has other contexts than its components use.
      const loaders = [...optional].map(([local, each], at) => ({
        module: {
          id: `${id}-import-${at}`,
          isClient: false,
          imports: [each],
          body: `export default ${local}\n`,
        },
        line: `var ${local} = Vitrine.load("${local}", () => require("./${id}-import-${at}.tsx").default);`,
      }))
      const top = [...loaders.map(({ line }) => line), ...standIns, ...inOrder(atTop)]
      const text = `${[...top, head, ...inOrder(inFunction), `return (${jsx})`, "}"].join("\n")}\n`
      return [
        { id, isClient: side === "client", imports: [...more, ...imports], body: text },
        ...loaders.map(({ module }) => module),
      ]
    },
  }
}
