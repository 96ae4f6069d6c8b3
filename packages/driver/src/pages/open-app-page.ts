import { ATTRIBUTE, type RecordedResponse } from "@vitrine/manifest"
import { settle, VIEWPORT } from "@vitrine/runtime/compare/for-driver"
import type { Page } from "playwright-core"
import { unlessHung } from "../browser/hang.ts"
import { type Session, TIME_LIMIT_MS } from "../browser/session.ts"
import { trackRequests } from "../preview/requests.ts"
import { blockSignOut, waitUntilQuiet } from "../record/app-page.ts"
import { describeErrorPage } from "../server/find-docs.ts"
import type { Site } from "../server/site.ts"

export interface AppPageOptions {
  /** The docs' path within the app: "/-docs". */
  route: string
  /** It may have a query. */
  path: string
  allowRequests: string[]
  /** The page's clock, and responses that take the place of the server's. */
  recorded?: { time: string; responses: RecordedResponse[] }
  /** Called before the page loads. */
  onPage?(page: Page): Promise<void>
}

export interface OpenAppPage {
  page: Page
  /** Why the page at that path is not shown. */
  failure?: string
  httpStatus?: number
  /** Waits until the page is still at this width. */
  settleAt(width: number): Promise<void>
  close(): Promise<void>
}

/** Opens one of the app's own pages behind the guard, signed in as the site is, and waits for its data. */
export async function openAppPage(
  session: Session,
  site: Site,
  { route, path, allowRequests, recorded, onPage }: AppPageOptions,
): Promise<OpenAppPage> {
  const context = await session.newContext({
    storageState: await site.context.storageState({ indexedDB: true }),
    guard: { allowRequests, isAppPage: true, responses: recorded?.responses },
    now: recorded && Date.parse(recorded.time),
  })
  await blockSignOut(context)
  const page = await context.newPage()
  await onPage?.(page)
  const requests = trackRequests(page)
  // The docs' address has the base path, and a locale if the app has one.
  const home = site.url.slice(0, site.url.lastIndexOf(route))
  const wanted = new URL(home + (path === "/" ? "" : path))

  const response = await page.goto(wanted.href, { waitUntil: "domcontentloaded" })

  async function findFailure(): Promise<string | undefined> {
    if (!response?.ok()) return `The page answered ${await describeErrorPage(page, response?.status())}`
    await waitUntilQuiet(page, requests)
    const { origin, pathname } = new URL(page.url())
    // A proxy may add the locale to the address, or take it away.
    const isThere =
      pathname.replace(/\/$/, "").endsWith(path.replace(/\/?([?#].*)?$/, "")) &&
      depthOf(pathname) <= depthOf(wanted.pathname)
    if (origin !== wanted.origin) return "It redirects to another site."
    if (!isThere) return `It redirects to ${pathname}.`
    return (await page.locator("html#__next_error__").count()) > 0
      ? "An error took down the page."
      : undefined
  }

  return {
    page,
    failure: await unlessHung(findFailure(), TIME_LIMIT_MS),
    httpStatus: response?.status(),
    async settleAt(width) {
      if (page.viewportSize()?.width !== width) await page.setViewportSize({ ...VIEWPORT, width })
      const options = { animations: "freeze" as const, isAppPage: true, attribute: ATTRIBUTE }
      await unlessHung(page.evaluate(settle, options), TIME_LIMIT_MS)
    },
    close: () => context.close(),
  }
}

const depthOf = (pathname: string) => pathname.split("/").filter(Boolean).length
