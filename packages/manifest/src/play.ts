// What an example's `play` function reports to the docs' page, to `vitrine test` and to the Playwright fixture.
import type { Json } from "./schema.ts"

export interface SourceLine {
  file: string
  line: number
}

/** An interaction, an assertion, a wait, or a `step()` that groups them. */
export interface PlayStep {
  /** The label of a `step()`, or else the call: `userEvent.click(<button> "Save")`. */
  title: string
  isGroup?: boolean
  /** How many groups it is in. */
  depth: number
  /** "waiting" is the step before which the play is paused. */
  status: "waiting" | "running" | "passed" | "failed"
  at?: SourceLine
}

export interface PlayFailure {
  message: string
  /** The titles of the failed step's groups, outermost first, and then its own. */
  path: string[]
  at?: SourceLine
}

export interface PlayState {
  status: "running" | "paused" | "passed" | "failed"
  steps: PlayStep[]
  failure?: PlayFailure
  /** The statement that the play has reached. */
  readonly at?: SourceLine
}

/** Set in a preview once its `play` function has loaded. */
export interface PlayGlobals {
  vitrinePlay?: {
    state: PlayState
    /** Stops before the next interaction or wait. */
    pause(): void
    /** Runs one interaction or wait, and pauses again. */
    step(): void
    resume(): void
  }
}

/** Set by `vitrine test`, for a story to say how it must be tested. */
export interface TestGlobals {
  vitrineTest?: {
    setViewport(size: { width: number; height: number }): Promise<void>
    /** Set by a story whose `parameters.a11y.test` is "error". */
    a11y?: { disabledRules: string[] }
  }
}

/** The property of `window` in which the Playwright fixture puts a test's mock responses, before the guard runs. */
export const FIXTURE_ANSWERS = "vitrineAnswers"

/** The type of the `CustomEvent` that a preview dispatches on its window for each line of its event log. */
export const PREVIEW_EVENT = "vitrine:event"

/** The `detail` of that event. */
export type PreviewEvent =
  /** A handler, a link or the router. */
  | { kind: "call"; name: string; args: Json[] }
  | { kind: "action"; name: string; args: Json[] }
  /** A request that was blocked or mocked. `url` has no origin if that is the app's own. */
  | { kind: "request"; method: string; url: string; body?: Json }

/** A request or a server action that would have changed data. */
export type Write = { method: string; url: string; body?: Json } | { action: string; args: Json[] }

export function writeOf(event: PreviewEvent): Write | undefined {
  if (event.kind === "action") return { action: event.name, args: event.args }
  if (event.kind === "call" || event.method === "GET" || event.method === "HEAD") return undefined
  const { kind: _, ...write } = event
  return write
}
