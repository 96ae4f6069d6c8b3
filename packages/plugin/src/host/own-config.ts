// The parts of the project's own next.config that the standalone host takes over.
import { isAbsolute, join, relative, resolve, sep } from "node:path"
import { pathToFileURL } from "node:url"
import type { NextConfig } from "next"

/** The options that change how a component compiles or renders. The rest are about the app's routes and its server. */
const OPTIONS = [
  ...["compiler", "env", "images", "modularizeImports", "reactCompiler", "reactStrictMode", "sassOptions"],
  ...[
    "serverExternalPackages",
    "transpilePackages",
    "turbopack",
    "webpack",
    "cacheLife",
    "outputFileTracingRoot",
  ],
  ...["allowedDevOrigins", "basePath", "trailingSlash", "agentRules", "devIndicators"],
]
const EXPERIMENTS = [
  ...[
    "authInterrupts",
    "cacheLife",
    "esmExternals",
    "mdxRs",
    "optimizePackageImports",
    "reactCompiler",
    "rootParams",
  ],
  ...["swcPlugins", "taint", "turbo", "useCache", "useLightningcss", "viewTransition", "agentUpgrade"],
  ...["turbopackFileSystemCacheForDev"],
]

/** These webpack plugins would replace the app's service worker or its reports with ones about the docs. */
const WRITES_OUTSIDE =
  /^(GenerateSW|InjectManifest|CleanWebpackPlugin|ChildCompilationPlugin|BundleAnalyzerPlugin)$/

const pick = (from: object, keys: string[]) =>
  Object.fromEntries(Object.entries(from).filter(([key]) => keys.includes(key)))

/** A config that throws, as it may without its environment, is left out with a warning. */
export async function loadOwnConfig(
  root: string,
  file: string | undefined,
  loadTypeScript: (path: string) => Promise<unknown>,
  phase: string,
  context: unknown,
): Promise<NextConfig> {
  // The project's own wrapper must not turn on the docs inside the app.
  process.env.VITRINE = "0"
  if (!file) return {}
  try {
    const path = join(root, file)
    const module = await (file.endsWith("ts") ? loadTypeScript(path) : import(pathToFileURL(path).href))
    const exported = module.default ?? module
    return (await (typeof exported === "function" ? exported(phase, context) : exported)) ?? {}
  } catch (error) {
    const [cause] = String(error instanceof Error ? error.message : error).split("\n")
    // Next loads its config again in each worker, which inherits this.
    if (!process.env.__VITRINE_WARNED)
      console.warn(`Vitrine: the docs do without ${file}, which failed: ${cause}`)
    process.env.__VITRINE_WARNED = "1"
    return {}
  }
}

/** The options for the host, with each relative path leading where it did, and with these aliases added. */
export function optionsForHost(
  own: NextConfig,
  root: string,
  host: string,
  aliases: Record<string, string>,
): NextConfig {
  const config: NextConfig = pick(own, OPTIONS)
  const fromHost = (path: string) => relative(host, resolve(root, path)).replaceAll(sep, "/")
  const moved = (value: unknown): unknown => {
    if (typeof value === "string") return value.startsWith(".") ? fromHost(value) : value
    if (Array.isArray(value)) return value.map(moved)
    return Object.fromEntries(Object.entries(Object(value)).map(([key, each]) => [key, moved(each)]))
  }
  const withAliases = (options: NextConfig["turbopack"]) => ({
    ...options,
    resolveAlias: { ...aliases, ...Object(moved(options?.resolveAlias)) },
  })

  const experimental = pick(own.experimental ?? {}, EXPERIMENTS)
  const hasUseCache =
    own.cacheComponents ||
    ["cacheComponents", "dynamicIO"].some((key) => Reflect.get(own.experimental ?? {}, key))
  const { loaderFile } = own.images ?? {}
  const { locales, defaultLocale } = own.i18n ?? {}
  return {
    ...config,
    ...(loaderFile &&
      !isAbsolute(loaderFile) && { images: { ...own.images, loaderFile: fromHost(loaderFile) } }),
    env: { ...own.env, VITRINE_LOCALES: JSON.stringify({ locales, defaultLocale, locale: defaultLocale }) },
    turbopack: withAliases(own.turbopack),
    experimental: {
      ...experimental,
      ...(experimental.turbo && { turbo: withAliases(experimental.turbo) }),
      ...(hasUseCache && { useCache: true }),
      externalDir: true,
    },
    webpack(given, options) {
      const { entry } = given
      // Plugins look for the project's files in `context` and `dir`.
      const made = own.webpack?.(Object.assign(given, { context: root }), { ...options, dir: root }) ?? given
      // An added entry starts the app's error reporting or its service worker, and no component needs it.
      Object.assign(made, { context: host, entry })
      made.plugins = made.plugins.filter(
        (plugin?: object) => !WRITES_OUTSIDE.test(plugin?.constructor.name ?? ""),
      )
      const absolute = Object.entries(aliases).map(([name, to]) => [
        name,
        to.startsWith(".") ? join(host, to) : to,
      ])
      made.resolve.alias = { ...Object.fromEntries(absolute), ...made.resolve.alias }
      made.resolve.extensions = [...new Set([".tsx", ".ts", ...made.resolve.extensions])]
      made.resolve.extensionAlias = { ".js": [".js", ".ts", ".tsx"], ...made.resolve.extensionAlias }
      return made
    },
  }
}
