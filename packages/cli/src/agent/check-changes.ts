import { readChangesWithReview, readEditedFiles } from "@vitrine/analyze"
import { readAppPages } from "@vitrine/analyze/app-pages"
import { hideSecretIn, type Site } from "@vitrine/driver"
import { type Component, type Finding, isPageName, previewed } from "@vitrine/manifest"
import { causeText } from "@vitrine/runtime/compare"
import { AUDIT_BASELINE, countsOf, withoutKnown } from "../inputs/baseline.ts"
import { baselineName, nothingToCompare } from "../report/system-changes.ts"
import { byComponent, mainCauses } from "../report/visual-changes.ts"
import { findTests } from "../test/find-tests.ts"
import { findLeftOut } from "../test/left-out.ts"
import { reachedTests } from "../test/reached-tests.ts"
import { runTests } from "../test/run-tests.ts"
import { isFailed, markKnown, updatedBaseline } from "../verify/baseline.ts"
import { checkAlone, checkInTour, isFinalInTour } from "../verify/check-previews.ts"
import type { Verdict } from "../verify/verdict.ts"
import { compareSides, type OpenSides } from "../visual/compare-sides.ts"
import type { Review } from "../visual/review.ts"
import type { App } from "./app-reader.ts"
import { type Answer, firstOf, PAGE } from "./paged.ts"
import { briefViolation, findingLine } from "./render.ts"
import { targetOf } from "./target.ts"
import { settingsOf, type View, type Viewer } from "./viewer.ts"

export interface ChangesRequest {
  ref?: string
  picture?: boolean
}

/** Every list in full. */
export interface CheckedChanges extends Answer {
  data: Record<string, unknown>
}

const MAX_PICTURED = 3
const MAX_MESSAGE_LENGTH = 600

/** What the working tree has broken or changed since the baseline. What was wrong there already is left out. */
export async function checkChanges(
  app: App,
  viewer: Viewer,
  { ref, picture }: ChangesRequest,
): Promise<CheckedChanges> {
  const { project, analyzed, manifest } = app
  const settings = settingsOf(project)
  const { comparison } = await readChangesWithReview(project, analyzed, { ref })
  if (!comparison.baseline) throw nothingToCompare(comparison.missing)
  const { baseline, changes, review: items } = comparison
  const view = await viewer.view(app)

  const edited = readEditedFiles(project, baseline.commit)
  const tests = await failedTests(app, view, edited)
  let verdicts: Regression[] = []
  let drift: Finding[] = []
  const review = await compareSides({
    ...{
      project,
      analyzed,
      settings,
      commit: baseline.commit,
      url: view.site.isStandalone ? undefined : view.site.url,
      signIn: view.signIn,
    },
    removes: changes.some(({ change }) => change === "removed"),
    pages: items?.items?.filter(({ name }) => isPageName(name)).map(({ title }) => title),
    async whileOpen(sides) {
      const findings = analyzed.analysis.health.findings.filter(({ severity }) => severity !== "info")
      drift = withoutKnown(AUDIT_BASELINE, countsOf(AUDIT_BASELINE, sides.baseFindings ?? []), findings)
      verdicts = await regressionsIn(sides, edited)
    },
  })

  const nameOf = (slug: string) => previewed(manifest).find((each) => each.slug === slug)?.name ?? slug
  const previews = verdicts.flatMap(({ slug, status, message, flaws = [], isBroken }) =>
    isBroken || flaws.length > 0
      ? { name: nameOf(slug), status, message, flaws: isBroken ? undefined : flaws }
      : [],
  )
  const violations = verdicts.flatMap(({ slug, violations = [] }) =>
    violations.map((each) => ({ name: nameOf(slug), ...briefViolation(each) })),
  )
  const unchecked = verdicts
    .filter((each) => isFailed(each) && !each.isBroken)
    .map(
      ({ slug, message }) =>
        `${nameOf(slug)} was not checked, since it does not show on either side. ${message}`,
    )
  const pages = await failingPages(app, view, review)
  const looks = byComponent(review).map((each) => ({
    name: each.name,
    status: each.status,
    causes: mainCauses(each, causeText),
  }))
  const breaking = changes
    .filter((change) => change.breaking || change.contrast?.length)
    .map(
      ({ name, change, details, contrast = [] }) =>
        `${name} ${change}${details.length + contrast.length > 0 ? ": " : ""}${[...details, ...contrast].join("; ")}`,
    )

  const data = {
    baseline: baselineName(baseline),
    compared: { components: review.compared.components, pages: review.compared.pages, tests: tests.total },
    previews: [...previews, ...pages],
    tests: tests.failed,
    violations,
    drift: drift.map(findingLine),
    breaking,
    looks,
    caveats: firstOf([baseline.caveat ?? [], review.caveats, unchecked].flat(), PAGE / 4),
    link: `${view.docsUrl}/changes`,
  }
  return {
    data: hideSecretIn(data),
    pictures: picture ? picturesOf(review) : undefined,
    hasProblems:
      [previews, pages, tests.failed, violations, drift].some(({ length }) => length > 0) ||
      review.failures > 0,
  }
}

