import { join } from "node:path"
import { findProject } from "@vitrine/analyze"
import { bundlerFlags, checkHostPackages } from "@vitrine/driver/host"
import { docsSettings, planAndApply, removeHosts, type Settings } from "@vitrine/install"
import { hostToEject, majorOf, planEject, planHostEject } from "@vitrine/install/eject"
import { type Host, type Project, VitrineError } from "@vitrine/manifest"
import { sync } from "@vitrine/sync"
import { packageCommands } from "@vitrine/sync/package-commands"
import { type CommonOptions, EXIT, printJson } from "../terminal/output.ts"
import { confirmFirst } from "../terminal/prompts.ts"

export async function run(options: CommonOptions & { yes?: boolean }): Promise<number> {
  const project = await findProject(options.cwd)
  const settings = docsSettings(project)
  if (!settings)
    throw new VitrineError(`${project.root} has no docs to eject.\n  Run \`vitrine sync\` first.`)
  const host = project.standalone && hostToEject(project, settings)
  await confirmFirst(
    "Make the docs your own code? They will no longer follow the app's tokens and components.",
    options,
  )

  const plan = await (host ? ejectHost(project, settings, host) : ejectRoute(project, settings))
  removeHosts(project.root)

  const { folder } = plan
  const packages = Object.entries(plan.packages).map(
    ([name, range]) => `${name}@${range.startsWith("^") ? majorOf(range) : range}`,
  )
  const { add, remove } = await packageCommands(project.root)
  console.log(
    `The docs are now yours, in ${folder}. To finish:\n  ${add(...packages)}\n  ${remove("next-vitrine")}`,
  )
  if (host) {
    const flags = bundlerFlags("dev", project.root, join(project.root, folder))
    console.log(`They are a Next app, which this runs:\n  npx next ${["dev", folder, ...flags].join(" ")}`)
  }
  if (plan.kept.length > 0)
    console.log(
      `These were yours already. Point any import of next-vitrine in them at _vitrine/ui or _vitrine/runtime: ${plan.kept.join(", ")}`,
    )
  if (options.json) await printJson({ folder, packages: plan.packages, kept: plan.kept })
  return EXIT.done
}

async function ejectRoute(project: Project, settings: Settings) {
  await sync(project, settings)
  return planAndApply(project.root, async () => planEject(await findProject(project.root), settings))
}

async function ejectHost(project: Project, settings: Settings, host: Host) {
  const { plan, manifest, blocker } = await sync(project, settings, { host, dryRun: true })
  if (blocker) throw new VitrineError(blocker.message)
  await checkHostPackages(project, manifest)
  return planAndApply(project.root, () => planHostEject(project, settings, host, plan))
}
