import { spawn } from "node:child_process"
import type { Socket } from "node:net"
import { join, resolve } from "node:path"
import type { NextConfig } from "next"
import { announceServer } from "./announce-server.ts"
import { docsConfig } from "./docs-config.ts"
import { serveForDriver } from "./driven-responses.ts"
import { compilePreviewsEarly } from "./early-compile.ts"
import { forDriver, inCopy } from "./in-copy.ts"
import { isOtherWork } from "./other-work.ts"
import { withShell } from "./shell/with-shell.ts"
import { syncOnce } from "./sync-once.ts"

/** The watcher does not keep this process alive, and it ends when its stdin closes. */
function startWatcher(root: string) {
  const child = spawn(process.execPath, [join(__dirname, "watch-process.js"), root], {
    stdio: ["pipe", "ignore", "inherit"],
    windowsHide: true,
  })
  const warn = (cause: string) =>
    console.warn(
      `Vitrine: the docs will not follow edits. ${cause}\n  Restart the server, or run \`vitrine sync --watch\`.`,
    )
  child.on("error", (error) => warn(error.message))
  child.on("exit", (code, signal) => {
    // Ctrl+C reaches the watcher too, perhaps before it has begun to listen for that.
    if (code === 0 || signal === "SIGINT" || signal === "SIGTERM") return
    warn(`The watcher ended with ${signal ?? `code ${code}`}.`)
  })
  child.unref()
  const pipe = child.stdin as Socket
  pipe.unref()
}

/**
 * The config with the docs turned on, after a sync. The generated wrapper calls this once it has
 * decided that they are wanted, so wrappers of every earlier release rely on this signature.
 */
export function withDocs(
  config: NextConfig | undefined,
  context: { root: string; command: "dev" | "build" },
) {
  if (isOtherWork(context.command)) return config
  if (context.command === "dev") announceServer(resolve(context.root))
  const { report, first } = syncOnce(resolve(context.root), context.command)
  if (!report.ok) {
    // Stale routes may import files that are gone, and under Turbopack that fails every page.
    if (first) console.warn(`Vitrine: the docs are off. ${report.cause}`)
    return config
  }

  const { basePath = "" } = config ?? {}
  if (context.command === "dev")
    compilePreviewsEarly(report.path.slice(report.path.lastIndexOf("/")), basePath)
  if (first) {
    if (context.command === "dev" && process.env.VITRINE_WATCH !== "0") startWatcher(resolve(context.root))
    for (const warning of report.warnings) console.warn(`Vitrine: ${warning}`)
    const problems = report.diagnostics > 0 ? ` (${report.diagnostics} to look at on the overview)` : ""
    console.log(
      `Vitrine: ${report.components} component${report.components === 1 ? "" : "s"} at ${basePath}${report.path}${problems}`,
    )
  }
  const { __VITRINE_COPY: copy, __VITRINE_DRIVEN: isDriven } = process.env
  if (isDriven) serveForDriver()
  const own = isDriven ? forDriver(config ?? {}, context.root) : config
  const on = docsConfig(copy ? inCopy(own ?? {}, copy) : own, report)
  return context.command === "dev" ? withShell(on, { ...report, root: resolve(context.root) }) : on
}
