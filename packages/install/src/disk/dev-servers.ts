// Each running `next dev` of an app leaves a record, so that a command can use it and need not start another.
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs"
import { uptime } from "node:os"
import { dirname, join, posix } from "node:path"
import { CACHE_FILE } from "@vitrine/manifest"
import { isRunning } from "./apply.ts"
import { resolveInside } from "./resolve-inside.ts"

export { isRunning }

export interface DevServerRecord {
  version: 1
  pid: number
  url: string
  startedAt: number
  /** A tool started it for its own use, and it stops when another server starts. */
  isBackground?: boolean
}

const FOLDER = `${posix.dirname(CACHE_FILE)}/servers`

/** Records this process as a server of the app, until it exits. */
export function recordDevServer(root: string, record: DevServerRecord): void {
  const path = resolveInside(root, `${FOLDER}/${record.pid}.json`)
  mkdirSync(dirname(path), { recursive: true })
  // A server that was killed has left its record.
  for (const name of readdirSync(dirname(path)))
    if (!isRunning(Number.parseInt(name, 10))) rmSync(join(dirname(path), name), { force: true })
  writeFileSync(path, JSON.stringify(record))
  process.once("exit", () => rmSync(path, { force: true }))
}

/** The servers whose processes are running, the oldest first, and those in the background last. */
export function findDevServers(root: string): DevServerRecord[] {
  const folder = join(root, FOLDER)
  const names = statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(folder) : []
  // After a reboot, another process may have the same id.
  const bootedAt = Date.now() - uptime() * 1000
  return names
    .flatMap((name) => readRecord(join(folder, name)) ?? [])
    .filter(({ pid, startedAt }) => startedAt > bootedAt && isRunning(pid))
    .sort(
      (a, b) =>
        Number(a.isBackground ?? false) - Number(b.isBackground ?? false) || a.startedAt - b.startedAt,
    )
}

function readRecord(path: string): DevServerRecord | undefined {
  try {
    const record = JSON.parse(readFileSync(path, "utf8"))
    return record.version === 1 && URL.canParse(record.url) ? record : undefined
  } catch {
    // It is being written, or has just been removed.
    return undefined
  }
}
