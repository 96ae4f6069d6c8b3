import { existsSync } from "node:fs"
import { join } from "node:path"
import type { NextConfig } from "next"

/**
 * The config for a `next dev` that a command such as `verify` starts and stops. Nobody debugs it, so it needs
 * no source maps. If Turbopack has a cache, the config stays as it is, since other options would invalidate it.
 */
export function forDriver(config: NextConfig, root: string): NextConfig {
  const hasCache = existsSync(join(root, config.distDir ?? ".next", "dev/cache/turbopack"))
  return hasCache ? config : withoutMapsOrCache(config)
}

/**
 * The config for a copy of the app that `diff --visual` runs once and removes. The root that the app
 * names, or that Next guesses, may not contain the copy.
 */
export function inCopy(config: NextConfig, root: string): NextConfig {
  return withoutMapsOrCache({
    ...config,
    outputFileTracingRoot: root,
    turbopack: { ...config.turbopack, root },
    agentRules: false,
    devIndicators: false,
    experimental: { ...config.experimental, agentUpgrade: false },
  })
}

export function withoutMapsOrCache(config: NextConfig): NextConfig {
  return {
    ...config,
    experimental: {
      ...config.experimental,
      turbopackFileSystemCacheForDev: false,
      turbopackSourceMaps: false,
      turbopackInputSourceMaps: false,
    },
  }
}
