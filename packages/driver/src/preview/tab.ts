import { isDeepStrictEqual } from "node:util"
import { type AllPreviewsGlobals, type ShowMessage, selectorOf, VitrineError } from "@vitrine/manifest"
import { type Outcome, VIEWPORT } from "@vitrine/runtime/compare/for-driver"
import type { Page } from "playwright-core"
import { unlessHung } from "../browser/hang.ts"
import { TIME_LIMIT_MS } from "../browser/session.ts"
import { describeErrorPage, loginIn } from "../server/find-docs.ts"
import { PREVIEW_KEY, type Site } from "../server/site.ts"
import { type Requests, trackRequests } from "./requests.ts"
import { type WaitOptions, waitForContent, waitForPreview, waitForStage } from "./wait.ts"

/** A preview that is open. A `query` is that of a preview's URL, without the question mark. */
export interface Preview {
  page: Page
  /** Set if the route did not serve a preview. `wait` then returns it as an error. */
  failure?: { message: string; httpStatus?: number }
  wait(options: WaitOptions): Promise<Outcome>
  /** Renders other props or another view without a page load, as the docs' controls do. */
  show(query: string): Promise<void>
  /** Loads the preview's own route in the same page. */
  load(query: string): Promise<void>
  setWidth(width: number): Promise<void>
}

type Viewport = typeof VIEWPORT

export interface TourOptions {
  viewport?: Viewport
  /**
   * - `data`: the page is loaded again if the last preview has made a request or written to storage.
   * - `page`: it is loaded again if it has shown any preview, and also for the next one.
   */
  isolation?: "data" | "page"
}

/** Shows one preview of a site at a time. Opening a preview closes the last. */
export interface PreviewTab {
  /** Loads the preview's own route in a new page. */
  open(slug: string, query?: string, viewport?: Viewport): Promise<Preview>
  /**
   * Undefined if the tour cannot show it. What an earlier preview left in the page may break a later one,
   * so confirm a failure with `open`.
   */
  openInTour(
    slug: string,
    query?: string,
    limitMs?: number,
    options?: TourOptions,
  ): Promise<Preview | undefined>
  /** Closes its pages. It can be used again. */
  close(): Promise<void>
}

interface TrackedPage {
  page: Page
  requests: Requests
}

/** The window of the tour's page, before and after the tour has mounted. */
type TourWindow = Window & Partial<AllPreviewsGlobals>

const GATE_MS = 3000

export function openTab(site: Site): PreviewTab {
  let own: TrackedPage | undefined
  let tour: (TrackedPage & { url: string; hasPreview: boolean; isSpent?: boolean }) | undefined
  let isTourBroken = false

  async function newPage(viewport?: Viewport): Promise<TrackedPage> {
    const page = await site.context.newPage()
    if (viewport) await page.setViewportSize(viewport)
    return { page, requests: trackRequests(page) }
  }

  function previewIn({ page, requests }: TrackedPage, slug: string): Preview {
    const preview: Preview = {
      page,
      wait: async (options) =>
        preview.failure
          ? { status: "error", message: preview.failure.message }
          : waitForPreview(page, requests, site, options),
      show: (query) =>
        unlessHung(
          page.evaluate(postToStage, { vitrine: "show", query, trusted: [] } satisfies ShowMessage),
          TIME_LIMIT_MS,
        ),
      async load(query) {
        requests.forget()
        preview.failure = await loadPreview(page, site, `/preview/${slug}${query && `?${query}`}`)
      },
      async setWidth(width) {
        if (page.viewportSize()?.width !== width) await page.setViewportSize({ ...VIEWPORT, width })
      },
    }
    return preview
  }

  /** The tour's page with an empty stage. It is loaded again if the last preview left something behind, such as a toast. */
  async function emptyTour(limitMs: number, { viewport, isolation }: TourOptions) {
    const isCurrent = tour?.url === site.url
    if (tour && isCurrent && !tour.hasPreview) return tour
    const mustLoad = isolation === "page" || tour?.isSpent
    const isClear = tour && isCurrent && (await clearStage(tour.page, limitMs, isolation !== undefined))
    if (tour && isClear && !mustLoad) return tour
    // A page that still responds is used again, since it has compiled the scripts already.
    const reused = isClear === undefined || !isCurrent ? undefined : tour
    if (!reused) await tour?.page.close()
    reused?.requests.forget()
    tour = { ...(reused ?? (await newPage(viewport))), url: site.url, hasPreview: false }
    // It stays set if the load throws.
    isTourBroken = true
    if (await loadTour(tour, site)) isTourBroken = false
    else await close()
    return tour
  }

  async function close() {
    const pages = [own?.page, tour?.page]
    own = tour = undefined
    await Promise.all(pages.map((page) => page?.close()))
  }

  return {
    async open(slug, query = "", viewport = undefined) {
      await own?.page.close()
      own = await newPage(viewport)
      const preview = previewIn(own, slug)
      await preview.load(query)
      return preview
    },
    async openInTour(slug, query = "", limitMs = TIME_LIMIT_MS, options = {}) {
      if (isTourBroken || !site.tour.has(slug)) return undefined
      await own?.page.close()
      const empty = await emptyTour(limitMs, options)
      if (!empty) return undefined
      empty.requests.forget()
      empty.isSpent = options.isolation === "page"
      if (options.viewport && !isDeepStrictEqual(options.viewport, empty.page.viewportSize()))
        await empty.page.setViewportSize(options.viewport)
      empty.page.setDefaultTimeout(limitMs)
      empty.hasPreview = await showInTour(empty.page, slug, query, limitMs)
      return empty.hasPreview ? previewIn(empty, slug) : undefined
    },
    close,
  }
}

