import { ATTRIBUTE, type TracerScript } from "@vitrine/manifest"
import {
  type DomSnapshot,
  type Outcome,
  type PreviewSession,
  pin,
  pinOptions,
  queryOf,
  readSnapshot,
  SNAPSHOT_OPTIONS,
  settle,
} from "@vitrine/runtime/compare"
import { guardOf, type View } from "@vitrine/runtime/guard/state"
import { endOfScroll } from "../preview/scrolling.ts"
import { SIDES } from "./results.ts"

/** The state of one side's frame, which its component keeps current. */
export interface FrameLink {
  /** The frame's window, while its stage is listening. */
  view?: View
  hasFailed?: boolean
  show(change: { query?: string; width?: number }): void
}

const POLL_MS = 30
/** Each takes two seconds or more. In development, the example may have to compile. */
const MAX_PENDING = 40
/** A request that takes longer is a stream, or will get no response. */
const REQUEST_LIMIT_MS = 5000
/** A response often leads to another request. A page that polls would never be done. */
const MAX_WAVES_OF_REQUESTS = 3
const NOT_LOADED: Outcome = { status: "error", message: "Its preview did not load." }

const sleep = () => new Promise((resolve) => setTimeout(resolve, POLL_MS))

/** Gives a frame the clock, the random numbers and the timers that `diff --visual` gives a page. */
export const pinFrame = (view: View) => pin(pinOptions(), view)

export const snapshotOf = (view: View): DomSnapshot => JSON.parse(readSnapshot(SNAPSHOT_OPTIONS, view))

/** Resolves to "pending" if the frame leaves its page meanwhile. */
export async function settleFrame(view: View, ignoresFlaws: boolean): ReturnType<typeof settle> {
  const done = new AbortController()
  const next = (type: string) =>
    new Promise<"pending">((resolve) => view.addEventListener(type, () => resolve("pending"), done))
  const [left, heard] = [next("pagehide"), next("message")]
  // Messages arrive in order, so once one has come, the stage has had its query.
  view.postMessage("", location.origin)
  const settled = heard.then(() => settle({ animations: "freeze", ignoresFlaws, attribute: ATTRIBUTE }, view))
  return Promise.race([settled, left]).finally(() => done.abort())
}

/** Renders one side's views in a frame of the docs' page. `first` is the first example that both sides can render. */
export function frameSession(
  link: FrameLink,
  side: 0 | 1,
  { createTracer }: TracerScript<Element, Document>,
  signal: AbortSignal,
  first?: string,
): PreviewSession {
  let isPolling = false

  async function outcomeOf(ignoresFlaws: boolean): Promise<Outcome> {
    for (let [pending, waves] = [0, 0]; pending < MAX_PENDING; await sleep()) {
      signal.throwIfAborted()
      if (link.hasFailed) return NOT_LOADED
      const { view } = link
      if (!view) continue
      const outcome = await settleFrame(view, ignoresFlaws)
      if (typeof outcome === "string") {
        pending += outcome === "pending" ? 1 : 0.1
        continue
      }
      const hasRequests = () => Boolean(guardOf(view)?.pendingRequests)
      isPolling ||= waves++ === MAX_WAVES_OF_REQUESTS
      if (isPolling || !hasRequests()) return outcome
      for (const end = Date.now() + REQUEST_LIMIT_MS; hasRequests() && Date.now() < end; ) await sleep()
    }
    link.hasFailed = true
    return NOT_LOADED
  }

  return {
    async render(component, { example = first, ...rest }, width, values) {
      if (side === 1 && component.problem) return { status: "error", message: component.problem }
      await endOfScroll()
      // A menu closes when its window is resized, so that comes first.
      if (link.view && link.view.innerWidth !== width) {
        link.show({ width })
        await settleFrame(link.view, true)
      }
      link.show({ query: queryOf(component, { example, ...rest, side: SIDES[side] }, values), width })
      // Flaws matter only while the stage is choosing an example.
      const outcome = await outcomeOf(example !== undefined)
      const { view } = link
      if (outcome === NOT_LOADED || !view) return NOT_LOADED
      const snapshot = snapshotOf(view)
      const elements = view.vitrineSnapshotElements
      return {
        ...outcome,
        scene: {
          snapshot,
          async trace(requests, tokens) {
            const tracer = createTracer(view.document, tokens, rest.mode)
            return requests.map(({ node, properties, pseudo }) => {
              const element = elements[node]
              return element ? tracer.trace(element, properties, pseudo) : []
            })
          },
        },
      }
    },
  }
}
