import { VitrineError } from "@vitrine/manifest"
import type { Node, SourceFile } from "typescript/ast"
import { createFileSystemLayer } from "typescript/fs"
import { API, JsxEmit, ModuleKind, ScriptTarget } from "typescript/sync"

/** The parts of the compiler that the installer needs. */
export interface Syntax {
  /** Throws an error that names the line if the text does not parse. */
  parse(path: string, text: string): SourceFile
  /** Turns TypeScript into JavaScript, for an app that has no TypeScript. */
  stripTypes(text: string, fileName: string): string
}

export function withSyntax<T>(work: (syntax: Syntax) => T): T {
  const api = new API()
  try {
    return work({
      parse: (path, text) => parse(api, path, text),
      stripTypes: (text, fileName) => transpile(api, text, fileName),
    })
  } finally {
    api.close()
  }
}

function parse(api: API, path: string, text: string): SourceFile {
  const name = `/vitrine/${path}`
  const [program] = api.createSnapshot({
    fileSystem: createFileSystemLayer([[name, text]]),
    createPrograms: [
      { rootFiles: [name], compilerOptions: { allowJs: true, noLib: true, noResolve: true, types: [] } },
    ],
  }).operation.createdPrograms
  const file = program.getSourceFile(name)
  if (!file)
    throw new VitrineError(`${path} could not be parsed.\n  Check that it is JavaScript or TypeScript.`)
  const [fault] = program.getSyntacticDiagnostics(name)
  if (!fault) return file
  const line = file.getLineAndCharacterOfPosition(fault.pos).line + 1
  throw new VitrineError(`${path}:${line}  does not parse: ${fault.text}\n  Mend it and run this again.`)
}

function transpile(api: API, text: string, fileName: string): string {
  const compilerOptions = { jsx: JsxEmit.Preserve, module: ModuleKind.ESNext, target: ScriptTarget.ESNext }
  return api.transpileModule(text, { fileName, compilerOptions }).outputText
}

export function descendants(root: Node): Node[] {
  const nodes: Node[] = []
  const visit = (node: Node) => {
    nodes.push(node)
    node.forEachChild(visit)
  }
  root.forEachChild(visit)
  return nodes
}
