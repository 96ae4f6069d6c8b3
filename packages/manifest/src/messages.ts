// The messages that a docs page or the browser driver exchanges with a preview, through `postMessage`.
// The rest of their protocol is in `attributes.ts` and `window-globals.ts`.
import type { PlayState } from "./play.ts"
import type { ScreenFault, ScreenPath } from "./screen-fault.ts"

/** To a preview, from its parent window: render this query, with no reload. */
export interface ShowMessage {
  vitrine: "show"
  /** Props and view settings, as in the preview's URL. */
  query: string
  /** The props whose values the viewer typed or confirmed, and which may therefore hold markup. */
  trusted: string[]
}

/** From a preview in a frame to its parent window. */
export type StageMessage =
  /** The stage is listening. Sent after each load of the frame. */
  | { vitrine: "ready" }
  /** A batch's page has set its `BatchGlobals`. */
  | { vitrine: "batch" }
  /** `next dev` has sent the frame new code or styles. */
  | { vitrine: "updated" }
  | ({ vitrine: "status" } & StageStatus)
  /** The height that the content needs, in CSS pixels. */
  | { vitrine: "size"; height: number }
  /** A handler was called, a link was clicked or a write was blocked. `note` says what happened to a request. */
  | { vitrine: "event"; name: string; detail: string; note?: string }
  /** The steps of the example's `play` function so far. */
  | ({ vitrine: "play" } & PlayState)
  /** A node of a screen was clicked. */
  | { vitrine: "select"; path: ScreenPath }
  /** An entry of the palette was dropped on a node, or, if the path is empty, outside every node. */
  | { vitrine: "drop"; path: ScreenPath; jsx: string }
  /** The current list of a screen's faults that only rendering can find. */
  | { vitrine: "faults"; faults: ScreenFault[] }

/** A window also receives the messages of the app's own scripts, and of browser extensions. */
export function isShowMessage(data: Partial<ShowMessage> | null | undefined): data is ShowMessage {
  return data?.vitrine === "show" && typeof data.query === "string" && Array.isArray(data.trusted)
}

/** The type of the data that is dragged out of the composer's palette. */
export const DRAGGED_JSX = "application/x-vitrine-jsx"

export interface StageStatus {
  status: "shown" | "blank" | "error" | "skipped"
  /** The cause, unless shown. */
  message?: string
  /** The id of the example that is rendered, which is a later one if the first failed. */
  example?: string
  /** What is wrong with a preview that is shown: "a broken image". Absent while that is not known yet. */
  flaws?: string[]
  /** The example has made a request, so it has loading, empty and failed states. */
  makesRequests?: boolean
  /** The mode that is in effect. */
  mode: string
}
