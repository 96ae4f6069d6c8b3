// What Vitrine's scripts put on a page's `window`, for the docs' pages and the browser driver to call.
// The names never change, since a merge base may run an older Vitrine. `Target` is the DOM's `Element`,
// and `Page` its `Document`. A function that Playwright sends to a page can use these types, which are erased:
// `(window as unknown as AllPreviewsGlobals).vitrineClear()`.

import type {
  RecordedFields,
  RecordedProvider,
  RecordedResponse,
  RecordedRoute,
  Replay,
} from "./recording.ts"
import type { Theme } from "./token.ts"
import type { Owner, TracedComponent, TracedToken, Tracer } from "./trace.ts"

/** Set by `preview/-all`, which shows one preview after another, once that page has mounted. */
export interface AllPreviewsGlobals {
  /**
   * Resolves to a function that shows the preview with this slug, and returns false if the page does not
   * have it. Resolves to false in a build, where the page has no previews.
   */
  vitrineTour: Promise<((slug: string) => boolean) | false>
  /**
   * Unmounts the preview. False if it left something that could affect the next, such as a toast. For a test,
   * a request or a write to storage counts too.
   */
  vitrineClear(isForTest?: boolean): boolean
}

/** Set by the page of a `Batch`, which renders one preview at a time for the docs' thumbnails. */
export interface BatchGlobals {
  vitrineBatch: {
    /** "needs reload" means that an earlier preview has left something that could affect this one. */
    show(slug: string, query: string): "started" | "absent" | "needs reload"
    /** Whether the preview has turned out to be one that cannot share a page. It then never renders. */
    needsOwnPage(): boolean
    /** Whether a short timer that started with the preview is pending, and so may still change it. */
    hasTimers(): boolean
    /** Whether the preview has rendered everything that is visible. */
    isAlone(): boolean
    /** Unmounts the preview. */
    clear(): void
  }
}

/** The variable that the tracer's script declares. */
export const TRACER_SCRIPT_GLOBAL = "vitrineTrace"

/** The value of that variable. */
export interface TracerScript<Target, Page> {
  createTracer(page: Page, tokens: TracedToken[], mode?: string): Tracer<Target>
  /** The components that rendered an element of a preview, the innermost first. */
  ownersOf(element: Target, components: TracedComponent[]): Owner[]
  /** Sets the `TracerGlobals` of the page that the script runs in. */
  install(tokens: TracedToken[], components?: TracedComponent[]): void
}

export interface TracerGlobals<Target> {
  /** A tracer of the document as it is now. */
  vitrineTracer(mode?: string): Tracer<Target>
  /** `ownersOf`, for the components that were given to `install`. */
  vitrineOwners(element: Target): Owner[]
  /** For one of the app's own pages, which has no stage to do this. Without a mode, the app's own applies. */
  vitrineForceMode(switches: Theme["switches"], mode: string | undefined): void
}

/** The variable that the recorder's script declares, with the exports of the runtime's `record/install.ts`. */
export const RECORDER_SCRIPT_GLOBAL = "vitrineRecord"

/** What the recorder must know of a component to find it in a page. */
export interface RecordableComponent {
  slug: string
  name: string
  file: string
  binding: { export: string; member?: string }
  /** The names of its declared props. */
  props: string[]
  /** It passes other props on to an element, so only the declared ones are its own. */
  takesAttributes: boolean
}

/** A component as a page renders it now. */
export interface FoundUse {
  slugs: string[]
  /** It ran on the server, so React knows only its name, which several components or a library's may have. */
  isByName: boolean
  props: RecordedFields
  providers: RecordedProvider[]
  route?: RecordedRoute
  /** It reads the route's parameters or its query. */
  readsRoute: boolean
  isVisible: boolean
}

/** The function that the command gives each page, and that `replayFor` calls. It resolves to JSON. */
export const REPLAY_BINDING = "vitrineReplay"

/** Set in each page that `vitrine record` opens. */
export interface RecorderGlobals {
  vitrineRecorder: {
    /** Undefined in a build, where modules have no names. */
    findUses(): FoundUse[] | undefined
    /** What the command wants this component's stage to apply, in place of any stored recording. */
    replayFor(slug: string): Promise<Replay | undefined>
    /** The responses of that replay which have been used. */
    used: RecordedResponse[]
    /** The name and the result of a server action, from its id and its response. */
    readAction(id: string, response: string): Promise<RecordedResponse | undefined>
  }
}

/** Why a preview's page has no stage. */
export interface Withheld {
  message: string
  /** Some example, or a recording, can answer the root layout's requests. */
  hasAnswers: boolean
}

export const WITHHELD_ADVICE =
  "Sign in to the app, run `vitrine record`, or give the wrapper `answers` for the layout's requests."

/** The part of the guard's state that the docs' pages and the driver use. */
export interface GuardGlobals {
  [GUARD_STATE_GLOBAL]?: {
    /** Undefined if the root layout renders its children, or may still do so. */
    whyWithheld?(): Withheld | undefined
  }
}

/** The variable that the guard's script declares, with the exports of the runtime's `guard/install.ts`. */
export const GUARD_SCRIPT_GLOBAL = "vitrineGuard"

/** The property of a guarded window that holds the guard's state. The runtime's `guardOf` reads it. */
export const GUARD_STATE_GLOBAL = "__vitrineGuard"
