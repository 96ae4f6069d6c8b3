import { SourceMap } from "node:module"
import { isAbsolute, relative, sep } from "node:path"
import { fileURLToPath } from "node:url"
import type { JsxFrame } from "@vitrine/manifest"
import type { Site } from "../server/site.ts"

export interface SourcePosition {
  /** Relative to the app, with forward slashes. */
  file: string
  line: number
}

/** React runs a server component's stack again in the browser, under a URL of this form. */
const OF_SERVER = /^(?:about|rsc):\/\/React\/[^/]+\/(.*)\?\d+$/
const LIMIT_MS = 20_000

/** Each frame's position in its source file, from the dev server's source maps. Undefined where there is none. */
export function sourcePositions(
  site: Site,
  root: string,
  frames: JsxFrame[],
): Promise<(SourcePosition | undefined)[]> {
  const { origin } = new URL(site.url)
  const maps = new Map<string, Promise<SourceMap | undefined>>()

  async function load(url: string): Promise<SourceMap | undefined> {
    const filename = OF_SERVER.exec(url)?.[1]
    const address = url.startsWith(`${origin}/`)
      ? url.replace(/(\?.*)?$/, ".map")
      : `${origin}/__nextjs_source-map?${new URLSearchParams({ filename: filename ? decodeURI(filename) : url })}`
    const response = await site.context.request.get(address, { timeout: LIMIT_MS, maxRedirects: 0 })
    return response.status() === 200 ? new SourceMap(await response.json()) : undefined
  }

  return Promise.all(
    frames.map(async ({ url, line, column }) => {
      if (/node_modules/.test(url)) return undefined
      if (!maps.has(url))
        maps.set(
          url,
          load(url).catch(() => undefined),
        )
      const entry = (await maps.get(url))?.findEntry(line - 1, column - 1)
      if (!entry || !("originalSource" in entry) || !entry.originalSource) return undefined
      const path = entry.originalSource.startsWith("file:")
        ? fileURLToPath(entry.originalSource)
        : entry.originalSource
      const file = isAbsolute(path) ? relative(root, path).replaceAll(sep, "/") : undefined
      return file && !file.includes("node_modules/") ? { file, line: entry.originalLine + 1 } : undefined
    }),
  )
}
