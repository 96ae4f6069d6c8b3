import { groupBy, someOf } from "@vitrine/manifest"
import { inlineCode } from "@vitrine/manifest/formats/markdown"
import { type Cause, causeText, distinct } from "@vitrine/runtime/compare"
import pc from "picocolors"
import { count } from "../terminal/output.ts"
import type { Review, VisualChange, VisualStatus } from "../visual/review.ts"

const SIGNS = { added: pc.green("+"), removed: pc.red("-"), changed: pc.yellow("~"), unstable: pc.dim("?") }
const MAX_CAUSES = 4
const MAX_SAME = 30
/** With the rest of the comment, this stays under GitHub's 65,536 characters. */
const MAX_MARKDOWN = 20_000

/** A component's changes in all its examples and modes. */
export interface ChangedComponent {
  slug: string
  name: string
  status: VisualStatus
  changes: VisualChange[]
}

/** Unstable components come last. */
export function byComponent({ changes }: Review): ChangedComponent[] {
  return [...groupBy(changes, ({ slug }) => slug)]
    .map(([slug, own]): ChangedComponent => {
      const { name = slug, status = "changed" } = own[0] ?? {}
      // A new example or mode is a change to a component that was there before.
      const isWhole = own.every((each) => each.status === status && (each.isWhole || status === "unstable"))
      return { slug, name, status: isWhole ? status : "changed", changes: own }
    })
    .sort((a, b) => Number(a.status === "unstable") - Number(b.status === "unstable"))
}

/** "3 of 12 components look different, and 1 is unstable" */
export function visualTally(review: Review): string {
  const { components, pages } = review.compared
  if (components + pages === 0) return "No change reaches a preview"
  const counts = [count(components, "component"), count(pages, "page")]
  const compared = components > 0 && pages > 0 ? counts.join(" and ") : counts[Number(pages > 0)]
  const all = byComponent(review)
  const unstable = all.filter(({ status }) => status === "unstable").length
  const different = all.length - unstable
  const tally =
    different === 0
      ? `Nothing looks different in ${compared}`
      : `${different} of ${compared} look${different === 1 ? "s" : ""} different`
  return unstable > 0 ? `${tally}, and ${unstable} ${unstable === 1 ? "is" : "are"} unstable` : tally
}

/** Names the components that were compared and look the same, since `diff` may list the same ones as affected. */
export function sameComponents({ same }: Review, format = (name: string) => name, most = MAX_SAME): string[] {
  const names = same.map(({ name }) => format(name))
  return same.length > 0 ? [`No difference in any shot: ${someOf(names, most)}.`] : []
}

/** Each edited token, with the names of the components that it changes. The token that changes the most comes first. */
export function tokenCauses(review: Review): [token: string, components: ChangedComponent[]][] {
  const reached = byComponent(review).flatMap((component) => {
    const tokens = component.changes.flatMap(({ causes }) =>
      causes.flatMap(({ source }) => source?.token ?? []),
    )
    return [...new Set(tokens)].map((token) => ({ token, component }))
  })
  return [...groupBy(reached, ({ token }) => token)]
    .map(([token, own]): [string, ChangedComponent[]] => [token, own.map(({ component }) => component)])
    .sort(([, a], [, b]) => b.length - a.length)
}

const modesOf = ({ changes }: ChangedComponent) => [...new Set(changes.map(({ mode }) => mode))].join(", ")

/** One colour edit has different values in each mode, so a summary gives the first mode's. */
export function mainCauses({ changes }: ChangedComponent, format: (cause: Cause) => string): string[] {
  const seen = new Map<string, string>()
  const causes = changes.flatMap(({ mode, causes }) =>
    causes.filter(({ source }) => {
      if (source && !seen.has(source.text)) seen.set(source.text, mode)
      return !source || seen.get(source.text) === mode
    }),
  )
  const all = distinct(causes)
  return [
    ...all.slice(0, MAX_CAUSES).map(format),
    ...(all.length > MAX_CAUSES ? [`and ${all.length - MAX_CAUSES} more`] : []),
  ]
}

export function reviewAsJson({ changes, same, compared, caveats }: Review, report: string) {
  const visual = changes.map(({ slug, example, mode, status, causes }) => ({
    slug,
    example,
    mode,
    status,
    causes: causes.map(causeText),
  }))
  return { visual, visualRun: { ...compared, same: same.map(({ slug }) => slug), caveats, report } }
}

export function reviewAsText(review: Review, report: string): string {
  // A page's text may hold control characters, which a terminal would obey.
  const plain = (text: string) => text.replace(/\p{Cc}+/gu, " ")
  const blocks = byComponent(review).map((component) =>
    [
      `${SIGNS[component.status]} ${pc.bold(component.name)} ${pc.dim(`${component.status} in ${modesOf(component)}`)}`,
      ...mainCauses(component, (cause) => plain(causeText(cause))),
    ].join("\n    "),
  )
  return [
    ...blocks,
    ...sameComponents(review).map(pc.dim),
    ...review.caveats.map((text) => pc.yellow(plain(text))),
    `${visualTally(review)}.`,
    `The report is ${report}`,
  ].join("\n")
}

export function reviewAsMarkdown(review: Review): string {
  const components = byComponent(review)
  // As inline code, a page's text cannot become a link, a mention or a tag.
  const asCode = ({ what, source }: Cause) => inlineCode(what) + (source ? `, from ${source.text}` : "")
  let length = 0
  const fitting = (lines: string[]) =>
    lines.filter((line) => {
      length += line.length
      return length < MAX_MARKDOWN
    })
  const tokens = fitting(
    tokenCauses(review).map(
      ([token, own]) => `- ${inlineCode(token)} changes ${count(own.length, "component")}`,
    ),
  )
  const rows = fitting(
    components.map((component) => {
      const cells = [
        inlineCode(component.name),
        component.status,
        inlineCode(modesOf(component)),
        mainCauses(component, asCode).join("<br>"),
      ]
      return `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`
    }),
  )
  return [
    "### Visual changes",
    `${visualTally(review)}.`,
    tokens.join("\n"),
    rows.length > 0 && ["| Component | Change | Modes | Causes |", "|---|---|---|---|", ...rows].join("\n"),
    rows.length < components.length && `${components.length - rows.length} more are in the HTML report.`,
    ...sameComponents(review, inlineCode),
    ...fitting(review.caveats.map((text) => `> ${inlineCode(text)}`)),
  ]
    .filter(Boolean)
    .join("\n\n")
}
