// The standalone host: a small generated Next app that serves the docs with no app around them.

import type { ExampleModule } from "./example.ts"
import type { Diagnostic } from "./model.ts"
import type { RecordedResponse } from "./recording.ts"

/** Holds a folder for each host. It is git-ignored. */
export const HOSTS_FOLDER = ".vitrine/cache/host"

/** The path from a host's lifted modules, which are in `<host>/lifted`, back to the project. An ejected host replaces it. */
export const LIFTED_TO_ROOT = "../../../../../"

/** Marks a folder as a site that `vitrine build` wrote, and lists its files. */
export const SITE_FILE = "vitrine-site.json"

export const SITE_VERSION = 1

export interface SiteRecord {
  version: typeof SITE_VERSION
  /** The docs' path within the site: "/-docs". */
  docs: string
  files: string[]
}

/** Where `vitrine dev` listens, unless that port is taken. */
export const HOST_PORT = 4100

export interface Host {
  /** Next allows one process to a folder, so `dev`, the driver and `build` each have their own. */
  name: "dev" | "driver" | "build" | "ejected"
  /** For an ejected host, which is the project's own code and so is not in the cache. */
  folder?: string
  /** For a static site: the path that it is served under, or "". */
  basePath?: string
  /** For a static site: the slugs whose server code is left out, although `serverPreviews` is on. */
  withoutServer?: string[]
}

export const hostFolder = ({ name, folder }: Host) => folder ?? `${HOSTS_FOLDER}/${name}`

/** A host's `next.config` sets this variable to the project's absolute path, which no generated file holds. */
export const HOST_ROOT_VARIABLE = "__VITRINE_ROOT"

/** A part of the app's root layout. It is TypeScript. A component among these takes `children`. */
export interface LiftedModule extends ExampleModule {
  isClient: boolean
}

/** What a host needs to know of the project, besides its previews. */
export interface HostSource {
  /** The language of the code that is copied from the project. */
  language: "ts" | "js"
  /** In the order of the cascade. */
  stylesheets: string[]
  modules: LiftedModule[]
  /** The ids of the modules that render `<html>`, `<body>` and plain wrappers, outermost first. */
  document: string[]
  /** False if none of those renders `<html>`. */
  hasHtml: boolean
  /** The id of the module that renders the providers. */
  providers?: string
  /** The id of the module whose default export is the `pageProps` for `_app`. */
  pageProps?: string
  /** The parts of the root layout that the host lacks. */
  leftOut: Diagnostic[]
  /** Import aliases, with targets relative to the project. */
  aliases: Record<string, string[]>
  /** The options of the project's tsconfig that change what its code compiles to. */
  compilerOptions: Record<string, unknown>
  /** For a library: the source file of each entry point, by its specifier. */
  entries: Record<string, string>
  /** The library imports `button.tsx` as `./button.js`, with a tsconfig under which Turbopack does not find it. */
  needsWebpack: boolean
  /** The exports of each "use server" file. */
  actions: Record<string, string[]>
  /** For a library: the folders of the packages that use it. */
  dependents: string[]
  /** The responses that sign in a sample user, for an app with no recordings. */
  sampleSession: RecordedResponse[]
}

/** What a host's `next.config` passes to the plugin. */
export interface HostOptions {
  /** The project's folder, from the host's. */
  root: string
  /** "app/(design-system)/-docs", from the host's folder. */
  folder: string
  extension: string
  pattern: string
  path: string
  /** The project's own config. */
  nextConfig?: string
  /** For a library: aliases from its own name to its source, relative to the project. */
  entries: HostSource["entries"]
  /** Whether any preview runs the project's code on the server. */
  hasServerCode: boolean
  /** Set for a static site. */
  site?: { basePath: string; actionFiles: string[] }
}

/** The message that tells the host's server that its folder has been written. It replies with its origin. */
export interface HostStart {
  folder: string
  /** With 0, the system picks a free one. */
  port: number
  /** Without it, the default of the project's Next. */
  bundler?: "webpack" | "turbopack"
}

/** The host's server exits with this to be started again. */
export const HOST_RESTART_CODE = 77
