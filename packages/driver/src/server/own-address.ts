import { once } from "node:events"
import { type AddressInfo, createServer } from "node:net"
import { guessPort, readEnv } from "@vitrine/analyze"
import type { Project } from "@vitrine/manifest"

/**
 * A port for the driver's server, and the variables to set for it. An app often has its own address in its
 * environment, as in `AUTH_URL=http://localhost:3000`, and would send its login and its requests there.
 */
export async function withOwnAddress(
  project: Project,
): Promise<{ port: number; env: Record<string, string> }> {
  const usual = guessPort(project.root)
  const address = new RegExp(`\\bhttp://(localhost|127\\.0\\.0\\.1):${usual}\\b`, "g")
  const naming = Object.entries(readEnv(project.root)).filter(([, value]) => value.match(address))
  if (naming.length === 0) return { port: 0, env: {} }
  const port = await freePort()
  return {
    port,
    env: Object.fromEntries(
      naming.map(([name, value]) => [name, value.replace(address, `http://localhost:${port}`)]),
    ),
  }
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "localhost")
  await once(server, "listening")
  const { port } = server.address() as AddressInfo
  await once(server.close(), "close")
  return port
}
