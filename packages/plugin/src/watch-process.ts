// The watcher of `next dev`. Next holds the other end of its stdin, so it ends when Next does, however that is.
import { setTimeout as sleep } from "node:timers/promises"
import { analyzeCached, findProject } from "@vitrine/analyze"
import { tryLock } from "@vitrine/install"
import { watch } from "./watch.ts"

const RETRY_MS = 1000

const [folder = "."] = process.argv.slice(2)
process.stdin.on("close", () => process.exit()).resume()
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit())

const project = await findProject(folder)
// `sync --watch`, or the watcher of a server that is restarting, may have the job for now.
const take = () => tryLock(project.root, "watch", Number.POSITIVE_INFINITY)
let release = take()
for (; !release; release = take()) await sleep(RETRY_MS)

const stop = watch(project.root, await analyzeCached(project), {
  onSync() {},
  onError: (error) =>
    console.warn(`Vitrine: the docs are out of date. ${error instanceof Error ? error.message : error}`),
})
process.on("exit", () => {
  release()
  stop()
})
