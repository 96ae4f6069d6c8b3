import { subscribe } from "node:diagnostics_channel"
import { existsSync } from "node:fs"
import type { IncomingMessage } from "node:http"
import { join } from "node:path"
import { hasOwnPages } from "@vitrine/install/marked-files"
import { SHELL_ASSETS, SHELL_DATA_FILE } from "@vitrine/manifest"
import type { NextConfig } from "next"
import { HEADER, kindOfPath, type Shell } from "./address.ts"
import { withoutAssetLogs } from "./quiet.ts"
import { serve } from "./serve.ts"

/** The generated route exports this as its `GET`, and so has nothing of ours for Next to compile. */
const HANDLER = Symbol.for("vitrine.shell")
const CURRENT = Symbol.for("vitrine.shell.current")

const current = (): Shell => Reflect.get(globalThis, CURRENT)

/**
 * Has `next dev` serve the docs' pages as built files. Rewrites are fixed when the server starts, and a page
 * may be taken over at any time. So they go by a header, which is added to each request as it arrives.
 */
export function withShell(
  config: NextConfig,
  docs: { root: string; folder: string; pattern: string; shell: string },
): NextConfig {
  // A static export allows no rewrites.
  if (config.output === "export") return config
  const { root, folder, pattern } = docs
  const { basePath = "", trailingSlash = false } = config
  const route = docs.shell.replace(/\/[^/]+$/, "")
  // Next loads the config several times in one process.
  if (!current()) subscribe("http.server.request.start", (message) => mark(message as Arrival))
  Reflect.set(globalThis, CURRENT, { root, folder, route, basePath, trailingSlash } satisfies Shell)
  Reflect.set(globalThis, HANDLER, (request: Request) => serve(request, current()))

  const pages = pattern.replace(/\[(.*?)\]/g, (_, name: string) => `:${name.replace(/\W/g, "")}`)
  const ours = [pages, SHELL_ASSETS].map((path) => ({
    source: `${path}/:rest*`,
    has: [{ type: "header" as const, key: HEADER }],
    destination: docs.shell,
  }))
  return {
    ...withoutAssetLogs(config, root),
    async rewrites() {
      const own = (await config.rewrites?.()) ?? []
      const all = Array.isArray(own) ? { beforeFiles: [], afterFiles: own } : own
      return { ...all, beforeFiles: [...(all.beforeFiles ?? []), ...ours] }
    },
  }
}

interface Arrival {
  request: IncomingMessage
}

function mark({ request: { method, url = "", headers } }: Arrival): void {
  delete headers[HEADER]
  const [path = ""] = url.split("?")
  const kind = (method === "GET" || method === "HEAD") && kindOfPath(path, current())
  if (kind === "asset" || (kind === "page" && servesPages(current()))) headers[HEADER] = path
}

/** Otherwise Next compiles the generated pages, as it does for a build. */
function servesPages({ root, folder }: Shell): boolean {
  try {
    return existsSync(join(root, SHELL_DATA_FILE)) && !hasOwnPages(root, folder)
  } catch {
    // The folder has been moved or removed. An error here would end the app's server.
    return false
  }
}
