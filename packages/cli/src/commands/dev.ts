import { once } from "node:events"
import { createServer } from "node:net"
import { findPackage, findProject, guessAddress } from "@vitrine/analyze"
import { checkHostPackages, loadHost, withCleanup } from "@vitrine/driver/host"
import { chooseSettings, savedSettings, tryLock } from "@vitrine/install"
import { HOST_PORT, HOST_RESTART_CODE, type Host, VitrineError } from "@vitrine/manifest"
import { sync } from "@vitrine/sync"
import pc from "picocolors"
import { diagnosticLines, found } from "../report/sync-summary.ts"
import { type CommonOptions, EXIT, formatDiagnostic, printJson } from "../terminal/output.ts"

const host: Host = { name: "dev" }

export async function run(options: CommonOptions & { port?: string }): Promise<number> {
  const project = await findProject(options.cwd)
  const { root } = project
  const settings = chooseSettings(savedSettings(root), {})
  const port = await choosePort(options.port)

  return withCleanup(async (defer, ending) => {
    const release = tryLock(root, "dev", Number.POSITIVE_INFINITY)
    if (!release)
      throw new VitrineError(
        `\`vitrine dev\` is running already in ${root}.\n  Use that one, or stop it first.`,
      )
    defer(release)

    function load() {
      const loaded = loadHost(project, host, {}, (text) => process.stdout.write(text))
      defer(loaded.stop)
      return loaded
    }
    // Next loads while sync reads the project. If it is missing, the check after the sync says what to add.
    const early = findPackage(root, "next") ? load() : undefined
    const { manifest, pattern, cache, blocker } = await sync(project, settings, { host })
    if (blocker) throw new VitrineError(blocker.message)
    await checkHostPackages(project, manifest)
    console.log([...diagnosticLines(manifest), `${pc.bold("Found")}  ${found(manifest)}`].join("\n"))

    let server = (early ?? load()).start(port)
    const url = new URL(new URL(guessAddress(project, pattern).url).pathname, await server.url).href
    console.log(`${pc.bold("Open")}   ${pc.cyan(url)}`)
    if (options.json) await printJson({ url })

    let known = new Set(manifest.diagnostics.map(({ message }) => message))
    const { watch } = await import("@vitrine/sync/watch")
    const stop = watch(
      root,
      cache,
      {
        onSync({ manifest: { diagnostics } }) {
          for (const each of diagnostics) if (!known.has(each.message)) console.log(formatDiagnostic(each))
          known = new Set(diagnostics.map(({ message }) => message))
        },
        onError: (error) => console.error(error instanceof VitrineError ? error.message : error),
      },
      { host, settings },
    )
    defer(stop)

    while ((await server.exited) === HOST_RESTART_CODE && !ending.aborted) {
      console.log("Restarting Next.")
      server = load().start(Number(new URL(url).port))
      await server.url
    }
    if (ending.aborted) return EXIT.done
    throw new VitrineError("Next has ended.\n  Its output above says why.")
  })
}

/** Without `--port`, the usual one, or any free one if that is taken. */
async function choosePort(given: string | undefined): Promise<number> {
  if (given !== undefined && !(/^\d+$/.test(given) && Number(given) <= 65535))
    throw new VitrineError(
      `--port cannot be "${given}".\n  Give a number up to 65535, or 0 for any free port.`,
    )
  const port = Number(given ?? HOST_PORT)
  const probe = createServer().listen(port, "localhost")
  try {
    await once(probe, "listening")
    await once(probe.close(), "close")
    return port
  } catch (error) {
    if (given === undefined) return 0
    throw new VitrineError(
      `Port ${port} cannot be used (${(error as NodeJS.ErrnoException).code}).\n  Give --port another.`,
    )
  }
}
