import { analyzeCached, type Cached, findProject, readChanges } from "@vitrine/analyze"
import type { Compiler } from "@vitrine/analyze/compiler"
import { planAndApply, presentSettings, type Settings, savedSettings } from "@vitrine/install"
import type { Host, Project } from "@vitrine/manifest"
import { reportOnce } from "./report-once.ts"
import { planFor, type SyncResult, sync } from "./sync.ts"
import { analysisChange, readSyncCache, syncChange } from "./sync-cache.ts"
import { watchFolders } from "./watch-folders.ts"
import { withoutDeleted } from "./without-deleted.ts"

/** An editor's save is several events, and a checkout is hundreds. */
const QUIET_MS = 25
/**
 * Checking every generated file and writing the cache are slow in a large app, so they wait for a pause in
 * the edits.
 */
const PAUSE_MS = 5000

export interface WatchEvents {
  onSync(result: SyncResult, seconds: number): void
  /** Called once for each distinct error, until a sync succeeds again. */
  onError(error: unknown): void
}

/**
 * Syncs again whenever a file that the docs depend on changes. With `hosted`, it writes that host and not the
 * install. Returns a function that stops watching.
 */
export function watch(
  root: string,
  start: Cached,
  events: WatchEvents,
  hosted?: { host: Host; settings: Settings },
): () => void {
  const { host, settings = "present" } = hosted ?? {}
  const isInstalled = () => hosted ?? savedSettings(root)
  let compiler: Compiler | undefined
  const folders = watchFolders(schedule, events.onError)
  const errors = reportOnce(events.onError)
  let cache = start
  let timer: NodeJS.Timeout | undefined
  let held = readSyncCache(root, start)
  let pauseTimer: NodeJS.Timeout | undefined
  let queue = Promise.resolve()
  let isQueued = false
  let isWritten = !start.isNew
  /**
   * The app's paths at the last sync. While no file is added or removed, an edit cannot leave a route with a
   * broken import.
   */
  let writtenFor: string | undefined
  let mayHaveDeleted = false
  let oldSide: SyncResult["oldSide"]

  function schedule(mayBeDeletion: boolean) {
    mayHaveDeleted ||= mayBeDeletion
    clearTimeout(timer)
    timer = setTimeout(() => {
      if (isQueued) return
      isQueued = true
      queue = queue.then(run).then(errors.reset, errors.report)
    }, QUIET_MS)
  }

  async function run() {
    isQueued = false
    const started = performance.now()
    const project = await findProject(root)
    // It has been uninstalled meanwhile.
    if (!isInstalled()) return

    // The analysis takes long enough for the bundler to fail on an import of a deleted file, so those imports
    // are removed first.
    const remaining = mayHaveDeleted && withoutDeleted(root, cache.analysis, oldSide)
    mayHaveDeleted = false
    if (remaining) {
      isWritten = false
      writtenFor = undefined
      const content = { ...remaining, comparison: await readChanges(project, cache.analysis.manifest) }
      await planAndApply(root, () =>
        planFor(project, hosted?.settings ?? presentSettings(root), content, { host }),
      )
    }

    compiler ??= (await import("@vitrine/analyze/compiler")).startCompiler(root)
    cache = await analyzeCached(project, { earlier: cache, compiler })
    folders.follow(cache.folders)
    isWritten &&= !cache.isNew
    if (isWritten) return
    const result = await sync(project, settings, {
      cache,
      held,
      host,
      trustsWritten: cache.paths === writtenFor,
    })
    held = result.syncCache
    oldSide = result.oldSide
    isWritten = true
    writtenFor = cache.paths
    clearTimeout(pauseTimer)
    pauseTimer = setTimeout(
      () => (queue = queue.then(() => checkAndStore(project)).catch(errors.report)),
      PAUSE_MS,
    )
    if (result.plan.changes.length > 0) events.onSync(result, (performance.now() - started) / 1000)
  }

  async function checkAndStore(project: Project) {
    if (isWritten && isInstalled()) held = (await sync(project, settings, { cache, held, host })).syncCache
    const changes = () => (isInstalled() ? [analysisChange(cache), syncChange(cache, held)] : [])
    if (isInstalled()) await planAndApply(root, () => ({ root, changes: changes() }))
  }

  folders.follow(start.folders)
  return () => {
    clearTimeout(timer)
    clearTimeout(pauseTimer)
    folders.close()
    compiler?.close()
  }
}
