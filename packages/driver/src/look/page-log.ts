import { stripVTControlCharacters } from "node:util"
import type { ConsoleMessage, Page, Request } from "playwright-core"

/** What has gone wrong in a page since its last `clear`. */
export interface PageLog {
  /** Uncaught errors, and those that were logged. */
  errors: Set<string>
  /** "GET /api/orders: 500" */
  failedRequests: Set<string>
  pending(): string[]
  /** Whether the server has yet to start its response to the page's own request. */
  isNavigating(): boolean
  /** Whether that response has yet to end. */
  isStreaming(): boolean
  clear(): void
}

const MAX_LENGTH = 400
/** The browser's own line for a request that failed, and the dev server's sockets. */
const NOISE = /^(Failed to load resource|WebSocket connection to)/

export function logPage(page: Page): PageLog {
  const pending = new Set<Request>()
  let navigation: { request: Request; isAnswered?: boolean } | undefined
  const log: PageLog = {
    errors: new Set(),
    failedRequests: new Set(),
    pending: () => [...pending].map(nameOf),
    isNavigating: () => !navigation?.isAnswered,
    isStreaming: () => navigation !== undefined && pending.has(navigation.request),
    clear() {
      log.errors.clear()
      log.failedRequests.clear()
    },
  }
  page.on("pageerror", ({ message }) => log.errors.add(summaryOf(message)))
  page.on("console", (message) => {
    if (message.type() === "error" && !NOISE.test(message.text()))
      log.errors.add(summaryOf(formatted(message)))
  })
  page.on("request", (request) => {
    if (request.isNavigationRequest() && request.frame() === page.mainFrame()) {
      navigation = { request }
      pending.clear()
    }
    if (!/eventsource|media/.test(request.resourceType())) pending.add(request)
  })
  page.on("requestfinished", (request) => pending.delete(request))
  page.on("requestfailed", (request) => pending.delete(request))
  page.on("response", (response) => {
    const request = response.request()
    if (request === navigation?.request) navigation.isAnswered = true
    const isOfNext = /\/(_next\/static\/|__nextjs_|favicon\.ico)/.test(request.url())
    if (response.status() >= 400 && !isOfNext && !request.isNavigationRequest())
      log.failedRequests.add(`${nameOf(request)}: ${response.status()}`)
  })
  return log
}

/** Without the query, which may hold a secret. */
function nameOf(request: Request): string {
  const { origin, pathname } = new URL(request.url())
  return `${request.method()} ${request.frame().url().startsWith(origin) ? "" : origin}${pathname}`
}

/** Playwright joins a call's arguments, and leaves the placeholders of React's messages as they are. */
function formatted(message: ConsoleMessage): string {
  const [first = "", ...rest] = message.args().map(String)
  if (!/%[scodi]/.test(first) || rest.length === 0) return message.text()
  return first.replace(/%[scodiO]/g, (placeholder) => {
    const value = rest.shift() ?? ""
    return placeholder === "%c" ? "" : value
  })
}

/** The message without its stack, and without React's tree of components. */
function summaryOf(text: string): string {
  const [message = ""] = stripVTControlCharacters(text)
    .trim()
    .split(/\n\s+at |\n\n\s*(?:\.\.\.|<)/)
  const line = message
    .replace(/^\s*(Server\s+)?(Uncaught )?Error: /, "")
    .replace(/(?<=\/\S*)\?\S+/g, "")
    .replace(/(__TURBOPACK__imported__module__[\w$]*|\w*__WEBPACK_IMPORTED_MODULE_\d+__)\./g, "")
    .replace(/\s+/g, " ")
  return line.length > MAX_LENGTH ? `${line.slice(0, MAX_LENGTH)}…` : line
}
