import { pageNonce } from "@vitrine/runtime/guard/inject"

export interface FetchedPage {
  /** After any redirect. */
  url: string
  html: string
  /** Its Content Security Policies. */
  policy: string
}

/** Undefined if it cannot be fetched from this origin, or is anything that a browser would not run as a page. */
export async function fetchPage(url: string): Promise<FetchedPage | undefined> {
  const response = await fetch(url, { mode: "same-origin", headers: { accept: "text/html" } }).catch(
    () => undefined,
  )
  const header = (name: string) => response?.headers.get(name) ?? ""
  const policy = header("content-security-policy")
  const isPage =
    /^text\/html/i.test(header("content-type")) &&
    !/attachment/i.test(header("content-disposition")) &&
    !/(^|[;,])\s*sandbox/i.test(policy)
  const html = isPage && (await response?.text().catch(() => undefined))
  if (!response || !html) return undefined
  // The frame is under the policy of this page, and so needs this page's nonce.
  const nonce = /'nonce-([^']+)'/.exec(policy)?.[1]
  const renewed = (text: string) => (nonce ? text.replaceAll(nonce, pageNonce() || nonce) : text)
  return { url: response.url, html: renewed(html), policy: renewed(policy) }
}

/**
 * Fills an empty frame with a page of this origin. `frame-ancestors 'none'` keeps other sites from
 * framing the app, and stops the app's own frames too, but it does not apply to a page that is written.
 * `prepare` runs before any of the page's scripts, and returns false to cancel.
 */
export function writeFrame(
  frame: HTMLIFrameElement,
  { url, html }: FetchedPage,
  prepare: (page: Document) => boolean = () => true,
): boolean {
  const page = frame.contentDocument
  const [opening] = /^\s*(<!doctype[^>]*>\s*)?(<!--[^>]*-->\s*)*<html[^>]*>\s*<head[^>]*>/i.exec(html) ?? [""]
  if (!page) return false
  page.open()
  frame.contentWindow?.history.replaceState(null, "", url)
  markAsFetched(page)
  page.write(opening)
  const isReady = prepare(page)
  if (isReady) page.write(html.slice(opening.length))
  page.close()
  return isReady
}

/**
 * A written page has no time at which its response started. `next dev` 16.3 takes such a page for one that a
 * duplicated tab has restored from the cache, and reloads it.
 */
function markAsFetched({ defaultView: view }: Document): void {
  if (!view) return
  Object.defineProperty(view.PerformanceNavigationTiming.prototype, "responseStart", {
    configurable: true,
    get(this: PerformanceNavigationTiming) {
      return this.responseEnd
    },
  })
}
