import { join, resolve } from "node:path"
import { pathToFileURL } from "node:url"
import type { HostOptions } from "@vitrine/manifest"
import type { NextConfig } from "next"
import { docsConfig } from "./docs-config.ts"
import { compilePreviewsEarly } from "./early-compile.ts"
import { baseConfig, nextPackageOf, serverConfig } from "./host/base-config.ts"
import { publishHostShell } from "./host/host-shell.ts"
import { loadOwnConfig } from "./host/own-config.ts"
import { asStaticSite } from "./host/static-site.ts"
import { withoutMapsOrCache } from "./in-copy.ts"
import { withoutOwnLogs } from "./shell/request-log.ts"

const loadTypeScript = async (path: string) =>
  (await import(pathToFileURL(join(__dirname, "load-module.js")).href)).loadModule(path)

/** The `next.config` of the standalone host in the folder `host`. */
export async function hostConfig(
  host: string,
  options: HostOptions,
  phase: string,
  context: unknown,
): Promise<NextConfig> {
  const root = resolve(host, options.root)
  const [major = 0, minor = 0] = String(require(nextPackageOf(root)).version)
    .split(".")
    .map(Number)
  const own = await loadOwnConfig(root, options.nextConfig, loadTypeScript, phase, context)
  const config = baseConfig(host, options, own, "next-vitrine/react-is")
  const address = { ...options, hasProxy: false }

  if (options.site) {
    const hasBuildHook = major > 15 || minor >= 4
    const site = asStaticSite(config, { root, host, hasBuildHook }, options.site)
    // Next 16 has no such option, and never lints.
    const unlinted = { ...site, eslint: { ignoreDuringBuilds: true } }
    return docsConfig(major < 16 ? unlinted : builtOnce(site), address)
  }

  const { basePath = "", trailingSlash = false } = config
  const route = options.path.slice(options.path.lastIndexOf("/"))
  publishHostShell({ ...options, root: host, route, basePath, trailingSlash })
  compilePreviewsEarly(route, basePath)
  const app = process.env.__VITRINE_APP
  const isDriven = process.env.__VITRINE_DRIVEN
  const lighter = isDriven ? withoutMapsOrCache(config) : withOwnMaps(config, options)
  const served: NextConfig = {
    // Next 16.0 warns of an option that it does not know, which only a person would see.
    ...(major > 16 || (major === 16 && (minor > 0 || isDriven)) ? lighter : config),
    ...serverConfig(options),
    // The browser is on the same machine.
    compress: false,
    // While `record` runs, the app's own server answers for its API.
    ...(app && {
      rewrites: async () => ({
        fallback: [{ source: "/:path*", destination: `${app}${basePath}/:path*` }],
      }),
    }),
  }
  return withoutOwnLogs(docsConfig(served, address), host)
}

/** The project's own files keep their source maps. Those of packages are megabytes to read, mostly Next's. */
const withOwnMaps = (config: NextConfig, { hasServerCode }: HostOptions): NextConfig => ({
  ...config,
  experimental: { ...config.experimental, turbopackInputSourceMaps: false, serverSourceMaps: hasServerCode },
})

/** The host is removed after its build, so nothing would read a cache or a source map. */
function builtOnce(config: NextConfig): NextConfig {
  return withoutMapsOrCache({
    ...config,
    enablePrerenderSourceMaps: false,
    experimental: { ...config.experimental, turbopackFileSystemCacheForBuild: false },
  })
}
