import { findDevServers, isRunning, recordDevServer } from "@vitrine/install/dev-servers"

const ANNOUNCED = Symbol.for("vitrine.announced")
const POLL_MS = 200
const MAX_WAIT_MS = 10_000

/** Lets the tools for agents find this `next dev`. */
export function announceServer(root: string): void {
  const { __NEXT_PRIVATE_ORIGIN: origin = "", PORT, __VITRINE_COPY: isCopy } = process.env
  // Next's workers inherit the environment, and load the config too.
  if (!URL.canParse(origin) || isCopy || !process.title.startsWith("next-server")) return
  if (Reflect.has(process, ANNOUNCED)) return
  Reflect.set(process, ANNOUNCED, true)
  // Next may serve through a proxy of its own. The origin is then that of the server behind it.
  const { protocol, hostname } = new URL(origin)
  recordServer(
    root,
    `${protocol}//${["[::]", "0.0.0.0"].includes(hostname) ? "localhost" : hostname}:${PORT}`,
  )
}

/**
 * Next allows one server to a folder, so one that the tools for agents started stops when another starts.
 * It also stops if its owner is killed.
 */
export function recordServer(root: string, url: string): void {
  const owner = process.env.__VITRINE_OWNER
  const startedAt = Date.now()
  try {
    recordDevServer(root, { version: 1, pid: process.pid, url, startedAt, isBackground: Boolean(owner) })
  } catch {
    // Sync reports a folder that cannot be written.
    return
  }

  const isInTheWay = () =>
    findDevServers(root).some((other) => other.isBackground && other.startedAt < startedAt)
  while (isInTheWay() && Date.now() - startedAt < MAX_WAIT_MS)
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, POLL_MS / 4)

  if (!owner) return
  const isUnwanted = () =>
    !isRunning(Number(owner)) || findDevServers(root).some((other) => other.startedAt > startedAt)
  setInterval(() => isUnwanted() && process.exit(), POLL_MS).unref()
}
