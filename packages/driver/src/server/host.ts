// Runs the standalone host's Next: as a server, or once to export a static site.
import { spawn } from "node:child_process"
import { once } from "node:events"
import { totalmem } from "node:os"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { stripVTControlCharacters } from "node:util"
import { readEnv } from "@vitrine/analyze"
import { type Host, type HostStart, hostFolder, type Project } from "@vitrine/manifest"
import type { Defer } from "../browser/cleanup.ts"
import {
  bundlerFlags,
  type DevServer,
  followServer,
  hoistedModules,
  nextCommand,
  serverEnv,
} from "./dev-server.ts"

/**
 * On Linux, Turbopack's allocator asks for huge pages. A host compiles too little to gain from them: they take a
 * tenth more memory, and in a virtual machine they are slow to clear.
 */
const SMALL_PAGES = { MIMALLOC_ALLOW_THP: process.env.MIMALLOC_ALLOW_THP ?? "0" }

/** A host's server that is loading Next. */
export interface LoadedHost {
  /** The host must have been synced by now. */
  start(port: number): DevServer
  stop(): Promise<void>
}

/**
 * Next would look for `.env` files in the host's folder, so it is given the project's. `onOutput` gets what
 * Next prints once it listens.
 */
export function loadHost(
  { root }: Project,
  host: Host,
  env: Record<string, string>,
  onOutput?: (text: string) => void,
): LoadedHost {
  const folder = join(root, hostFolder(host))
  const isDriven = host.name === "driver" ? "1" : ""
  const script = fileURLToPath(new URL("host-server.cjs", import.meta.url))
  // `next dev` gives its server half of the memory too.
  const heap = /max.old.space.size/.test(process.env.NODE_OPTIONS ?? "")
    ? []
    : [`--max-old-space-size=${Math.floor(totalmem() / 2 ** 21)}`]
  const child = spawn(process.execPath, [...heap, script, root], {
    cwd: root,
    env: serverEnv(root, {
      ...SMALL_PAGES,
      ...readEnv(root),
      VITRINE: "0",
      __VITRINE_DRIVEN: isDriven,
      ...env,
    }),
    stdio: ["ignore", "pipe", "pipe", "ipc"],
  })
  const server = followServer(child, onOutput)
  // It may be stopped before it is started.
  server.url.catch(() => {})
  return {
    stop: server.stop,
    start(port) {
      const [flag] = bundlerFlags("dev", root, folder)
      const bundler = flag === undefined ? undefined : flag === "--webpack" ? "webpack" : "turbopack"
      // If it has ended, `url` says why.
      child.send({ folder, port, bundler } satisfies HostStart, () => {})
      return server
    },
  }
}

export interface Export {
  /** The folder with the site's files. Undefined if the build failed. */
  folder?: string
  log: string
}

/** Runs `next build` on a host that has been synced. It gets exactly this environment. */
export async function exportHost(
  { root }: Project,
  host: Host,
  env: Record<string, string>,
  defer: Defer,
): Promise<Export> {
  const [next, folder] = [nextCommand(root), join(root, hostFolder(host))]
  const child = spawn(process.execPath, [next, "build", folder, ...bundlerFlags("build", root, folder)], {
    cwd: root,
    env: { ...env, ...hoistedModules(next), NODE_ENV: "production", VITRINE: "0" },
    stdio: ["ignore", "pipe", "pipe"],
  })
  const closed = once(child, "close")
  defer(async () => child.kill() && (await closed))
  let log = ""
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (log += chunk))
  const [code] = await closed
  return { folder: code === 0 ? join(folder, "out") : undefined, log: stripVTControlCharacters(log) }
}
