import { existsSync } from "node:fs"
import { join } from "node:path"
import {
  analyzeCached,
  type Cached,
  findSourceUrl,
  gitState,
  guessAddress,
  guessLocale,
  openResults,
  readChangesWithReview,
  sweep,
} from "@vitrine/analyze"
import {
  applyPlan,
  asApplied,
  hostContent,
  hostedProject,
  linkPublicFolder,
  type Plan,
  pageExtension,
  planHost,
  planInstall,
  presentSettings,
  type Settings,
  shellData,
  urlPattern,
  withLock,
} from "@vitrine/install"
import {
  type Comparison,
  type Diagnostic,
  type Host,
  hostFolder,
  type Manifest,
  type OldSide,
  type Project,
  SHELL_DATA_FILE,
} from "@vitrine/manifest"
import { hostWarnings } from "./host-warnings.ts"
import { checkNextModules } from "./next-modules.ts"
import type { SyncReport } from "./report.ts"
import { analysisChange, readSyncCache, type SyncCache, shellChange, syncChange } from "./sync-cache.ts"

export interface SyncOptions {
  /** An analysis that has just been made. */
  cache?: Cached
  /** The watcher keeps this cache in memory, and writes both caches itself when it is idle. */
  held?: SyncCache
  /** Assumes that the generated files are as the last sync left them, and checks only those whose text changes. */
  trustsWritten?: boolean
  dryRun?: boolean
  /** Renews the pages' build time even if nothing has changed. */
  stamp?: boolean
  /** Writes this standalone host, and nothing outside the cache. */
  host?: Host
  /** Tests need no baseline. It is still read if an earlier sync has read it, so that open docs keep their changes. */
  isForTests?: boolean
}

const NOT_COMPARED: Pick<SyncResult, "oldSide"> & { comparison: Comparison } = {
  comparison: { missing: "`vitrine test` wrote these docs, and reads no baseline. Run `vitrine sync`." },
}

export interface SyncResult {
  manifest: Manifest
  /** The manifest's diagnostics that are about the host, and so belong in a build's log. */
  warnings: Diagnostic[]
  /** Why the plugin must leave the docs off. The files are written all the same, and this is a diagnostic too. */
  blocker?: Diagnostic
  plan: Plan
  oldSide?: OldSide
  /** The docs' URL path, with any parameter still in brackets: "/[locale]/-docs". */
  pattern: string
  cache: Cached
  syncCache: SyncCache
}

/** With "present" as its settings, it updates the existing install and never creates one. */
export async function sync(
  project: Project,
  settings: Settings | "present",
  options: SyncOptions = {},
): Promise<SyncResult> {
  const { root } = project
  const cache = options.cache ?? (await analyzeCached(project))
  const earlier = options.held ?? readSyncCache(root, cache)
  const compares = !options.isForTests || earlier.store.results.size > 0
  const results = openResults(compares ? earlier.store : undefined)
  const state = gitState(root, process.env) ?? String(Math.random())
  const kept = { results, version: cache.version, gitState: state }
  const { comparison, oldSide } = compares
    ? await readChangesWithReview(project, cache, { cache: kept, rebuilds: true })
    : NOT_COMPARED
  const sourceUrl = await results.cachedAsync("source URL", [state], async () => findSourceUrl(root))
  sweep(earlier.store)
  const chosen = () => (settings === "present" ? presentSettings(root) : settings)
  const { visibility } = chosen()
  const warnings = hostWarnings({ project, visibility, previews: cache.analysis.previews.length, comparison })
  const blocker = checkNextModules(root)
  const manifest = {
    ...cache.analysis.manifest,
    diagnostics: [...(blocker ? [blocker] : []), ...cache.analysis.manifest.diagnostics, ...warnings],
  }
  const host = hostOf(project, options)
  const full = { ...cache.analysis, manifest, comparison, oldSide, sourceUrl }
  const content = host ? hostContent(project, full, host) : full
  const shellFile = host ? `${hostFolder(host)}/${SHELL_DATA_FILE}` : SHELL_DATA_FILE
  const version = JSON.stringify([cache.version, comparison, oldSide, sourceUrl, warnings, blocker])
  const makePlan = () =>
    planFor(project, chosen(), content, { ...options, version, written: earlier.written })

  const syncCache = { ...earlier }
  const plan = options.dryRun
    ? await makePlan()
    : await withLock(root, async () => {
        const made = await makePlan()
        const stores = !options.held
        const isShellStale = made.changes.length > 0 || !existsSync(join(root, shellFile))
        applyPlan({
          root,
          changes: [
            ...made.changes,
            ...(isShellStale ? [shellChange(shellFile, shellData(project, chosen(), content))] : []),
            ...(stores && cache.isNew ? [analysisChange(cache)] : []),
          ],
        })
        if (host) linkPublicFolder(root, host)
        syncCache.written = asApplied(made)
        if (stores && (made.written !== earlier.written || results.computed.length > 0))
          applyPlan({ root, changes: [syncChange(cache, syncCache)] })
        return made
      })
  return {
    manifest: host ? content.manifest : manifest,
    warnings,
    blocker,
    plan,
    oldSide,
    pattern: urlPattern(host ? hostedProject(project, host) : project, plan.folder),
    cache,
    syncCache,
  }
}

/** A standalone project has no docs but a host's. */
const hostOf = (project: Project, { host }: Pick<SyncOptions, "host">): Host | undefined =>
  host ?? (project.standalone && { name: "dev" })

/** The plan for the docs inside the app, or for a host. */
export function planFor(
  project: Project,
  settings: Settings,
  content: Parameters<typeof planInstall>[2],
  options: Parameters<typeof planInstall>[3] & Pick<SyncOptions, "host">,
): Promise<Plan> {
  const host = hostOf(project, options)
  if (!host) return planInstall(project, settings, content, options)
  const locale = project.rootLayout.includes("[") ? guessLocale(project.root) : ""
  return planHost(project, settings, content, host, { ...options, locale, savesSettings: !options.host })
}

export function reportOf(project: Project, result: SyncResult): SyncReport {
  const { manifest, warnings, blocker, pattern, plan } = result
  if (blocker) return { ok: false, cause: blocker.message }
  return {
    ok: true,
    extension: pageExtension(project),
    pattern,
    path: guessAddress(project, pattern).path,
    hasProxy: project.proxy !== undefined,
    folder: plan.folder,
    shell: urlPattern(project, plan.shellFolder),
    components: manifest.components.length,
    diagnostics: manifest.diagnostics.length,
    warnings: warnings.map(({ message }) => message),
  }
}
