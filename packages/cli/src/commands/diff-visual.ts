import { accessSync, constants, existsSync, mkdirSync, statSync, writeFileSync } from "node:fs"
import { dirname, join, resolve } from "node:path"
import type { Cached } from "@vitrine/analyze"
import { checkAddress, type SignInOptions, signInFor } from "@vitrine/driver"
import { docsSettings } from "@vitrine/install"
import { CACHE_FILE, type Comparison, isPageName, type Project, VitrineError } from "@vitrine/manifest"
import { diffSystem } from "@vitrine/manifest/diff"
import { contrastLosses } from "@vitrine/tokens/contrast-losses"
import { baselineName, nothingToCompare } from "../report/system-changes.ts"
import { reviewAsJson, reviewAsMarkdown, reviewAsText } from "../report/visual-changes.ts"
import { reviewAsHtml } from "../report/visual-page.ts"
import { compareSides } from "../visual/compare-sides.ts"

export interface VisualOptions extends SignInOptions {
  all?: boolean
  url?: string
  baseUrl?: string
  out?: string
}

/** The part of `diff` that `--visual` adds: it compares screenshots of both sides, writes the report, and returns what to print. */
export async function diffVisual(
  project: Project,
  analyzed: Cached,
  fromGit: Comparison,
  { all, url, baseUrl, out, ref, as, storageState }: VisualOptions & { ref?: string },
) {
  checkAddress("--url", url)
  checkAddress("--base-url", baseUrl)
  // A deployment can stand in for the baseline, but not for a ref that was asked for.
  if (!fromGit.baseline && (!baseUrl || ref)) throw nothingToCompare(fromGit.missing)
  const settings = docsSettings(project)
  if (!settings) throw new VitrineError(`${project.root} has no docs yet.\n  Run \`vitrine sync\` first.`)
  const report = join(out ? resolve(out) : join(project.root, dirname(CACHE_FILE), "visual"), "index.html")
  checkWritable(dirname(report))

  const { manifest } = analyzed.analysis
  const commit = fromGit.baseline?.commit
  const removes = fromGit.baseline ? fromGit.changes.some(({ change }) => change === "removed") : false
  const items = fromGit.baseline && fromGit.review?.items
  const signIn = await signInFor(project, { as, storageState })
  const review = await compareSides({
    project,
    analyzed,
    settings,
    commit,
    removes,
    pages: items?.filter(({ name }) => isPageName(name)).map(({ title }) => title),
    all,
    url,
    baseUrl,
    signIn,
  })
  const deployment = baseUrl && new URL(baseUrl).origin
  const comparison = fromGit.baseline
    ? fromGit
    : {
        baseline: { commit: "", description: `the deployment at ${deployment}`, subject: "" },
        changes: diffSystem(
          review.base ?? manifest,
          manifest,
          new Set(),
          contrastLosses(review.base ?? manifest, manifest),
        ),
      }

  mkdirSync(dirname(report), { recursive: true })
  writeFileSync(report, reviewAsHtml(review, manifest.name, deployment || baselineName(comparison.baseline)))
  return {
    comparison,
    // An unstable preview would fail the check at random. A page that crashed or hung may hide a change.
    differs: review.failures > 0 || review.changes.some(({ status }) => status !== "unstable"),
    json: reviewAsJson(review, report),
    text: reviewAsText(review, report),
    markdown: reviewAsMarkdown(review),
  }
}

/** Fails before minutes of work are spent. It does not create the folder. */
function checkWritable(folder: string) {
  let nearest = folder
  while (!existsSync(nearest)) nearest = dirname(nearest)
  try {
    if (statSync(nearest).isDirectory()) return accessSync(nearest, constants.W_OK)
  } catch {
    // The message below covers this too.
  }
  throw new VitrineError(
    `The report cannot be written to ${folder}.\n  Give --out a folder that you may write to.`,
  )
}
