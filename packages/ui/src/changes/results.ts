// What the page has found out about each item, and the cache of that.
import { isPageName } from "@vitrine/manifest"
import type { Both, Cause, Clip } from "@vitrine/runtime/compare"
import type { PairData } from "./pairs.ts"

/** One view of an item in one mode, on both sides. */
export interface Picture {
  /** "Default", "outline", "on a phone" */
  view: string
  mode: string
  width: number
  /** Of the preview's URL. Absent on a side that lacks this view. */
  queries: Both<string | undefined>
  clip: Clip
  /** How far down the page the first difference is. */
  top?: number
  causes: Cause[]
}

export type Result =
  /** Its pictures are those that differ. One that only one side has needs none. */
  | { verdict: "different"; pictures: Picture[] }
  | { verdict: "same" }
  | { verdict: "not compared"; reason: string }

/** The value of `_side` for each side. */
export const SIDES = ["before", undefined] as const

const PAGE = "A page's baseline runs only in `vitrine diff --visual`."

/** The result of an item that does not have two sides to compare. */
export function knownResult({ name, change, before }: PairData): Result | undefined {
  if (change !== "changed") return { verdict: "different", pictures: [] }
  const reason = isPageName(name) ? PAGE : before && "reason" in before && before.reason
  return reason ? { verdict: "not compared", reason } : undefined
}

/** Equal for the causes of one edit, in any component and any mode. */
export const editOf = ({ source, what }: Cause) => source?.token ?? source?.text ?? what

const CACHE_VERSION = 1

/** A result holds until an edit reaches the item, or its examples change. */
export const stampOf = ({ name, fingerprint, examples }: PairData) =>
  JSON.stringify([CACHE_VERSION, name, fingerprint, examples])

// A cause may quote the app's data, so results last only as long as the tab.
const keyOf = ({ name }: PairData) => `vitrine-compared:${name}`

export function cachedResult(pair: PairData): Result | undefined {
  try {
    const { stamp, result } = JSON.parse(sessionStorage.getItem(keyOf(pair)) ?? "{}")
    return stamp === stampOf(pair) ? result : undefined
  } catch {
    return undefined
  }
}

export function cacheResult(pair: PairData, result: Result): void {
  // A preview that did not load may do so the next time.
  if (result.verdict === "not compared") return
  try {
    sessionStorage.setItem(keyOf(pair), JSON.stringify({ stamp: stampOf(pair), result }))
  } catch {
    // A browser may block storage or have no room in it. A reload then compares the item again.
  }
}
