import { createHash } from "node:crypto"
import { groupBy } from "@vitrine/manifest"
import type { Cause } from "@vitrine/runtime/compare"
import { escaped } from "../html/escape.ts"
import { count } from "../terminal/output.ts"
import type { Review, VisualChange } from "../visual/review.ts"
import {
  byComponent,
  type ChangedComponent,
  sameComponents,
  tokenCauses,
  visualTally,
} from "./visual-changes.ts"
import { runReport } from "./visual-page-script.ts"
import { STYLE } from "./visual-page-style.ts"

const SCRIPT = `(${runReport})()`
/** A preview's text is in this file, so nothing may load or run but our own script. */
const POLICY = `default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${createHash("sha256").update(SCRIPT).digest("base64")}'`
const VIEWS = { side: "Side by side", slider: "Slider", overlay: "Overlay" }
const UNFOLDED_CAUSES = 6

/** One file, with its pictures inside. Without scripts it shows every mode side by side. */
export function reviewAsHtml(review: Review, app: string, base: string): string {
  const components = byComponent(review)
  const shot =
    review.compared.shots > 0
      ? ` Shot ${review.scope}: ${count(review.compared.shots, "pair")} of pictures.`
      : ""
  const links = components.map(
    ({ slug, name, status }) =>
      `<li><a href="#${escaped(slug)}"><span>${escaped(name)}</span>${status === "changed" ? "" : badge(status)}</a></li>`,
  )
  const same = sameComponents(review, escaped, review.same.length).map(
    (text) => `<p class="muted">${text}</p>`,
  )
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="robots" content="noindex">
<title>Visual changes · ${escaped(app)}</title>
<style>${STYLE}</style>
<body data-view="side">
<nav aria-label="Components"><p class="app">${escaped(app)}</p><ul>${links.join("")}</ul></nav>
<main>
<header>
<h1>Visual changes</h1>
<p class="lead">${visualTally(review)}.</p>
<p class="muted">Compared with ${escaped(base)}.${escaped(shot)}</p>
${same.join("")}${tokenList(review)}${caveatList(review.caveats)}
</header>
${components.length > 0 ? toolbar() : ""}
${components.map(section).join("\n")}
</main>
<script>${SCRIPT}</script>
</html>
`
}

const badge = (status: string) => `<span class="badge ${status}">${status}</span>`

function tokenList(review: Review): string {
  const rows = tokenCauses(review).map(([token, components]) => {
    const links = components.map(({ slug, name }) => `<a href="#${escaped(slug)}">${escaped(name)}</a>`)
    return `<dt><code>${escaped(token)}</code></dt><dd>${links.join(", ")}</dd>`
  })
  return rows.length > 0 ? `<h2>Edited tokens, and what each changes</h2><dl>${rows.join("")}</dl>` : ""
}

function caveatList(caveats: string[]): string {
  const items = caveats.map((text) => `<li>${escaped(text)}</li>`).join("")
  return (
    items &&
    `<details class="caveats"><summary>${count(caveats.length, "thing")} could not be compared</summary><ul>${items}</ul></details>`
  )
}

function choices(name: string, label: string, options: [value: string, text: string][]): string {
  const inputs = options.map(
    ([value, text], at) =>
      `<label><input type="radio" name="${escaped(name)}" value="${escaped(value)}"${at === 0 ? " checked" : ""}><span>${escaped(text)}</span></label>`,
  )
  return `<div class="choices" role="radiogroup" aria-label="${escaped(label)}">${inputs.join("")}</div>`
}

function toolbar(): string {
  return `<div class="toolbar">${choices("view", "How to compare", Object.entries(VIEWS))}
${choices("zoom", "Zoom", [
  ["fit", "Fit"],
  ["close", "3×"],
])}
<p class="keys muted"><span><kbd>J</kbd> <kbd>K</kbd> component</span> <span><kbd>1</kbd> <kbd>2</kbd> <kbd>3</kbd> view</span> <span><kbd>M</kbd> mode</span> <span><kbd>Z</kbd> zoom</span> <span><kbd>←</kbd> <kbd>→</kbd> slide</span></p></div>`
}

function section({ slug, name, status, changes }: ChangedComponent): string {
  const modes = groupBy(changes, ({ mode }) => mode)
  const hasSeveral = new Set(changes.map(({ example }) => example)).size > 1
  const panels = [...modes].map(
    ([mode, own]) =>
      `<div data-mode="${escaped(mode)}"><p class="mode">${escaped(mode)}</p>${own.map((change) => example(change, hasSeveral)).join("")}</div>`,
  )
  return `<section id="${escaped(slug)}" tabindex="-1" aria-label="${escaped(slug)}">
<div class="title"><h2>${escaped(name)}</h2>${badge(status)}
${choices(
  `mode-${slug}`,
  `Modes in which ${name} differs`,
  [...modes.keys()].map((mode) => [mode, mode]),
)}</div>
${panels.join("\n")}</section>`
}

function example(change: VisualChange, isNamed: boolean): string {
  const { exampleTitle, status, causes, sheets } = change
  const list = (some: Cause[]) => `<ul class="causes">${some.map(causeItem).join("")}</ul>`
  const rest = causes.slice(UNFOLDED_CAUSES)
  return [
    isNamed && `<h3>${escaped(exampleTitle)}</h3>`,
    status === "unstable" &&
      '<p class="muted">It looked different each time that it was shot, so this may be no change. The last time:</p>',
    list(causes.slice(0, UNFOLDED_CAUSES)),
    rest.length > 0 && `<details><summary>${rest.length} more</summary>${list(rest)}</details>`,
    ...sheets.map((sheet) => figure(change, sheet)),
  ]
    .filter(Boolean)
    .join("\n")
}

function causeItem({ what, source, colors }: Cause): string {
  const swatches = colors?.map((color) => `<i style="background:${escaped(color)}"></i>`).join("")
  const from = source?.text
    .split("`")
    .map((part, at) => (at % 2 ? `<code>${escaped(part)}</code>` : escaped(part)))
    .join("")
  return `<li>${escaped(what)}${swatches ? `<span class="swatches">${swatches}</span>` : ""}${from ? `<span class="muted">, from ${from}</span>` : ""}</li>`
}

function figure(
  { name, mode, exampleTitle }: VisualChange,
  { title, pictures, width, height }: VisualChange["sheets"][number],
): string {
  const sides = ["Before", "After"].map((side, at) => {
    const picture = Buffer.from(pictures[at] ?? []).toString("base64")
    const alt = escaped(`${name}, ${title || exampleTitle}, in ${mode}: ${side.toLowerCase()}`)
    const content = picture
      ? `<img loading="lazy" width="${width}" height="${height}" alt="${alt}" src="data:image/png;base64,${picture}">`
      : '<p class="muted">No picture</p>'
    return `<div class="side"><span class="tag">${side}</span><div class="picture">${content}</div></div>`
  })
  const caption = escaped(title ? title[0]?.toUpperCase() + title.slice(1) : exampleTitle)
  return `<figure${pictures.every(Boolean) ? " data-pair" : ""} style="--width:${width}px"><figcaption>${caption}</figcaption><div class="sides">${sides.join("")}</div></figure>`
}
