// A library's entry points, each traced from its package.json to the source that the team edits.
import { posix } from "node:path"
import { parse } from "jsonc-parser"
import type { AppFiles } from "../files/app-files.ts"
import { findSource, SOURCE_SCRIPT } from "../files/built-files.ts"
import { matchStar } from "./compiler-options.ts"
import { isExampleFile } from "./file-names.ts"

export interface LibraryEntries {
  /** What a user types after `from`, with its source file. The main entry is first. */
  scripts: [specifier: string, file: string][]
  /** The stylesheets that the package offers, as source. */
  stylesheets: string[]
}

const ANY_SCRIPT = /(\.d)?\.([cm]?[jt]s|[jt]sx)$/
const NEVER_BUILT = /(?<!\.d)\.([cm]?ts|tsx)$/

const stringsIn = (value: unknown): string[] =>
  typeof value === "string" ? [posix.normalize(value)] : Object.values(Object(value)).flatMap(stringsIn)

const withoutTopFolder = (path: string) => path.slice(path.indexOf("/") + 1)

export function readLibraryEntries(files: AppFiles, name: string): LibraryEntries {
  const { exports, source, module, main, style } = Object(parse(files.textOf("package.json")))
  const own = files.paths().filter((file) => !/(^|\/)\./.test(file))
  const scripts = own.filter(
    (file) => SOURCE_SCRIPT.test(file) && !isExampleFile(file) && !/\.(test|spec)\./.test(file),
  )
  const stemOf = (path: string) => path.replace(ANY_SCRIPT, "")
  const inSrc = scripts.filter((file) => file.startsWith("src/") || NEVER_BUILT.test(file))
  const byStem = new Map(inSrc.map((file) => [stemOf(file), file]))

  /** The build need not exist, so a target is traced by its path. */
  const sourceOf = (target: string) =>
    byStem.get(stemOf(target)) ??
    findSource(withoutTopFolder(stemOf(target)).replace(/^types\//, ""), byStem) ??
    scripts.find((file) => file === target)

  function expand(subpath: string, target: string): [string, string][] {
    const built = withoutTopFolder(stemOf(target)).replace(/^(esm?|[cm]js|types)\//, "")
    for (const pattern of [stemOf(target), `src/${built}`]) {
      const found = scripts.flatMap((file): [string, string][] => {
        const star = matchStar(pattern, stemOf(file))?.replace(
          /\/index$/,
          ANY_SCRIPT.test(target) ? "$&" : "",
        )
        return star === undefined ? [] : [[subpath.replace("*", () => star), file]]
      })
      if (found.length > 0) return found
    }
    return []
  }

  const hasSubpaths = Object.keys(Object(exports)).some((key) => key.startsWith("."))
  const subpaths: Record<string, unknown> = hasSubpaths ? exports : { ".": [exports, module, main] }
  const isHidden = (subpath: string) =>
    Object.entries(subpaths).some(
      ([key, value]) => value === null && (key === subpath || matchStar(key, subpath) !== undefined),
    )
  const found = Object.entries(subpaths).flatMap(([subpath, value]): [string, string][] => {
    const targets = stringsIn(value).filter((target) => ANY_SCRIPT.test(target) || target.endsWith("*"))
    if (subpath.includes("*")) return targets.flatMap((target) => expand(subpath, target))
    const index = subpath === "." ? [byStem.get("src/index"), byStem.get("index")] : []
    const [file] = [...stringsIn(subpath === "." && source), ...targets]
      .map(sourceOf)
      .concat(index)
      .filter((each) => each !== undefined)
    return file ? [[subpath, file]] : []
  })
  const bySubpath = new Map(found.filter(([subpath]) => !isHidden(subpath)).reverse())

  const sheets = own.filter((file) => file.endsWith(".css"))
  const stylesheets = stringsIn([exports, style]).flatMap(
    (target) => [`src/${withoutTopFolder(target)}`, target].find((file) => sheets.includes(file)) ?? [],
  )
  return {
    scripts: [...bySubpath]
      .sort(([a], [b]) => a.length - b.length || (a < b ? -1 : 1))
      .map(([subpath, file]) => [posix.join(name, subpath), file]),
    stylesheets: [...new Set(stylesheets)],
  }
}