/** One page of each list. `totals` has the length of those that do not fit. */
export function pageOfChanges({ data, ...rest }: CheckedChanges, cursor: string | undefined): Answer {
  const [start, size] = [Number(cursor ?? 0), PAGE / 4]
  const lists = Object.entries(data).flatMap(([key, value]) => (Array.isArray(value) ? { key, value } : []))
  const long = lists.filter(({ value }) => value.length > size)
  return {
    ...rest,
    data: {
      ...data,
      ...Object.fromEntries(lists.map(({ key, value }) => [key, value.slice(start, start + size)])),
      totals:
        long.length > 0 ? Object.fromEntries(long.map(({ key, value }) => [key, value.length])) : undefined,
      nextCursor: long.some(({ value }) => value.length > start + size) ? String(start + size) : undefined,
    },
  }
}

/** Runs the tests that the edits reach. A file of tests that cannot be read counts as a failure. */
async function failedTests({ project, analyzed }: App, { site, docsUrl }: View, edited: string[]) {
  const { analysis } = analyzed
  const all = findTests(analysis, undefined)
  const reached = all.length > 0 ? reachedTests(project, analyzed, all, edited) : []
  const results = reached.length > 0 ? await runTests(site, reached, { analysis, docsUrl }) : []
  const placeOf = ({ file, line }: { file?: string; line?: number }) => [file, line].filter(Boolean).join(":")
  const failed = [
    ...results
      .filter(({ status }) => status === "failed")
      .map((test) => ({
        name: `${test.slug}/${test.example}`,
        at: placeOf(test),
        message: test.message?.slice(0, MAX_MESSAGE_LENGTH),
      })),
    ...findLeftOut(analysis, undefined).errors.map((error) => ({
      at: placeOf(error),
      message: error.message,
    })),
  ]
  return { total: reached.length, failed }
}

/** Those of the pages that differ which fail now. One that fails on both sides does not differ. */
async function failingPages(app: App, view: View, review: Review) {
  const differing = byComponent(review).filter(({ slug, status }) => isPageName(slug) && status !== "removed")
  const addresses = readAppPages(
    app.project,
    app.analyzed,
    differing.map(({ name }) => name),
  )
  const failing = []
  for (const [name, { address }] of addresses) {
    if ("reason" in address || view.site.isStandalone) continue
    const { outcome, log } = await view.load(targetOf(app, { path: name }).subject)
    if (outcome.status !== "error") continue
    failing.push({
      name,
      status: outcome.status,
      message: [outcome.message, ...log.errors].slice(0, 2).join(" "),
    })
  }
  return failing
}

/** A verdict with only the flaws and violations that the baseline lacks. */
type Regression = Verdict & { isBroken: boolean }

/** Checks the branch's previews as `verify --a11y` does, and then the baseline's side of those that have a problem. */
async function regressionsIn(
  { sites: [base, branch], subjects }: OpenSides,
  edited: string[],
): Promise<Regression[]> {
  const after = await verdictsOn(
    branch,
    subjects.flatMap(({ sides }) => sides[1] ?? []),
    edited,
  )
  const suspects = after.filter((each) => isFailed(each) || each.flaws?.length || each.violations?.length)
  const oldOf = (slug: string) => subjects.find(({ sides }) => sides[1]?.slug === slug)?.sides[0]
  const before = await verdictsOn(
    base,
    suspects.flatMap(({ slug }) => oldOf(slug) ?? []),
    edited,
  )
  return suspects.map((verdict) => {
    const { slug } = verdict
    const old = before.find((each) => each.slug === oldOf(slug)?.slug)
    const { known, violations } = markKnown(
      verdict,
      updatedBaseline({}, [slug], old ? [{ ...old, slug }] : []),
    )
    return {
      ...verdict,
      isBroken: isFailed(verdict) && !known,
      flaws: verdict.flaws?.filter((flaw) => !old?.flaws?.includes(flaw)),
      violations: violations?.filter((violation) => !violation.known),
    }
  })
}

/** What an earlier preview leaves in the tour may hide a violation, so an edited component gets its own page. */
async function verdictsOn(site: Site, components: Component[], edited: string[]): Promise<Verdict[]> {
  const verdicts = new Map<string, Verdict>()
  const note = (verdict: Verdict) => void verdicts.set(verdict.slug, verdict)
  const tour = new Set(
    components
      .filter(({ slug, file }) => site.tour.has(slug) && !edited.includes(file))
      .map(({ slug }) => slug),
  )
  await checkInTour(
    { ...site, tour },
    { a11y: true },
    (verdict) => isFinalInTour(verdict, components) && note(verdict),
  )
  await checkAlone(
    site,
    components.filter(({ slug }) => !verdicts.has(slug)),
    { a11y: true },
    note,
  )
  return components.flatMap(({ slug }) => verdicts.get(slug) ?? [])
}

function picturesOf(review: Review): Answer["pictures"] {
  return byComponent(review)
    .slice(0, MAX_PICTURED)
    .flatMap(({ slug, changes }) =>
      (changes[0]?.sheets[0]?.pictures ?? []).flatMap((png, side) =>
        png ? { title: `${slug} ${side === 0 ? "before" : "after"}`, png } : [],
      ),
    )
}
