import { ACTION_METHOD } from "@vitrine/manifest"
import { actionResponse } from "../adapters/next-actions.ts"
import { matchesAddress } from "./policy.ts"
import type { Answerer } from "./state.ts"

/** A handler from `msw`, as its own `getResponse` runs it. Duck typing spares us a dependency on it. */
export interface MswHandler {
  run(args: { request: Request; requestId: string }): Promise<{ response?: Response } | null>
}

/** What an example, a story or the wrapper may have as properties. */
export interface Declared {
  answers?: unknown
  parameters?: { msw?: unknown }
}

const ROUTE = /^(?:([A-Z]+) )?((?:\/|\w+:\/\/)\S*)$/
const ACTION = new RegExp(`^${ACTION_METHOD} (\\S+)$`)

/** Combines the answers that these declare, and the first match wins. Undefined if they declare none. */
export function answererOf(owners: (Declared | undefined)[]): Answerer | undefined {
  const all = owners.flatMap((owner) => [owner?.answers, owner?.parameters?.msw]).flatMap(answerersIn)
  return firstOf(all)
}

/** The first response of these answerers. Undefined if there are none. */
export function firstOf(answerers: (Answerer | undefined)[]): Answerer | undefined {
  const all = answerers.filter((answer) => answer !== undefined)
  if (all.length === 0) return undefined
  return async (request, action) => {
    for (const answer of all) {
      const response = await answer(request.clone(), action).catch(asResponse)
      // MSW's `passthrough()`. The guard still blocks a write.
      if (response?.headers.get("x-msw-intention") === "passthrough") return undefined
      if (response) return response
    }
    return undefined
  }
}

/** Handlers come alone, in lists and in named groups. Without MSW, a key such as "GET /api/orders" names the request. */
function answerersIn(value: unknown): Answerer[] {
  if (!value) return []
  if (typeof value !== "object") {
    throw new Error(
      `The example's answers hold a ${typeof value}. Give MSW handlers, or an object with keys such as "GET /api/orders".`,
    )
  }
  // A handler for sockets answers no request.
  if (isHandler(value)) return "info" in value ? [fromHandler(value)] : []
  return Object.entries(value).flatMap(([key, item]) => {
    const [, action] = ACTION.exec(key) ?? []
    if (action) return fromAction(action, item)
    const [, method = "GET", pattern] = ROUTE.exec(key) ?? []
    return pattern ? fromRoute(method, pattern, item) : answerersIn(item)
  })
}

function isHandler(value: object): value is MswHandler {
  return "run" in value && typeof value.run === "function"
}

function fromHandler(handler: MswHandler): Answerer {
  return async (request, action) =>
    action ? undefined : (await handler.run({ request, requestId: String(Math.random()) }))?.response
}

function fromRoute(method: string, pattern: string, given: unknown): Answerer {
  return async (request, action) => {
    if (action || request.method !== method || !matchesAddress(pattern, new URL(request.url), window.origin))
      return undefined
    const answer = await (typeof given === "function" ? given(request) : given)
    return answer instanceof Response ? answer.clone() : Response.json(answer ?? null)
  }
}

function fromAction(name: string, given: unknown): Answerer {
  return async (_, action) =>
    action?.name === name
      ? actionResponse(await (typeof given === "function" ? given(...action.args) : given))
      : undefined
}

/** An answer that throws must not let the request through to the server. */
function asResponse(error: unknown): Response {
  return Response.json({ message: error instanceof Error ? error.message : String(error) }, { status: 500 })
}
