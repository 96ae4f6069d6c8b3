import { dirname, resolve } from "node:path"
import { CACHE_FILE, type Project } from "@vitrine/manifest"
import type { Analysis } from "./analyze-project.ts"
import { openResults } from "./cache/results.ts"
import { shareEqual } from "./cache/share.ts"
import { emptyStore, type Store, sweep } from "./cache/store.ts"
import { printCacheFile, readCacheFile } from "./cache-file.ts"
import { FILE_INPUT, openFiles } from "./files/app-files.ts"
import { type FileHash, hashOf, openHashes } from "./files/hashes.ts"
import { installState } from "./files/installs.ts"
import { type Inventory, takeInventory } from "./files/inventory.ts"
import { findDependents } from "./project/dependents.ts"
import type { Compiler } from "./source/compiler.ts"
import { isInstalled } from "./source/file-names.ts"

/** The build sets this to a hash of Vitrine's source, so that another release's cache is never used. */
declare const VITRINE_BUILD: string | undefined
const BUILD = typeof VITRINE_BUILD === "string" ? VITRINE_BUILD : "source"

interface Stored {
  /**
   * A hash of the dependencies that results do not track: Vitrine's build, the config and the installed
   * packages.
   */
  environmentHash: string
  /** A hash of the inventory. */
  paths: string
  /** Every file that the analysis depends on. */
  files: FileHash[]
  /** Changes with any of those three. */
  version: string
  analysis: Analysis
}

export interface Cached extends Stored {
  store(): Store
  /** False if nothing has changed since the last run. */
  isNew: boolean
  /** The absolute paths of the folders to watch. */
  folders: string[]
  /** The results that had to be computed, each as its name and arguments. */
  computed: string[][]
}

interface CacheOptions {
  /** Used instead of the cache on disk. With "none", nothing is reused. */
  earlier?: Cached | "none"
  /** A compiler that keeps running between analyses. */
  compiler?: Compiler
}

/** A store serves one analysis at a time. A concurrent analysis starts with an empty one. */
const inUse = new WeakSet<Store>()

/**
 * The analyses that this process computed. One from disk shares no objects with the cached results, so all of
 * it would be compared in every run.
 */
const computedHere = new WeakSet<Analysis>()

/**
 * Gives the same result as a cold analysis, but reuses each earlier result whose inputs are unchanged. It
 * writes nothing.
 */
export async function analyzeCached(project: Project, options: CacheOptions = {}): Promise<Cached> {
  const { root } = project
  const inventory = takeInventory(root, findDependents(project))
  const installs = installState([root, ...inventory.workspaces.map(({ folder }) => folder)])
  const environmentHash = hashOf(
    JSON.stringify([BUILD, { ...project, nextConfig: undefined }, inventory.workspaces, installs]),
  )
  const paths = hashOf(JSON.stringify([inventory.paths, inventory.linked]))
  const stored = options.earlier ?? readCache(root)
  const earlier = stored !== "none" && stored?.environmentHash === environmentHash ? stored : undefined

  // Every file is hashed before any is read, so that a save in between is noticed afterwards.
  const hashes = openHashes(root, earlier?.files)
  const changed = earlier?.files.filter(([file, hash]) => hashes.of(file) !== hash)
  if (earlier?.paths === paths && changed?.length === 0) {
    const files = hashes.list()
    return { ...earlier, files, folders: foldersOf(root, inventory, files), isNew: false, computed: [] }
  }

  // Imported late, so that a run with nothing to do does not load the compiler.
  const [{ analyzeProject }, { startCompiler }, { tuneV8 }] = await Promise.all([
    import("./analyze-project.ts"),
    import("./source/compiler.ts"),
    import("./tune-v8.ts"),
  ])
  const compiler = options.compiler ?? startCompiler(root)
  if (!earlier) compiler.close()
  const store = earlier && !inUse.has(earlier.store()) ? earlier.store() : emptyStore()
  const results = openResults(store)
  /**
   * A file that was saved during the run may have been read in either version, so the next run reads it
   * again.
   */
  function invalidateSaved(): Set<string> {
    const saved = new Set(hashes.outdated())
    for (const file of saved) results.invalidate(FILE_INPUT, file)
    return saved
  }
  inUse.add(store)
  // A caller that passes a compiler is a watcher, and V8's defaults suit such a long-running process.
  const restoreV8 = options.compiler ? undefined : tuneV8()
  try {
    const found = await analyzeProject(project, openFiles(root, inventory, hashes, results), compiler)
    const analysis =
      earlier && computedHere.has(earlier.analysis) ? shareEqual(earlier.analysis, found) : found
    computedHere.add(analysis)
    if (!options.compiler) compiler.close()
    sweep(store)

    const saved = invalidateSaved()
    if (saved.size > 0) compiler.close()
    else compiler.release()
    const files = hashes
      .list()
      .filter(([file]) => results.wasUsed(FILE_INPUT, file))
      .map((entry): FileHash => (saved.has(entry[0]) ? [entry[0], String(Math.random()), ""] : entry))
    const version = hashOf(
      environmentHash +
        paths +
        files
          .map(([file, hash]) => file + hash)
          .sort()
          .join(),
    )
    const folders = foldersOf(root, inventory, files)
    return {
      environmentHash,
      paths,
      files,
      version,
      analysis,
      store: () => store,
      folders,
      isNew: true,
      computed: results.computed,
    }
  } catch (error) {
    compiler.close()
    if (invalidateSaved().size === 0) throw error
  } finally {
    inUse.delete(store)
    restoreV8?.()
  }
  // The error may have been caused by reading two versions of one file.
  return analyzeCached(project, options)
}

export function cacheBytes({ environmentHash, paths, files, version, analysis, store }: Cached): Buffer {
  return printCacheFile({ environmentHash, paths, files, version, analysis }, store())
}

function readCache(root: string) {
  const file = readCacheFile<Stored>(root, CACHE_FILE)
  return file && { ...file.head, store: file.store }
}

function foldersOf(root: string, { folders }: Inventory, files: FileHash[]): string[] {
  const beside = files.filter(([file]) => file.startsWith("./") && !isInstalled(file))
  return [...new Set([...folders, ...beside.map(([file]) => dirname(resolve(root, file)))])]
}
