// What every host's config has: the project's own options, its aliases, and a root that holds its packages.
import { existsSync, realpathSync } from "node:fs"
import { createRequire } from "node:module"
import { dirname, join, resolve, sep } from "node:path"
import type { HostOptions } from "@vitrine/manifest"
import type { NextConfig } from "next"
import { optionsForHost } from "./own-config.ts"

const LOCKFILES = ["package-lock.json", "pnpm-lock.yaml", "yarn.lock", "bun.lock", "bun.lockb"]

export const nextPackageOf = (root: string) =>
  createRequire(join(root, "package.json")).resolve("next/package.json")

/** `reactIs` is the specifier of React 19's `react-is`. */
export function baseConfig(host: string, options: HostOptions, own: NextConfig, reactIs: string): NextConfig {
  const root = resolve(host, options.root)
  const next = nextPackageOf(root)
  const top =
    process.env.__VITRINE_COPY ??
    resolve(root, own.turbopack?.root ?? own.outputFileTracingRoot ?? commonRoot(root, next))
  const hasOldReact = Number.parseInt(createRequire(next)("react/package.json").version, 10) < 19
  // The App Router runs React 19 whatever is installed, and an older `react-is` does not know its elements.
  // Next has a copy, but leaves it out of a webpack build.
  const taken = optionsForHost(own, root, host, hasOldReact ? { "react-is": reactIs } : {})
  // Turbopack applies the host's jsconfig only to the host's files, and a library's build may not exist.
  const ownName = Object.fromEntries(
    Object.entries(options.entries).map(([name, file]) => [name, `${options.root}/${file}`]),
  )
  return {
    ...taken,
    outputFileTracingRoot: top,
    turbopack: {
      ...taken.turbopack,
      root: top,
      resolveAlias: { ...ownName, ...taken.turbopack?.resolveAlias },
    },
  }
}

/** The options of a host that runs as a server. */
export const serverConfig = ({ path }: HostOptions): NextConfig => ({
  // The project's linters and formatters skip a folder of this name.
  distDir: "node_modules/.next",
  redirects: async () => [{ source: "/", destination: path, permanent: false }],
})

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
