import type { ATTRIBUTE, PlayGlobals, PlayState, TestGlobals } from "@vitrine/manifest"

export interface TestProgress {
  /** "loading" until the example's code has loaded. */
  phase: "loading" | "running" | "done"
  /** Why the example is not shown. */
  error?: string
  play?: PlayState
  a11y?: NonNullable<TestGlobals["vitrineTest"]>["a11y"]
}

/** Resolves once the example has left this phase, or else after `waitMs`. */
export async function readTestProgress(options: {
  attribute: typeof ATTRIBUTE
  example: string
  after: TestProgress["phase"]
  waitMs: number
}): Promise<TestProgress> {
  const { attribute, example, after, waitMs } = options
  const { vitrineTest } = window as TestGlobals
  function read(): TestProgress {
    const play = (window as PlayGlobals).vitrinePlay?.state
    const stage = document.querySelector(`[${attribute.stage}]`)
    const [status, message, shown] = [attribute.status, attribute.message, attribute.example].map((name) =>
      stage?.getAttribute(name),
    )
    if (status === "error" || status === "skipped") return { phase: "done", play, error: message ?? status }
    if (shown && shown !== example)
      return {
        phase: "done",
        error: "The server does not have this example. Run `vitrine sync`, or deploy again.",
      }
    if (document.getElementById("__next_error__"))
      return { phase: "done", play, error: "An error outside the component took down the page." }
    const attempt = document.querySelector(`[${attribute.attempt}]`)
    const phase = !attempt
      ? play
        ? "running"
        : "loading"
      : attempt.hasAttribute(attribute.running)
        ? "running"
        : "done"
    return { phase, play, a11y: vitrineTest?.a11y }
  }

  await new Promise<void>((resolve) => {
    const observer = new MutationObserver(check)
    const timer = setTimeout(end, waitMs)
    function end() {
      observer.disconnect()
      clearTimeout(timer)
      resolve()
    }
    function check() {
      if (read().phase !== after) end()
    }
    observer.observe(document, {
      subtree: true,
      childList: true,
      attributeFilter: [attribute.status, attribute.running],
    })
    check()
  })
  // An effect may still throw, and the stage reports that in its next render.
  if (read().phase === "done")
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
  const progress = read()
  if (vitrineTest && progress.phase === "done") vitrineTest.a11y = undefined
  return progress
}
