import { readFileSync } from "node:fs"
import { join } from "node:path"
import { hashOf } from "./files/hashes.ts"
import { parseStore, printStore, type Store, toText } from "./reuse/store.ts"

/** A file in the cache's folder: some plain data, and results that are parsed only if they are needed. */
export interface CacheFile<Head> {
  head: Head
  store(): Store
}

/** Each of the two parts has its hash before it. */
export function printCacheFile(head: unknown, store: Store): Buffer {
  const [first, second] = [Buffer.from(toText(head), "latin1"), Buffer.from(printStore(store), "latin1")]
  return Buffer.concat([Buffer.from(`${hashOf(first)} `), first, Buffer.from(`\n${hashOf(second)} `), second])
}

/** Nothing if there is none, or if it is damaged. It is then rebuilt. */
export function readCacheFile<Head>(root: string, file: string): CacheFile<Head> | undefined {
  try {
    const bytes = readFileSync(join(root, file))
    const end = bytes.indexOf("\n")
    let store: Store | undefined
    return {
      head: JSON.parse(intact(bytes.subarray(0, end))),
      store: () => (store ??= parseStore(intact(bytes.subarray(end + 1)))),
    }
  } catch {
    return undefined
  }
}

/** Empty if it does not match its hash. */
function intact(part: Buffer): string {
  const space = part.indexOf(" ")
  const body = part.subarray(space + 1)
  return hashOf(body) === part.toString("latin1", 0, space) ? body.toString("latin1") : ""
}
