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
  const activity = { entries: [], reads: new Map(), sourceNow: () => undefined }
  const guard = { activity, pendingRequests: 0 }
  for (const [index, request] of requests.entries()) {
    const [method, path] = request.split(" ")
    const { end } = trackRequest(guard, method, new URL(path, window.origin))
    if (index < requests.length - 1) end(200)
  }
  return behaviourOf(activity, [], {}).isWaiting
}

test("an example that polls is not waited for, and one that asks for something new is", () => {
  expect(waitsFor("GET /job", "GET /job")).toBe(true)
  expect(waitsFor("GET /job", "GET /job", "GET /job")).toBe(false)
  expect(waitsFor("GET /jobs?page=1", "GET /jobs?page=2", "GET /jobs?page=3")).toBe(true)
  expect(waitsFor("POST /graphql", "POST /graphql", "POST /graphql")).toBe(true)
})
