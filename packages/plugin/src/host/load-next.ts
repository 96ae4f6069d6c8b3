import { createRequire } from "node:module"
import { join } from "node:path"
import type createNext from "next"

/**
 * Next 16 loads these one by one as it starts, which is most of that time. None reads the config or the choice
 * of bundler as it loads.
 */
const LOADED_AT_START = [
  "lib/start-server",
  "lib/router-utils/setup-dev-bundler",
  "dev/hot-reloader-turbopack",
  "dev/next-dev-server",
]

/** The project's own Next, with as much of its development server loaded as can be before the host is written. */
export function loadNext(root: string): typeof createNext {
  const load = createRequire(join(root, "package.json"))
  // `next dev` sets this before any module loads.
  process.env.__NEXT_DEV_SERVER = "1"
  const next = load("next")
  if (!load("next/package.json").version.startsWith("16.")) return next
  try {
    for (const name of LOADED_AT_START) load(`next/dist/server/${name}`)
  } catch {
    // The module has moved, and Next will load it itself.
  }
  return next
}
