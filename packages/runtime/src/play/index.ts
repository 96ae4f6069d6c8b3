// `next-vitrine/play`: runs a `play` function. Only the module of an example that has one imports this.
import {
  type PlayGlobals,
  PREVIEW_EVENT,
  type PreviewEvent,
  type TestGlobals,
  type Write,
  writeOf,
} from "@vitrine/manifest"
import { isChrome } from "../dom/chrome.ts"
import { post } from "../guard/events.ts"
import type { Player, PlayerOptions } from "../story/player.ts"
import { provideLibrary } from "../test/library.ts"
import { createLibrary } from "./library.ts"
import { createSteps, type Steps } from "./steps.ts"
import { simulateFocus } from "./virtual-focus.ts"

const LIMIT_MS = 30_000

let running: Steps | undefined
let library: ReturnType<typeof createLibrary> | undefined

function setUp({ flushRenders }: PlayerOptions) {
  if (window.frameElement) simulateFocus()
  const created = createLibrary(
    (title, options, call) => (running ? running.track(title, options, call) : call()),
    flushRenders,
  )
  // user-event gives these a getter and no setter, and React Aria assigns to them.
  created.userEvent.setup()
  for (const name of ["focus", "blur"] as const)
    Object.defineProperty(HTMLElement.prototype, name, { value: HTMLElement.prototype[name], writable: true })
  hideChromeFromQueries()
  provideLibrary(created)
  return created
}

/** `screen` searches the body, where a hidden header may have the same text or label as the example. */
function hideChromeFromQueries() {
  const { body } = document
  const findAll = body.querySelectorAll.bind(body)
  Object.assign(body, {
    querySelectorAll: (selector: string) => [...findAll(selector)].filter((element) => !isChrome(element)),
  })
}

export function openPlayer(options: PlayerOptions): Player {
  library ??= setUp(options)
  const steps = createSteps(options.currentLine, (state) => post({ vitrine: "play", ...state }))
  if (options.startsPaused) steps.controls.pause()

  const [events, writes]: [PreviewEvent[], Write[]] = [[], []]
  addEventListener(PREVIEW_EVENT, (event) => {
    const { detail } = event as CustomEvent<PreviewEvent>
    const write = writeOf(detail)
    events.push(detail)
    if (write) writes.push(write)
  })

  return {
    context: {
      canvas: library.within(options.canvasElement),
      userEvent: library.userEvent.setup(),
      events,
      writes,
    },
    step: async (label, body) => steps.track(String(label), { isGroup: true }, body),
    async play(test) {
      running = steps
      Object.assign(window, { vitrinePlay: steps.controls } satisfies PlayGlobals)
      post({ vitrine: "play", ...steps.controls.state })
      const ended = new AbortController()
      try {
        const uncaught = options.ignoresUnhandledErrors ? [] : [firstUncaught(ended.signal)]
        // An assertion that was not awaited is reported a task later.
        const played = test().then(() => new Promise((resolve) => setTimeout(resolve)))
        await Promise.race([played, ...uncaught, timeLimit(steps)])
        steps.pass()
      } catch (error) {
        steps.fail(error)
      }
      ended.abort()
      return steps.controls.state.failure?.message.split("\n")[0]
    },
  }
}

/** The stage reports nothing until a play ends. `vitrine test` has its own limit, and a viewer who pauses has none. */
function timeLimit(steps: Steps): Promise<never> {
  return new Promise((_, reject) => {
    if ((window as TestGlobals).vitrineTest) return
    const error = new Error(`It did not end in ${LIMIT_MS / 1000} s.`)
    setTimeout(() => steps.hasPaused() || reject(error), LIMIT_MS)
  })
}

/** Rejects with an error that a handler throws, or that a promise is rejected with and nothing catches. */
function firstUncaught(signal: AbortSignal): Promise<never> {
  return new Promise((_, reject) => {
    function onError(event: ErrorEvent | PromiseRejectionEvent) {
      const error = "reason" in event ? event.reason : event.error
      // An event with no error is only a notice from the browser, such as the one about a ResizeObserver loop.
      if (error && error.name !== "AbortError") reject(error)
    }
    addEventListener("error", onError, { signal })
    addEventListener("unhandledrejection", onError, { signal })
  })
}
