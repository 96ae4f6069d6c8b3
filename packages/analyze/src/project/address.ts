import { join } from "node:path"
import { HOST_PORT, type Project } from "@vitrine/manifest"
import { globSync } from "tinyglobby"

import { readPackageJson } from "./package-json.ts"
import { readText } from "./text-file.ts"

export interface Address {
  /** "/en/-docs" */
  path: string
  /** "http://localhost:3000/shop/en/-docs" */
  url: string
}

/**
 * The address at which `npm run dev`, or `vitrine dev` for a standalone project, will serve a route, guessed from the app's files without running them.
 */
export function guessAddress(project: Project, pattern: string): Address {
  const { root, nextConfig } = project
  const path = pattern.replace(/\[.*?\]/g, () => guessLocale(root))
  const basePath = (nextConfig && stringNamed("basePath", readText(join(root, nextConfig)))) || ""
  const port = project.standalone ? HOST_PORT : guessPort(root)
  return { path, url: `http://localhost:${port}${basePath}${path}` }
}

/** The port of the app's `npm run dev`. */
export function guessPort(root: string): string {
  return /(?:--port[ =]|-p ?|PORT=)(\d+)/.exec(readPackageJson(root)?.scripts?.dev ?? "")?.[1] ?? "3000"
}

export function guessLocale(root: string): string {
  const files = globSync("**/{*{i18n,routing,locale,config,middleware,proxy}*,i18n/*}.{ts,js,mjs}", {
    cwd: root,
    deep: 3,
    caseSensitiveMatch: false,
    ignore: "**/node_modules/**",
  })
  return (
    files
      .sort()
      .map((file) => stringNamed("defaultLocale", readText(join(root, file))))
      .find(Boolean) ?? "en"
  )
}

/** The first string that a file assigns to this name, as in `name: "x"` or `name = "x"`. */
function stringNamed(name: string, text: string): string | undefined {
  if (!text.includes(name)) return undefined
  // The result is only a hint, so it is not worth starting a parser on every sync.
  const code = text.replace(/^\s*(\/\/|\/?\*).*/gm, "")
  return new RegExp(`\\b${name}["']?\\s*[:=]\\s*["'\`]([\\w/.-]*)["'\`]`).exec(code)?.[1]
}
