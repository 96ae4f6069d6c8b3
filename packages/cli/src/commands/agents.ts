import { join, relative } from "node:path"
import { analyzeCached, findProject } from "@vitrine/analyze"
import { applyPlan, kindOf, planAndApply, readAppFile } from "@vitrine/install"
import { AGENTS_FILE, blockChanges, type ClientConfig, findClients } from "@vitrine/install/agents"
import { formatDiff } from "../report/changes.ts"
import { type CommonOptions, EXIT, printJson } from "../terminal/output.ts"
import { offer } from "../terminal/prompts.ts"

interface AgentsOptions extends CommonOptions {
  yes?: boolean
  dryRun?: boolean
}

export async function run(options: AgentsOptions): Promise<number> {
  const project = await findProject(options.cwd)
  const { root } = project
  const { manifest } = (await analyzeCached(project)).analysis
  const clients = findClients(root)
  const pathOf = (client: ClientConfig) => relative(root, join(client.root, client.file))

  const makePlan = () => ({ root, changes: blockChanges(root, manifest) })
  const { changes } = options.dryRun ? makePlan() : await planAndApply(root, makePlan)
  if (changes.length === 0) console.log(`${AGENTS_FILE} is up to date.`)
  else if (options.dryRun) console.log(await formatDiff(changes))
  else console.log(`Wrote the design system's index in ${AGENTS_FILE}. Sync keeps it current.`)

  async function connect(client: ClientConfig) {
    const where = `${client.name} (${pathOf(client)})`
    if (client.problem) return { status: "unreadable", line: `${where} is left alone: ${client.problem}.` }
    if (client.changes.length === 0) return { status: "present", line: `${where} has the MCP server.` }
    if (options.dryRun || !(await offer(`Add the MCP server to ${where}?`, options)))
      return { status: "offered", line: `${where} lacks the MCP server. Run this with --yes to add it.` }
    applyPlan(client)
    return { status: "added", line: `Added the MCP server to ${where}.` }
  }
  const connected = []
  for (const client of clients) {
    const { status, line } = await connect(client)
    console.log(line)
    connected.push({ name: client.name, path: pathOf(client), status })
  }
  if (clients.length === 0)
    console.log(
      "No agent's config was found. To connect one, have it run `npx --no next-vitrine mcp` in this folder.",
    )
  const claude = readAppFile(root, "CLAUDE.md")?.text
  if (claude !== undefined && !/AGENTS\.md|BEGIN:vitrine/.test(claude))
    console.log(`To have Claude Code read the index, add the line @${AGENTS_FILE} to CLAUDE.md.`)

  if (options.json)
    await printJson({
      changes: changes.map((change) => ({ path: change.path, change: kindOf(change) })),
      clients: connected,
    })
  return EXIT.done
}
