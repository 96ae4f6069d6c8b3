import * as ts from "typescript/ast"
import { memoize } from "./memoize.ts"
import { bindingsOf } from "./module-facts.ts"
import type { Resolver } from "./resolver.ts"
import { declarationOf, localBinding, namesDeclaredBy, valueReferences } from "./scope.ts"
import { hasModifier } from "./syntax.ts"

/** A top-level value of one of the app's modules. There is one object for each. */
export interface Declared {
  kind: "declared"
  file: string
  /** "default" for an anonymous default export. */
  name: string
  node: ts.Node
}

export type Referent =
  | Declared
  | { kind: "module"; file: string }
  /** `name` is "*" for the whole of it. */
  | { kind: "package"; specifier: string; name: string }

export interface ImportedName {
  specifier: string
  /** The export, or "*". */
  name: string
}

/**
 * What names stand for, by syntax alone. The checker could say as much, but at the cost of a
 * question to another process for each of an app's tens of thousands of names.
 */
export interface Declarations {
  declaredIn(file: string): Map<string, Declared>
  importedIn(file: string): Map<string, ImportedName>
  /** The names that a file exports of its own, each with the declaration behind it. */
  ownExportsOf(file: string): Map<string, Declared>
  exported(file: string, name: string): Referent | undefined
  /** For a name or a chain of members, with the member that is left over: "Header" of `Card.Header`. */
  referentOf(expression: ts.Node): { referent: Referent; member?: string } | undefined
  /** All that a declaration names, itself aside. */
  referencesOf(declared: Declared): Referent[]
  /** The top-level declaration that a node is in. */
  enclosing(node: ts.Node): Declared | undefined
}

interface Input {
  resolver: Resolver
  syntaxOf(file: string): ts.SourceFile | undefined
  fileOf(node: ts.Node): string
}

export function createDeclarations({ resolver, syntaxOf, fileOf }: Input): Declarations {
  const scopeOf = memoize((file: string) => readScope(file, syntaxOf(file)))

  function imported(
    file: string,
    { specifier, name }: ImportedName,
    seen: Set<string>,
  ): Referent | undefined {
    const target = resolver.resolve(file, specifier)
    if (target.kind === "package") return { kind: "package", specifier, name }
    if (target.kind !== "file") return undefined
    return name === "*" ? { kind: "module", file: target.file } : exported(target.file, name, seen)
  }

  function named(file: string, name: string, seen = new Set<string>()): Referent | undefined {
    const { declared, imports } = scopeOf(file)
    const from = imports.get(name)
    return from ? imported(file, from, seen) : declared.get(name)
  }

  function exported(file: string, name: string, seen = new Set<string>()): Referent | undefined {
    if (seen.has(`${name} ${file}`)) return undefined
    seen.add(`${name} ${file}`)
    const { exports, stars } = scopeOf(file)
    const origin = exports.get(name)
    if (origin) return typeof origin === "string" ? named(file, origin, seen) : imported(file, origin, seen)
    const found =
      name === "default" ? [] : stars.map((specifier) => imported(file, { specifier, name }, seen))
    return found.find((each) => each && each.kind !== "package") ?? found.find(Boolean)
  }

  function referentOf(node: ts.Node): ReturnType<Declarations["referentOf"]> {
    if (ts.isIdentifier(node)) {
      const referent = named(fileOf(node), node.text)
      return referent && !localBinding(node) ? { referent } : undefined
    }
    if (!ts.isPropertyAccessExpression(node)) return undefined
    const owner = referentOf(node.expression)
    if (!owner || owner.member) return owner
    const { referent } = owner
    const name = node.name.text
    if (referent.kind === "package" && referent.name === "*") return { referent: { ...referent, name } }
    if (referent.kind !== "module") return { referent, member: name }
    const inner = exported(referent.file, name)
    return inner && { referent: inner }
  }

  const referencesOf = memoize((declared: Declared) => {
    const found = valueReferences(declared.node).map((name) => {
      const { parent } = name
      const isMember = ts.isPropertyAccessExpression(parent)
      const own = referentOf(name)?.referent
      const isWhole = own?.kind === "module" || (own?.kind === "package" && own.name === "*")
      return isWhole && isMember ? referentOf(parent)?.referent : own
    })
    return [...new Set(found)].flatMap((referent) => (referent && referent !== declared ? [referent] : []))
  })

  const ownExportsOf = memoize((file: string) => {
    const { exports, declared } = scopeOf(file)
    return new Map(
      [...exports].flatMap(([name, origin]) => {
        const own = typeof origin === "string" ? declared.get(origin) : undefined
        return own ? [[name, own]] : []
      }),
    )
  })

  return {
    declaredIn: (file) => scopeOf(file).declared,
    importedIn: (file) => scopeOf(file).imports,
    ownExportsOf,
    exported: (file, name) => exported(file, name),
    referentOf,
    referencesOf,
    enclosing: (inner) =>
      [...scopeOf(fileOf(inner)).declared.values()].find(
        ({ node }) => node.pos <= inner.pos && inner.end <= node.end,
      ),
  }
}

function readScope(file: string, syntax: ts.SourceFile | undefined) {
  const declared = new Map<string, Declared>()
  const imports = new Map<string, ImportedName>()
  /** A local name, or another module's export. */
  const exports = new Map<string, string | ImportedName>()
  const stars: string[] = []
  const declare = (name: string, node: ts.Node) => declared.set(name, { kind: "declared", file, name, node })

  for (const statement of syntax?.statements ?? []) {
    if (ts.isImportDeclaration(statement)) {
      const from = statement.moduleSpecifier
      if (ts.isStringLiteral(from))
        for (const { local, name } of bindingsOf(statement))
          imports.set(local, { specifier: from.text, name })
    } else if (ts.isExportDeclaration(statement)) {
      const { exportClause: clause, moduleSpecifier: from } = statement
      const specifier = from && ts.isStringLiteral(from) ? from.text : undefined
      if (clause && ts.isNamedExports(clause)) {
        for (const { name, propertyName = name } of clause.elements)
          exports.set(name.text, specifier ? { specifier, name: propertyName.text } : propertyName.text)
      } else if (specifier && clause) exports.set(clause.name.text, { specifier, name: "*" })
      else if (specifier) stars.push(specifier)
    } else if (ts.isExportAssignment(statement)) {
      const { expression } = statement
      if (!ts.isIdentifier(expression)) declare("default", statement)
      exports.set("default", ts.isIdentifier(expression) ? expression.text : "default")
    } else {
      const names = namesDeclaredBy(statement)
      for (const name of names) declare(name.text, declarationOf(name))
      if (hasModifier(statement, ts.SyntaxKind.DefaultKeyword) && !ts.isInterfaceDeclaration(statement)) {
        if (!names[0]) declare("default", statement)
        exports.set("default", names[0]?.text ?? "default")
      } else if (hasModifier(statement, ts.SyntaxKind.ExportKeyword))
        for (const { text } of names) exports.set(text, text)
    }
  }
  return { declared, imports, exports, stars }
}
