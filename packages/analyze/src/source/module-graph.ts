import { memoize } from "../cache/memoize.ts"
import type { Results } from "../cache/results.ts"
import type { FileFacts } from "./file-facts.ts"
import { isRouteFile } from "./file-names.ts"
import { checkImports } from "./import-problems.ts"
import type { ModuleFacts, WrittenImport } from "./module-facts.ts"
import { needsNode, sideOnlyImport } from "./next-rules.ts"
import type { Packages } from "./packages.ts"
import type { Resolver, Side, Target } from "./resolver.ts"

export interface Import extends WrittenImport {
  target: Target
}

/** A source location, and a message about it. */
export interface Cause {
  file: string
  line: number
  /** In `Needs`, a phrase: `imports "server-only"`. In a `Problem`, sentences that end with the next step. */
  message: string
}

export interface Problem extends Cause {
  code: "syntax-error" | "missing-module" | "missing-export" | "server-and-client"
}

/** Whether a module needs the server or the client. With neither, it runs anywhere. */
export interface Needs {
  /** Why client code may not import the module. */
  server?: Cause
  /** Why the module must run on the client. Server code may still import it if it has "use client". */
  client?: Cause & {
    /** The module compiles on the server, and fails only if that code runs there: `React.useState`. */
    onlyWhenCalled?: boolean
  }
}

export interface ModuleGraph {
  /** Static imports in source order, then `import()` and `require()`. Type-only imports are left out. */
  importsOf(file: string): Import[]
  /** The scripts that import a file directly. */
  importersOf(file: string): string[]
  directiveOf(file: string): "client" | "server" | undefined
  needsOf(file: string): Needs
  /** The side that a module would need if it repeated one of this file's imports. */
  needsOfImport(file: string, specifier: string, names: string[]): Needs
  /** Why importing the file would fail to compile, because of the file or of anything that it imports. */
  problemOf(file: string): Problem | undefined
  /** Why this import alone fails, whatever is wrong with the file that it leads to. */
  importProblem(file: string, written: Import): Problem | undefined
  /** True only when that is certain. */
  lacksExport(file: string, name: string): boolean
  /** Whether the code of a package that the file imports contains this word. */
  packageMentions(file: string, specifier: string, word: string): boolean
  /** The CSS that loads with a file, in the order of the cascade. */
  stylesheetsOf(file: string): string[]
}

export interface GraphInput {
  results: Results
  appDir: string
  resolver: Pick<Resolver, "resolve">
  packages: Packages
  scripts(): string[]
  factsOf(file: string): FileFacts | undefined
  syntaxErrorOf(file: string): Problem | undefined
}

/**
 * Facts about a single file are cached. A search through a file's imports is an input, which joins those
 * facts in every run.
 */
