import { resolve } from "node:path"
import { createFileSystemLayer } from "typescript/fs"
import type { API, Program } from "typescript/sync"
import type { AppFiles } from "../files/app-files.ts"
import { readCompilerConfig } from "./compiler-options.ts"
import { isDeclarationFile } from "./file-names.ts"

/** Replaces `next-env.d.ts`, which a fresh checkout lacks. */
const AMBIENT = {
  file: "vitrine-env.d.ts",
  text: `/// <reference types="next" />\n/// <reference types="next/image-types/global" />`,
}

/**
 * A program of one module, its imports and the app's global declarations, as strict as the app's own config. It
 * is built much sooner than the whole app's. With `text`, the module need not be on disk.
 */
export function openModuleProgram(api: API, files: AppFiles, file: string, text?: string): Program {
  const absolute = (path: string) => resolve(files.root, path)
  const { options, strictness } = readCompilerConfig(api, files.root)
  // A wrong match only adds a file to the program.
  const mayBeGlobal = (path: string) =>
    /\.tsx?$/.test(path) && /\bdeclare (global|module)\b/.test(files.textOf(path))
  const ambient = files.paths().filter((path) => isDeclarationFile(path) || mayBeGlobal(path))
  const inMemory = [AMBIENT, ...(text === undefined ? [] : [{ file, text }])]
  const snapshot = api.createSnapshot({
    fileSystem: createFileSystemLayer(inMemory.map((each) => [absolute(each.file), each.text])),
    createPrograms: [
      {
        rootFiles: [file, AMBIENT.file, ...ambient].map(absolute),
        compilerOptions: { ...options, ...strictness, noUncheckedSideEffectImports: false },
      },
    ],
  })
  return snapshot.operation.createdPrograms[0]
}
