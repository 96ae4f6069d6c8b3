// Records the requests and the errors of the current example, in which the stage looks for flaws.

import { isNextRequest, isPrefetchCheck } from "../adapters/next-traffic.ts"
import { type Cause, causeNow, resume } from "./causes.ts"
import { isRead, isTooling } from "./policy.ts"
import { type Activity, type ErrorEntry, type Guard, guardOf, type RequestEntry, type View } from "./state.ts"

/** A preview may stay open and poll for days, but only its first seconds are checked for flaws. */
const MAX_ENTRIES = 500

export interface TrackedRequest {
  cause: Cause
  entry: RequestEntry
  /** Takes the status, 0 for a network error, or nothing if the request was aborted. */
  end(status?: number): void
}

export function trackRequest(guard: Guard, method: string, url: URL): TrackedRequest {
  const cause = causeNow(guard)
  const { activity, source } = cause
  // The query is left out, since it may hold a secret and `verify` prints this name.
  const name = `${method} ${url.origin === window.origin ? "" : url.host}${url.pathname}`
  const reads = isRead(method) ? activity?.reads : undefined
  const isRepeat = (reads?.get(url.href) ?? 0) >= 2
  const entry: RequestEntry = { kind: "request", source, name, isPending: true, isRepeat }
  const isApps =
    url.protocol.startsWith("http") && !isTooling(url) && !isNextRequest(url) && !isPrefetchCheck(method, url)
  if (isApps) {
    record(activity, entry)
    if (!activity) guard.layoutRequests.add(name)
    guard.pendingRequests++
  }
  return {
    cause,
    entry,
    end(status) {
      if (isApps && entry.isPending) guard.pendingRequests--
      if (status) reads?.set(url.href, (reads.get(url.href) ?? 0) + 1)
      Object.assign(entry, { status, isPending: false })
      resume(cause)
    },
  }
}

/** The errors that were logged with no example as their cause. The layout may log them again as it renders. */
const background = new Set<string>()

function recordError(guard: Guard, args: unknown[]): void {
  const { activity, source } = causeNow(guard)
  const text = args
    .flatMap((arg) => (arg instanceof Error ? arg.message : typeof arg === "string" ? arg : []))
    .join(" ")
  if (!activity) background.add(text)
  if (source || !background.has(text))
    record(activity, { kind: "error", source, text, hasError: args.some((arg) => arg instanceof Error) })
}

function record(activity: Activity | undefined, entry: RequestEntry | ErrorEntry): void {
  if (!activity || activity.entries.length >= MAX_ENTRIES) return
  activity.entries.push(entry)
  activity.onChange?.()
}

export function watchConsole(view: View, guard: Guard): void {
  const { error } = view.console
  view.console.error = (...args) => {
    recordError(guard, args)
    error.apply(view.console, args)
  }
}

/** Uncaught errors do not go through `console.error`. */
export function listenForErrors(view: View): void {
  view.addEventListener("error", onUncaught)
  view.addEventListener("unhandledrejection", onUncaught)
}

function onUncaught(event: ErrorEvent | PromiseRejectionEvent): void {
  const error = "reason" in event ? event.reason : event.error
  const guard = guardOf(window)
  // An event with no error is only a notice from the browser, such as the one about a ResizeObserver loop.
  if (guard && error && error.name !== "AbortError") recordError(guard, [error])
}
