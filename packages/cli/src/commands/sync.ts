import { type Cached, findProject, guessAddress } from "@vitrine/analyze"
import { chooseSettings, kindOf, routeOfInstall, savedSettings, tryLock } from "@vitrine/install"
import { VitrineError } from "@vitrine/manifest"
import { sync } from "@vitrine/sync"
import { formatChanges, formatDiff } from "../report/changes.ts"
import { formatSummary } from "../report/sync-summary.ts"
import { type CommonOptions, count, EXIT, formatDiagnostic, printJson } from "../terminal/output.ts"

interface SyncOptions extends CommonOptions {
  visibility?: string
  route?: string
  group?: string
  dryRun?: boolean
  check?: boolean
  yes?: boolean
  watch?: boolean
}

export async function run(options: SyncOptions): Promise<number> {
  const project = await findProject(options.cwd)
  const saved = savedSettings(project.root)
  const dryRun = options.dryRun || options.check
  if (options.watch && (dryRun || options.json))
    throw new VitrineError(
      "--watch writes as it goes and never ends.\n  Use it without --dry-run, --check and --json.",
    )
  const mayAsk =
    !saved &&
    !project.standalone &&
    !dryRun &&
    !options.yes &&
    !options.json &&
    process.stdin.isTTY &&
    process.stdout.isTTY
  const visibility =
    options.visibility ??
    (mayAsk ? await (await import("../terminal/prompts.ts")).askVisibility() : undefined)
  const settings = chooseSettings(saved, { ...(!saved && routeOfInstall(project)), ...options, visibility })

  const started = performance.now()
  const { manifest, plan, pattern, cache } = await sync(project, settings, { dryRun })
  const seconds = (performance.now() - started) / 1000
  const { url } = guessAddress(project, pattern)
  const changes = plan.changes.filter(({ live }) => !live)

  if (options.check) {
    const stale = `These files are stale. Run \`vitrine sync\` and commit them.\n${formatChanges(changes)}`
    console.log(changes.length > 0 ? stale : "The committed files are up to date.")
  } else {
    if (options.dryRun && changes.length > 0) console.log(await formatDiff(changes))
    console.log(
      await formatSummary({ project, settings, manifest, plan, url, seconds, dryRun, first: !saved }),
    )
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
  if (options.watch) await keepSyncing(project.root, cache)
  return options.check && changes.length > 0 ? EXIT.found : EXIT.done
}

async function keepSyncing(root: string, cache: Cached) {
  const release = tryLock(root, "watch", Number.POSITIVE_INFINITY)
  if (!release)
    return console.log("\nThis app is being watched already, by next dev or by another `sync --watch`.")
  const { watch } = await import("@vitrine/sync/watch")
  const stop = watch(root, cache, {
    onSync: ({ manifest }, seconds) => {
      const known = new Set(earlier.map(({ message }) => message))
      earlier = manifest.diagnostics
      for (const each of earlier) if (!known.has(each.message)) console.log(formatDiagnostic(each))
      console.log(`Synced ${count(manifest.components.length, "component")} in ${seconds.toFixed(2)} s`)
    },
    onError: (error) => console.error(error instanceof VitrineError ? error.message : error),
  })
  let earlier = cache.analysis.manifest.diagnostics
  console.log("\nWatching for changes. Press Ctrl+C to stop.")
  await new Promise((resolve) => process.once("SIGINT", resolve).once("SIGTERM", resolve))
  stop()
  release()
}
