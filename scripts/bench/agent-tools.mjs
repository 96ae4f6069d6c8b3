// The MCP tools, through the official client.
import { setTimeout as sleep } from "node:timers/promises"
import { Client } from "@modelcontextprotocol/sdk/client/index.js"
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js"
import { cliOf } from "./measures.mjs"
import { secondsOf } from "./processes.mjs"

const PAIRS = 9
/** Lets a page finish what it does after it has shown. */
const REST_MS = 1000

async function withClient(app, work) {
  const client = new Client({ name: "bench", version: "1" })
  const command = { command: process.execPath, args: [cliOf(app), "mcp"], cwd: app, env: process.env }
  await client.connect(new StdioClientTransport({ ...command, stderr: "ignore" }))
  async function call(name, args) {
    const { content, isError } = await client.callTool({ name, arguments: args }, undefined, {
      timeout: 300_000,
    })
    if (isError) throw new Error(content[0].text)
    return JSON.parse(content[0].text)
  }
  return work(call).finally(() => client.close())
}

/** From the server's start to the answer of its first call. */
export async function firstAnswer(app) {
  const started = performance.now()
  return withClient(app, async (call) => {
    await call("list_components", {})
    return { seconds: (performance.now() - started) / 1000 }
  })
}

/** Alternates `render` with a load of the same preview from the same server, in a page that stays open. */
export function warmRender(browser, app, slug = "button", contextOptions = {}) {
  return withClient(app, async (call) => {
    const { link } = await call("render", { component: slug })
    const page = await browser.newPage(contextOptions)
    const isShown = () => document.querySelector('[data-vitrine-stage][data-status="shown"]')
    const load = async () => {
      await page.goto(link.replace("/components/", "/preview/"), { waitUntil: "commit" })
      await page.waitForFunction(isShown, undefined, { polling: 20 })
    }
    await load()
    const times = { render: [], load: [] }
    for (let pair = 0; pair < PAIRS; pair++) {
      await sleep(REST_MS)
      times.render.push(await secondsOf(() => call("render", { component: slug })))
      await sleep(REST_MS)
      times.load.push(await secondsOf(load))
    }
    await page.close()
    const median = (all) => all.sort((a, b) => a - b)[PAIRS >> 1]
    return { render: { seconds: median(times.render) }, load: { seconds: median(times.load) } }
  })
}
