// Starting and timing other programs.
import { spawn } from "node:child_process"
import { once } from "node:events"
import { readdirSync, readFileSync } from "node:fs"
import { createServer } from "node:net"
import { finished } from "node:stream/promises"
import { setTimeout as sleep } from "node:timers/promises"

const SAMPLE_MS = 50
/** Linux counts CPU time in hundredths of a second. */
const TICKS = 100
const env = { ...process.env, NEXT_TELEMETRY_DISABLED: "1", STORYBOOK_DISABLE_TELEMETRY: "1", NO_COLOR: "1" }

/** A process and all under it, each with its resident megabytes and its CPU time. Only Linux says. */
function treeOf(pid) {
  try {
    const read = (name) => readFileSync(`/proc/${pid}/${name}`, "utf8")
    const megabytes = Number(/VmRSS:\s+(\d+)/.exec(read("status"))?.[1] ?? 0) / 1024
    const [userTicks, systemTicks] = read("stat").split(") ").at(-1).split(" ").slice(11, 13).map(Number)
    const children = readdirSync(`/proc/${pid}/task`).flatMap((thread) =>
      read(`task/${thread}/children`).split(" ").filter(Boolean),
    )
    return [{ pid, megabytes, cpuSeconds: (userTicks + systemTicks) / TICKS }, ...children.flatMap(treeOf)]
  } catch {
    return []
  }
}

const sum = (numbers) => numbers.reduce((total, each) => total + each, 0)

export const cpuSecondsOf = (pid) => sum(treeOf(pid).map(({ cpuSeconds }) => cpuSeconds))

export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

export function start(cwd, args, command = process.execPath, ownEnv = {}) {
  const child = spawn(command, args, { cwd, env: { ...env, ...ownEnv } })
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

/** Runs a script to its end, and throws unless it exits with one of `statuses`. */
export async function measure(
  cwd,
  args,
  { command, statuses = [0], env: ownEnv, sampleMs = SAMPLE_MS } = {},
) {
  let megabytes = 0
  const cpuByPid = new Map()
  let stdout
  const seconds = await secondsOf(async () => {
    const run = start(cwd, args, command, ownEnv)
    const chunks = []
    run.child.stdout.on("data", (chunk) => chunks.push(chunk))
    const timer = setInterval(() => {
      const tree = treeOf(run.child.pid)
      megabytes = Math.max(megabytes, sum(tree.map((each) => each.megabytes)))
      for (const { pid, cpuSeconds } of tree) cpuByPid.set(pid, cpuSeconds)
    }, sampleMs)
    const [code] = await run.exited
    clearInterval(timer)
    if (!statuses.includes(code)) throw new Error(run.log.slice(-600))
    stdout = finished(run.child.stdout).then(() => String(Buffer.concat(chunks)))
  })
  return { seconds, megabytes, cpuSeconds: sum([...cpuByPid.values()]), stdout: await stdout }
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
