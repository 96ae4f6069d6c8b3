import { existsSync, readFileSync, writeFileSync } from "node:fs"
import { basename, join } from "node:path"
import type { HostOptions } from "@vitrine/manifest"
import type { NextConfig } from "next"

/** The host's config for `vitrine build`. */
export function asStaticSite(
  config: NextConfig,
  { root, host, hasBuildHook }: { root: string; host: string; hasBuildHook: boolean },
  { basePath, actionFiles }: NonNullable<HostOptions["site"]>,
): NextConfig {
  const loader = join(host, "action-loader.cjs")
  const names = new Set(actionFiles.map((file) => basename(file)))
  const rules = Object.fromEntries([...names].map((name) => [name, { loaders: [loader] }]))
  const images = basePath
    ? { loader: "custom" as const, loaderFile: "image-loader.js" }
    : { unoptimized: true }
  return {
    ...config,
    output: "export",
    basePath,
    // Every file server finds `path/index.html`, and only some find `path.html`.
    trailingSlash: true,
    images: { ...config.images, ...(!config.images?.loaderFile && { unoptimized: false, ...images }) },
    env: { ...config.env, VITRINE_BASE_PATH: basePath },
    // The app's own hook may upload its source maps.
    compiler: { ...config.compiler, ...(hasBuildHook && { runAfterProductionCompile: forgetActions }) },
    experimental: { ...config.experimental, prerenderEarlyExit: false, serverMinification: false },
    turbopack: { ...config.turbopack, rules: { ...config.turbopack?.rules, ...rules } },
    webpack(given, options) {
      const made = config.webpack?.(given, options) ?? given
      if (names.size > 0)
        made.module.rules.push({
          include: actionFiles.map((file) => join(root, file)),
          enforce: "pre",
          loader,
        })
      return made
    },
  }
}

/** Next refuses to export an app that has server actions, and a package may bring some. No preview runs one. */
async function forgetActions({ distDir }: { distDir: string }) {
  const file = join(distDir, "server/server-reference-manifest.json")
  if (existsSync(file))
    writeFileSync(file, JSON.stringify({ ...JSON.parse(readFileSync(file, "utf8")), node: {}, edge: {} }))
}
