import { TRY } from "./override.ts"
import { packOverrides, unpackOverrides } from "./packed-overrides.ts"

export const REQUEST_STATES = ["loading", "empty", "failed"] as const

export type RequestState = (typeof REQUEST_STATES)[number]

/** The view settings of a preview. In a URL, each name starts with an underscore: `_mode=dark`. */
export interface View {
  /** An example's id. If absent, the first example that works is shown. */
  example?: string
  /** If absent, the app's own theme applies. */
  mode?: string
  dir?: "rtl"
  /** Makes the component's text props very long or empty, to stress its layout. */
  content?: "long" | "empty"
  /** Makes the example's requests never end, return empty lists, or fail. */
  requests?: RequestState
  /** Renders every option of one prop as rows, and of another as columns. */
  matrix?: [rows: string, columns?: string]
  /** Renders the component once in each of its states. */
  states?: boolean
  /** Scaled to fit and inert, for the gallery. */
  thumbnail?: boolean
  /** Whether the example's `play` function is left out, or waits before its first step. */
  play?: "off" | "paused"
  /** Renders the baseline's code with the baseline's CSS. */
  side?: "before"
  /** Token overrides, each in the format of `parseOverride`. */
  try?: string[]
}

/** In the URL of a page that the stage has loaded again in its search for a default: the example that it tries. */
export const TRYING = "_trying"

export function decodeView(query: URLSearchParams): View {
  const content = query.get("_content")
  const play = query.get("_play")
  const [rows, columns] = query.get("_matrix")?.split(",") ?? []
  return {
    example: query.get("_example") || undefined,
    mode: query.get("_mode") || undefined,
    dir: query.get("_dir") === "rtl" ? "rtl" : undefined,
    content: content === "long" || content === "empty" ? content : undefined,
    requests: REQUEST_STATES.find((state) => state === query.get("_requests")),
    matrix: rows ? (columns ? [rows, columns] : [rows]) : undefined,
    states: query.get("_states") === "true" || undefined,
    thumbnail: query.get("_thumbnail") === "true" || undefined,
    play: play === "off" || play === "paused" ? play : undefined,
    side: query.get("_side") === "before" ? "before" : undefined,
    try: query.has(TRY) ? unpackOverrides(query.getAll(TRY)) : undefined,
  }
}

export function encodeView({ try: overrides = [], ...view }: View): URLSearchParams {
  const query = new URLSearchParams()
  for (const [name, value] of Object.entries(view)) {
    if (value) query.set(`_${name}`, Array.isArray(value) ? value.filter(Boolean).join() : String(value))
  }
  for (const entry of packOverrides(overrides)) query.append(TRY, entry)
  return query
}
