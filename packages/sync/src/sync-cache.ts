import { posix } from "node:path"
import {
  type Cached,
  cacheBytes,
  emptyStore,
  printCacheFile,
  readCacheFile,
  type Store,
} from "@vitrine/analyze"
import type { Write, Written } from "@vitrine/install"
import { CACHE_FILE } from "@vitrine/manifest"

/** This is separate from the analysis's cache, which is far larger and changes at other times. */
const SYNC_FILE = `${posix.dirname(CACHE_FILE)}/sync`

/** What one sync caches for the next, besides its analysis. */
export interface SyncCache {
  /** The cached results of git commands. */
  store: Store
  written?: Written
}

export function readSyncCache(root: string, { environmentHash }: Cached): SyncCache {
  const file = readCacheFile<{ environmentHash: string; written?: Written }>(root, SYNC_FILE)
  return file?.head.environmentHash === environmentHash
    ? { store: file.store(), written: file.head.written }
    : { store: emptyStore() }
}

const stored = (path: string, after: Uint8Array | string): Write => ({ path, after, encoding: "utf-8" })

export const analysisChange = (cache: Cached) => stored(CACHE_FILE, cacheBytes(cache))

export const shellChange = (path: string, json: Uint8Array) => stored(path, json)

export const syncChange = ({ environmentHash }: Cached, { store, written }: SyncCache) =>
  stored(SYNC_FILE, printCacheFile({ environmentHash, written }, store))
