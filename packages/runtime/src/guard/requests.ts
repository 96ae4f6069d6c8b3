import { actionIdOf, actionName, actionResponse, decodeArguments } from "../adapters/next-actions.ts"
import { isNextRequest } from "../adapters/next-traffic.ts"
import { trackRequest } from "./activity.ts"
import { awaitsEarlyAnswers, loadEarlyAnswers } from "./early-answers.ts"
import { logCall, logRequest } from "./events.ts"
import { blockReasonOf, isRead, isTooling, type Outgoing } from "./policy.ts"
import { inState } from "./request-states.ts"
import type { ActionCall, Guard, RequestEntry, View } from "./state.ts"

/**
 * The response to a blocked write. An empty array breaks the least code: it can be mapped, destructured and
 * rendered, and its `error` is undefined.
 */
export const EMPTY_ANSWER = "[]"
export const JSON_TYPE = "application/json"

const policyOf = ({ allowRequests }: Guard) => ({ origin: window.origin, allowRequests })

/** Whether a request is blocked. If it is, this logs it. */
export function blocks(guard: Guard, request: Outgoing, data?: unknown): boolean {
  const reason = blockReasonOf(request, policyOf(guard))
  if (reason) logRequest(request.method, request.url, reason, data)
  return reason !== undefined
}

/**
 * Whether a request needs neither blocking nor a mock response. It is then sent synchronously, so its timing
 * is unchanged.
 */
export function canSendAtOnce(guard: Guard, method: string, url: URL): boolean {
  const mayAnswer =
    guard.testAnswer ||
    guard.answer ||
    guard.defaultAnswer ||
    guard.mock ||
    guard.requestState ||
    awaitsEarlyAnswers(guard)
  return isTooling(url) || (isRead(method) && (isNextRequest(url) || !mayAnswer))
}

/** The response that replaces the server's. Undefined if the request may be sent. */
export async function answerTo(
  guard: Guard,
  request: Request,
  entry: RequestEntry,
): Promise<Response | undefined> {
  const method = request.method.toUpperCase()
  const url = new URL(request.url)
  const body = await bodyOf(request)
  const data = typeof body === "string" ? parsed(body) : body
  // GraphQL sends a file in a form, with the operation as one of its fields.
  const outgoing = { method, url, body: body instanceof FormData ? String(body.get("operations")) : body }
  const id = actionIdOf(request)
  const action =
    id === null ? undefined : { name: await actionName(id), args: body ? decodeArguments(body) : [] }
  const log = (note: string) =>
    action
      ? logCall("action", action.name ?? "server action", action.args, note)
      : logRequest(method, url, note, data)
  if (awaitsEarlyAnswers(guard)) await loadEarlyAnswers(guard)

  // An example's answer may never come, which is how it shows a loading state.
  entry.answeredBy = "example"
  const own =
    (await guard.testAnswer?.(request, action)) ??
    (await guard.answer?.(request, action)) ??
    (await guard.defaultAnswer?.(request, action))
  const state = guard.layoutRequests.has(entry.name) ? undefined : guard.requestState
  if (state && (own || (!action && !blockReasonOf(outgoing, policyOf(guard))))) {
    log(`Answered by the state "${state}".`)
    return inState(state, async () => own ?? (await guard.mock?.(request)) ?? guard.send(request))
  }

  if (!own) entry.answeredBy = undefined
  const mocked = own ?? (action ? undefined : await guard.mock?.(request))
  if (mocked) {
    log(
      `Answered by ${own ? "the example" : "the app's MSW handlers"}: ${mocked.status || "a network error"}.`,
    )
    return mocked
  }
  if (!action && !blocks(guard, outgoing, data)) return undefined
  entry.answeredBy = "guard"
  if (!action) return new Response(EMPTY_ANSWER, { headers: { "content-type": JSON_TYPE } })
  log("Not sent: it is a server action.")
  return emptyResultOf(action)
}

function emptyResultOf({ args }: ActionCall): Response {
  // `useActionState` passes its state before the form, and renders the result as its next state.
  const state = args.at(-1) instanceof FormData ? args.at(-2) : undefined
  return actionResponse(state instanceof Object ? state : JSON.parse(EMPTY_ANSWER))
}

async function bodyOf(request: Request): Promise<string | FormData | undefined> {
  if (isRead(request.method)) return undefined
  const text = async () => (await request.clone().text()) || undefined
  return request.headers.get("content-type")?.startsWith("multipart/")
    ? request.clone().formData().catch(text)
    : text()
}

/** A body as it is logged. */
export function parsed(text: string): unknown {
  // Binary data decodes to these characters.
  if (/[\0\uFFFD]/.test(text)) return "binary data"
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}

export function guardFetch(view: View, guard: Guard): void {
  const send = view.fetch
  // `this` is passed on, since a library may take `fetch` from a frame that it then removes.
  view.fetch = async function fetch(this: unknown, input, init) {
    const given = typeof input === "object" && "method" in input ? input : undefined
    const method = (init?.method ?? given?.method ?? "GET").toUpperCase()
    const url = new URL(given?.url ?? String(input), document.baseURI)
    const { entry, end } = trackRequest(guard, method, url)

    const guarded = async () => {
      const request = new Request(given ?? url, init)
      request.signal.throwIfAborted()
      const aborted = new Promise<never>((_, reject) =>
        request.signal.addEventListener("abort", () => reject(request.signal.reason)),
      )
      const answer = await Promise.race([answerTo(guard, request, entry), aborted])
      if (answer?.type === "error") throw new TypeError("Failed to fetch")
      return answer ? Object.defineProperty(answer, "url", { value: url.href }) : send.call(this, request)
    }
    try {
      const response = await (canSendAtOnce(guard, method, url) ? send.call(this, input, init) : guarded())
      // An opaque response hides its status.
      end(response.status || undefined)
      return response
    } catch (error) {
      end((init?.signal ?? given?.signal)?.aborted ? undefined : 0)
      throw error
    }
  }
}
