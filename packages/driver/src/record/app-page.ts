import { setTimeout as sleep } from "node:timers/promises"
import { signsOut } from "@vitrine/analyze/app-pages"
import type { FoundUse, RecordedResponse } from "@vitrine/manifest"
import type { BrowserContext, Page } from "playwright-core"
import { unlessHung } from "../browser/hang.ts"
import { type Requests, trackRequests } from "../preview/requests.ts"
import { findUses, isHydrated } from "./recorder.ts"
import type { ResponseLog } from "./responses.ts"

export interface PageVisit {
  /** After any redirect. */
  url: URL
  status: number
  uses: FoundUse[]
  responses: RecordedResponse[]
  links: { href: string; label: string }[]
}

/** An API route may have to compile first. */
const REQUEST_LIMIT_MS = 30_000
const STEP_MS = 150
const QUIET_STEPS = 3
/** A page that polls or animates is never quiet. */
const MAX_STEPS = { changing: 20, inAll: 400 }

/** A page may prefetch a sign-out link, or call one from an effect. */
export async function blockSignOut(context: BrowserContext): Promise<void> {
  await context.route(
    ({ pathname }) => signsOut(pathname) && !pathname.includes("/_next/"),
    (route) => route.abort(),
  )
}

/** Opens a page of the app, and reads it once it has its data. One that redirects to a page that `isRead` is not read again. */
export async function visitPage(
  context: BrowserContext,
  log: ResponseLog,
  url: string,
  limitMs: number,
  isRead: (url: URL) => boolean,
): Promise<PageVisit> {
  const page = await context.newPage()
  async function visit(): Promise<PageVisit> {
    const requests = trackRequests(page)
    const response = await page.goto(url, { waitUntil: "domcontentloaded", timeout: limitMs })
    const isPage = Boolean(response?.ok() && /html/.test(response.headers()["content-type"] ?? ""))
    const isRepeat = () => isRead(new URL(page.url()))
    const isRendered = isPage && (await waitUntilQuiet(page, requests, isRepeat))
    return {
      url: new URL(page.url()),
      status: response?.status() ?? 0,
      uses: isRendered ? await findUses(page) : [],
      responses: await log.take(page),
      links: isRendered ? await page.evaluate(readLinks) : [],
    }
  }
  try {
    return await unlessHung(visit(), limitMs, "It did not load in time.")
  } finally {
    await page.close()
  }
}

/** Waits until React has rendered the page, no request is pending and its text stays the same. False if React never starts, or once `givesUp`. */
export async function waitUntilQuiet(
  page: Page,
  requests: Requests,
  givesUp = () => false,
): Promise<boolean> {
  let [quiet, changing, last] = [0, 0, ""]
  for (let step = 0; quiet < QUIET_STEPS && changing < MAX_STEPS.changing && step < MAX_STEPS.inAll; step++) {
    await sleep(STEP_MS)
    if (givesUp()) return false
    // A redirect may destroy the page's context meanwhile.
    const size =
      (await isHydrated(page).catch(() => false)) &&
      (await page.evaluate(textLengthWhenIdle).catch(() => undefined))
    const now = `${size} ${requests.ended} ${page.url()}`
    if (size === false || requests.isPending(REQUEST_LIMIT_MS)) quiet = 0
    else if (now === last) quiet++
    else [quiet, changing] = [0, changing + 1]
    last = now
  }
  return isHydrated(page)
}

/** React may have work left that has changed nothing yet. */
function textLengthWhenIdle(): Promise<number | undefined> {
  return new Promise((resolve) =>
    requestIdleCallback(() => resolve(document.body.textContent?.length), { timeout: 2000 }),
  )
}

function readLinks() {
  return [...document.querySelectorAll<HTMLAnchorElement>("a[href]:not([download])")].map((link) => ({
    href: String(link.href),
    label: [link.textContent, link.ariaLabel, link.title].join(" "),
  }))
}
