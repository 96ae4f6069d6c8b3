import { beforeEach, expect, test, vi } from "vitest"
import { trackRequest } from "../guard/activity.ts"
import { behaviourOf } from "./behaviour.ts"

beforeEach(() => {
  vi.stubGlobal("window", { origin: "http://localhost" })
  vi.stubGlobal("document", {})
  vi.stubGlobal("HTMLScriptElement", class {})
})

/** Whether the example waits for its last request, after the responses to the others. */
function waitsFor(...requests) {
  const activity = { entries: [], reads: new Map(), sourceNow: () => ({ isWithin: () => true }) }
  const guard = { activity, pendingRequests: 0 }
  for (const [index, request] of requests.entries()) {
    const [method, path] = request.split(" ")
    const { end } = trackRequest(guard, method, new URL(path, window.origin))
    if (index < requests.length - 1) end(200)
  }
  return behaviourOf(activity, [], {}).isWaiting
}

test.each([
  [true, ["GET /job", "GET /job"]],
  [false, ["GET /job", "GET /job", "GET /job"]],
  [true, ["GET /jobs?page=1", "GET /jobs?page=2", "GET /jobs?page=3"]],
  [true, ["POST /graphql", "POST /graphql", "POST /graphql"]],
])("an example is waited for unless it polls: %s after %j", (isWaiting, requests) => {
  expect(waitsFor(...requests)).toBe(isWaiting)
})
