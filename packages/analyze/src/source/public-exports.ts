import type { Results } from "../cache/results.ts"
import type { Declarations } from "./declarations.ts"
import type { FileFacts } from "./file-facts.ts"
import type { LibraryEntries } from "./library-entries.ts"
import type { Resolver } from "./resolver.ts"

/** What a library's users can import. An app has no public exports. */
export interface PublicExports {
  hasPublicExports(): boolean
  /** The name under which users import one of a file's exports. Undefined if they cannot. */
  publicNameOf(file: string, name: string): string | undefined
  /** The specifier by which users import a file's exports. */
  publicPathOf(file: string): string | undefined
}

interface Input extends Pick<Declarations, "exported" | "ownExportsOf"> {
  results: Results
  entries(): LibraryEntries
  resolve: Resolver["resolve"]
  factsOf(file: string): FileFacts | undefined
}

export function createPublicExports({
  results,
  entries,
  resolve,
  factsOf,
  ...declarations
}: Input): PublicExports {
  const { exported, ownExportsOf } = declarations

  function namesOf(entry: string): string[] {
    const files = new Set([entry])
    const names: string[] = []
    for (const file of files) {
      const { exports = [], stars = [] } = factsOf(file)?.scope ?? {}
      names.push(...exports.map(([name]) => name))
      for (const target of stars.map((specifier) => resolve(file, specifier)))
        if (target.kind === "file") files.add(target.file)
    }
    return [...new Set(names)]
  }

  /** The files that an entry re-exports from, however deeply, and itself. */
  function filesBehind(entry: string): Set<string> {
    const files = new Set([entry])
    for (const file of files) {
      const { exports = [], stars = [] } = factsOf(file)?.scope ?? {}
      const named = exports.flatMap(([, origin]) => (typeof origin === "string" ? [] : origin.specifier))
      for (const target of [...stars, ...named].map((specifier) => resolve(file, specifier)))
        if (target.kind === "file") files.add(target.file)
    }
    return files
  }

  /** By file: its specifier, and the public name of each of its exports. The first entry to offer a file wins. */
  const all = results.cached("public exports", () => {
    const byFile: Record<string, { path: string; names: Record<string, string> }> = {}
    const add = (file: string, path: string, own: string, name: string) => {
      byFile[file] ??= { path, names: {} }
      // A name that is the same in both places wins over an alias.
      if (!Object.hasOwn(byFile[file].names, own) || (own === name && path === byFile[file].path))
        byFile[file].names[own] = name
    }
    for (const [path, entry] of entries().scripts) {
      let behind: Set<string> | undefined
      for (const name of namesOf(entry)) {
        const referent = exported(entry, name)
        if (referent?.kind !== "declared" && referent?.kind !== "module") continue
        if (referent.kind === "module") {
          // A namespace's family belongs to the file that says `export * as`.
          behind ??= filesBehind(entry)
          for (const file of behind) if (exported(file, name) === referent) add(file, path, name, name)
        }
        for (const [own, declared] of ownExportsOf(referent.file))
          if (referent.kind === "module") add(referent.file, path, own, own)
          else if (declared === referent) add(referent.file, path, own, name)
      }
    }
    return byFile
  })
  const ofFile = results.cached("public exports of a file", (file: string) => all()[file])

  return {
    hasPublicExports: results.cached("has public exports", () => Object.keys(all()).length > 0),
    publicNameOf(file, name) {
      const names = ofFile(file)?.names
      return names && Object.hasOwn(names, name) ? names[name] : undefined
    },
    publicPathOf: (file) => ofFile(file)?.path,
  }
}
