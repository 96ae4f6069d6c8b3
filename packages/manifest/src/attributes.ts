// The attributes that a preview puts on its DOM, for its own CSS, the docs' pages and the browser driver.
// Their names never change: a merge base may run an older Vitrine, and users' tests may read them.
import type { StageSize } from "./example.ts"
import type { StageStatus } from "./messages.ts"
import type { State } from "./states.ts"

/** The value of each attribute. `""` means that only its presence counts. */
export interface AttributeValues {
  /** Vitrine's outermost element, in a preview or a docs page. The rest of the app's layout is hidden. */
  root: ""
  /** A preview's root element. It also has the five attributes that follow. */
  stage: "" | "thumbnail"
  /** Absent until the preview has an outcome. */
  status: StageStatus["status"]
  /** The cause, unless the status is "shown". */
  message: string
  /** The id of the example that is rendered. */
  example: string
  /** `StageStatus["flaws"]` as JSON. Absent if there are none. */
  flaws: string
  /** The preview is shown, and its flaws are not known yet. */
  judging: ""
  /** On the root, once a script has taken over from the CSS that hides the app's layout, and lets portals show. */
  portals: ""
  /** The child of the stage that holds the example, and whose height is reported. */
  content: ""
  /** The container of one example, or of a composed screen. */
  attempt: ""
  /** On the attempt: its story's loaders, hooks or `play` function have not finished. */
  running: ""
  /** On the attempt: the example rendered nothing, so it is given a parent with a height. */
  stretch: ""
  /** The box directly around an example. */
  size: StageSize
  /** On that box: the example is much narrower than the box, so it is centred. */
  snug: ""
  /** On that box: all the data that a caller passed is empty lists. */
  hollow: ""
  /** On that box: the state that is forced on the example in it. */
  state: NonNullable<State["forced"]>
  /** On an element of the example: the pseudo-classes that it is made to match, separated by spaces. */
  force: string
  /** A container of several renders. */
  grid: "list" | "matrix" | "icons"
  /** One render in a grid, with its label. */
  cell: string
  /** Vitrine's own text in a grid. "failed" is the error of a cell that threw. */
  label: "" | "failed"
  /** The hidden container in which a caller runs. */
  offstage: ""
  /** A copy of `<body>` that is displayed while other examples are tried. */
  still: ""
  /** The message of a preview that is not shown. */
  notice: Exclude<StageStatus["status"], "shown">
  /** The list of token overrides that were refused, in a preview that is opened outside the docs. */
  refusals: ""
  /** The list of a link's values that wait for the viewer's consent, in such a preview. */
  held: ""
  /** The placeholder for an element of a composed screen. */
  marker: "loading" | "failed"
  /** The container in `preview/-all`, with the slug of the preview that it shows, or `""` for none. */
  stop: string
  /** The only element of `preview/-layout`. */
  layout: ""
}

export type AttributeName = keyof AttributeValues

/** Plain data, so it can be passed as an argument to a function that Playwright sends to a page. */
export const ATTRIBUTE = {
  root: "data-vitrine-root",
  stage: "data-vitrine-stage",
  status: "data-status",
  message: "data-message",
  example: "data-example",
  flaws: "data-flaws",
  judging: "data-judging",
  portals: "data-vitrine-portals",
  content: "data-vitrine-content",
  attempt: "data-vitrine-attempt",
  running: "data-vitrine-running",
  stretch: "data-vitrine-stretch",
  size: "data-vitrine-size",
  snug: "data-vitrine-snug",
  hollow: "data-vitrine-hollow",
  state: "data-vitrine-state",
  force: "data-vitrine-force",
  grid: "data-vitrine-grid",
  cell: "data-vitrine-cell",
  label: "data-vitrine-label",
  offstage: "data-vitrine-offstage",
  still: "data-vitrine-still",
  notice: "data-vitrine-notice",
  refusals: "data-vitrine-refusals",
  held: "data-vitrine-held",
  marker: "data-vitrine-marker",
  stop: "data-vitrine-stop",
  layout: "data-vitrine-layout",
} as const satisfies Record<AttributeName, string>

/** A CSS selector for the elements that have this attribute, with this value if one is given. */
export function selectorOf<Name extends AttributeName>(name: Name, value?: AttributeValues[Name]): string {
  return value === undefined ? `[${ATTRIBUTE[name]}]` : `[${ATTRIBUTE[name]}=${JSON.stringify(value)}]`
}

/** Props for a JSX element: `<div {...attributeProps({ size: "wide" })}>`. React omits one that is undefined. */
export function attributeProps(values: Partial<AttributeValues>): Record<string, string | undefined> {
  const entries = Object.entries(values) as [AttributeName, string | undefined][]
  return Object.fromEntries(entries.map(([name, value]) => [ATTRIBUTE[name], value]))
}
