import { findProject, guessAddress } from "@vitrine/analyze"
import { chooseSettings, kindOf, savedSettings } from "@vitrine/install"
import { sync } from "@vitrine/plugin"
import { type CommonOptions, EXIT, printJson } from "../output.ts"
import { formatChanges, formatDiff } from "../report/changes.ts"
import { formatSummary } from "../report/sync-summary.ts"

interface SyncOptions extends CommonOptions {
  visibility?: string
  route?: string
  group?: string
  dryRun?: boolean
  check?: boolean
  yes?: boolean
}

export async function run(options: SyncOptions): Promise<number> {
  const project = await findProject(options.cwd)
  const saved = savedSettings(project.root)
  const dryRun = options.dryRun || options.check
  const mayAsk =
    !saved && !dryRun && !options.yes && !options.json && process.stdin.isTTY && process.stdout.isTTY
  const visibility =
    options.visibility ?? (mayAsk ? await (await import("../prompts.ts")).askVisibility() : undefined)
  const settings = chooseSettings(saved, { ...options, visibility })

  const started = performance.now()
  const { manifest, plan, pattern } = await sync(project, settings, { dryRun })
  const seconds = (performance.now() - started) / 1000
  const { url } = guessAddress(project, pattern)
  const changes = plan.changes.filter(({ live }) => !live)

  if (options.check) {
    const stale = `These files are stale. Run \`vitrine sync\` and commit them.\n${formatChanges(changes)}`
    console.log(changes.length > 0 ? stale : "The committed files are up to date.")
  } else {
    if (options.dryRun && changes.length > 0) console.log(formatDiff(changes))
    console.log(formatSummary({ project, settings, manifest, plan, url, seconds, dryRun, first: !saved }))
  }
  if (options.json) {
    await printJson({
      url,
      settings,
      modes: manifest.modes,
      counts: {
        tokens: manifest.tokens.length,
        components: manifest.components.length,
        icons: manifest.icons.length,
      },
      changes: changes.map((change) => ({ path: change.path, change: kindOf(change) })),
      kept: plan.kept,
      diagnostics: manifest.diagnostics,
    })
  }
  return options.check && changes.length > 0 ? EXIT.found : EXIT.done
}
