import type { Browser } from "playwright-core"
import { OF_NEXT } from "./responses.ts"

interface Header {
  name: string
  value: string
}

/** Any other type may be a stream that never ends. */
const JSON_TYPE = /^application\/([\w.-]+\+)?json\s*(;|$)/i
/** The stored body is whole and decoded. */
const OF_TRANSFER = /^(content-encoding|content-length|transfer-encoding)$/i
/** These tell which page asked, and not what for. */
const OF_PAGE = /^(referer|traceparent|tracestate|baggage|sentry-trace)$/i

/**
 * From now on, the browser's pages get the first JSON response to a GET again, until one of them sends another
 * method. Most pages and previews repeat each other's requests, and `next dev` starts a process for many of them.
 *
 * Playwright's own interception would also turn off the browser's cache of scripts.
 */
export async function reuseResponses(browser: Browser): Promise<void> {
  const session = await browser.newBrowserCDPSession()
  const stored = new Map<string, { responseHeaders: Header[]; body: string }>()

  session.on("Fetch.requestPaused", (event) => {
    const { requestId, request, responseStatusCode, responseErrorReason, responseHeaders = [] } = event
    const headers = Object.entries(request.headers).filter(([name]) => !OF_PAGE.test(name))
    const key = JSON.stringify([request.url, headers.sort()])

    async function onRequest() {
      const isApps = !OF_NEXT.test(request.url)
      const isGet = isApps && request.method === "GET"
      if (isApps && !/^(GET|HEAD|OPTIONS)$/.test(request.method)) stored.clear()
      const known = isGet && stored.get(key)
      if (known) await session.send("Fetch.fulfillRequest", { requestId, responseCode: 200, ...known })
      else await session.send("Fetch.continueRequest", { requestId, interceptResponse: isGet })
    }

    async function onResponse() {
      const header = (wanted: string) => responseHeaders.find(({ name }) => name.toLowerCase() === wanted)
      if (responseStatusCode === 200 && JSON_TYPE.test(header("content-type")?.value ?? "")) {
        const read = await session.send("Fetch.getResponseBody", { requestId }).catch(() => undefined)
        if (read && !header("set-cookie"))
          stored.set(key, {
            responseHeaders: responseHeaders.filter(({ name }) => !OF_TRANSFER.test(name)),
            body: read.base64Encoded ? read.body : Buffer.from(read.body).toString("base64"),
          })
      }
      await session.send("Fetch.continueRequest", { requestId })
    }
    // Its page may have closed since.
    ;(responseStatusCode || responseErrorReason ? onResponse() : onRequest()).catch(() => undefined)
  })
  await session.send("Fetch.enable", { patterns: [{ resourceType: "Fetch" }, { resourceType: "XHR" }] })
}
