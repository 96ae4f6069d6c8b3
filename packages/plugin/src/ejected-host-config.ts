// `eject` copies the build of this file into a standalone host, so it may need nothing but what is bundled with it
// and the packages that `eject` lists.
import { existsSync, rmSync, symlinkSync } from "node:fs"
import { createRequire } from "node:module"
import { join, resolve } from "node:path"
import type { HostOptions } from "@vitrine/manifest"
import type { NextConfig } from "next"
import { docsConfig } from "./docs-config.ts"
import { baseConfig, nextPackageOf, serverConfig } from "./host/base-config.ts"
import { loadOwnConfig } from "./host/own-config.ts"

/** Next looks for `.env` and `public` in the host's folder, and the components need the project's. */
export function useProjectFiles(root: string, host: string): void {
  const { loadEnvConfig } = createRequire(nextPackageOf(root))("@next/env")
  loadEnvConfig(root, process.env.NODE_ENV === "development", console, true)
  const [own, link] = [join(root, "public"), join(host, "public")]
  if (!existsSync(own) || existsSync(link)) return
  // The link is dead once the project has been moved.
  rmSync(link, { force: true })
  symlinkSync(own, link, "junction")
}

const loadTypeScript = (path: string) =>
  createRequire(path)("jiti").createJiti(path, { interopDefault: false, tsconfigPaths: true }).import(path)

export async function hostConfig(
  host: string,
  options: HostOptions,
  phase: string,
  context: unknown,
): Promise<NextConfig> {
  const own = await loadOwnConfig(
    resolve(host, options.root),
    options.nextConfig,
    loadTypeScript,
    phase,
    context,
  )
  const config = { ...baseConfig(host, options, own, "./react-is.cjs"), ...serverConfig(options) }
  return docsConfig(config, { ...options, hasProxy: false })
}
