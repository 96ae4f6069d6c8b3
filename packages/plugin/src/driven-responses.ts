import { subscribe } from "node:diagnostics_channel"
import type { IncomingMessage, ServerResponse } from "node:http"

const LISTENING = Symbol.for("vitrine.driven-responses")

/**
 * A command loads the same megabytes of scripts in page after page, from a server on the same machine. So
 * nothing is compressed, and the browser may keep a script that has not changed, which older releases of Next forbid.
 * Neither is in the config, where a change would invalidate Turbopack's cache.
 */
export function serveForDriver(): void {
  // Next loads the config several times in one process.
  if (Reflect.has(process, LISTENING)) return
  Reflect.set(process, LISTENING, true)
  subscribe("http.server.request.start", (message) => {
    const { request, response } = message as { request: IncomingMessage; response: ServerResponse }
    request.headers["accept-encoding"] = "identity"
    if (request.url?.includes("/_next/static/chunks/")) response.setHeader("Cache-Control", "no-cache")
  })
}
