import { availableParallelism } from "node:os"
import { runJobs, type Site } from "@vitrine/driver"
import { groupBy, isPageName, type Manifest } from "@vitrine/manifest"
import {
  type Both,
  causeText,
  compareShot,
  isSameComparison,
  type PreviewSession,
  planShots,
  type Shot,
  type ShotComparison,
  type Subject,
} from "@vitrine/runtime/compare"
import type { PageSession } from "./app-pages.ts"
import { previewSession } from "./preview-session.ts"

/** The last comparison of a shot that is not the same on both sides. */
export interface Finding {
  shot: Shot
  comparison: ShotComparison
  /** No two comparisons in a row agreed. */
  isUnstable: boolean
}

export interface Results {
  findings: Finding[]
  /** The number of shots. One that is taken again counts once. */
  shots: number
  /** The subjects whose pages crashed or hung. */
  failures: { subject: Subject; message: string }[]
}

/** The first round may catch a page that is still busy, so two more can overrule it. */
const MAX_ROUNDS = 3
/** A worker has a page on each side, and has to load the app in both. */
const WORKERS = { max: Math.min(4, Math.ceil(availableParallelism() / 2)), subjectsEach: 10 }

/** Compares every shot once. One that differs is compared again in newly loaded pages, until two rounds agree. */
export async function compareSubjects(
  subjects: Subject[],
  [base, branch]: Both<Site>,
  manifests: Both<Manifest>,
  pageSessions: (subject: Subject) => Both<PageSession>,
  log: (progress: string) => void,
): Promise<Results> {
  const results: Results = { findings: [], shots: 0, failures: [] }
  let unconfirmed = new Map<Shot, ShotComparison>()
  let done = 0

  const forEach = (
    some: Subject[],
    work: (subject: Subject, sessions: Both<PreviewSession>) => Promise<void>,
  ) =>
    runJobs(some, {
      concurrency: Math.min(WORKERS.max, Math.ceil(some.length / WORKERS.subjectsEach)),
      async run(subject, tabOn) {
        if (!isPageName(subject.slug))
          return work(subject, [previewSession(base, tabOn(base)), previewSession(branch, tabOn(branch))])
        const sessions = pageSessions(subject)
        await work(subject, sessions).finally(() => Promise.all(sessions.map(({ close }) => close())))
      },
      onFailure: (subject, { message }) =>
        results.failures.push({ subject, message: message.split("\n")[0] ?? "" }),
    })
  async function compareAll(shots: Shot[], sessions: Both<PreviewSession>, findsCauses: boolean) {
    const all = new Map<Shot, ShotComparison>()
    for (const shot of shots) all.set(shot, await compareShot(shot, sessions, manifests, findsCauses))
    return all
  }

  await forEach(subjects, async (subject, sessions) => {
    const shots = await planShots(subject, sessions, manifests)
    for (const [shot, comparison] of await compareAll(shots, sessions, false)) {
      const hasTwoSides = !shot.missing && shot.sheet.on.every(Boolean)
      if (comparison.verdict === "different" && hasTwoSides) unconfirmed.set(shot, comparison)
      else if (comparison.verdict !== "same") results.findings.push({ shot, comparison, isUnstable: false })
    }
    results.shots += shots.length
    log(`${++done}/${subjects.length}  ${subject.slug}`)
  })

  for (let round = 2; round <= MAX_ROUNDS && unconfirmed.size > 0; round++) {
    const earlier = unconfirmed
    const bySubject = groupBy(earlier.keys(), ({ subject }) => subject)
    unconfirmed = new Map()
    const slugs = [...bySubject.keys()].map(({ slug }) => slug).join(", ")
    log(`Shooting again where the sides ${round === 2 ? "differ" : "moved"}: ${slugs}`)
    await forEach([...bySubject.keys()], async (subject, sessions) => {
      for (const [shot, next] of await compareAll(bySubject.get(subject) ?? [], sessions, true)) {
        const last = earlier.get(shot)
        if (last && isSameComparison(last, next)) {
          if (next.verdict !== "same") results.findings.push({ shot, comparison: next, isUnstable: false })
        } else if (round < MAX_ROUNDS) unconfirmed.set(shot, next)
        else results.findings.push({ shot, comparison: mergeUnstable(last ?? next, next), isUnstable: true })
      }
    })
  }
  return results
}

/** An unstable preview may also have a real change, so the causes that both rounds found come first. */
function mergeUnstable(earlier: ShotComparison, later: ShotComparison): ShotComparison {
  const shown = later.verdict === "different" ? later : earlier
  const stable = later.causes.filter((cause) => earlier.causes.map(causeText).includes(causeText(cause)))
  const unstable = shown.causes.filter((cause) => !stable.includes(cause)).slice(0, 3)
  return { ...shown, causes: [...stable, ...unstable] }
}
