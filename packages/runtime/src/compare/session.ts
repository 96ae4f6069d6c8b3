import {
  type Component,
  controlsOf,
  encodeProps,
  encodeView,
  type Pseudo,
  type StyleTrace,
  type TracedToken,
  type Values,
  type View,
} from "@vitrine/manifest"
import type { DomSnapshot } from "./page/read-snapshot.ts"
import type { Outcome } from "./page/settle.ts"

export const VIEWPORT = { width: 1080, height: 720 }
export const PHONE = { width: 390, height: 720 }

export interface Clip {
  x: number
  y: number
  width: number
  height: number
}

export interface TraceRequest {
  /** An index into the snapshot's nodes. */
  node: number
  pseudo?: Pseudo
  properties: string[]
}

export interface Scene {
  snapshot: DomSnapshot
  /** Absent in the docs' page, which cannot take a screenshot of a frame. */
  picture?(clip: Clip): Promise<Uint8Array>
  trace(requests: TraceRequest[], tokens: TracedToken[]): Promise<StyleTrace[][]>
}

/** A preview that has settled. `scene` is absent if its page did not load, or has lost its stage. */
export interface Rendered extends Outcome {
  scene?: Scene
}

/** The query of a preview's URL. */
export const queryOf = (component: Component, view: View, values: Values = {}) =>
  String(new URLSearchParams([...encodeProps(controlsOf(component), values), ...encodeView(view)]))

/** Renders one side's previews: in the driver's pages, or in the frames of the docs' page. */
export interface PreviewSession {
  render(component: Component, view: View, width: number, values?: Values): Promise<Rendered>
}
