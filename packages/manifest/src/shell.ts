// Under `next dev`, a route handler serves the docs' pages as built files: the shell.
import type { Docs } from "./model.ts"

/** Sync leaves the shell's data here, git-ignored. */
export const SHELL_DATA_FILE = ".vitrine/cache/docs"

export const SHELL_DATA_VERSION = 1

export interface ShellData {
  version: typeof SHELL_DATA_VERSION
  docs: Docs
}

/** The id of the element in the shell's HTML that holds its data. */
export const SHELL_DATA_ID = "vitrine-shell-data"

/** Where its scripts and styles are. A proxy lets these through with Next's own, and none holds the app's data. */
export const SHELL_ASSETS = "/_next/static/vitrine"

/** A preview route that holds only the app's root layout. */
export const LAYOUT_PATH = "/preview/-layout"

/** The query of the plugin's early request for a preview, which Next answers with a 400 that is no one's fault. */
export const ONLY_COMPILE = "_compile"
