import { relative, resolve, sep } from "node:path"
import { findProject, guessAddress, readEnv } from "@vitrine/analyze"
import { checkHostPackages, exportHost, withCleanup } from "@vitrine/driver/host"
import { chooseSettings, removeHosts, savedSettings, tryLock } from "@vitrine/install"
import { checkSiteFolder, writeSite } from "@vitrine/install/site-folder"
import { HOSTS_FOLDER, type Host, previewed, VitrineError } from "@vitrine/manifest"
import { sync } from "@vitrine/sync"
import pc from "picocolors"
import { hideSecrets, publicEnvironment, refuseSecrets, secretsOf } from "../build/environment.ts"
import { siteFiles } from "../build/site-files.ts"
import { diagnosticLines, found, listed } from "../report/sync-summary.ts"
import { type CommonOptions, count, EXIT, oneLine, printJson } from "../terminal/output.ts"

const LOG_LINES = 40
const NEEDS_SERVER =
  "a server component, which may read private data. `serverPreviews: true` renders it once, at build time"

export async function run(options: CommonOptions & { out: string; basePath?: string }): Promise<number> {
  const started = performance.now()
  const project = await findProject(options.cwd)
  const { root, config } = project
  const settings = chooseSettings(savedSettings(root), {})
  const basePath = basePathOf(options.basePath)
  const out = resolve(options.out)
  if (!options.out || (out + sep).startsWith(resolve(root, HOSTS_FOLDER) + sep))
    throw new VitrineError(
      `--out cannot be "${options.out}".\n  Give a new or an empty folder, such as docs-site.`,
    )
  checkSiteFolder(out)

  const full = readEnv(root, "production")
  const secrets = secretsOf([full, readEnv(root)])
  const env = config.serverPreviews ? full : publicEnvironment(full)

  const { manifest, path, files, failed } = await withCleanup(async (defer) => {
    const release = tryLock(root, "build", Number.POSITIVE_INFINITY)
    if (!release)
      throw new VitrineError(`\`vitrine build\` is running already in ${root}.\n  Wait for it to end.`)
    defer(release)
    defer(() => removeHosts(root, { name: "build" }))

    /** Why each of these previews could not be rendered on the server. */
    const failed = new Map<string, string>()
    for (;;) {
      const host: Host = { name: "build", basePath, withoutServer: [...failed.keys()] }
      removeHosts(root, host)
      const { manifest, pattern, blocker } = await sync(project, settings, { host })
      if (blocker) throw new VitrineError(blocker.message)
      await checkHostPackages(project, manifest)
      console.error(`Building the site for ${count(manifest.components.length, "component")}.`)
      const { folder, log: output } = await exportHost(project, host, env, defer)
      const log = hideSecrets(output, secrets)
      for (const warning of new Set(log.match(/^Vitrine: .*/gm))) console.error(warning)
      if (folder) {
        const { path } = guessAddress(project, pattern)
        return {
          manifest,
          path,
          failed,
          files: siteFiles({ root, exported: folder, out, manifest, basePath, path }),
        }
      }
      const fresh = config.serverPreviews ? failedPreviews(log).filter(([slug]) => !failed.has(slug)) : []
      if (fresh.length === 0)
        throw new VitrineError(
          `next build failed, so ${out} is as it was:\n  ${log.trim().split("\n").slice(-LOG_LINES).join("\n  ")}\n  Fix that, or leave the file out with \`exclude\` in vitrine.config.ts.`,
        )
      for (const [slug, cause] of fresh) failed.set(slug, `it failed at build time: ${cause}`)
    }
  })
  refuseSecrets(files, secrets)
  writeSite(out, path, files)

  const leftOut = previewed(manifest).flatMap(({ slug, name, environment, problem }) => {
    const reason =
      problem ?? (environment === "server" && (config.serverPreviews ? failed.get(slug) : NEEDS_SERVER))
    return reason ? { slug, name, reason } : []
  })
  const seconds = ((performance.now() - started) / 1000).toFixed(0)
  const reasons = [...new Set(leftOut.map(({ reason }) => reason))].map(
    (reason) =>
      `${pc.bold("Left out")}  ${listed(leftOut.filter((each) => each.reason === reason).map(({ name }) => name))}: ${oneLine(reason)}`,
  )
  console.log(
    [
      ...diagnosticLines(manifest),
      `${pc.bold("Found")}     ${found(manifest)}`,
      ...reasons,
      `${pc.bold("Wrote")}     ${count(files.size, "file")} in ${relative(".", out) || "."} ${pc.dim(`(${seconds} s)`)}`,
      `${pc.bold("Serve")}     that folder at ${basePath || "/"}. The docs are at ${pc.cyan(`${basePath}${path}/`)}`,
    ].join("\n"),
  )
  if (options.json)
    await printJson({
      out,
      path: basePath + path,
      leftOut: leftOut.map(({ slug, reason }) => ({ slug, reason })),
      diagnostics: manifest.diagnostics,
    })
  return EXIT.done
}

function basePathOf(given = ""): string {
  const segments = given.split("/").filter(Boolean)
  if (segments.every((segment) => /^[\w.~-]+$/.test(segment) && !/^\.+$/.test(segment)))
    return segments.map((segment) => `/${segment}`).join("")
  throw new VitrineError(
    `--base-path cannot be "${given}".\n  Give the path that the site is served under, such as /design-system.`,
  )
}

/** The slug of each preview that Next could not prerender, with the line that follows its notice. */
function failedPreviews(log: string): [slug: string, cause: string][] {
  const notices = log.matchAll(/Error occurred prerendering page "[^"]*\/preview\/([\w-]+)\/?".*\n\s*(.*)/g)
  return [...notices].map(([, slug = "", cause = ""]) => [slug, cause])
}
