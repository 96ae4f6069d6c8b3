// Starting and timing other programs.
import { spawn } from "node:child_process"
import { once } from "node:events"
import { readFileSync } from "node:fs"
import { createServer } from "node:net"
import { setTimeout as sleep } from "node:timers/promises"

const SAMPLE_MS = 50
const env = { ...process.env, NEXT_TELEMETRY_DISABLED: "1", STORYBOOK_DISABLE_TELEMETRY: "1", NO_COLOR: "1" }

/** The resident megabytes of a process and all under it. Only Linux says, so elsewhere this is 0. */
function residentOf(pid) {
  try {
    const own = Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0) / 1024
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").split(" ").filter(Boolean)
    return children.reduce((sum, child) => sum + residentOf(child), own)
  } catch {
    return 0
  }
}

export function start(cwd, args, command = process.execPath) {
  const child = spawn(command, args, { cwd, env })
  const exited = once(child, "exit")
  const run = { child, exited, log: "", stop: () => child.kill() && exited }
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (run.log += chunk))
  return run
}

export async function secondsOf(work) {
  const started = performance.now()
  await work()
  return (performance.now() - started) / 1000
}

/** Runs a script to its end. */
export async function measure(cwd, args, command) {
  let megabytes = 0
  const seconds = await secondsOf(async () => {
    const run = start(cwd, args, command)
    const timer = setInterval(() => (megabytes = Math.max(megabytes, residentOf(run.child.pid))), SAMPLE_MS)
    const [code] = await run.exited
    clearInterval(timer)
    if (code !== 0) throw new Error(run.log.slice(-600))
  })
  return { seconds, megabytes }
}

export async function until(run, isDone) {
  while (!(await isDone())) {
    if (run.child.exitCode !== null) throw new Error(run.log.slice(-600))
    await sleep(5)
  }
}

export async function freePort() {
  const server = createServer().listen(0, "localhost")
  await once(server, "listening")
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return port
}
