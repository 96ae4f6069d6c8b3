// What an example has done apart from painting, from the guard's record of requests and errors.

import { isInFallback, type RunningComponent, runningComponentReader } from "../adapters/react-rendering.ts"
import { isFrameworkWarning, isHydrationError } from "../adapters/react-warnings.ts"
import type { Activity, ErrorEntry, RequestEntry } from "../guard/state.ts"

export interface Behaviour {
  /** "GET /api/orders: 404". */
  failedRequest?: string
  consoleError?: string
  /** One of its requests is pending, or it is suspended, for example while its code loads. */
  isWaiting: boolean
  /** The example is meant to show a spinner or a skeleton. */
  expectsLoading: boolean
}

interface Subject {
  /** The React component that the example is rendered in. */
  root: unknown
  component: unknown
  meansToLoad: boolean
}

const MAX_ERROR_LENGTH = 160

/** Call this during a render. */
export function newActivity(): Activity {
  return { entries: [], reads: new Map(), sourceNow: runningComponentReader() }
}

/** The last failure on this page, and the text that was shown with it. */
let lastFailure: { request: string; text: string } | undefined

export const hasSeenFailedRequest = () => lastFailure !== undefined

export function behaviourOf({ entries }: Activity, nodes: Node[], subject: Subject): Behaviour {
  const own = entries.filter(({ source }) => !source || isOwnSource(source, nodes[0], subject))
  const requests = own.filter((entry) => entry.kind === "request")
  const sent = requests.filter(({ answeredBy }) => !answeredBy)

  const text = nodes.flatMap((node) => (node instanceof Text ? node.data : [])).join("")
  const failed = sent.find(hasFailed)
  if (failed) lastFailure = { request: `${failed.name}: ${failed.status || "no response"}`, text }
  // A cache such as SWR's gives the next example the same failure, with no request.
  const isCached = requests.length === 0 && text !== "" && text === lastFailure?.text

  // An error that is logged after an empty or a failing mock response may be caused by that response alone.
  const mocked = requests.find((each) => each.answeredBy === "guard" || (each.answeredBy && hasFailed(each)))
  const error = own
    .slice(0, mocked && own.indexOf(mocked))
    .filter((entry) => entry.kind === "error")
    .find((entry) => !isFrameworkNoise(entry))

  return {
    failedRequest: failed || isCached ? lastFailure?.request : undefined,
    consoleError: error && summaryOf(error.text),
    isWaiting: sent.some(({ isPending, isRepeat }) => isPending && !isRepeat) || nodes.some(isInFallback),
    expectsLoading:
      subject.meansToLoad ||
      requests.some(({ answeredBy, isPending }) => answeredBy === "example" && isPending),
  }
}

const hasFailed = ({ status }: RequestEntry) => status !== undefined && (status === 0 || status >= 400)

/**
 * The stage is never hydrated, so a hydration error is the layout's. Warnings cannot rank examples,
 * because only development has them and it logs most of them just once.
 */
function isFrameworkNoise({ text, hasError }: ErrorEntry): boolean {
  return isHydrationError(text) || (!hasError && isFrameworkWarning(text))
}

/** True for the component, its descendants, and its ancestors in the example. False for the layout and the rest of a caller. */
function isOwnSource(
  source: RunningComponent,
  node: Node | undefined,
  { root, component }: Subject,
): boolean {
  if (!source.isWithin(root)) return false
  return component === undefined || source.isWithin(component) || source.contains(node)
}

function summaryOf(text: string): string {
  const [line = ""] = text
    .replace(/%[a-z]\s*/gi, "")
    .trim()
    .split("\n")
  // A URL's query may hold a secret.
  const plain = line.replace(/(?<=\/\S*)\?\S+/g, "")
  return plain.length > MAX_ERROR_LENGTH ? `${plain.slice(0, MAX_ERROR_LENGTH)}…` : plain || "with no message"
}
