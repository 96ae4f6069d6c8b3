import { posix } from "node:path"
import { BATCH_SLUG, CACHE_FILE, type Encoding, TEST_TOUR_SLUG } from "@vitrine/manifest"
import { readAppFile } from "./app-file.ts"

/** The git-ignored subfolder for generated files that change with every edit. */
export const LIVE = "_live"

/** The git-ignored route group for the previews of the components that a branch removes. */
export const REMOVED_GROUP = "(removed)"

/**
 * Whether a generated file is git-ignored: it is in the cache or in one of those folders, it is the route of a batch or
 * of the tests, or it is the layout of a preview that has a server caller.
 */
export const isLive = (path: string) =>
  path.startsWith(`${posix.dirname(CACHE_FILE)}/`) ||
  path.includes(`/${LIVE}/`) ||
  path.includes(`/preview/${REMOVED_GROUP}/`) ||
  path.includes(`/preview/${BATCH_SLUG}`) ||
  path.includes(`/preview/${TEST_TOUR_SLUG}/`) ||
  /\/preview\/(?!preview\/)[a-z\d-]+\/layout\.design-system\.\w+$/.test(path)

export interface Change {
  path: string
  /** Undefined where the file is new. */
  before?: string
  /** Undefined where the file is removed. */
  after?: string
  encoding: Encoding
  /** The file is git-ignored, so `--check` does not compare it. */
  live: boolean
}

/** Passes a file's text to `rewrite`, and returns one change if the result differs. */
export function changeOf(
  root: string,
  path: string,
  rewrite: (text: string | undefined) => string | undefined,
): Change[] {
  const { text: before, encoding = "utf-8" } = readAppFile(root, path) ?? {}
  const after = rewrite(before)
  return after === before ? [] : [{ path, before, after, encoding, live: isLive(path) }]
}

export const removalOf = (root: string, path: string) => changeOf(root, path, () => undefined)

export function kindOf({ before, after }: Change): "added" | "changed" | "removed" {
  return before === undefined ? "added" : after === undefined ? "removed" : "changed"
}