export function createModuleGraph(input: GraphInput): ModuleGraph {
  const { results, resolver, packages } = input
  const at = (file: string, { line }: { line: number }, message: string): Cause => ({ file, line, message })

  const factsOf = (file: string): ModuleFacts => input.factsOf(file)?.module ?? { imports: [] }
  const importsOf = results.cached("imports", (file: string): Import[] =>
    factsOf(file).imports.map((each) => ({ ...each, target: resolver.resolve(file, each.specifier) })),
  )
  const loadedBy = memoize((file: string) =>
    importsOf(file).flatMap(({ target }) => (target.kind === "file" ? target.file : [])),
  )
  const directiveOf = results.cached("directive", (file: string) => factsOf(file).directive)

  /**
   * Searches a file and its imports breadth-first, and returns the first match. Each file is visited once, so
   * cycles end.
   */
  function search<Found>(
    start: string,
    test: (file: string) => Found | undefined,
    enters = (_: string) => true,
  ) {
    const files = new Set([start])
    for (const file of files) {
      const found = test(file)
      if (found) return found
      for (const next of loadedBy(file)) if (enters(next)) files.add(next)
    }
    return undefined
  }

  function sideOfImport(
    side: Side,
    file: string,
    { specifier, names, target }: Pick<Import, "specifier" | "names" | "target">,
  ) {
    if (target.kind === "file") return undefined
    const reason = sideOnlyImport(side, specifier, names)
    if (reason || side === "client") return reason && `imports ${reason}`
    if (target.kind === "builtin" && needsNode(specifier)) return `imports Node's "${specifier}"`
    const isServerPackage = target.kind === "package" && packages.isServerOnly(file, specifier)
    return isServerPackage ? `imports "${specifier}", which runs only on a server` : undefined
  }

  function sideOfImports(side: Side, file: string): Cause | undefined {
    for (const each of importsOf(file)) {
      const reason = sideOfImport(side, file, each)
      if (reason) return at(file, each, reason)
    }
    return undefined
  }

  const ownServerNeed = results.cached("server need", (file: string): Cause | undefined => {
    const { serverDirective } = factsOf(file)
    if (serverDirective) return at(file, serverDirective, `says "${serverDirective.text}"`)
    // An app that uses this library has routes too.
    const names =
      isRouteFile(input.appDir, file) || /^\.\.\/.*\/app\/(.*\/)?(page|layout)\.\w+$/.test(file)
        ? input.factsOf(file)?.scope.exports.map(([name]) => name)
        : undefined
    if (names?.includes("metadata") || names?.includes("generateMetadata"))
      return { file, line: 1, message: "exports metadata" }
    return sideOfImports("server", file)
  })
  const ownClientNeed = results.cached("client need", (file: string): Cause | undefined => {
    const { clientSyntax } = factsOf(file)
    return clientSyntax ? at(file, clientSyntax, clientSyntax.text) : sideOfImports("client", file)
  })
  /** `React.useState` compiles on the server and fails only when called, so it never causes a `Problem`. */
  const ownHookUse = results.cached("hook use", (file: string): Needs["client"] => {
    for (const { specifier, members, names, line } of importsOf(file)) {
      const usesContext = specifier === "react" && [...names, ...members].includes("useContext")
      const reason = usesContext ? `useContext from "react"` : sideOnlyImport("client", specifier, members)
      if (reason) return { file, line, message: `uses ${reason}`, onlyWhenCalled: true }
    }
    return undefined
  })

  const hasNoDirective = (file: string) => !directiveOf(file)
  const serverNeed = memoize((file: string) =>
    search(file, ownServerNeed, (next) => directiveOf(next) !== "server"),
  )
  const clientNeed = memoize((file: string) => search(file, ownClientNeed, hasNoDirective))

  const needsOf = results.input("needs", (file: string): Needs => {
    if (directiveOf(file) === "server") return {}
    const server = serverNeed(file)
    if (directiveOf(file) === "client")
      return { server, client: { file, line: 1, message: `says "use client"` } }
    return {
      server,
      client: clientNeed(file) ?? (server ? undefined : search(file, ownHookUse, hasNoDirective)),
    }
  })

  function needsOfImport(file: string, specifier: string, names: string[]): Needs {
    const target = resolver.resolve(file, specifier)
    if (target.kind === "file")
      return directiveOf(target.file) ? { server: needsOf(target.file).server } : needsOf(target.file)
    const line = importsOf(file).find((each) => each.specifier === specifier)?.line ?? 1
    const need = (side: Side) => {
      const message = sideOfImport(side, file, { specifier, names, target })
      return message ? { file, line, message } : undefined
    }
    return { server: need("server"), client: need("client") }
  }

  const boundaryProblem = memoize((file: string): Problem | undefined => {
    const isActions = directiveOf(file) === "server"
    const { server, client } = isActions
      ? { server: { file, line: 1, message: `says "use server"` }, client: clientNeed(file) }
      : needsOf(file)
    if (!server || !client) return undefined
    const describe = (cause: Cause) => `${cause.file}:${cause.line} ${cause.message}`
    const message = `It needs both the server (${describe(server)}) and the client (${describe(client)}). Move one side into a file of its own, behind "use client" or "use server".`
    return { code: "server-and-client", file, line: server.file === file ? server.line : 1, message }
  })

  const { ownProblem, importProblem, lacksExport } = checkImports(input, importsOf)
  const problemOf = results.input(
    "problem",
    (file: string) => search(file, ownProblem) ?? search(file, boundaryProblem),
  )

  function stylesheetsOf(start: string): string[] {
    const seen = new Set<string>()
    const visit = (target: Target): string[] => {
      if (!("file" in target) || seen.has(target.file)) return []
      seen.add(target.file)
      if (target.kind === "asset") return target.file.endsWith(".css") ? [target.file] : []
      return importsOf(target.file).flatMap((each) => visit(each.target))
    }
    return visit({ kind: "file", file: start })
  }

  return {
    importsOf,
    directiveOf,
    needsOf,
    needsOfImport,
    problemOf,
    importProblem,
    stylesheetsOf: results.input("stylesheets", stylesheetsOf),
    lacksExport,
    importersOf: results.input("importers", (file: string) =>
      input.scripts().filter((each) => loadedBy(each).includes(file)),
    ),
    packageMentions: packages.mentions,
  }
}
