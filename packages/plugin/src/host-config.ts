import { existsSync, realpathSync } from "node:fs"
import { createRequire } from "node:module"
import { dirname, join, posix, resolve, sep } from "node:path"
import { HOSTS_FOLDER, type HostOptions } from "@vitrine/manifest"
import type { NextConfig } from "next"
import { docsConfig } from "./docs-config.ts"
import { compilePreviewsEarly } from "./early-compile.ts"
import { publishHostShell } from "./host/host-shell.ts"
import { loadOwnConfig, optionsForHost } from "./host/own-config.ts"
import { asStaticSite } from "./host/static-site.ts"
import { withoutMapsOrCache } from "./in-copy.ts"
import { withoutOwnLogs } from "./shell/request-log.ts"

const LOCKFILES = ["package-lock.json", "pnpm-lock.yaml", "yarn.lock", "bun.lock", "bun.lockb"]

/** The `next.config` of the standalone host in the folder `host`. */
export async function hostConfig(
  host: string,
  options: HostOptions,
  phase: string,
  context: unknown,
): Promise<NextConfig> {
  const root = resolve(host, "..", posix.relative(HOSTS_FOLDER, "."))
  const next = createRequire(join(root, "package.json")).resolve("next/package.json")
  const [major = 0, minor = 0] = String(require(next).version).split(".").map(Number)
  // The project's own wrapper must not turn on the docs inside the app.
  process.env.VITRINE = "0"
  const own = options.nextConfig ? await loadOwnConfig(root, options.nextConfig, phase, context) : {}
  const top =
    process.env.__VITRINE_COPY ??
    resolve(root, own.turbopack?.root ?? own.outputFileTracingRoot ?? commonRoot(root, next))
  const hasOldReact = Number.parseInt(createRequire(next)("react/package.json").version, 10) < 19
  // The App Router runs React 19 whatever is installed, and an older `react-is` does not know its elements.
  // Next has a copy, but leaves it out of a webpack build.
  const taken = optionsForHost(own, root, host, hasOldReact ? { "react-is": "next-vitrine/react-is" } : {})
  // Turbopack applies the host's jsconfig only to the host's files, and a library's build may not exist.
  const toRoot = posix.relative(`${HOSTS_FOLDER}/host`, ".")
  const ownName = Object.fromEntries(
    Object.entries(options.entries).map(([name, file]) => [name, `${toRoot}/${file}`]),
  )
  const config: NextConfig = {
    ...taken,
    outputFileTracingRoot: top,
    turbopack: {
      ...taken.turbopack,
      root: top,
      resolveAlias: { ...ownName, ...taken.turbopack?.resolveAlias },
    },
  }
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
  const lighter = process.env.__VITRINE_DRIVEN ? withoutMapsOrCache : withoutPackageMaps
  const served: NextConfig = {
    ...(major > 15 ? lighter(config) : config),
    // The project's linters and formatters skip a folder of this name.
    distDir: "node_modules/.next",
    // The browser is on the same machine.
    compress: false,
    redirects: async () => [{ source: "/", destination: options.path, permanent: false }],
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
const withoutPackageMaps = (config: NextConfig): NextConfig => ({
  ...config,
  experimental: { ...config.experimental, turbopackInputSourceMaps: false },
})

/** The host is removed after its build, so nothing would read a cache or a source map. */
function builtOnce(config: NextConfig): NextConfig {
  return withoutMapsOrCache({
    ...config,
    enablePrerenderSourceMaps: false,
    experimental: { ...config.experimental, turbopackFileSystemCacheForBuild: false },
  })
}

/** Turbopack reads no file outside its root, so that must hold the project's repository and its packages. */
function commonRoot(root: string, next: string): string {
  const above = (folder: string): string[] =>
    dirname(folder) === folder ? [folder] : [folder, ...above(dirname(folder))]
  const locked = above(root).find((folder) => LOCKFILES.some((name) => existsSync(join(folder, name))))
  const paths = [locked ?? root, realpathSync(next), __dirname]
  return (
    above(root).find((folder) => paths.every((path) => (path + sep).startsWith(join(folder, sep)))) ?? root
  )
}
