import {
  GUARD_STATE_GLOBAL,
  type RecordedResponse,
  type RequestState,
  type Withheld,
} from "@vitrine/manifest"
import type { RunningComponent } from "../adapters/react-rendering.ts"

export interface GuardOptions {
  /** From the config. */
  allowRequests: string[]
  /** The window holds one of the app's own pages, which has no guard in it and so must never load another. */
  isAppPage?: boolean
  /** Whether a recording, the wrapper or any example has mock responses. Only a preview's own page knows. */
  hasAnswers?: boolean
  /** What the path of every preview contains: "/-docs/preview/". */
  previewPath?: string
  /** `vitrine record` has opened the page, and needs the server's own responses. */
  isRecording?: boolean
  /** For one of the app's own pages: recorded responses, which take the place of the server's. */
  responses?: RecordedResponse[]
}

/** A call of a server action. Its name is undefined if the page's scripts do not have it. */
export interface ActionCall {
  name: string | undefined
  args: unknown[]
}

/** Resolves to undefined for a request that it has no answer to. */
export type Answerer = (request: Request, action?: ActionCall) => Promise<Response | undefined>

export interface RequestEntry {
  kind: "request"
  source: RunningComponent | undefined
  /** "GET /api/orders". */
  name: string
  isPending: boolean
  /** 0 for a network error. Absent if the request is pending or was aborted. */
  status?: number
  /** It is a read that has had its response twice already, so the example polls or asks in a loop. */
  isRepeat?: boolean
  /** What responded in place of the server. */
  answeredBy?: "example" | "guard"
}

export interface ErrorEntry {
  kind: "error"
  source: RunningComponent | undefined
  text: string
  /** An `Error` was logged, and not text alone. */
  hasError: boolean
}

/** What has happened since an example began to render. The stage makes it, and the guard adds to it. */
export interface Activity {
  entries: (RequestEntry | ErrorEntry)[]
  /** How many responses each address has had to a read. */
  reads: Map<string, number>
  /** The component that is running, if React knows it. It becomes an entry's `source`. */
  sourceNow(): RunningComponent | undefined
  /** Called when an entry has been added. */
  onChange?(): void
}

/** The guard is a script of its own, so the stage reaches it through the window. */
export interface Guard extends GuardOptions {
  /** The mock responses of a Playwright test, which come before all others. */
  testAnswer?: Answerer
  /** The mock responses that the current example declares. */
  answer?: Answerer
  /** The stage has set `answer`, which may be undefined. */
  hasStage?: boolean
  /** The wrapper's mock responses and the root layout's recorded ones, for a request that `answer` leaves. */
  defaultAnswer?: Answerer
  /** Loads the answers for the root layout's first requests. It is `true` once that is done. */
  earlyAnswers?: Promise<void> | true
  /** The state that the viewer has chosen for the example's requests. */
  requestState?: RequestState
  /** The names of the requests that no example caused, to which that state does not apply. */
  layoutRequests: Set<string>
  pendingRequests: number
  /** The browser's own `fetch`. */
  send(request: Request): Promise<Response>
  whyWithheld(): Withheld | undefined
  /** The handlers of MSW's worker, once the app has started it. */
  mock?: Answerer
  activity?: Activity
  /** Adds the guard's listeners to the document that the window now holds. */
  listen(): void
}

export type View = Window & typeof globalThis & { [GUARD_STATE_GLOBAL]?: Guard }

/** A docs page may set this on a frame. The guard calls it before the scripts of each page that the frame loads. */
export interface FrameHook {
  vitrinePrepare?(view: View): void
}

export function guardOf(view: Window): Guard | undefined {
  return (view as View)[GUARD_STATE_GLOBAL]
}

/**
 * Values reach a server component through the frame's URL, which anyone can write. To mark values as typed by
 * the viewer, the frame puts a secret in both the URL and a cookie, which a link cannot do. This is the only
 * cookie that a preview really sets.
 */
export const TRUST = { cookie: "vitrine-trust", parameter: "_trust" }
