import { findViolations, hideSecretIn, unlessHung, type Violation } from "@vitrine/driver"
import { type Finding, isAuthored } from "@vitrine/manifest"
import { AUDIT_BASELINE, readBaseline, withoutKnown } from "../inputs/baseline.ts"
import type { App } from "./app-reader.ts"
import { type Answer, firstOf } from "./paged.ts"
import { pictureOf, show, treeOf } from "./show.ts"
import { type Target, type TargetRequest, targetOf } from "./target.ts"
import type { Viewer } from "./viewer.ts"

export interface RenderRequest extends TargetRequest {
  picture?: boolean
  /** For the next page of the tree. */
  cursor?: string
}

const MAX = { treeLines: 120, lineLength: 200, listed: 8, elements: 3 }
/** The stage is never hydrated, so this is the root layout's. */
const HYDRATION = /^(A tree hydrated|Hydration failed)/

export async function render(app: App, viewer: Viewer, request: RenderRequest): Promise<Answer> {
  const target = targetOf(app, request)
  if (target.failure) return { data: { status: "error", errors: [target.failure] }, hasProblems: true }
  const view = await viewer.view(app)
  const { outcome, log, page, survey, notes } = await show(app, view, target, request.picture)
  const isDrawn = page && outcome.status === "shown"

  const read = async () => ({
    tree: isDrawn ? await treeOf(page) : [],
    violations: isDrawn ? (await findViolations(page, true)).map(briefViolation) : undefined,
    png: page && survey?.painted && request.picture ? await pictureOf(page, survey.painted) : undefined,
  })
  const [{ tree, violations, png }, outside] = await Promise.all([
    unlessHung(read(), view.limitMs),
    valuesOutside(app, target, survey?.classes ?? []),
  ])

  const failures = [
    ...(outcome.status === "error" ? [outcome.message ?? ""] : []),
    ...(survey?.failures ?? []),
  ]
  const logged = [...log.errors].filter((error) => target.page || !HYDRATION.test(error))
  const errors = [
    ...target.errors,
    ...failures,
    ...logged.filter(
      (error) => !failures.some((failure) => failure.includes(error) || error.includes(failure)),
    ),
    ...[...log.failedRequests].map((request) => `A request failed: ${request}`),
  ]
  // The stage has these two as flaws, and they are among the errors.
  const flaws = [...new Set([...(outcome.flaws ?? []), ...((isDrawn && survey?.flaws) || [])])].filter(
    (flaw) => !(errors.length > 0 && /^a (console error|failed request)/.test(flaw)),
  )
  const status = failures.length > 0 ? "error" : outcome.status
  const example = target.component?.examples.find(({ id }) => id === outcome.example)
  if (example && !isAuthored(example) && log.failedRequests.size > 0)
    notes.push("A request may have failed because the example's ids are made up. Pass real ones in props.")
  const start = Number(request.cursor ?? 0)
  const others = target.component?.examples.map(({ id }) => id).filter((id) => id !== outcome.example)
  const data = {
    status,
    message: status === "error" ? undefined : outcome.message,
    example: outcome.example,
    otherExamples: others?.length ? firstOf(others, MAX.listed) : undefined,
    errors: firstOf([...new Set(errors)], MAX.listed),
    flaws,
    violations,
    outside: firstOf(outside, MAX.listed),
    notes: notes.length > 0 ? notes : undefined,
    tree: tree
      .slice(start, start + MAX.treeLines)
      .map((line) => (line.length > MAX.lineLength ? `${line.slice(0, MAX.lineLength)}…` : line))
      .join("\n"),
    nextCursor: start + MAX.treeLines < tree.length ? String(start + MAX.treeLines) : undefined,
    link: target.linkFrom(view.docsUrl),
  }
  return {
    data: hideSecretIn(data),
    pictures: png && [{ title: target.component?.slug ?? (target.page ? "page" : "jsx"), png }],
    hasProblems:
      status === "blank" || [errors, flaws, violations ?? [], outside].some(({ length }) => length > 0),
  }
}

/** Classes are most of an element's HTML, so only the first few stay. */
export function briefViolation({ rule, help, detail, elements }: Violation) {
  const shortened = elements.map((html) =>
    html.replace(/( class="[^"]{50})[^"]+/g, "$1…").slice(0, MAX.lineLength),
  )
  return { rule, help, detail, elements: firstOf(shortened, MAX.elements) }
}

export const findingLine = ({ file, line, message }: Finding) => `${file}:${line} ${message}`

/** The audit's findings in the code that was rendered, except those that its baseline accepts. */
async function valuesOutside(
  app: App,
  { component, jsx, page }: Target,
  classes: string[],
): Promise<string[]> {
  const { project, manifest, analyzed } = app
  if (jsx !== undefined) {
    if (!/className/i.test(jsx)) return []
    const { checkJsxStyles } = await import("@vitrine/analyze/check-code")
    return (await checkJsxStyles(project, manifest, jsx)).map(
      ({ line, message }) => `Line ${line}: ${message}`,
    )
  }
  const findings = analyzed.analysis.health.findings.filter(({ severity }) => severity !== "info")
  if (findings.length === 0) return []
  const own = page
    ? await (await import("@vitrine/analyze/lookup")).findPageFiles(app, page.pattern)
    : (component?.usage?.files ?? [])
  // A page is made of its components. What a component renders has a preview of its own.
  const inner = manifest.components.filter(
    ({ usage }) => page && usage?.routes.some((route) => route.endsWith(page.pattern)),
  )
  const innerFiles = new Set(inner.flatMap(({ usage }) => usage?.files ?? []))
  return withoutKnown(AUDIT_BASELINE, readBaseline(project.root, AUDIT_BASELINE), findings)
    .filter(({ file, subject }) => own.includes(file) || (innerFiles.has(file) && classes.includes(subject)))
    .sort((a, b) => Number(own.includes(b.file)) - Number(own.includes(a.file)))
    .map(findingLine)
}
