import { resolve } from "node:path"
import { iconsOf, importCode, type Manifest, type Project } from "@vitrine/manifest"
import * as ts from "typescript/ast"
import type { API, Diagnostic } from "typescript/sync"
import type { AppFiles } from "../../files/app-files.ts"
import { slashed } from "../../source/file-names.ts"
import { bindingsOf } from "../../source/module-facts.ts"
import { openModuleProgram } from "../../source/module-program.ts"
import { declaredNames, hasModifier, lineOf } from "../../source/syntax.ts"
import type { SnippetTag } from "./tags.ts"

export interface TypeProblem {
  rule: "type-error" | "wrong-import"
  line: number
  /** The offset in the snippet. */
  start: number
  message: string
  /** A value does not fit its type, which the manifest may explain better. */
  isMismatch?: boolean
}

export interface TypeCheck {
  errors: TypeProblem[]
  /** False in a JavaScript app, and where React's types are not installed. */
  checksProps: boolean
}

interface Snippet {
  project: Project
  manifest: Manifest
  syntax: ts.SourceFile
  tags: SnippetTag[]
  file?: string
}

/** TypeScript's diagnostics, by their codes. */
const CODES = {
  wrongImport: new Set([1192, 2305, 2307, 2459, 2460, 2613, 2614, 2724]),
  mismatch: new Set([2322, 2559, 2739, 2740, 2741, 2769, 2820]),
  /** A fragment may use names, and leave out types, that the code around it supplies. */
  needsContext: new Set([1108, 1375, 2304, 2503, 2552, 2582, 2686, 2695, 7006, 7031, 18004]),
  withoutReactTypes: new Set([2875, 7026]),
}

/** In a fragment, these are far more likely the variables of the code around it than the window's. */
const SHADOWED_GLOBALS =
  "name status event location history length top parent open close closed origin screen focus blur print confirm stop".split(
    " ",
  )

const MAX_MESSAGE_LENGTH = 400

/** Runs the type checker on a snippet, as a file of the app. A snippet that exports nothing may leave out its imports. */
export function checkTypes(api: API, files: AppFiles, snippet: Snippet): TypeCheck {
  const { project, manifest, syntax, tags } = snippet
  const file = snippet.file?.replace(/\.[cm]?jsx?$/, ".tsx") ?? "vitrine-snippet.tsx"
  const unimported = [...new Map(tags.toReversed().map((tag) => [tag.missingImport, tag]))].filter(
    ([code]) => code,
  )
  const isModule = syntax.statements.some(isExport)
  const imported = syntax.statements.filter(ts.isImportDeclaration).flatMap(bindingsOf)
  const own = [...syntax.statements.flatMap(declaredNames), ...imported.map(({ local }) => local)]
  const free = isModule ? [] : SHADOWED_GLOBALS.filter((name) => !own.includes(name))
  // These are hoisted, so at the end they move no position.
  const text = [
    syntax.text,
    ";",
    ...unimported.map(([code]) => code),
    ...free.map((name) => `declare var ${name}: any`),
    "export {}",
  ].join("\n")
  const all = openModuleProgram(api, files, file, text)
    .getSemanticDiagnostics(resolve(project.root, file))
    .filter(({ pos }) => pos < syntax.text.length)

  const checksProps = project.language === "ts" && !all.some(({ code }) => CODES.withoutReactTypes.has(code))
  const errors = all.flatMap((diagnostic): TypeProblem[] => {
    const { code, pos: start } = diagnostic
    const at = { start, line: syntax.getLineAndCharacterOfPosition(start).line + 1 }
    const message = textOf(diagnostic)
      .replaceAll(`${slashed(project.root)}/`, "")
      .slice(0, MAX_MESSAGE_LENGTH)
    const statement = syntax.statements.find(({ end }) => start < end)
    if (CODES.wrongImport.has(code) && statement && ts.isImportDeclaration(statement))
      return [
        {
          rule: "wrong-import",
          ...at,
          message: [message, ...rightImports(manifest, statement, start)].join(" "),
        },
      ]
    if (!checksProps || (!isModule && CODES.needsContext.has(code))) return []
    // Such a message names the two types, and not the prop or the field.
    const isMismatch = CODES.mismatch.has(code)
    const subject = syntax.text.slice(start, diagnostic.end)
    const named = isMismatch && /^[\w$.-]+$/.test(subject) ? `${subject}: ${message}` : message
    return [{ rule: "type-error", ...at, message: named, isMismatch }]
  })
  const missing = (isModule ? unimported : []).map(
    ([code, { node, name }]): TypeProblem => ({
      rule: "wrong-import",
      line: lineOf(node),
      start: -1,
      message: `${name} is not imported. Add: ${code}`,
    }),
  )
  return { errors: [...errors, ...missing], checksProps }
}

const isExport = (node: ts.Node) =>
  ts.isExportAssignment(node) ||
  ts.isExportDeclaration(node) ||
  hasModifier(node, ts.SyntaxKind.ExportKeyword)

/** The message, and the innermost of its causes. */
function textOf({ text, messageChain }: Diagnostic): string {
  let cause = messageChain?.[0]
  while (cause?.messageChain?.[0]) cause = cause.messageChain[0]
  return cause ? `${text} ${cause.text}` : text
}

/** How to import the names that an error at this position is about. */
function rightImports(manifest: Manifest, statement: ts.ImportDeclaration, position: number): string[] {
  const rest = statement.getSourceFile().text.slice(position)
  const isOfModule = position >= statement.moduleSpecifier.getStart()
  const exported = [
    ...manifest.components.flatMap(({ importPath, parts, name, binding }) =>
      [{ name, binding }, ...parts].map((member) => ({ importPath, ...member })),
    ),
    ...iconsOf(manifest),
  ]
  return bindingsOf(statement)
    .filter(({ local }) => isOfModule || rest.match(/^[\p{ID_Continue}$]+/u)?.[0] === local)
    .flatMap(({ local }) => exported.find(({ name }) => name.replace(".", "") === local) ?? [])
    .map(
      (each) =>
        `Write: ${importCode(each.importPath, [each])}${each.binding.member ? `, and then <${each.name}>` : ""}`,
    )
}
