// Each example starts fresh. Only a page load resets a store, a cache or a module's state, so the stage loads
// its page again before it shows an example after another.
import { isAuthored } from "@vitrine/manifest"
import type { ExampleData } from "../examples/live-preview.ts"
import { guardOf } from "../guard/state.ts"

export interface Claim {
  example: ExampleData
  /** Identifies the example, with the state of its requests. */
  key: string
  /** The example's function. An edit replaces it. */
  code?: unknown
  /** The viewer chose the example, a command asked for it, or the stage tries it in its search for a default. */
  by: "viewer" | "driver" | "search"
}

let last: (Claim & { storage: string }) | undefined

/** Whether an example may render in this page. If not, the page has to be loaded again. */
export function claimPage(next: Claim): boolean {
  const isFresh = !last || !mustReload(last, next)
  if (last?.key !== next.key) last = { ...next, storage: readStorage() }
  return isFresh
}

function mustReload(used: NonNullable<typeof last>, next: Claim): boolean {
  const hasPlayed = "vitrinePlay" in window
  if (used.key === next.key) return hasPlayed && used.code !== next.code
  if (next.by === "viewer" || hasPlayed || next.example.hasPlay) return true
  // A search may try many extracted examples, which only render, and the viewer would see each load.
  return next.by === "search" && ([used, next].every(({ example }) => isAuthored(example)) || hasLeftData())
}

/** Whether the last example has made a request, which a cache may hold, or has written to storage. */
export function hasLeftData(): boolean {
  const hasRequested = guardOf(window)?.activity?.entries.some(({ kind }) => kind === "request")
  return last !== undefined && (hasRequested || last.storage !== readStorage())
}

function readStorage(): string {
  try {
    return JSON.stringify([{ ...localStorage }, { ...sessionStorage }, document.cookie])
  } catch {
    // The viewer's browser denies storage.
    return ""
  }
}

const CARRIED = "vitrineSearch"

/**
 * Loads the page again, and gives `carried` to the next one. The docs may replace a frame whose page forbids
 * frames, so the value waits on the frame's parent.
 */
export function reloadWith(search: URLSearchParams, carried?: unknown): void {
  const text = carried === undefined ? "" : CARRIED + JSON.stringify(carried)
  if (frameElement?.parentElement) Reflect.set(frameElement.parentElement, CARRIED, text)
  else window.name = text
  location.replace(`?${search}`)
}

/** What the page before this one has given to `reloadWith`. */
export function takeCarried(): unknown {
  const [holder, key] = frameElement?.parentElement ? [frameElement.parentElement, CARRIED] : [window, "name"]
  const text = String(Reflect.get(holder, key))
  if (!text.startsWith(CARRIED)) return undefined
  Reflect.set(holder, key, "")
  // Another site can name a window that it opens.
  const isOwn =
    holder !== window || document.referrer === "" || document.referrer.startsWith(`${location.origin}/`)
  return isOwn ? JSON.parse(text.slice(CARRIED.length)) : undefined
}
