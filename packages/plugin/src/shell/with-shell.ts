import { subscribe } from "node:diagnostics_channel"
import type { IncomingMessage } from "node:http"
import { SHELL_ASSETS } from "@vitrine/manifest"
import type { NextConfig } from "next"
import { withoutOwnLogs } from "./request-log.ts"
import { serve } from "./serve.ts"
import { type Shell, servesPages } from "./shell.ts"

/** The generated route exports this as its `GET`, and so has nothing of ours for Next to compile. */
const HANDLER = Symbol.for("vitrine.shell")
const CURRENT = Symbol.for("vitrine.shell.current")

/** Rewrites are fixed when the server starts. If a page is taken over later, this header gets a request past them. */
const NO_SHELL = "x-vitrine-no-shell"

const current = (): Shell => Reflect.get(globalThis, CURRENT)

/** Makes `next dev` serve the docs' pages as built files. */
export function withShell(
  config: NextConfig,
  docs: { root: string; folder: string; pattern: string; shell: string },
): NextConfig {
  const { root, folder, pattern } = docs
  const { basePath = "", trailingSlash = false } = config
  const shell = { root, folder, route: docs.shell.replace(/\/[^/]+$/, ""), basePath, trailingSlash }
  // A static export allows no rewrites.
  if (config.output === "export" || !servesPages(shell)) return config

  // Next loads the config several times, in the server's own process.
  if (!current())
    subscribe("http.server.request.start", (message) => markIfTakenOver(message as RequestStart))
  Reflect.set(globalThis, CURRENT, shell)
  Reflect.set(globalThis, HANDLER, (request: Request) => serve(request, current()))

  const base = pattern.replace(/\[(.*?)\]/g, (_, name: string) => `:${name.replace(/\W/g, "")}`)
  const missing = [{ type: "header" as const, key: NO_SHELL }]
  const ours = [
    { source: base, missing },
    { source: `${base}/:page((?!preview/|export/).*)`, missing },
    // With `i18n`, Next puts a locale before each rule, and before each path but those under `/_next`.
    { source: `${SHELL_ASSETS}/:file*`, ...(config.i18n && { locale: false as const }) },
  ].map((rule) => ({ ...rule, destination: docs.shell }))
  return {
    ...withoutOwnLogs(config, root),
    async rewrites() {
      const own = (await config.rewrites?.()) ?? []
      const all = Array.isArray(own) ? { beforeFiles: [], afterFiles: own, fallback: [] } : own
      return {
        ...all,
        beforeFiles: [...(all.beforeFiles ?? []), ...ours],
        fallback: [...(all.fallback ?? []), missingImages(shell.route)],
      }
    },
  }
}

/**
 * Samples often name an image that the app does not have. For that, older releases of Next compile and render
 * the app's not-found page, where a missing static file gets a line of text.
 */
const missingImages = (route: string) => ({
  source: "/:path*",
  has: [
    { type: "header" as const, key: "sec-fetch-dest", value: "image" },
    { type: "header" as const, key: "referer", value: `.*${route}/preview/.*` },
  ],
  destination: "/_next/static/vitrine-has-no-such-image",
})

interface RequestStart {
  request: IncomingMessage
}

function markIfTakenOver({ request: { url = "", headers } }: RequestStart): void {
  const mayBePage = url.includes(current().route) && !url.includes("/_next/")
  if (mayBePage && !servesPages(current())) headers[NO_SHELL] = "1"
}
