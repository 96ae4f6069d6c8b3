import { resolve } from "node:path"
import { analyzeCached, findProject } from "@vitrine/analyze"
import {
  checkAddress,
  hideSecretIn,
  openSite,
  SHOWN_IN_HOST,
  type SignInOptions,
  signInFor,
  tourSlugs,
  withSession,
} from "@vitrine/driver"
import { applyPlan, chooseSettings, docsSettings } from "@vitrine/install"
import { previewed, VitrineError } from "@vitrine/manifest"
import { baselineChange, type Counts, readBaseline } from "../inputs/baseline.ts"
import { chosen } from "../inputs/slugs.ts"
import { formatTally, formatVerdict } from "../report/verdicts.ts"
import { type CommonOptions, EXIT, printJson } from "../terminal/output.ts"
import { improvedSlugs, markKnown, passes, updatedBaseline, VERIFY_BASELINE } from "../verify/baseline.ts"
import { checkAlone, checkInTour, isFinalInTour } from "../verify/check-previews.ts"
import { writeContactSheets } from "../verify/contact-sheet.ts"
import { clearScreenshots } from "../verify/screenshots.ts"
import type { Verdict } from "../verify/verdict.ts"

interface VerifyOptions extends CommonOptions, SignInOptions {
  url?: string
  only?: string[]
  screenshots?: string
  a11y?: boolean
  updateBaseline?: boolean
}

/** The tour compiles every component, so fewer previews than this are faster at their own routes. */
const TOUR = { min: 5, share: 0.2 }

export async function run(options: VerifyOptions): Promise<number> {
  const project = await findProject(options.cwd)
  // A built site needs no sync.
  const settings = docsSettings(project) ?? (options.url && chooseSettings(undefined, {}))
  if (!settings) throw new VitrineError(`${project.root} has no docs yet.\n  Run \`vitrine sync\` first.`)
  checkAddress("--url", options.url)
  const signIn = await signInFor(project, options)
  let baseline = baselineFor(project.root, options)
  const all = previewed((await analyzeCached(project)).analysis.manifest)
  const components = chosen(all, options.only, "component or screen")
  const usesTour = components.length >= Math.max(TOUR.min, all.length * TOUR.share)
  const tour = usesTour ? tourSlugs(project, settings, components, (examples) => examples.slice(0, 1)) : []
  const screenshots = options.screenshots && resolve(options.screenshots)
  const checks = { screenshots, a11y: options.a11y }

  const verdicts = new Map<string, Verdict>()
  const onVerdict = (read: Verdict) => {
    const verdict = hideSecretIn(read)
    verdicts.set(verdict.slug, verdict)
    console.error(formatVerdict(markKnown(verdict, baseline), verdicts.size, components.length))
  }

  const { found, layoutFailure } = await withSession({ urls: [options.url], signIn }, async (session) => {
    const site = await openSite(session, project, settings, { url: options.url, tour })
    if (screenshots)
      clearScreenshots(
        screenshots,
        components.map(({ slug }) => slug),
      )
    // A new violation may come from what an earlier preview left in the tour, so the preview's own route decides.
    await checkInTour(site, checks, (verdict) => {
      if (passes(markKnown(verdict, baseline)) && isFinalInTour(verdict, components)) onVerdict(verdict)
    })
    const rest = components.filter(({ slug }) => !verdicts.has(slug))
    await checkAlone(site, rest, checks, onVerdict)
    const inOrder = components.flatMap(({ slug }) => verdicts.get(slug) ?? [])
    if (screenshots) await writeContactSheets(await session.browser, screenshots, inOrder)
    return { found: inOrder, layoutFailure: site.layoutFailure }
  })

  const slugs = all.map(({ slug }) => slug)
  if (options.updateBaseline) {
    baseline = updatedBaseline(baseline, slugs, found)
    applyPlan({ root: project.root, changes: baselineChange(project.root, VERIFY_BASELINE, baseline) })
  }
  const previews = found.map((verdict) => markKnown(verdict, baseline))
  console.log(`\n${formatTally(previews, improvedSlugs(baseline, slugs, found))}`)
  if (layoutFailure) console.log(SHOWN_IN_HOST)
  if (screenshots) console.log(`Pictures and contact sheets are in ${screenshots}`)
  if (options.json) await printJson({ previews, layoutFailure })
  return previews.every(passes) ? EXIT.done : EXIT.found
}

/** A baseline that cannot be read stops the run before it starts, unless the run replaces all of it. */
function baselineFor(root: string, { updateBaseline, only }: VerifyOptions): Counts {
  try {
    return readBaseline(root, VERIFY_BASELINE)
  } catch (error) {
    if (updateBaseline && !only && error instanceof VitrineError) return {}
    throw error
  }
}
