import { analyzeCached, type Cached, emptyStore, findProject } from "@vitrine/analyze"
import type { Manifest, Project } from "@vitrine/manifest"

/** The app as its files are now. */
export interface App {
  project: Project
  analyzed: Cached
  manifest: Manifest
}

export type WithApp = <Result>(work: (app: App) => Result | Promise<Result>) => Promise<Result>

/** Each call checks the files again, which costs little when none has changed. */
export function appReader(root: string): WithApp {
  let last: Cached | undefined
  let running = 0
  return async (work) => {
    // An analysis edits the store of its cache, which a call that is still running may be reading.
    const spare = running++ > 0 ? emptyStore() : undefined
    try {
      const project = await findProject(root)
      const earlier = last
      const found = await analyzeCached(project, {
        earlier: earlier && spare ? { ...earlier, store: () => spare } : earlier,
      })
      const analyzed = earlier && !found.isNew ? { ...found, store: earlier.store } : found
      last = analyzed
      return await work({ project, analyzed, manifest: analyzed.analysis.manifest })
    } finally {
      running--
    }
  }
}
