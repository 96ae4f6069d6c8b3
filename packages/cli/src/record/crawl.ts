import { type AppRoutes, isExcluded, isLoginPage, isRiskyLink, pageAt } from "@vitrine/analyze/app-pages"
import type { Session } from "@vitrine/driver"
import {
  blockSignOut,
  installRecorder,
  logResponses,
  type PageVisit,
  type RecorderSetup,
  type SignedInApp,
  visitPage,
} from "@vitrine/driver/record"
import { type Config, VitrineError } from "@vitrine/manifest"
import pc from "picocolors"
import { count, oneLine } from "../terminal/output.ts"

export interface Crawl {
  routes: AppRoutes
  /** The path of the docs, which a catch-all page would match. */
  docs: string
  /** Those that the user has named are opened even if they appear to change data. */
  named: URL[]
  others: URL[]
  writingPages: string[]
  config: Config
  onVisit(visit: PageVisit): void
}

const DEFAULT_LIMITS = { maxPages: 50, maxSeconds: 300 }
/** Of one pattern, such as `/orders/[id]`. */
const PAGES_PER_ROUTE = 3
const PAGES_AT_ONCE = 2
/** A page may have to compile first. */
const PAGE_LIMIT_MS = 120_000

const keyOf = (url: URL) => url.pathname.replace(/\/$/, "") + url.search

/** Follows the app's links behind the guard, nearest first. Resolves to notes on what it left out. */
export async function crawl(
  session: Session,
  app: SignedInApp,
  setup: RecorderSetup,
  options: Crawl,
): Promise<string[]> {
  const { routes, docs, named, others, writingPages, config, onVisit } = options
  const {
    maxPages = DEFAULT_LIMITS.maxPages,
    maxSeconds = DEFAULT_LIMITS.maxSeconds,
    exclude = [],
  } = config.record ?? {}
  const { origin, storageState, loginAdvice } = app
  const context = await session.newContext({
    storageState,
    guard: { allowRequests: config.allowRequests ?? [], isAppPage: true, isRecording: true },
  })
  await installRecorder(context, setup)
  await blockSignOut(context)
  const log = logResponses(context, () => origin)

  const seen = new Set<string>()
  const perRoute = new Map<string, number>()
  const skipped = new Set<string>()
  const allowed = new Set(named.map((url) => pageAt(routes, url)))
  const isNew = (url: URL) => !seen.has(keyOf(url)) && Boolean(seen.add(keyOf(url)))
  function mayFollow(url: URL, label = ""): boolean {
    const page =
      url.origin === origin && !`${url.pathname}/`.startsWith(`${docs}/`) ? pageAt(routes, url) : undefined
    if (!page || isRiskyLink(url, label) || isExcluded(exclude, routes, url) || !isNew(url)) return false
    if (writingPages.includes(page) && !allowed.has(page)) return !skipped.add(page)
    perRoute.set(page, (perRoute.get(page) ?? 0) + 1)
    return (perRoute.get(page) ?? 0) <= PAGES_PER_ROUTE
  }

  const deadline = Date.now() + maxSeconds * 1000
  const sentToLogin: string[] = []
  const queued = new Set<string>()
  let [opened, unopened, loaded] = [0, 0, 0]
  async function open(url: URL): Promise<PageVisit | undefined> {
    if (opened >= maxPages || Date.now() > deadline) return void unopened++
    const number = ++opened
    const say = (result: string) =>
      console.error(
        `${pc.dim(`page ${number}`)}  ${oneLine(url.pathname)}${url.search && "?…"}  ${pc.dim(result)}`,
      )
    const isRead = (now: URL) => now.origin === origin && keyOf(now) !== keyOf(url) && queued.has(keyOf(now))
    const visit = await visitPage(context, log, url.href, PAGE_LIMIT_MS, isRead).catch((error: Error) => {
      if (error instanceof VitrineError) throw error
      // The rest of the message repeats the address, with its query.
      say(`failed: ${/net::\w+|It did not.*|Timeout/.exec(error.message)?.[0] ?? "its page crashed"}`)
      return undefined
    })
    if (!visit) return undefined
    if (visit.status < 400) loaded++
    const hasMoved =
      visit.url.origin !== origin || visit.url.pathname.replace(/\/$/, "") !== url.pathname.replace(/\/$/, "")
    if (visit.status === 401 || (hasMoved && isLoginPage(visit.url) && !isLoginPage(url)))
      sentToLogin.push(url.pathname)
    const found = count(new Set(visit.uses.flatMap(({ slugs }) => slugs)).size, "component")
    say(
      visit.status >= 400
        ? `answered ${visit.status}`
        : hasMoved
          ? `went to ${oneLine(visit.url.pathname)}${isRead(visit.url) ? "" : `, ${found}`}`
          : found,
    )
    return visit.url.origin === origin && !isExcluded(exclude, routes, visit.url) ? visit : undefined
  }

  // The pages of one level are reported in order, so that the result does not depend on which loads first.
  for (let level = [...named.filter(isNew), ...others.filter((url) => mayFollow(url))]; level.length > 0; ) {
    const visits: (PageVisit | undefined)[] = []
    for (const url of level) queued.add(keyOf(url))
    const queue = level.entries()
    const work = async () => {
      for (const [index, url] of queue) visits[index] = await open(url)
    }
    await Promise.all(Array.from({ length: PAGES_AT_ONCE }, work))
    const reached = visits.filter((visit) => visit !== undefined)
    reached.forEach(onVisit)
    level = reached
      .flatMap(({ links }) => links)
      .flatMap(({ href, label }) =>
        URL.canParse(href) && mayFollow(new URL(href), label) ? new URL(href) : [],
      )
  }
  await context.close()

  const [first] = sentToLogin
  const isAllLogin =
    first && sentToLogin.length >= [...named, ...others].filter((url) => !isLoginPage(url)).length
  if (first && (isAllLogin || !session.signIn)) {
    const cause = `${oneLine(first)} asks for a login.\n  ${loginAdvice}`
    if (isAllLogin) throw new VitrineError(cause)
    console.error(`${pc.yellow("warning")}  ${cause}`)
  }
  if (opened > 0 && loaded === 0)
    throw new VitrineError(
      `No page of the app loaded, so the recordings are as they were.\n  Run \`next dev\` and open one of those above to see why. A page may need its database or its .env file.`,
    )
  const limit =
    opened >= maxPages
      ? `${count(maxPages, "page")} (record.maxPages)`
      : `${maxSeconds} s (record.maxSeconds)`
  return [
    ...(unopened > 0 ? [`It stopped at the limit of ${limit}, with ${count(unopened, "page")} left.`] : []),
    ...(skipped.size > 0
      ? [
          `Not opened, since the server appears to change data as it renders them: ${[...skipped].join(", ")}. Name a page's path to open it anyway.`,
        ]
      : []),
  ]
}
