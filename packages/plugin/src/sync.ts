import { analyzeProject, findSourceUrl, readChanges } from "@vitrine/analyze"
import { applyPlan, type Plan, planInstall, type Settings, urlPattern } from "@vitrine/install"
import type { Manifest, Project } from "@vitrine/manifest"

export interface SyncOptions {
  dryRun?: boolean
  /** Renews the pages' build time even if nothing has changed. */
  stamp?: boolean
}

export interface SyncResult {
  manifest: Manifest
  plan: Plan
  /** The docs' URL path, with any parameter still in brackets: "/[locale]/-docs". */
  pattern: string
}

export async function sync(
  project: Project,
  settings: Settings,
  options: SyncOptions = {},
): Promise<SyncResult> {
  const analysis = await analyzeProject(project)
  const { manifest } = analysis
  const comparison = await readChanges(project, manifest)
  const plan = planInstall(
    project,
    settings,
    { ...analysis, comparison, sourceUrl: findSourceUrl(project.root) },
    options,
  )
  if (!options.dryRun) applyPlan(plan)
  return { manifest, plan, pattern: urlPattern(project, plan.folder) }
}
