// A workspace package may export its build. The app then runs the build, and the team edits the source.
import { posix } from "node:path"
import { parse } from "jsonc-parser"
import type { Results } from "../cache/results.ts"
import { appPath } from "../project/paths.ts"
import type { Workspace } from "../project/workspaces.ts"

export interface BuiltFiles {
  /** Whether a file is in a folder that a workspace package builds into. */
  isBuilt(file: string): boolean
  /**
   * The source that a built script was compiled from, if that can be found. Any other file maps to itself.
   */
  sourceOf(file: string): string
  /** The built scripts that were compiled from a file. */
  buildsOf(file: string): string[]
}

const BUILD_FOLDERS = ["dist", "build", "out"]
/**
 * These may also hold source. They count as builds if they hold compiler output and the package has a `src`.
 */
const LIKELY_BUILD_FOLDERS = ["lib", "es", "esm", "cjs"]
const COMPILER_OUTPUT = /\.d\.[cm]?ts$|\.map$/
const BUILT_SCRIPT = /\.([cm]?js|jsx)$/
export const SOURCE_SCRIPT = /(?<!\.d)\.([cm]?[jt]s|[jt]sx)$/

interface Input {
  root: string
  results: Results
  workspaces: Workspace[]
  paths(): string[]
  textOf(file: string): string
}

export function openBuiltFiles(files: Input): BuiltFiles {
  const { root, results } = files
  const packages = files.workspaces.map(({ folder }) => `${appPath(root, folder)}/`)
  const packageOf = (file: string) => packages.find((top) => file.startsWith(top))
  const pathsIn = (top: string) =>
    files.paths().flatMap((file) => (file.startsWith(top) ? file.slice(top.length) : []))

  const foldersOf = results.cached("build folders", (top: string): string[] => {
    const paths = pathsIn(top)
    const configured = paths
      .filter((path) => /^tsconfig[^/]*\.json$/.test(path))
      .map((path) => parse(files.textOf(top + path))?.compilerOptions?.outDir)
      .filter((folder) => typeof folder === "string")
    const isLikely = (folder: string) => {
      const inside = paths.filter((path) => path.startsWith(`${folder}/`))
      return (
        paths.some((path) => path.startsWith("src/")) &&
        inside.some((path) => COMPILER_OUTPUT.test(path)) &&
        !inside.some((path) => /(?<!\.d)\.tsx?$/.test(path))
      )
    }
    return [...configured, ...BUILD_FOLDERS, ...LIKELY_BUILD_FOLDERS.filter(isLikely)]
      .map((folder) => posix.normalize(`${folder}/`))
      .filter((folder) => !/^(\.\.?|src)\/$/.test(folder))
  })
  const folderOf = (top: string, path: string) => foldersOf(top).find((folder) => path.startsWith(folder))

  /** Each built script of a package with its source, as paths from the app. */
  const pairsIn = results.cached(
    "sources of built scripts",
    (top: string): [built: string, source: string][] => {
      const paths = pathsIn(top)
      const sources = paths.filter((path) => SOURCE_SCRIPT.test(path) && !folderOf(top, path))
      const byStem = new Map(sources.map((path) => [path.replace(SOURCE_SCRIPT, ""), path]))
      return paths.flatMap((path): [string, string][] => {
        const folder = BUILT_SCRIPT.test(path) && folderOf(top, path)
        const source = folder && findSource(path.slice(folder.length).replace(BUILT_SCRIPT, ""), byStem)
        return source ? [[top + path, top + source]] : []
      })
    },
  )
  const sourceOf = results.cached(
    "source of a built script",
    (top: string, file: string) => pairsIn(top).find(([built]) => built === file)?.[1],
  )

  function isBuilt(file: string): boolean {
    const top = packageOf(file)
    return top !== undefined && folderOf(top, file.slice(top.length)) !== undefined
  }

  return {
    isBuilt,
    sourceOf: (file) => (isBuilt(file) && sourceOf(packageOf(file) ?? "", file)) || file,
    buildsOf(file) {
      const top = packageOf(file)
      return top === undefined
        ? []
        : pairsIn(top).flatMap(([built, source]) => (source === file ? built : []))
    },
  }
}

/** `stem` is a built script's path in its build folder, and `byStem` has the package's sources, all without extensions. */
export function findSource(stem: string, byStem: Map<string, string>): string | undefined {
  // A module format may have its own folder or suffix: `esm/button`, `button.esm`.
  const stems = [stem, stem.replace(/^(esm?|[cm]js)\/|\.(esm?|[cm]js)$/g, "")].flatMap((each) => [
    each,
    `${each}/index`,
  ])
  const [exact] = stems.flatMap((each) => byStem.get(`src/${each}`) ?? byStem.get(each) ?? [])
  if (exact) return exact
  // A bundler drops the folders that all its entry points share.
  const deeper = [...byStem].filter(([path]) => stems.some((each) => path.endsWith(`/${each}`)))
  return deeper.length === 1 ? deeper[0]?.[1] : undefined
}
