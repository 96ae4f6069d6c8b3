import { type ChildProcess, spawn, spawnSync } from "node:child_process"
import { once } from "node:events"
import { createRequire } from "node:module"
import { delimiter, join } from "node:path"
import { setTimeout as sleep } from "node:timers/promises"
import { stripVTControlCharacters } from "node:util"
import { findPackage, readPackageJson } from "@vitrine/analyze"
import { findDevServers, isRunning } from "@vitrine/install/dev-servers"
import { VitrineError } from "@vitrine/manifest"

export interface DevServer {
  /** Resolves when it listens. */
  url: Promise<string>
  /** Resolves to its exit code. */
  exited: Promise<number | null>
  stop(): Promise<void>
}

const LOG_LINES = 12
const POLL_MS = 10

/** The app's own `next dev`, with the docs on, on localhost. With port 0, the system picks a free one. */
export function startDevServer(root: string, port: number, env: Record<string, string>): DevServer {
  const args = ["dev", "--hostname", "localhost", "--port", String(port), ...bundlerFlags("dev", root)]
  const child = spawn(process.execPath, [nextCommand(root), ...args], {
    cwd: root,
    env: serverEnv(root, { VITRINE: "1", VITRINE_WATCH: "0", __VITRINE_DRIVEN: "1", ...env }),
    stdio: ["ignore", "pipe", "pipe"],
  })
  const server = followServer(child)
  const listening = server.url.then(
    (url) => findDevServers(root).find((record) => record.url === url),
    () => undefined,
  )
  async function stop() {
    const stopped = server.stop()
    const record = await listening
    if (!record) return stopped
    // With its server gone, `next dev` only loads the config again, and leaves a process to send telemetry.
    while (child.exitCode === null && child.signalCode === null && isRunning(record.pid)) await sleep(POLL_MS)
    child.kill("SIGKILL")
    return stopped
  }
  return { ...server, stop }
}

export const serverEnv = (root: string, env: Record<string, string>): NodeJS.ProcessEnv => ({
  ...process.env,
  ...env,
  ...hoistedModules(nextCommand(root)),
  NODE_ENV: "development",
})

/** A server prints its address, or sends it as a message. `onOutput` gets what it prints once it listens. */
export function followServer(child: ChildProcess, onOutput?: (text: string) => void): DevServer {
  const exited = once(child, "exit").then(([code]) => code)
  const kill = () => {
    // Windows has no signal that would let Next end its own server process.
    if (process.platform === "win32") spawnSync("taskkill", ["/pid", String(child.pid), "/t", "/f"])
    else child.kill()
  }
  process.once("exit", kill)

  let log = ""
  let isProbing = false
  let isListening = false
  const url = new Promise<string>((resolve, reject) => {
    const fail = (cause: string) => {
      const tail = log.trim().split("\n").slice(-LOG_LINES).join("\n  ")
      reject(
        new VitrineError(
          `${cause}:\n  ${tail}${onOutput ? "" : "\n  If a dev server is running already, give its address with --url."}`,
        ),
      )
    }
    const listening = (address: string) => {
      isListening = true
      onOutput?.(log.match(/^Vitrine: .*\n/gm)?.join("") ?? "")
      resolve(address)
    }
    const probe = async (address: string) => {
      isProbing = true
      if (await responds(address)) listening(address)
      else isProbing = false
    }
    const read = (chunk: Buffer) => {
      if (isListening) onOutput?.(String(chunk))
      log = (log + stripVTControlCharacters(String(chunk))).slice(-10_000)
      const address = /Local:\s+(http:\S+)/.exec(log)?.[1]
      if (log.includes("Vitrine: the docs are off")) fail("next dev started without the docs")
      else if (address && !isProbing) void probe(address)
    }
    child.stdout?.on("data", read)
    child.stderr?.on("data", read)
    child.once("message", listening)
    exited.then(() => fail("next dev ended"), reject)
  })

  const stop = async () => {
    process.off("exit", kill)
    kill()
    await exited
  }
  return { url, exited, stop }
}

/** The bundler is the one flag of a script that changes what compiles. A host's own script comes before the app's. */
export function bundlerFlags(script: "dev" | "build", root: string, host = root): string[] {
  const [flag] = [host, root].flatMap(
    (folder) =>
      /--(?:webpack|turbopack|turbo)\b/.exec(readPackageJson(folder)?.scripts?.[script] ?? "") ?? [],
  )
  // Next 15 has no flag for webpack, which is its default.
  const isNext15 = String(readPackageJson(findPackage(root, "next") ?? root)?.version).startsWith("15.")
  return !flag || (flag === "--webpack" && isNext15) ? [] : [flag]
}

/** pnpm's own `next` script adds these, and some apps find their PostCSS plugins only through them. */
export function hoistedModules(next: string): { NODE_PATH?: string } {
  const store = /^.*[\\/]\.pnpm(?=[\\/])/.exec(next)?.[0]
  return store
    ? { NODE_PATH: [join(store, "node_modules"), process.env.NODE_PATH].filter(Boolean).join(delimiter) }
    : {}
}

export function nextCommand(root: string): string {
  try {
    return createRequire(join(root, "package.json")).resolve("next/dist/bin/next")
  } catch {
    throw new VitrineError(
      `Next is not installed in ${root}.\n  Install the app's dependencies and run this again.`,
    )
  }
}

/**
 * Next prints its address before it has loaded the config, and holds a request until it has. For a file
 * that does not exist, Next 15 would compile its not-found page.
 */
export function responds(address: string): Promise<boolean> {
  return fetch(`${address}/_next/static/development/_devMiddlewareManifest.json`).then(
    () => true,
    () => false,
  )
}
