import { once } from "node:events"
import { readFileSync, statSync } from "node:fs"
import { createServer } from "node:http"
import { extname, join } from "node:path"

const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".txt": "text/plain",
  ".svg": "image/svg+xml",
}

/** Serves a folder as the plainest host does: a path is a file, or a folder with an index.html. */
export async function serveFiles(folder) {
  const server = createServer((request, response) => {
    const path = join(folder, decodeURIComponent(new URL(request.url, "http://localhost").pathname))
    const file = [path, join(path, "index.html")].find((each) =>
      statSync(each, { throwIfNoEntry: false })?.isFile(),
    )
    if (!file) return response.writeHead(404).end()
    response.writeHead(200, { "content-type": TYPES[extname(file)] ?? "application/octet-stream" })
    response.end(readFileSync(file))
  }).listen(0, "localhost")
  await once(server, "listening")
  return {
    url: `http://localhost:${server.address().port}`,
    stop: () => server.close().closeAllConnections(),
  }
}
