import { ATTRIBUTE, encodeView, type PlayFailure, type PlayState, type TestGlobals } from "@vitrine/manifest"
import type { BrowserContext, Page } from "playwright-core"
import { isTimeout, unlessHung } from "../browser/hang.ts"
import { TIME_LIMIT_MS } from "../browser/session.ts"
import type { Preview, PreviewTab } from "./tab.ts"
import { readTestProgress, type TestProgress } from "./test-progress.ts"
import { findViolations } from "./violations.ts"

export interface TestCase {
  slug: string
  example: string
  /**
   * - `shared`: in the tour, after other tests that only render and have left no data.
   * - `fresh`: in the tour, which is loaded again for it.
   * - `own`: at the preview's own route.
   */
  page: "shared" | "fresh" | "own"
}

export interface TestOutcome {
  failure?: PlayFailure
  /** A PNG of the page as the failure left it. */
  picture?: Buffer
  durationMs: number
}

/** The size that Storybook's runner gives a story. */
const TEST_VIEWPORT = { width: 1200, height: 900 }
const POLL_MS = 1000
/** How long a page may take to respond before it counts as hung. */
const RESPONSE_MS = 5000
/** A page that is silent for this long has hung, however long its code may take to load. */
const HANG_MS = 30_000
const BINDING = "vitrineSetViewport"

/** Lets a story choose its viewport, in the pages that `work` opens. The context is then left as it was. */
export async function withTestPages<Result>(
  context: BrowserContext,
  work: () => Promise<Result>,
): Promise<Result> {
  const binding = await context.exposeBinding(BINDING, ({ page }, size) => page.setViewportSize(size))
  const script = await context.addInitScript((name) => {
    const globals: TestGlobals = {
      vitrineTest: { setViewport: (size) => Reflect.get(window, name)(size) },
    }
    Object.assign(window, globals)
  }, BINDING)
  try {
    return await work()
  } finally {
    // These fail if the browser has closed, which `work` has then reported.
    await Promise.allSettled([binding.dispose(), script.dispose()])
  }
}

/** Renders an example, and runs its `play` function. The time limit starts once its code has loaded. */
export async function runTest(tab: PreviewTab, test: TestCase, limitMs: number): Promise<TestOutcome> {
  const query = String(encodeView({ example: test.example }))
  const options = { viewport: TEST_VIEWPORT, isolation: test.page === "fresh" ? "page" : "data" } as const
  const inTour =
    test.page === "own" ? undefined : await tab.openInTour(test.slug, query, TIME_LIMIT_MS, options)
  const preview = inTour ?? (await tab.open(test.slug, query, TEST_VIEWPORT))
  const { page } = preview
  const started = Date.now()
  const ended = (failure?: PlayFailure) => ({ failure, durationMs: Date.now() - started })
  if (preview.failure) return ended({ message: preview.failure.message, path: [] })

  let progress: TestProgress = { phase: "loading" }
  try {
    progress = await waitPast(preview, test, progress, TIME_LIMIT_MS)
    if (progress.phase === "running") progress = await waitPast(preview, test, progress, limitMs)
  } catch (error) {
    if (!isTimeout(error)) throw error
    await tab.close()
    return ended({ message: "Its page stopped responding, as it does in an endless loop.", path: [] })
  }

  const isDone = progress.phase === "done"
  const thrown = failureOf(progress, limitMs)
  // An earlier test may have caused it.
  if (thrown && inTour && test.page === "shared" && isDone)
    return runTest(tab, { ...test, page: "fresh" }, limitMs)
  const failure = thrown ?? (await violationsIn(page, progress))
  if (!failure) return ended()
  const outcome = ended(failure)
  const picture = await page.screenshot({ timeout: RESPONSE_MS }).catch(() => undefined)
  // A new page has to compile every script again.
  if (!isDone) await tab.close()
  return { ...outcome, picture }
}

/** Waits until the example has left its phase, or the time is up. Throws a `TimeoutError` if the page hangs. */
async function waitPast({ page }: Preview, { example }: TestCase, from: TestProgress, limitMs: number) {
  let progress = from
  for (const deadline = Date.now() + limitMs; progress.phase === from.phase && Date.now() < deadline; ) {
    const waitMs = Math.min(POLL_MS, deadline - Date.now())
    const reading = page.evaluate(readTestProgress, {
      attribute: ATTRIBUTE,
      example,
      after: from.phase,
      waitMs,
    })
    const patienceMs = Math.min(deadline - Date.now(), HANG_MS) + RESPONSE_MS
    progress = await unlessHung(reading, patienceMs).catch((error: Error) => {
      // Next loads a page again when it has compiled another route.
      if (!error.message.includes("Execution context was destroyed")) throw error
      return from
    })
  }
  return progress
}

function failureOf({ phase, error, play }: TestProgress, limitMs: number): PlayFailure | undefined {
  if (phase === "done" && !error) return play?.failure
  const message =
    error ??
    (phase === "loading"
      ? `It did not render in ${TIME_LIMIT_MS / 1000} s.`
      : `It timed out after ${limitMs / 1000} s. If it is only slow, raise --timeout.`)
  return { message, ...openStepOf(play) }
}

/** The steps that had not ended, or else the last that had. */
function openStepOf(play: PlayState | undefined): Omit<PlayFailure, "message"> {
  if (play?.failure) return { path: play.failure.path, at: play.failure.at }
  const open = play?.steps.filter(({ status }) => status === "running") ?? []
  return { path: open.map(({ title }) => title), at: play?.at }
}

async function violationsIn(page: Page, { a11y }: TestProgress): Promise<PlayFailure | undefined> {
  const found = a11y
    ? (await findViolations(page)).filter(({ rule }) => !a11y.disabledRules.includes(rule))
    : []
  if (found.length === 0) return undefined
  const lines = found.map(({ rule, help, elements }) => `${rule}: ${help}\n  ${elements[0]}`)
  return {
    message: `axe found violations, and parameters.a11y.test is "error".\n${lines.join("\n")}`,
    path: [],
  }
}
