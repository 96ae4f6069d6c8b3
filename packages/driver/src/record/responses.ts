import { type Json, type RecordedResponse, requestKey } from "@vitrine/manifest"
import type { BrowserContext, Page, Request } from "playwright-core"
import { sessionSecrets } from "../browser/bypass.ts"
import { unlessHung } from "../browser/hang.ts"

export interface ResponseLog {
  /** The responses that a page has had since the last call, the latest for each request. */
  take(page: Page): Promise<RecordedResponse[]>
  /** Leaves out the requests that the page has started so far. */
  forget(page: Page): void
}

/** Next's own requests: for a page's data, a script, an image or the error overlay. */
export const OF_NEXT = /[?&]_rsc\b|\/_next\/|\/__nextjs/
const TEXT_TYPE = /^text\/(?!event-stream)|json|xml/
const SECRET_HEADER = /authorization|token|secret|key$|session|csrf|xsrf/i
const BODY_LIMIT_MS = 10_000

/** Collects the responses to `fetch` and XHR. It keeps no header but the type of a text. */
export function logResponses(context: BrowserContext, origin: () => string): ResponseLog {
  const byPage = new WeakMap<Page, Promise<RecordedResponse | undefined>[]>()
  const startedIn = new WeakMap<Page, Set<Request>>()
  context.on("page", (page) => {
    const started = new Set<Request>()
    startedIn.set(page, started)
    page.on("request", (request) => {
      if (/^(fetch|xhr)$/.test(request.resourceType()) && !OF_NEXT.test(request.url())) started.add(request)
    })
    page.on("requestfinished", (request) => {
      if (!started.delete(request)) return
      const reading = unlessHung(read(page, request, origin()), BODY_LIMIT_MS).catch(() => undefined)
      byPage.set(page, [...(byPage.get(page) ?? []), reading])
    })
  })
  return {
    forget(page) {
      byPage.delete(page)
      startedIn.get(page)?.clear()
    },
    async take(page) {
      const readings = byPage.get(page) ?? []
      byPage.delete(page)
      const responses = (await Promise.all(readings)).filter((each) => each !== undefined)
      return [...new Map(responses.map((each) => [requestKey(each), each])).values()]
    },
  }
}

async function read(page: Page, last: Request, origin: string): Promise<RecordedResponse | undefined> {
  let first = last
  for (let earlier = last.redirectedFrom(); earlier; earlier = earlier.redirectedFrom()) first = earlier
  const headers = first.headers()
  for (const [name, value] of Object.entries(headers))
    if (SECRET_HEADER.test(name) && value.length >= 8)
      sessionSecrets.add(value.replace(/^(Bearer|Basic|Token) /i, ""))

  const response = await last.response()
  // The browser has taken the body of a 304 from its cache.
  const status = response?.status() === 304 ? 200 : (response?.status() ?? 500)
  if (!response || status >= 500 || (status >= 300 && status < 400) || !/^(GET|POST)$/.test(first.method()))
    return undefined
  const contentType = response.headers()["content-type"]
  if (contentType && !TEXT_TYPE.test(contentType)) return undefined
  const text = status === 204 ? "" : await response.text()
  const action = headers["next-action"]
  if (action)
    return page.evaluate(([id, body]) => vitrineRecorder.readAction(id, body), [action, text] as const)

  const url = new URL(first.url())
  const sent = first.postData()
  const json = jsonIn(text)
  return {
    request: `${first.method()} ${url.origin === origin ? "" : url.origin}${url.pathname}${url.search}`,
    requestBody: sent ? (jsonIn(sent) ?? sent) : undefined,
    status,
    ...(json === undefined ? text && { text, contentType } : { json }),
  }
}

function jsonIn(text: string): Json | undefined {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}
