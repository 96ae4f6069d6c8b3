import fs from "node:fs"
import { isBuiltin } from "node:module"
import { dirname, isAbsolute, join, posix, resolve } from "node:path"
import { libraryOf } from "@vitrine/manifest/libraries"
import enhancedResolve from "enhanced-resolve"
import { lazy, memoize } from "../cache/memoize.ts"
import type { AppFiles } from "../files/app-files.ts"
import { hashOf } from "../files/hashes.ts"
import { appPath } from "../project/paths.ts"
import { type Aliases, expandAlias } from "./compiler-options.ts"
import { isInstalled, isScript, SCRIPT_EXTENSIONS } from "./file-names.ts"

/** What an import loads when the app runs. Files are relative to the app. */
export type Target =
  /** A script of the app or of a workspace package. */
  | { kind: "file"; file: string }
  /** A stylesheet, an image, JSON or MDX, in the app or in a package. */
  | { kind: "asset"; file: string }
  | { kind: "package" }
  | { kind: "builtin" }
  | { kind: "missing" }

export type Side = "server" | "client"

export interface Resolver {
  resolve(file: string, specifier: string): Target
  /** The paths, without an added extension, that a relative specifier or an alias stands for. */
  pathsOf(file: string, specifier: string): string[]
  /** The absolute path that a bundler loads, or `false` if a package stubs it out for the browser. */
  entry(side: Side, folder: string, specifier: string): string | false | undefined
  /** The nearest folder above a file that resolves the same packages as the file does. */
  scopeOf(file: string): string
  /** Changes whenever the app's files may change what an import resolves to. Aliases are not included. */
  resolutionHash(): string
}

/** Next resolves these itself, whatever is installed. */
const PROVIDED = /^(server-only|client-only|(react|react-dom|next\/font)(\/.*)?|next\/root-params)$/
const EXTENSIONS = [...SCRIPT_EXTENSIONS, ".json"]
const WRITTEN_AS_JS = { ".js": [".js", ".ts", ".tsx"], ".jsx": [".jsx", ".tsx"], ".mjs": [".mjs", ".mts"] }

export const isProvidedByNext = (specifier: string) =>
  PROVIDED.test(specifier) || libraryOf(specifier).comesWithNext === true

/**
 * Resolves imports as the bundler does. The compiler's resolver would not do: it finds types, and ignores
 * assets.
 */
export function createResolver(
  files: AppFiles,
  aliases: () => Aliases,
  scripts: () => string[],
  isAliased = (_folder: string, _specifier: string) => true,
): Resolver {
  const { root, results } = files
  const fileSystem = new enhancedResolve.CachedInputFileSystem(fs, Number.POSITIVE_INFINITY)
  const shared = { fileSystem, extensions: EXTENSIONS, extensionAlias: WRITTEN_AS_JS }
  const options = {
    client: {
      conditionNames: ["browser", "style"],
      mainFields: ["browser", "module", "main"],
      aliasFields: ["browser"],
    },
    server: { conditionNames: ["react-server", "node"], mainFields: ["module", "main"] },
  }
  /**
   * The app loads its packages with `import`, so their ES modules come first, wherever `exports` lists them.
   */
  const bundlersOf = memoize((side: Side) =>
    ["import", "require"].map((format) => {
      const conditionNames = [...options[side].conditionNames, format, "module", "development"]
      return enhancedResolve.create.sync({ ...shared, ...options[side], conditionNames })
    }),
  )
  const listed = lazy(() => new Set(scripts().map((file) => resolve(root, file))))
  /** Maps a real path to the symlinked path under which the file is listed. */
  const byRealPath = lazy(
    () =>
      new Map(
        files.linked().flatMap(([file, real]) => (listed().has(resolve(root, file)) ? [[real, file]] : [])),
      ),
  )
  const inventoried = lazy(() => new Set(files.paths().map(posix.dirname)))

  const entries = new Map<string, string | false | undefined>()
  function entry(side: Side, folder: string, specifier: string) {
    const key = [side, isPath(specifier) ? folder : packageScope(folder), specifier].join("\0")
    for (const bundler of entries.has(key) ? [] : bundlersOf(side)) {
      try {
        // The resolver escapes a `#` in a path, to tell it from a fragment.
        const path = bundler(folder, specifier)
        entries.set(key, path === false ? path : path.replaceAll("\0#", "#"))
        break
      } catch {
        entries.set(key, undefined)
      }
    }
    return entries.get(key)
  }

  /**
   * Every folder up to the nearest package resolves the same packages, so those folders share cache entries.
   */
  const packageScope: (folder: string) => string = memoize((folder) =>
    dirname(folder) === folder ||
    ["package.json", "node_modules"].some((name) => fs.existsSync(join(folder, name)))
      ? folder
      : packageScope(dirname(folder)),
  )

  /** Most imports name a listed file, which needs no disk access. */
  function listedFile(path: string): string | undefined {
    return [path, ...SCRIPT_EXTENSIONS.map((extension) => path + extension)].find((file) =>
      listed().has(file),
    )
  }

  const expand = (folder: string, specifier: string) =>
    isPath(specifier)
      ? [resolve(folder, specifier)]
      : isAliased(folder, specifier)
        ? expandAlias(aliases(), specifier)
        : []

  function locate(folder: string, specifier: string) {
    for (const path of expand(folder, specifier)) {
      const found = listedFile(resolve(path)) ?? entry("server", root, resolve(path))
      // An alias may point to a folder beside the app, where a new file can fix a broken import.
      const folder = appPath(root, dirname(found || path)) || "."
      if (!inventoried().has(folder) && !isInstalled(`${folder}/`) && (found || folder.startsWith("../")))
        files.hashOf(folder)
      if (found) return found
    }
    if (isPath(specifier) || isBuiltin(specifier)) return undefined
    return entry("client", folder, specifier) ?? entry("server", folder, specifier)
  }

  const targetOf = results.cached("import", (folder: string, specifier: string): Target => {
    resolutionHash()
    const path = locate(resolve(root, folder), specifier)
    if (path === undefined) return { kind: isBuiltin(specifier) ? "builtin" : "missing" }
    if (path === false) return { kind: "package" }
    const file = appPath(root, path)
    if (!isScript(path)) return { kind: "asset", file }
    if (isInstalled(file)) return { kind: "package" }
    return { kind: "file", file: listed().has(path) ? file : (byRealPath().get(file) ?? file) }
  })
  const resolutionHash = results.cached("resolutionHash", () =>
    hashOf(JSON.stringify([files.paths(), files.hashOfAll(/package\.json$/)])),
  )
  const scopeOf = results.cached("package scope", (folder: string) => {
    resolutionHash()
    return appPath(root, packageScope(resolve(root, folder)))
  })

  function resolveImport(file: string, written: string): Target {
    const [specifier = ""] = written.split(/[?\0]/)
    if (isProvidedByNext(specifier)) return { kind: "package" }
    const folder = posix.dirname(file)
    return targetOf(isPath(specifier) ? folder : scopeOf(folder), specifier)
  }

  const inFile = memoize((file: string) => memoize((written: string) => resolveImport(file, written)))
  return {
    resolve: (file, written) => inFile(file)(written),
    pathsOf: (file, specifier) =>
      expand(resolve(root, posix.dirname(file)), specifier).map((path) => appPath(root, path)),
    entry,
    scopeOf: (file) => scopeOf(posix.dirname(file)),
    resolutionHash,
  }
}

export function isPath(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier) || isAbsolute(specifier)
}
