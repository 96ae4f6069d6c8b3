import { findProject } from "@vitrine/analyze"
import { applyPlan, kindOf, withLock } from "@vitrine/install"
import { planUninstall } from "@vitrine/install/uninstall"
import { type CommonOptions, EXIT, printJson } from "../output.ts"
import { confirmFirst } from "../prompts.ts"
import { formatChanges, summarizeChanges } from "../report/changes.ts"
import { packageCommands } from "../report/package-commands.ts"

interface UninstallOptions extends CommonOptions {
  yes?: boolean
  dryRun?: boolean
}

export async function run(options: UninstallOptions): Promise<number> {
  const project = await findProject(options.cwd)
  const plan = planUninstall(project)
  const changes = plan.changes.filter(({ live, path }) => !live && !path.includes("/cache/"))
  if (plan.changes.length === 0) console.log(`Vitrine is not installed in ${project.root}.`)
  else if (options.dryRun) console.log(formatChanges(changes))
  else {
    await confirmFirst(`Remove the docs? ${summarizeChanges(changes)}.`, options)
    // Planned again, since a watcher may have written while the question was open.
    await withLock(project.root, () => applyPlan(planUninstall(project)))
    const { remove } = await packageCommands(project.root)
    console.log(
      `Uninstalled: ${summarizeChanges(changes)}.\nTo finish, remove the package: ${remove("next-vitrine")}`,
    )
  }
  const own = [...plan.kept, ...(project.configFile?.startsWith("vitrine") ? [project.configFile] : [])]
  if (own.length > 0) console.log(`Left alone, since they are yours: ${own.join(", ")}`)
  if (options.json)
    await printJson({
      changes: changes.map((change) => ({ path: change.path, change: kindOf(change) })),
      kept: own,
    })
  return EXIT.done
}
