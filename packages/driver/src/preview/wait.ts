import { setTimeout as sleep } from "node:timers/promises"
import {
  ATTRIBUTE,
  GUARD_STATE_GLOBAL,
  type GuardGlobals,
  selectorOf,
  VitrineError,
  WITHHELD_ADVICE,
} from "@vitrine/manifest"
import { type Outcome, type SettleOptions, settle } from "@vitrine/runtime/compare/for-driver"
import type { Page } from "playwright-core"
import { isTimeout, TimeoutError, unlessHung } from "../browser/hang.ts"
import { TIME_LIMIT_MS } from "../browser/session.ts"
import type { Site } from "../server/site.ts"
import type { Requests } from "./requests.ts"

export interface WaitOptions extends SettleOptions {
  /** How long to keep watching after the first outcome, since an effect may still throw. */
  watchMs?: number
  limitMs?: number
}

/** How long an entry animation may take. */
export const ANIMATION_MS = 1200
const MOUNT_MS = 30_000
/** A splash screen also withholds the layout's children for a while. */
const WITHHELD_MS = 10_000
const POLL_MS = 50
/** A response often leads to another request. A page that polls would never be done. */
const MAX_WAVES_OF_REQUESTS = 5

export const NO_STAGE: Outcome = {
  status: "error",
  message: "An error outside the component took down the page.",
}

/** The page responds, but its stage reported nothing in time. */
export class NoOutcomeError extends TimeoutError {}

/** The message to report for an error of a job. */
export function describeFailure(error: Error): string {
  return isTimeout(error) ? `It did not settle in ${TIME_LIMIT_MS / 1000} s.` : error.message
}

/**
 * Waits for the stage's outcome and, unless animations are left to run, until the page is still and has
 * its responses. Throws a `TimeoutError` if the page hangs or no outcome comes.
 */
export async function waitForPreview(
  page: Page,
  requests: Requests,
  site: Site,
  { watchMs, limitMs = TIME_LIMIT_MS, ...options }: WaitOptions,
): Promise<Outcome> {
  async function settled(): Promise<Outcome> {
    for (const deadline = Date.now() + limitMs; Date.now() < deadline; ) {
      const settling = page.evaluate(settle, { ...options, attribute: ATTRIBUTE })
      const result = await unlessHung(settling, limitMs).catch(async (error: Error) => {
        // The stage loads its page again when an example needs other mocks, and so may Next.
        if (!error.message.includes("Execution context was destroyed")) throw error
        requests.forget()
        return "no stage" as const
      })
      if (result === "pending") continue
      if (result !== "no stage") return result
      // A login gate takes its children away until it knows who is signed in.
      const failure = await waitForStage(page, site)
      if (failure) return { status: "error", message: failure.message }
      if ((await page.locator(selectorOf("stage")).count()) === 0) return NO_STAGE
    }
    throw new NoOutcomeError("It did not settle.")
  }

  if (watchMs) await settled().then(() => sleep(watchMs))
  for (let wave = 1; ; wave++) {
    const [ended, known] = [requests.ended, requests.distinct.size]
    const outcome = await settled()
    const isQuiet = requests.ended === ended && !requests.isPending()
    // A page that only repeats its requests is polling, and has had their responses once.
    const isPolling = wave > 1 && requests.ended > ended && requests.distinct.size === known
    if (isQuiet || isPolling || options.animations === "run" || wave > MAX_WAVES_OF_REQUESTS) return outcome
    await requests.idle()
  }
}

/** A root layout may render its children only after it mounts. Resolves to the cause if it withholds them. */
export function waitForStage(page: Page, site: Site): Promise<{ message: string } | undefined> {
  const isThere = (selector: string) => document.querySelector(selector) !== null
  return waitForContent(page, site, MOUNT_MS, isThere, `${selectorOf("stage")}, #__next_error__`).then(
    (failure) => (failure?.message ? failure : undefined),
  )
}

/**
 * Resolves to undefined once `isThere` holds in the page, and otherwise to the cause, which is empty if the time
 * ran out. Throws if the root layout withholds its children and nothing can answer its requests, since it
 * would then withhold every preview.
 */
export async function waitForContent(
  page: Page,
  site: Site,
  limitMs: number,
  isThere: (selector: string) => boolean,
  selector: string,
): Promise<{ message: string } | undefined> {
  const read = <Result>(evaluation: Promise<Result>) =>
    unlessHung(evaluation, TIME_LIMIT_MS).catch((error: Error) => {
      if (!/context was destroyed/.test(error.message)) throw error
      return undefined
    })
  let shownAt = Date.now()
  for (const deadline = Date.now() + limitMs; Date.now() < deadline; await sleep(POLL_MS)) {
    if (await read(page.evaluate(isThere, selector))) return undefined
    const withheld = await read(
      page.evaluate(
        (name) => (window as GuardGlobals)[name]?.whyWithheld?.(),
        GUARD_STATE_GLOBAL as typeof GUARD_STATE_GLOBAL,
      ),
    )
    if (!withheld) shownAt = Date.now()
    if (!withheld || Date.now() - shownAt < WITHHELD_MS) continue
    if (withheld.hasAnswers) return { message: `${withheld.message} ${WITHHELD_ADVICE}` }
    throw new VitrineError(`${withheld.message} It may need a login.\n  ${site.loginAdvice}`)
  }
  return { message: "" }
}
