import { groupBy, isPageName } from "@vitrine/manifest"
import { type Both, type Cause, distinct, type Subject } from "@vitrine/runtime/compare"
import type { Finding, Results } from "./compare-subjects.ts"

export type VisualStatus = "changed" | "added" | "removed" | "unstable"

/** How one example of a component differs in one mode. */
export interface VisualChange {
  slug: string
  name: string
  example: string
  exampleTitle: string
  mode: string
  status: VisualStatus
  /** Only one side has the component. */
  isWhole: boolean
  causes: Cause[]
  /** The sheets that differ. */
  sheets: { title: string; pictures: Both<Uint8Array | undefined>; width: number; height: number }[]
}

export interface Review {
  changes: VisualChange[]
  /** The components that were shot, and differ in no shot. */
  same: Pick<Subject, "slug" | "name">[]
  /** How many components and pages were shot, and in how many pairs of pictures. */
  compared: { components: number; pages: number; shots: number }
  /** Why those components: "app/globals.css changed". */
  scope: string
  /** What could not be compared, or was compared with a base that differs from the commit. */
  caveats: string[]
  /** How many components gave no pictures because their pages crashed or hung. A root layout that the branch breaks is one more. */
  failures: number
}

export function reviewOf(subjects: Subject[], results: Results): Omit<Review, "scope"> {
  const findings = subjects.flatMap((subject) =>
    results.findings.filter(({ shot }) => shot.subject === subject),
  )
  const unshown = findings.filter(({ comparison }) => comparison.verdict === "not shown")
  const exampleOf = ({ shot }: Finding) => shot.examples[1] ?? shot.examples[0]
  const groups = groupBy(
    findings.filter((finding) => !unshown.includes(finding)),
    (finding) => `${finding.shot.subject.slug} ${exampleOf(finding)?.id} ${finding.shot.mode}`,
  )
  const changes = [...groups.values()].flatMap((own): VisualChange[] => {
    const [first] = own
    if (!first) return []
    const { subject, mode, missing, examples } = first.shot
    const steady = own.filter(({ isUnstable }) => !isUnstable)
    const causes = (steady.length > 0 ? steady : own).flatMap(({ comparison }) => comparison.causes)
    const { id = "", title = "" } = exampleOf(first) ?? {}
    return [
      {
        ...{ slug: subject.slug, name: subject.name, example: id, exampleTitle: title, mode },
        status: missing ? (examples[1] ? "added" : "removed") : steady.length > 0 ? "changed" : "unstable",
        isWhole: !subject.sides.every(Boolean),
        causes: distinct(causes).sort((a, b) => Number(Boolean(a.source)) - Number(Boolean(b.source))),
        sheets: own.map(({ shot, comparison: { pictures, clip } }) => ({
          title: shot.sheet.title,
          pictures,
          width: clip.width,
          height: clip.height,
        })),
      },
    ]
  })

  const reasons = new Map([
    ...unshown.map(({ shot, comparison }) => [shot.subject, comparison.causes[0]?.what ?? ""] as const),
    ...results.failures.map(({ subject, message }) => [subject, message] as const),
  ])
  const pages = subjects.filter(({ slug }) => isPageName(slug)).length
  return {
    changes,
    same: subjects
      .filter((subject) => !reasons.has(subject) && !findings.some(({ shot }) => shot.subject === subject))
      .map(({ slug, name }) => ({ slug, name })),
    compared: { components: subjects.length - pages, pages, shots: results.shots },
    caveats: [...reasons].map(([{ name }, reason]) => `${name} was not compared in full. ${reason}`),
    failures: results.failures.length,
  }
}
