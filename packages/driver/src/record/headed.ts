import { setTimeout as sleep } from "node:timers/promises"
import { VitrineError } from "@vitrine/manifest"
import type { Page } from "playwright-core"
import { sendSecretTo } from "../browser/bypass.ts"
import { launchChromium } from "../browser/chromium.ts"
import type { Session } from "../browser/session.ts"
import { hidden } from "../browser/sign-in.ts"
import type { StorageState } from "../browser/storage-state.ts"
import { trackRequests } from "../preview/requests.ts"
import type { PageVisit } from "./app-page.ts"
import { findUses, installRecorder, isHydrated, type RecorderSetup } from "./recorder.ts"
import { logResponses } from "./responses.ts"

interface Watch {
  start: URL
  /** The person has finished, other than by closing the window. */
  finished: AbortSignal
  onOpen(): void
  /** Called about once a second for each page on the app's origin. */
  onPage(visit: Omit<PageVisit, "links" | "status">): void
}

const EVERY_MS = 700

/** Opens the app in a window with no guard, and reads it until the person has finished. Resolves to their session. */
export async function watchPerson(
  { defer, signIn, browser: headless }: Session,
  setup: RecorderSetup,
  { start, finished, onOpen, onPage }: Watch,
): Promise<StorageState> {
  const { origin } = start
  const browser = await launchChromium({
    headless: false,
    handleSIGINT: false,
    handleSIGTERM: false,
    handleSIGHUP: false,
  }).catch((error: Error) => {
    throw new VitrineError(`--headed needs a display, and a Chromium that has a window. ${error.message}`)
  })
  defer(() => browser.close())
  await sendSecretTo(browser, [origin])
  const storageState = signIn?.inPage ? undefined : await signIn?.stateFor(await headless, origin)
  const context = await browser.newContext({ viewport: null, baseURL: origin, storageState })
  await installRecorder(context, setup)
  const log = logResponses(context, () => origin)
  const requestsOf = new WeakMap<Page, ReturnType<typeof trackRequests>>()
  context.on("page", (page) => requestsOf.set(page, trackRequests(page)))

  const first = await context.newPage()
  await signIn?.inPage?.(first, origin)
  // The login's own requests hold a password.
  await log.take(first)
  await first.goto(start.href, { waitUntil: "commit", timeout: 0 }).catch(() => undefined)
  onOpen()

  // Once the window has closed, the session can no longer be read.
  const state: StorageState = storageState ?? { cookies: [], origins: [] }
  async function read(page: Page) {
    if (new URL(page.url()).origin !== origin || !(await isHydrated(page))) return
    const localStorage = await page.evaluate(() =>
      Object.entries(window.localStorage).map(([name, value]) => ({ name, value })),
    )
    hidden(Object.assign(state, { cookies: await context.cookies(), origins: [{ origin, localStorage }] }))
    if (requestsOf.get(page)?.isPending(EVERY_MS * 4)) return
    onPage({ url: new URL(page.url()), uses: await findUses(page), responses: await log.take(page) })
  }
  for (let isLast = false; !isLast && context.pages().length > 0; await sleep(EVERY_MS)) {
    isLast = finished.aborted
    for (const page of context.pages())
      await read(page).catch((error) => {
        // Any other error is from a page that has navigated or closed meanwhile.
        if (error instanceof VitrineError) throw error
      })
  }
  await browser.close()
  return state
}
