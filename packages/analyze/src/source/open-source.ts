import { join } from "node:path"
import type { Diagnostic, Project } from "@vitrine/manifest"
import { libraryOf } from "@vitrine/manifest/libraries"
import type { Node, SourceFile } from "typescript/ast"
import type { API, Checker } from "typescript/sync"
import { memoize } from "../cache/memoize.ts"
import type { Results } from "../cache/results.ts"
import { type AppFiles, openFiles } from "../files/app-files.ts"
import { appPath } from "../project/paths.ts"
import { readPackageJson } from "../project/workspaces.ts"
import { type Compiler, startCompiler } from "./compiler.ts"
import { type Aliases, type CompilerConfig, readCompilerConfig } from "./compiler-options.ts"
import { createDeclarations, type Declarations } from "./declarations.ts"
import { type FileFacts, readFileFacts } from "./file-facts.ts"
import { isDeclarationFile, slashed } from "./file-names.ts"
import { type LibraryEntries, readLibraryEntries } from "./library-entries.ts"
import { listFiles } from "./list-files.ts"
import { createModuleGraph, type ModuleGraph, type Problem } from "./module-graph.ts"
import { inspectPackages, type Packages } from "./packages.ts"
import { type Parsed, parseAll } from "./parse-all.ts"
import { type AppProgram, openProgram } from "./program.ts"
import { createPublicExports, type PublicExports } from "./public-exports.ts"
import { MAX_SYNTAX_DEPTH, tooDeepIn } from "./read-tree.ts"
import { createResolver, type Resolver } from "./resolver.ts"
import { createSpecifiers, type Specifiers } from "./specifiers.ts"
import { lineOf, nodeIn, type Span } from "./syntax.ts"
import { createTypeDependencies, type TypeDependencies } from "./type-hashes.ts"

/** A reference to a node, as plain data. It is valid while its file is unchanged. */
export type NodeRef = [file: string, ...Span]

/**
 * An app's scripts. Every `file` is relative to the app, with forward slashes. Calls are tracked as
 * dependencies, so a cached result that reads the app only through this is invalidated correctly.
 */
export interface Source
  extends ModuleGraph,
    Specifiers,
    Declarations,
    PublicExports,
    Pick<AppProgram, "fileOf" | "probe" | "warmUp"> {
  results: Results
  readonly api: API
  runQuery: Compiler["runQuery"]
  /** Calls to the checker are not tracked. A cached result that uses it must call `depend` for the file. */
  readonly checker: Checker
  depend: TypeDependencies
  /**
   * The team's own scripts, sorted. Includes route files, examples and stories, but no tests or declaration
   * files.
   */
  readonly files: string[]
  diagnostics: Diagnostic[]
  /** With SVGR, an imported SVG file is a component. Without it, the import is an image's URL. */
  readonly loadsSvgAsComponents: boolean
  /** Undefined for a file that is too large or too deeply nested to read. */
  syntaxOf(file: string): SourceFile | undefined
  factsOf(file: string): FileFacts | undefined
  nodeAt(ref: NodeRef): Node
  /** Empty for an app. */
  entries(): LibraryEntries
  config(): Omit<CompilerConfig, "files">
  /** Whether a file belongs to a package that uses this library. */
  isOfDependent(file: string): boolean
  resolve: Resolver["resolve"]
  pathsOf: Resolver["pathsOf"]
  packages: Packages
  syntaxErrorOf(file: string): Problem | undefined
  /** Whether the app imports its package's build in place of this file. */
  isLoadedBuilt(file: string): boolean
  /** Whether Next drops a file's imports that only types use. */
  erasesImports(file: string): boolean
  /** Parses code that is not in a file, in one request. */
  parseAll(texts: string[], extension: string): Parsed
}

/** Opens an app for a single use, with no cache. */
export async function withSource<Result>(
  project: Project,
  use: (source: Source, files: AppFiles) => Promise<Result>,
): Promise<Result> {
  const compiler = startCompiler(project.root)
  try {
    const files = openFiles(project.root)
    return await use(openSource(project, files, compiler), files)
  } finally {
    compiler.close()
  }
}