export async function loadPreview(page: Page, site: Site, path: string): Promise<Preview["failure"]> {
  const response = await page.goto(site.url + path, { waitUntil: "domcontentloaded" })
  if ((await response?.text())?.includes(PREVIEW_KEY)) return waitForStage(page, site)
  const httpStatus = response?.status()
  const login = loginIn(page, site.url + path, httpStatus)
  if (login) throw new VitrineError(`${login}\n  ${site.loginAdvice}`)
  const message = response?.ok()
    ? "This server has no preview route for it. Run `vitrine sync`, or deploy again."
    : `The preview route answered ${await describeErrorPage(page, httpStatus)}`
  return { message, httpStatus }
}

/** False if the tour does not start, or is empty, as it is in a build. */
async function loadTour({ page, requests }: TrackedPage, site: Site): Promise<boolean> {
  const response = await page.goto(site.url + site.tourPath, { waitUntil: "domcontentloaded" })
  if (!response?.ok() || !(await response.text()).includes(PREVIEW_KEY)) return false
  const hasMounted = () =>
    waitForContent(
      page,
      site,
      TIME_LIMIT_MS,
      (selector) =>
        Boolean(
          ((window as TourWindow).vitrineTour && document.querySelector(selector)) ||
            document.getElementById("__next_error__"),
        ),
      selectorOf("stop"),
    )
  if (await hasMounted()) return false
  // A login gate may take its children away again until it knows who is signed in.
  await requests.idle(GATE_MS)
  return !(await hasMounted()) && page.evaluate(async () => Boolean(await (window as TourWindow).vitrineTour))
}

/** False if the tour does not hold this preview. */
async function showInTour(page: Page, slug: string, query: string, limitMs: number): Promise<boolean> {
  const showing = page.evaluate(
    async ({ slug, query }) => {
      if (query || location.search) history.replaceState(history.state, "", `?${query}`)
      const show = await (window as TourWindow).vitrineTour
      return show ? show(slug) : false
    },
    { slug, query },
  )
  if (!(await unlessHung(showing, limitMs))) return false
  await page.waitForSelector(selectorOf("stop", slug), { state: "attached" })
  return true
}

/** False if something remains that could affect the next preview, and undefined if the page is broken. */
function clearStage(page: Page, limitMs: number, isForTest: boolean): Promise<boolean | undefined> {
  const clearing = page.evaluate((strict) => (window as TourWindow).vitrineClear?.(strict), isForTest)
  return unlessHung(clearing, limitMs).catch(() => undefined)
}

/** Runs in the page, which is its own parent. Resolves after the stage's listener has had the message. */
function postToStage(message: ShowMessage): Promise<void> {
  history.replaceState(history.state, "", `?${message.query}`)
  return new Promise((resolve) => {
    const onMessage = ({ data }: MessageEvent) => {
      if (data?.vitrine !== message.vitrine) return
      removeEventListener("message", onMessage)
      resolve()
    }
    addEventListener("message", onMessage)
    postMessage(message, location.origin)
  })
}
