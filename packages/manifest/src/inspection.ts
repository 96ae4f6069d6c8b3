// What the driver reads from a page for a coding agent. `Target` is the DOM's `Element`.

/** The variable that the inspector's script declares. */
export const INSPECTOR_SCRIPT_GLOBAL = "vitrineInspect"

export interface InspectorScript<Target> {
  survey(): Survey
  /** Needs the tracer's globals. */
  describe(element: Target, mode: string | undefined): ElementReport
  /** Appends CSS rules to the page. They need no nonce. */
  addRules(rules: string[]): void
}

/** A page as it is now. */
export interface Survey {
  /** The flaws that one look can find. Each is a noun phrase, as a stage's are. */
  flaws: string[]
  /** The errors of a composed screen's elements. */
  failures: string[]
  /** Every class in the page. */
  classes: string[]
  /** The box around all that is painted, in the page's coordinates. Absent if nothing is. */
  painted?: { x: number; y: number; width: number; height: number }
}

export interface ElementReport {
  tag: string
  text: string
  classes: string[]
  box: { x: number; y: number; width: number; height: number }
  /** The rows of the docs' Inspect. */
  styles: { label: string; value: string; className?: string; notes: string[]; isOutside: boolean }[]
  /** The JSX of the element, then that of the component which holds it, and so on. Empty in a build. */
  frames: JsxFrame[]
}

/** Where compiled code created an element. `line` and `column` start at 1. */
export interface JsxFrame {
  /** The component whose JSX this is. */
  owner?: string
  url: string
  line: number
  column: number
}