export function openSource(project: Project, files: AppFiles, compiler: Compiler): Source {
  const { root, appDir } = project
  const { results } = files
  const entries = results.cached(
    "library entries",
    (): LibraryEntries =>
      project.standalone === "library"
        ? readLibraryEntries(files, project.name)
        : { scripts: [], stylesheets: [] },
  )
  const config = results.cached("compiler config", () => {
    // A config may extend any JSON file of a workspace package.
    files.hashOfAll(/[jt]sconfig.*\.json$|^\.\.\/.*\.json$/)
    const { files: chain, ...read } = readCompilerConfig(compiler.api(), root)
    for (const path of chain) files.hashOf(appPath(root, path))
    // A library's own name leads to its source, so it needs no build.
    const own = entries().scripts.map(([specifier, file]) => [specifier, [slashed(join(root, file))]])
    const paths: Aliases = { ...read.aliases, ...Object.fromEntries(own) }
    return own.length > 0 ? { ...read, aliases: paths, options: { ...read.options, paths } } : read
  })
  const aliases = () => config().aliases
  const listing = listFiles(project, files)
  const listed = results.cached("listed scripts", () =>
    listing().files.filter((file) => !isDeclarationFile(file)),
  )
  const dependents = files.workspaces.flatMap(({ folder, isDependent }) =>
    isDependent ? `${appPath(root, folder)}/` : [],
  )
  const isOfDependent = (file: string) => dependents.some((folder) => `${file}/`.startsWith(folder))
  // A dependent's `@/` is not the library's.
  const isAliased = (folder: string, specifier: string) =>
    dependents.length === 0 ||
    !isOfDependent(appPath(root, folder)) ||
    `${specifier}/`.startsWith(`${project.name}/`)
  const resolver = createResolver(files, aliases, listed, isAliased)
  const program = openProgram(compiler, files, listing(), config().options, resolver.resolutionHash())
  const { fileOf, probe, warmUp } = program

  const erasesImports = (file: string) => !config().keepsImports && /\.[cm]?tsx?$/.test(file)
  /** The file's facts, or the line at which it is nested too deeply. */
  const readingOf = results.cached("facts", (file: string) => {
    const syntax = program.treeOf(file)
    const tooDeep = syntax && tooDeepIn(syntax)
    if (!syntax || tooDeep) return { tooDeepAt: tooDeep && lineOf(tooDeep) }
    return { facts: readFileFacts(syntax, erasesImports(file)), parseError: program.parseErrorOf(file) }
  })
  program.prepare(listing().files.filter((file) => readingOf.isStale(file)))
  const factsOf = (file: string) => readingOf(file).facts
  const syntaxOf = (file: string) => (factsOf(file) ? program.treeOf(file) : undefined)

  // An alias may point outside the app, to a shared folder that is not a package.
  const outsideImports = results.cached("imports from outside", (file: string) => {
    const { types, scope, module } = factsOf(file) ?? {}
    const named = [...(types?.imports ?? []), ...(scope?.exports ?? [])].flatMap(([, from]) =>
      typeof from === "string" ? [] : from,
    )
    const specifiers = [
      ...[...named, ...(module?.imports ?? [])].map(({ specifier }) => specifier),
      ...(scope?.stars ?? []),
    ]
    const targets = specifiers.map((specifier) => resolver.resolve(file, specifier))
    return [
      ...new Set(
        targets.flatMap((target) =>
          target.kind === "file" && target.file.startsWith("../") ? target.file : [],
        ),
      ),
    ]
  })
  const scripts = results.cached("all scripts", () => {
    const all = new Set(listed())
    for (const file of all)
      for (const next of outsideImports(file))
        if (!all.has(next) && !isDeclarationFile(next) && !files.isBuilt(next) && "text" in files.read(next))
          all.add(next)
    return [...all].sort()
  })

  const syntaxErrorOf = results.cached("syntax error", (file: string): Problem | undefined => {
    const { encoding = "utf-8-bom" } = listing().recoded.find((each) => each.file === file) ?? {}
    const { parseError } = readingOf(file)
    // Vitrine can read the file, but Turbopack stops at the first byte that is not UTF-8.
    if (encoding !== "utf-8-bom") {
      const message = `It is saved as ${encoding.toUpperCase()}, which Next cannot compile. Save it as UTF-8.`
      return { code: "syntax-error", file, line: 1, message }
    }
    const message = `It has a syntax error: ${parseError?.text} Correct it.`
    return parseError && { code: "syntax-error", file, line: parseError.line, message }
  })
  const tooDeep = scripts().flatMap((file): Diagnostic[] => {
    const line = readingOf(file).tooDeepAt
    const message = `This file's code is nested over ${MAX_SYNTAX_DEPTH} levels deep, so it was not read. Move the inner part to a function or a component of its own.`
    return line ? [{ severity: "warning", code: "file-not-read", message, file, line }] : []
  })

  const { resolve } = resolver
  const packages = inspectPackages(files, compiler, resolver)
  const hasSvgr = results.cached("SVGR", () => {
    files.hashOf("package.json")
    const { dependencies, devDependencies } = readPackageJson(root)
    return Object.keys({ ...dependencies, ...devDependencies }).some((name) => libraryOf(name).loadsSvg)
  })
  const depend = createTypeDependencies({
    files,
    scripts,
    loaded: program.loaded,
    config: () => [config().options, hasSvgr()],
    resolve,
    factsOf,
  })

  const graph = createModuleGraph({ results, appDir, resolver, packages, scripts, factsOf, syntaxErrorOf })
  const declarations = createDeclarations({
    results,
    resolve,
    sourceOf: files.sourceOf,
    factsOf,
    syntaxOf,
    fileOf,
  })
  const { isLoadedBuilt, ...specifiers } = createSpecifiers(files, aliases, resolver, {
    ...graph,
    ...declarations,
    factsOf,
  })
  const exposed = createPublicExports({ ...declarations, results, entries, resolve, factsOf })

  return {
    ...graph,
    ...specifiers,
    ...declarations,
    ...exposed,
    importPathOf: (file) =>
      (project.standalone === "library" && exposed.publicPathOf(file)) || specifiers.importPathOf(file),
    entries,
    config,
    isOfDependent,
    // Next compiles the package's build and not this source, which may use aliases and loaders that only its
    // package has.
    problemOf: (file) => (isLoadedBuilt(file) ? undefined : graph.problemOf(file)),
    results,
    get api() {
      return compiler.api()
    },
    runQuery: compiler.runQuery,
    get checker() {
      return program.checker()
    },
    get files() {
      return scripts()
    },
    get loadsSvgAsComponents() {
      return hasSvgr()
    },
    diagnostics: [...config().diagnostics, ...listing().diagnostics, ...tooDeep],
    syntaxOf,
    factsOf,
    nodeAt: memoize(([file, ...span]) => nodeIn(syntaxOf(file), span)),
    fileOf,
    depend,
    parseAll(texts, extension) {
      const parsed = parseAll(compiler.api(), texts, extension)
      compiler.releaseLater(parsed)
      return parsed
    },
    resolve,
    pathsOf: resolver.pathsOf,
    packages,
    syntaxErrorOf,
    isLoadedBuilt,
    erasesImports,
    probe,
    warmUp,
  }
}
