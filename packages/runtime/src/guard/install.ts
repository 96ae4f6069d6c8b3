// The build makes this file and its imports into one script, `script.js`, which runs before any of the app's.
import { FIXTURE_ANSWERS, GUARD_STATE_GLOBAL } from "@vitrine/manifest"
import { listenForErrors, watchConsole } from "./activity.ts"
import { answererOf } from "./answers.ts"
import { freezeCaches } from "./caches.ts"
import { followCauses } from "./causes.ts"
import { guardChannels } from "./channels.ts"
import { copyCookies } from "./cookies.ts"
import { freezeFileSystem } from "./file-system.ts"
import { guardFocus, listenForKeys } from "./focus.ts"
import { reportHotUpdates } from "./hot-updates.ts"
import { guardNavigation, listenForNavigation } from "./navigation.ts"
import { guardOrigin } from "./origin.ts"
import { recordedAnswerer } from "./recorded-answers.ts"
import { guardFetch } from "./requests.ts"
import { refreshOnceForRoutes } from "./route-changes.ts"
import { replaceServiceWorkers } from "./service-workers.ts"
import { type FrameHook, type Guard, type GuardOptions, guardOf, type View } from "./state.ts"
import { copyStorage, freezeDatabases, listenForStorage } from "./storage.ts"
import { showWhyWithheld, whyWithheld } from "./withheld.ts"
import { guardXhr } from "./xhr.ts"

/**
 * Stops every write from leaving this window. A frame runs the script twice: before its page loads, and in
 * that page.
 */
export function install(options: GuardOptions): void {
  const view: View = window
  const listen = () => {
    for (const step of [listenForNavigation, listenForStorage, listenForErrors, listenForKeys]) step(view)
  }
  if (!guardOf(view)) {
    const guard: Guard = {
      ...options,
      listen,
      defaultAnswer: recordedAnswerer(options.responses ?? []),
      testAnswer: answererOf([{ answers: Reflect.get(view, FIXTURE_ANSWERS) }]),
      layoutRequests: new Set(),
      pendingRequests: 0,
      send: view.fetch.bind(view),
      whyWithheld: () => whyWithheld(guard),
    }
    protect(view, guard)
    // These are not applied to a frame that a preview creates, such as an editor's.
    for (const step of [followCauses, watchConsole, guardFocus]) step(view, guard)
    reportHotUpdates(view)
    // In a frame, the docs' page gives the cause.
    if (view === view.top && !options.isAppPage) showWhyWithheld(guard)
  }
  Object.assign(guardOf(view) ?? {}, options)
  guardOf(view)?.listen()
  ;(view.frameElement as FrameHook | null)?.vitrinePrepare?.(view)
}

function protect(view: View, guard: Guard): void {
  view[GUARD_STATE_GLOBAL] = guard
  for (const step of [guardFetch, guardXhr, guardChannels, replaceServiceWorkers]) step(view, guard)
  for (const step of [copyStorage, copyCookies, freezeDatabases, freezeCaches, freezeFileSystem]) step(view)
  for (const step of [guardNavigation, guardOrigin, refreshOnceForRoutes]) step(view)
  protectFrames(view, guard)
}

/**
 * Guards child frames too, since an error reporter that finds `fetch` replaced takes the original from an
 * empty frame.
 */
function protectFrames(view: View, guard: Guard): void {
  const { prototype } = view.HTMLIFrameElement
  const getterOf = (name: string) => Object.getOwnPropertyDescriptor(prototype, name)?.get
  const [windowOf, documentOf] = [getterOf("contentWindow"), getterOf("contentDocument")]
  for (const name of ["contentWindow", "contentDocument"]) {
    const get = getterOf(name)
    Object.defineProperty(prototype, name, {
      get(this: HTMLIFrameElement) {
        // Another origin's frame has no document that can be read.
        const inner: View | undefined = documentOf?.call(this) ? windowOf?.call(this) : undefined
        if (inner && !guardOf(inner)) protect(inner, guard)
        return get?.call(this)
      },
    })
  }
}
