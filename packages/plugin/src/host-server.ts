// The process that serves the standalone host, as a custom server of Next's. Unlike `next dev`, it can load
// Next while sync still writes the host, and it serves the shell with no route to compile.
import { once } from "node:events"
import { watchFile } from "node:fs"
import { createServer, type IncomingMessage, request, type ServerResponse } from "node:http"
import module from "node:module"
import type { AddressInfo } from "node:net"
import { join } from "node:path"
import { pipeline, Readable } from "node:stream"
import { getHeapStatistics } from "node:v8"
import { HOST_RESTART_CODE, type HostStart, LAYOUT_PATH, ONLY_COMPILE } from "@vitrine/manifest"
import { recordServer } from "./announce-server.ts"
import { type HostShell, hostShell, isForShell } from "./host/host-shell.ts"
import { loadNext } from "./host/load-next.ts"
import { serve } from "./shell/serve.ts"

const CHECK_MS = 500
/** `next dev` restarts at this share of its heap too. */
const MAX_HEAP = 0.8
/** A tab that is open already asks sooner, for the preview that it needs. */
const WARM_UP_MS = 300

// Since Node 22.1. Next is thousands of modules, which then need not be compiled at each start.
Reflect.get(module, "enableCompileCache")?.()
const [, , root = ""] = process.argv
const next = loadNext(root)

process.on("disconnect", () => process.exit())
process.once("message", (message: HostStart) =>
  start(message).catch((error) => {
    console.error(error)
    process.exit(1)
  }),
)

async function start({ folder, port: wanted, bundler }: HostStart) {
  const server = createServer().listen(wanted, "localhost")
  await once(server, "listening")
  const { port } = server.address() as AddressInfo
  const url = `http://localhost:${port}`
  // As `next dev` sets them. A server action's redirect is fetched from this origin.
  Object.assign(process.env, { PORT: String(port), __NEXT_PRIVATE_ORIGIN: url })
  // The tools for agents look for no other host, since it has none of the app's pages.
  if (process.env.__VITRINE_OWNER) recordServer(root, url)

  const flags = bundler === "webpack" ? { webpack: true } : bundler && { turbo: true }
  const app = next({ dev: true, dir: folder, hostname: "localhost", port, httpServer: server, ...flags })
  const configured = hostShell()
  const prepared = app.prepare()
  const handle = app.getRequestHandler()
  let isAsked = false
  server.on("request", async (incoming, response) => {
    isAsked = true
    const shell = await configured
    if (isForShell(incoming, shell)) return sendShell(incoming, response, shell)
    await prepared
    await handle(incoming, response)
  })
  const isDriven = Boolean(process.env.__VITRINE_DRIVEN)
  // A person's browser can load the shell while Next still starts. A command has to learn of a failed start.
  if (!isDriven) void configured.then(() => process.send?.(url))
  await prepared
  // Turbopack gives Next its source maps itself. Any earlier, Node would read one for each module of Next's own.
  if (!process.env.TURBOPACK) process.setSourceMapsEnabled(true)
  // A process that a signal ends writes no cache. So far it holds only Next, and none of the project's components.
  Reflect.get(module, "flushCompileCache")?.()
  if (isDriven) return void process.send?.(url)

  setTimeout(async () => isAsked || warmUp(url, await configured), WARM_UP_MS)
  const restart = () => process.exit(HOST_RESTART_CODE)
  watchFile(join(folder, "next.config.js"), { interval: CHECK_MS }, restart)
  setInterval(() => {
    const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics()
    if (used > limit * MAX_HEAP) restart()
  }, CHECK_MS)
}

/** Next's own code is most of the first preview's compile, which can start before a browser asks. */
function warmUp(origin: string, { basePath, path }: HostShell): void {
  request(`${origin}${basePath}${path}${LAYOUT_PATH}?${ONLY_COMPILE}`, { method: "OPTIONS" })
    .on("response", (answer) => answer.resume())
    .on("error", () => {})
    .end()
}

function sendShell({ url }: IncomingMessage, response: ServerResponse, shell: HostShell): void {
  const closed = new AbortController()
  response.on("close", () => closed.abort())
  try {
    const { status, headers, body } = serve(
      { url: `http://localhost${url}`, headers: new Headers(), signal: closed.signal },
      shell,
    )
    response.writeHead(status, Object.fromEntries(headers))
    pipeline(Readable.from(body ?? []), response, () => {})
  } catch (error) {
    response.writeHead(500).end(`The docs could not be read: ${error}\nRestart \`vitrine dev\`.`)
  }
}
