import { Client } from "@modelcontextprotocol/sdk/client/index.js"
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js"
import { cleanEnv } from "./cli.ts"

/** The official client, connected to `vitrine mcp` in an app. */
export async function connectMcp(cli, root, ...flags) {
  const { NODE_ENV, ...env } = cleanEnv
  const transport = new StdioClientTransport({
    command: process.execPath,
    args: [cli, "mcp", "--cwd", root, ...flags],
    env: { ...env, NEXT_TELEMETRY_DISABLED: "1" },
    stderr: "ignore",
  })
  const client = new Client({ name: "test", version: "1" })
  await client.connect(transport)

  /** The tool's JSON with its `pictures`, or its text, or `{ error }`. */
  async function call(name, args = {}) {
    const { content, isError } = await client.callTool({ name, arguments: args }, undefined, {
      timeout: 600_000,
    })
    const [{ text }] = content
    if (isError) return { error: text }
    const pictures = content.flatMap(({ type, data }) =>
      type === "image" ? Buffer.from(data, "base64") : [],
    )
    return text.startsWith("{") ? { ...JSON.parse(text), ...(pictures.length > 0 && { pictures }) } : text
  }
  return { client, call, pid: transport.pid }
}
