import type { Project } from "@vitrine/manifest"
import { lazy } from "../cache/memoize.ts"
import { type AppFiles, ownFiles } from "../files/app-files.ts"
import { appPath } from "../project/paths.ts"
import { isInstalled } from "../source/file-names.ts"
import { withoutGenerated } from "./generated-folders.ts"
import { variablesSetIn } from "./run-time.ts"
import type { ClassSource, DesignSystem, Glob } from "./tailwind.ts"
import { type CssWords, readUsage, type ThemeUsage } from "./usage.ts"

export interface Scanner {
  tailwind: ClassSource
  system: DesignSystem
  sources: Glob[]
  words: CssWords
}

/** How the files that Tailwind scans use the theme. The result is cached for each file. */
export function scanSource(project: Project, files: AppFiles, scannerOf: () => Scanner | undefined) {
  const { results, root } = files
  const scanned = results.cached("scanned files", () => {
    const scanner = scannerOf()
    const inventoried = new Set(files.paths())
    files.hashOfAll(/ignore$/)
    const paths = scanner ? withoutGenerated(project, scanner.tailwind.filesIn(scanner.sources)) : []
    // Sync and Next write the app's other files, and a cached result must not depend on its own output.
    const isSource = (file: string) => inventoried.has(file) || file.startsWith("../") || isInstalled(file)
    return paths
      .map((path) => appPath(root, path))
      .filter(isSource)
      .sort()
  })
  const classesIn = results.cached("classes", (file: string) => {
    const scanner = scannerOf()
    const isKnown = (word: string) => word.startsWith("--") || (scanner?.system.parse(word).length ?? 0) > 0
    return scanner?.tailwind.scan(file, files.textOf(file)).filter(isKnown).join(" ") ?? ""
  })
  const classes = results.cached("all classes", () =>
    [...new Set(scanned().flatMap((file) => classesIn(file).split(" ")))].sort(),
  )
  const variablesIn = results.cached("variables set", (file: string) => variablesSetIn(files.textOf(file)))
  const variables = results.cached("all variables set", () => {
    const searched = new Set([...scanned(), ...ownFiles(files, /\.(jsx?|mjs|tsx?|mdx)$/)])
    return [
      ...new Set([...searched].flatMap((file) => (file.endsWith(".css") ? [] : variablesIn(file)))),
    ].sort()
  })

  const usage = lazy((): ThemeUsage | undefined => {
    const scanner = scannerOf()
    return scanner && readUsage(scanner.system, classes(), scanner.words)
  })
  return {
    usage,
    usesDark: results.cached("uses dark", () => usage()?.usesDark ?? false),
    setsVariable: results.cached("source sets variable", (name: string) => variables().includes(name)),
  }
}
