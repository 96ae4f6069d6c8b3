import { resolve } from "node:path"
import type { Component } from "@vitrine/manifest"
import * as ts from "typescript/ast"
import {
  type Checker,
  SymbolFlags,
  type Symbol as TsSymbol,
  type Type,
  TypeFormatFlags,
} from "typescript/sync"
import { originOf } from "../components/lookup.ts"
import { isOptional } from "../components/props/schema.ts"
import type { AppFiles } from "../files/app-files.ts"
import { appPath } from "../project/paths.ts"
import { openModuleProgram } from "../source/module-program.ts"
import type { Source } from "../source/open-source.ts"

/** A type that a prop names, and that the app declares. */
export interface NamedType {
  name: string
  /** Absent if no file exports it. */
  importPath?: string
  /** As the compiler resolves it: an object's fields, one on each line, or the members of a union. */
  text: string
}

const MAX = { types: 12, fields: 40, length: 240 }
const FLAGS = TypeFormatFlags.UseAliasDefinedOutsideCurrentScope | TypeFormatFlags.NoTruncation

/** The app's types that a component's props name, followed by those that their fields name. */
export function readPropTypes(
  source: Source,
  files: AppFiles,
  component: Component,
  written: string[],
): NamedType[] {
  const program = openModuleProgram(source.api, files, component.file)
  const { checker } = program.getProject()
  const exports = (file: string, name: string) =>
    source.factsOf(file)?.scope.exports.some(([each]) => each === name) ?? false

  /** The props may be declared in another file, with other names in scope. */
  function symbolOf(name: string, near: string): TsSymbol | undefined {
    for (const file of [near, ...source.files.filter((each) => exports(each, name))]) {
      const syntax = program.getSourceFile(resolve(files.root, file))
      const found = syntax && checker.resolveName(name, SymbolFlags.Type, syntax)
      if (found) return found.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(found) : found
    }
    return undefined
  }

  const wanted = new Map(written.flatMap(typeNamesIn).map((name) => [name, component.file]))
  const types: NamedType[] = []
  for (const [name, near] of wanted) {
    const symbol = types.length < MAX.types ? symbolOf(name, near) : undefined
    const [declaration] = symbol?.declarations ?? []
    if (!symbol || !declaration || originOf(declaration) !== "app") continue
    const file = appPath(files.root, declaration.resolve()?.getSourceFile().fileName ?? declaration.path)
    const text = printed(checker, checker.getDeclaredTypeOfSymbol(symbol))
    types.push({ name, text, importPath: exports(file, name) ? source.importPathOf(file) : undefined })
    for (const next of typeNamesIn(text)) if (!wanted.has(next)) wanted.set(next, file)
  }
  return types
}

function printed(checker: Checker, type: Type): string {
  const print = (each: Type, flags = FLAGS) => {
    const text = checker.typeToString(each, undefined, flags).replace(/import\("[^"]*"\)\./g, "")
    return text.length > MAX.length ? `${text.slice(0, MAX.length)}…` : text
  }
  const isRecord = (each: Type): boolean =>
    each.isIntersectionType()
      ? each.getTypes().every(isRecord)
      : each.isObjectType() &&
        !checker.isArrayType(each) &&
        !each.isTupleType() &&
        each.getCallSignatures().length === 0
  const fields = isRecord(type) ? checker.getPropertiesOfType(type) : []
  if (type.isUnionType() && type.getTypes().every((each) => each.isLiteralType()))
    return type
      .getTypes()
      .slice(0, MAX.fields)
      .map((each) => print(each))
      .join(" | ")
  if (fields.length === 0) return print(type, FLAGS | TypeFormatFlags.InTypeAlias)
  const lines = fields.slice(0, MAX.fields).map((field) => {
    const name = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(field.name)
      ? field.name
      : JSON.stringify(field.name)
    const text = print(checker.getTypeOfSymbol(field))
    return isOptional(field) ? `${name}?: ${text.replace(/ \| undefined$/, "")}` : `${name}: ${text}`
  })
  const more = fields.length > MAX.fields ? [`// and ${fields.length - MAX.fields} more`] : []
  return `{\n${[...lines, ...more].map((line) => `  ${line}\n`).join("")}}`
}

function typeNamesIn(text: string): string[] {
  const scanner = ts.createScanner(true, undefined, text)
  const names: string[] = []
  for (let kind = scanner.scan(); kind !== ts.SyntaxKind.EndOfFile; kind = scanner.scan())
    if (kind === ts.SyntaxKind.Identifier && /^\p{Lu}/u.test(scanner.getTokenText()))
      names.push(scanner.getTokenText())
  return names
}
