import {
  decodeProps,
  decodeView,
  type HeldValue,
  heldProps,
  modeOfTheme,
  type State,
  statesOf,
  type Values,
  type View,
  writtenProps,
} from "@vitrine/manifest"
import type { ExampleData, PreviewData } from "./live-preview.ts"

/** Everything that decides what is rendered, apart from the example. The mode and direction only affect CSS. */
export interface SceneSpec extends Pick<View, "content" | "matrix" | "states"> {
  values: Values
}

export interface Cell {
  label: string
  values: Values
  forced?: State["forced"]
}

export interface Grid {
  /** Headings, where the grid is a matrix of two props. */
  columns?: string[]
  rows: { label?: string; cells: Cell[] }[]
}

/** Options beyond this many are left out of a matrix. */
export const MAX_OPTIONS = 16

export function readQuery(
  preview: PreviewData,
  search: string | Record<string, string>,
  options: Parameters<typeof decodeProps>[2],
): { view: View; spec: SceneSpec; held: HeldValue[] } {
  const query = new URLSearchParams(search)
  const view = decodeView(query)
  const { values, held } = decodeProps(preview.controls, query, {
    ...options,
    written: writtenProps(preview),
  })
  return {
    view,
    spec: { content: view.content, matrix: view.matrix, states: view.states, values },
    held: heldProps(held),
  }
}

/** A `play` function is written for its example as it is, and not for a grid, other content or other responses. */
export function playOf({ play, thumbnail, content, matrix, states, requests }: View): View["play"] {
  return thumbnail || content || matrix || states || requests ? "off" : play
}

/** A story's theme picks the mode, unless the view names one. A mode can be forced only in the browser. */
export function withTheme(view: View, example: ExampleData | undefined, { switches }: PreviewData): View {
  return { ...view, mode: view.mode ?? modeOfTheme(example?.theme, Object.keys(switches)) }
}

/** Undefined if the component is rendered only once. */
export function gridOf(
  { controls }: Pick<PreviewData, "controls">,
  { matrix, states }: SceneSpec,
): Grid | undefined {
  if (states) {
    const cells = statesOf(controls).map(({ name, forced, values = {} }) => ({ label: name, forced, values }))
    return { rows: [{ cells }] }
  }
  const [rows, columns] = (matrix ?? []).flatMap((name = "") => {
    const control = controls.find((candidate) => candidate.name === name)
    const options =
      control?.kind === "switch" ? [false, true] : control?.kind === "options" ? control.options : []
    const label = (option: unknown) => (typeof option === "string" ? option : `${name}: ${option}`)
    const cells = options
      .slice(0, MAX_OPTIONS)
      .map((option) => ({ label: label(option), values: { [name]: option } }))
    return cells.length > 0 ? [cells] : []
  })
  if (!rows) return undefined
  if (!columns) return { rows: [{ cells: rows }] }
  return {
    columns: columns.map(({ label }) => label),
    rows: rows.map((row) => ({
      label: row.label,
      cells: columns.map(({ label, values }) => ({ label, values: { ...row.values, ...values } })),
    })),
  }
}
