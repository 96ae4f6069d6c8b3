import { findProject } from "@vitrine/analyze"
import { docsFolder, planAndApply, removeHosts, savedSettings } from "@vitrine/install"
import { planEject } from "@vitrine/install/eject"
import { VitrineError } from "@vitrine/manifest"
import { sync } from "@vitrine/sync"
import { packageCommands } from "@vitrine/sync/package-commands"
import { type CommonOptions, EXIT, printJson } from "../terminal/output.ts"
import { confirmFirst } from "../terminal/prompts.ts"

export async function run(options: CommonOptions & { yes?: boolean }): Promise<number> {
  const project = await findProject(options.cwd)
  if (project.standalone)
    throw new VitrineError(
      `${project.root} has no App Router for the docs to become part of.\n  For docs that need no Vitrine, run \`vitrine build\`.`,
    )
  const settings = savedSettings(project.root)
  if (!settings)
    throw new VitrineError(`${project.root} has no docs to eject.\n  Run \`vitrine sync\` first.`)
  await confirmFirst(
    "Make the docs your own code? They will no longer follow the app's tokens and components.",
    options,
  )

  await sync(project, settings)
  const plan = await planAndApply(project.root, async () =>
    planEject(await findProject(project.root), settings),
  )
  removeHosts(project.root)

  const folder = docsFolder(project, settings)
  const packages = Object.entries(plan.packages).map(
    ([name, range]) => `${name}@${range.replace(/^\^(\d+)\..*/, "$1")}`,
  )
  const { add, remove } = await packageCommands(project.root)
  console.log(
    `The docs are now yours, in ${folder}. To finish:\n  ${add(...packages)}\n  ${remove("next-vitrine")}`,
  )
  if (plan.kept.length > 0)
    console.log(
      `These were yours already. Point any import of next-vitrine in them at _vitrine/ui or _vitrine/runtime: ${plan.kept.join(", ")}`,
    )
  if (options.json) await printJson({ folder, packages: plan.packages, kept: plan.kept })
  return EXIT.done
}
