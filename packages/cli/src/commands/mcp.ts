import { McpServer } from "@modelcontextprotocol/server"
import { serveStdio } from "@modelcontextprotocol/server/stdio"
import { findProject } from "@vitrine/analyze"
import { version } from "../../../../package.json"
import { appReader } from "../agent/app-reader.ts"
import type { ViewerOptions } from "../agent/viewer.ts"
import { browserTools } from "../mcp/browser-tools.ts"
import { registerTools } from "../mcp/tools.ts"
import { lineTransport } from "../mcp/transport.ts"
import { type CommonOptions, EXIT, keepStdoutForReport, printReport } from "../terminal/output.ts"

const INSTRUCTIONS =
  "This app's design system. Before writing UI, look for a component with list_components and for tokens with search_tokens. Afterwards, pass the code to check_code, and see it in the real app with render, also at width 375. When the work is done, call check_changes. To show a sketch before building it, pass that to check_screen."

export async function run(options: CommonOptions & ViewerOptions): Promise<number> {
  keepStdoutForReport()
  const withApp = appReader((await findProject(options.cwd)).root)
  const inBrowser = browserTools(withApp, options)
  function createServer() {
    const server = new McpServer({ name: "vitrine", version }, { instructions: INSTRUCTIONS })
    registerTools(server, withApp)
    inBrowser.register(server)
    return server
  }
  // The client's first message decides the protocol: 2026-07-28, or an older one with its handshake.
  serveStdio(createServer, { transport: lineTransport(process.stdin, printReport) })
  process.stdin.once("close", inBrowser.close)
  // Once stdin has closed and the last response is written, the process has nothing left to wait for.
  await new Promise((resolve) => process.once("beforeExit", resolve))
  return EXIT.done
}
