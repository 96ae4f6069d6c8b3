import { join } from "node:path"
import { findProject } from "@vitrine/analyze"
import { applyPlan, kindOf, planAndApply, removeHosts } from "@vitrine/install"
import { foldersAbove, serverRemovals } from "@vitrine/install/agents"
import { planUninstall, type Removal } from "@vitrine/install/uninstall"
import { packageCommands } from "@vitrine/sync/package-commands"
import { formatChanges, summarizeChanges } from "../report/changes.ts"
import { type CommonOptions, EXIT, printJson } from "../terminal/output.ts"
import { confirmFirst } from "../terminal/prompts.ts"

interface UninstallOptions extends CommonOptions {
  yes?: boolean
  dryRun?: boolean
}

/** Without the files that git ignores, which the user never sees. */
const visibleChanges = ({ changes }: Removal) =>
  changes.filter(({ live, path }) => !live && !path.includes("/cache/"))

export async function run(options: UninstallOptions): Promise<number> {
  const project = await findProject(options.cwd)
  let plan = planUninstall(project)
  if (plan.changes.length === 0) console.log(`Vitrine is not installed in ${project.root}.`)
  else if (options.dryRun) console.log(formatChanges(visibleChanges(plan)))
  else {
    await confirmFirst(`Remove the docs? ${summarizeChanges(visibleChanges(plan))}.`, options)
    // The removal is planned again, since a watcher may have written files while the prompt was open.
    removeHosts(project.root)
    plan = await planAndApply(project.root, () => planUninstall(project))
    for (const root of foldersAbove(project.root)) {
      const changes = serverRemovals(root, project.root)
      applyPlan({ root, changes })
      for (const { path } of changes) console.log(`Removed the MCP server from ${join(root, path)}.`)
    }
    const { remove } = await packageCommands(project.root)
    console.log(
      `Uninstalled: ${summarizeChanges(visibleChanges(plan))}.\nTo finish, remove the package: ${remove("next-vitrine")}`,
    )
  }
  const own = [...plan.kept, ...(project.configFile?.startsWith("vitrine") ? [project.configFile] : [])]
  if (own.length > 0) console.log(`Left alone, since they are yours: ${own.join(", ")}`)
  if (options.json)
    await printJson({
      changes: visibleChanges(plan).map((change) => ({ path: change.path, change: kindOf(change) })),
      kept: own,
    })
  return EXIT.done
}
