import type { Config } from "./config.ts"

/** The locations of an app's files. Apart from `root`, paths are relative to the app, with forward slashes. */
export interface Project {
  /** Absolute, with symlinks resolved. */
  root: string
  name: string
  version?: string
  language: "ts" | "js"
  /** Set for a project with no App Router, whose docs only the standalone host can serve. */
  standalone?: "pages" | "library"
  /** "app" or "src/app". A standalone project has no such folder. */
  appDir: string
  /** The root layout that the docs render inside. With the Pages Router it is `_app`, and without either, package.json. */
  rootLayout: string
  /** Absent if the app has no Next config yet. */
  nextConfig?: string
  /** `proxy.ts` or `middleware.ts`, if the app has one. */
  proxy?: string
  config: Config
  configFile?: string
}

/** The custom part of a route file's extension: ".page" for `layout.page.tsx`. Usually empty. */
export const pageSuffixOf = (file: string) => /(?:^|\/)[^./]+(\.[^/]+)\.\w+$/.exec(file)?.[1] ?? ""

/** Every file that Vitrine generates has this in its first comment. */
export const MARKER = "design-system-docs-route"

/** Where sync caches its last analysis. The file is git-ignored. */
export const CACHE_FILE = ".vitrine/cache/analysis"

/** An error that the user can fix. Its message names the file, the cause and the next step. */
export class VitrineError extends Error {
  override name = "VitrineError"
}
