import type { OldSide, Project, ReviewItem, Snapshot, SystemChange } from "@vitrine/manifest"
import type { Cached } from "./analyze-cached.ts"
import { openResults } from "./cache/results.ts"
import { emptyStore, sweep } from "./cache/store.ts"
import { openablePages } from "./previews/routes/openable-pages.ts"
import { reopenFiles } from "./read-imports.ts"
import { itemsOf } from "./review/items.ts"
import { type RemovedPreviews, rebuildOldSide } from "./review/old-side/old-side.ts"
import { packageEdits } from "./review/package-edits.ts"
import { pageItemsOf } from "./review/page-items.ts"
import { pairsOf } from "./review/pairs.ts"
import { openReach } from "./review/reach.ts"
import { openSides } from "./review/sides.ts"
import { type BaseCommit, openVersions } from "./review/versions.ts"
import { startCompiler } from "./source/compiler.ts"
import { openSource } from "./source/open-source.ts"

export interface ReviewInput {
  project: Project
  analyzed: Cached
  base: BaseCommit
  snapshot: Snapshot
  changes: SystemChange[]
  /** If given, the baseline's side of the previews is rebuilt too. */
  removed?: RemovedPreviews
}

export interface ReviewReading {
  items: ReviewItem[]
  oldSide?: OldSide
  /** The files that the result depends on and the analysis does not, such as images. */
  alsoRead: string[]
}

/** Lets a watcher read and parse each of the baseline's files once. */
const store = emptyStore()

/** What the branch's edits reach, with a fingerprint for each. */
export async function readReview(input: ReviewInput): Promise<ReviewReading> {
  const { project, analyzed, base, snapshot, changes, removed } = input
  const { analysis } = analyzed
  const memory = openResults(store)
  const compiler = startCompiler(project.root)
  try {
    const files = reopenFiles(project, analyzed)
    const source = openSource(project, files, compiler)
    const versions = openVersions(base, files, memory)
    const sides = openSides(source, files.paths(), versions, memory)
    const packages = packageEdits(versions, base.prefix)
    const reach = openReach({ project, analysis, files, versions, sides, changes, packages })
    const pairs = pairsOf(snapshot, analysis.manifest)
    const items = itemsOf(pairs, reach)
    const rebuilt =
      removed &&
      (await rebuildOldSide(
        { project, source, memory, versions, sides, reach },
        analysis,
        pairs,
        removed,
        items,
      ))
    const pages = await pageItemsOf({ project, source, files, versions, changes, reach })
    const openable = removed && pages.length > 0 ? openablePages(project, source) : undefined
    const withAddress = (page: ReviewItem) =>
      openable && page.change !== "removed" ? { ...page, address: openable.addressOf(page.title) } : page
    const tracked = new Set(analyzed.files.map(([file]) => file))
    return {
      items: [...(rebuilt?.items ?? items), ...pages.map(withAddress)],
      oldSide: rebuilt?.oldSide,
      alsoRead: versions.compared().filter((file) => !tracked.has(file)),
    }
  } finally {
    compiler.close()
    sweep(store)
  }
}
