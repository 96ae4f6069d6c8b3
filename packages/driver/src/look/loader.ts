import { setTimeout as sleep } from "node:timers/promises"
import { type Outcome, VIEWPORT } from "@vitrine/runtime/compare/for-driver"
import type { Page } from "playwright-core"
import { isTimeout, unlessHung } from "../browser/hang.ts"
import { type AppPageOptions, openAppPage } from "../pages/open-app-page.ts"
import { type Requests, trackRequests } from "../preview/requests.ts"
import { loadPreview } from "../preview/tab.ts"
import { waitForPreview } from "../preview/wait.ts"
import { installInspector, preloadScripts } from "./inspector.ts"
import type { KeptSite } from "./kept-site.ts"
import { logPage, type PageLog } from "./page-log.ts"
import { sourcePositions } from "./source-positions.ts"
import { awaitedBy, isResponsive, startDebugger } from "./time-limit.ts"

/** `preview` is a path within the docs: "/preview/button?size=lg". `isNew` if the route may have just been written. */
export type Subject = { width: number; isNew?: boolean } & ({ preview: string } | { appPage: AppPageOptions })

export interface Loaded {
  outcome: Outcome
  log: Pick<PageLog, "errors" | "failedRequests">
  /** Absent if there is nothing to read: the page failed to load, or hung. */
  page?: Page
  httpStatus?: number
  /** Waits until the page is still again. */
  settle?(): Promise<unknown>
}

/** Loads one subject at a time. A load ends the last. */
export interface Loader {
  load(subject: Subject, limitMs: number): Promise<Loaded>
}

interface Tab {
  page: Page
  log: PageLog
  requests: Requests
}

/** The bundler's watcher takes a moment to see a route that has just been written. */
const NEW_ROUTE = { retries: 25, apartMs: 200 }
/** A page whose thread is busy this many times in a row, over two seconds each, is in an endless loop. */
const BUSY_CHECKS = 4

const THROWN_WITHIN_MS = 30_000

class HungError extends Error {}

/** Next's page for an error in a render does not hold the message. Its scripts throw the error when they run. */
async function failed({ page, log }: Tab, message: string, httpStatus: number | undefined): Promise<Loaded> {
  if (message.endsWith(" 500") && log.errors.size === 0)
    await page.waitForEvent("pageerror", { timeout: THROWN_WITHIN_MS }).catch(() => undefined)
  return { outcome: { status: "error", message }, log, httpStatus }
}

export function createLoader({ session, site }: KeptSite, root: string): Loader {
  /** Previews share a page, whose process keeps the scripts that it has compiled. */
  let previews: Tab | undefined
  let current: Tab | undefined

  async function track(page: Page): Promise<Tab> {
    await preloadScripts(page)
    return { page, log: logPage(page), requests: trackRequests(page) }
  }

  async function close(tab: Tab | undefined) {
    const isOfApp = tab && tab.page.context() !== site.context
    if (tab === previews) previews = undefined
    await (isOfApp ? tab.page.context().close() : tab?.page.close())
  }

  async function open(subject: Subject, onTab: (tab: Tab) => Promise<void>): Promise<Loaded> {
    const viewport = { ...VIEWPORT, width: subject.width }
    if ("appPage" in subject) {
      let tab: Tab | undefined
      const onPage = async (page: Page) => {
        await page.setViewportSize(viewport)
        tab = await track(page)
        await onTab(tab)
      }
      const opened = await openAppPage(session, site, { ...subject.appPage, onPage })
      const { page, failure, httpStatus } = opened
      const { log } = tab as Tab
      if (httpStatus === 404 && subject.isNew) {
        await opened.close()
        await sleep(NEW_ROUTE.apartMs * 5)
        return open({ ...subject, isNew: false }, onTab)
      }
      if (failure) return failed(tab as Tab, failure, httpStatus)
      const settle = () => opened.settleAt(subject.width)
      await settle()
      return { outcome: { status: "shown" }, log, page, settle }
    }

    previews ??= await track(await site.context.newPage())
    const { page, log, requests } = previews
    await onTab(previews)
    if (page.viewportSize()?.width !== subject.width) await page.setViewportSize(viewport)
    for (let retries = subject.isNew ? NEW_ROUTE.retries : 0; ; retries--) {
      requests.forget()
      // The last preview may log until its document is gone.
      page.once("framenavigated", log.clear)
      const failure = await loadPreview(page, site, subject.preview)
      if (!failure) break
      const { message, httpStatus } = failure
      if (retries <= 0 || httpStatus === 500) return failed(previews, message, httpStatus)
      await sleep(NEW_ROUTE.apartMs)
    }
    const settle = () => waitForPreview(page, requests, site, { animations: "cancel" })
    // The page is partly idle while its example loads. These fail if it loads again, and are then repeated.
    void Promise.allSettled([installInspector(page), page.locator("body").count()])
    const outcome = await waitForPreview(page, requests, site, { animations: "run" })
    // A component's stage has waited for its requests. That of composed JSX has not.
    const isStill = outcome.example && (await page.evaluate(() => document.getAnimations().length === 0))
    return { outcome: isStill ? outcome : await settle(), log, page, settle }
  }

  /** Throws a `HungError` as soon as the page's thread stays busy, and a `TimeoutError` at the limit. */
  async function openWithin(subject: Subject, limitMs: number, onPage?: (page: Page) => Promise<void>) {
    if (current !== previews) await close(current)
    current = undefined
    const ended = new AbortController()
    async function watch(): Promise<never> {
      for (let busy = 0; busy < BUSY_CHECKS; ) {
        await sleep(500, undefined, { signal: ended.signal })
        // A page that waits for its document runs no script either.
        const isNavigating = current?.log.isNavigating() ?? true
        busy = current && !isNavigating && !(await isResponsive(current.page)) ? busy + 1 : 0
      }
      throw new HungError()
    }
    const opening = open(subject, async (tab) => {
      current = tab
      await onPage?.(tab.page)
    })
    return unlessHung(Promise.race([opening, watch()]), limitMs).finally(() => ended.abort())
  }

  /** Loads a subject that hung again, under the debugger, and names the app's code that is running. It may load after all. */
  async function reopenInDebugger(subject: Subject, limitMs: number): Promise<Loaded> {
    await close(current)
    let debugging: Awaited<ReturnType<typeof startDebugger>> | undefined
    try {
      return await openWithin(subject, limitMs, async (page) => {
        debugging = await startDebugger(page)
      })
    } catch (error) {
      if (!(error instanceof HungError)) throw error
      const frames = (await debugging?.pause()) ?? []
      const positions = await sourcePositions(site, root, frames)
      const at = positions.findIndex(Boolean)
      const [owner, position] = [frames[at]?.owner || "a function", positions[at]]
      const place = position ? `, in ${owner} at ${position.file}:${position.line}` : ""
      throw new HungError(`It hung. A script never returns${place}. Look for an endless loop.`)
    }
  }

  return {
    async load(subject, limitMs) {
      try {
        return await openWithin(subject, limitMs).catch((error) => {
          if (error instanceof HungError) return reopenInDebugger(subject, limitMs)
          throw error
        })
      } catch (error) {
        const log = current?.log
        const isLate = isTimeout(error)
        const message =
          error instanceof HungError
            ? error.message
            : isLate && log && `It did not finish in ${limitMs / 1000} s. ${awaitedBy(log)}`
        await close(current)
        current = undefined
        if (!message || !log) throw error
        return { outcome: { status: "error", message }, log }
      }
    },
  }
}
