// Runs the standalone host's Next: as a server, or once to export a static site.
import { spawn } from "node:child_process"
import { once } from "node:events"
import { join } from "node:path"
import { stripVTControlCharacters } from "node:util"
import { readEnv } from "@vitrine/analyze"
import { type Host, hostFolder, type Project } from "@vitrine/manifest"
import type { Defer } from "../browser/cleanup.ts"
import {
  bundlerFlags,
  type DevServer,
  type DevServerOptions,
  hoistedModules,
  nextCommand,
  startDevServer,
} from "./dev-server.ts"

/** The host must have been synced. Next would look for `.env` files in its folder, so it is given the project's. */
export function startHost(
  { root }: Project,
  host: Host,
  port: number,
  env: Record<string, string>,
  options: Pick<DevServerOptions, "onOutput"> = {},
): DevServer {
  const variables = {
    ...readEnv(root),
    VITRINE: "0",
    __VITRINE_DRIVEN: host.name === "driver" ? "1" : "",
    ...env,
  }
  return startDevServer(root, port, variables, { ...options, folder: join(root, hostFolder(host)) })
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
