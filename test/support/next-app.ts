import { spawn, spawnSync } from "node:child_process"
import { once } from "node:events"
import { closeSync, cpSync, mkdtempSync, openSync, readFileSync, renameSync } from "node:fs"
import { createRequire } from "node:module"
import { join } from "node:path"
import { setTimeout } from "node:timers/promises"
import { stripVTControlCharacters } from "node:util"
import { cleanEnv } from "./cli.ts"
import { MINIMAL_APP, writeFiles } from "./files.ts"
import { repository } from "./install-package.ts"

const { NODE_ENV, ...inherited } = cleanEnv
const environment = { ...inherited, NEXT_TELEMETRY_DISABLED: "1" }

/** Turbopack looks no further up than an app's git repository, and the modules are beside that. */
const MODULES_ROOT = "turbopack: { root: process.env.VITRINE_TEST_HOME }"

/** These apps are thrown away, and writing the cache is a tenth of a build. The example keeps Next's default. */
const NO_CACHE = "turbopackFileSystemCacheForDev: false, turbopackFileSystemCacheForBuild: false"

/** Together these are a quarter of a build. The example's build has both. */
const UNOPTIMIZED = "turbopackMinify: false, turbopackSourceMaps: false, turbopackInputSourceMaps: false"

/** Keeps `next dev` from writing an AGENTS.md, and from asking the registry for upgrades. */
export const QUIET = `agentRules: false, experimental: { agentUpgrade: false, ${NO_CACHE}, ${UNOPTIMIZED} }, devIndicators: false, ${MODULES_ROOT}`

/** For an app whose test reads source lines from its server. */
export const WITH_SOURCE_MAPS = {
  "next.config.mjs": `export default { ${QUIET.replace(UNOPTIMIZED, "")} }\n`,
}

function newFolder() {
  const home = process.env.VITRINE_TEST_HOME
  const root = mkdtempSync(join(home, "app-"))
  cpSync(join(home, "installed"), join(root, "node_modules/next-vitrine"), { recursive: true })
  return writeFiles(root, { ".gitignore": ".next/\nnode_modules/\n" })
}

export function smallApp(files = {}) {
  return appAt(
    writeFiles(newFolder(), { ...MINIMAL_APP, "next.config.mjs": `export default { ${QUIET} }\n`, ...files }),
  )
}

/** A copy of example/ as it is before any sync, with these files on top. */
export function exampleApp(files = {}) {
  const root = newFolder()
  cpSync(join(repository, "example"), root, {
    recursive: true,
    filter: (path) => !/[\\/](node_modules|\.next|\(design-system\)|cache)$/.test(path),
  })
  const app = appAt(root)
  app.vitrine("uninstall", "--yes")
  app.replace("next.config.ts", "devIndicators:", `${MODULES_ROOT},\n  devIndicators:`)
  writeFiles(root, files)
  return app
}

export function appAt(root) {
  const resolve = (id) => createRequire(join(root, "package.json")).resolve(id)
  const homeOf = () => join(resolve("next-vitrine/package.json"), "..")
  const node = (args, env) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: root,
      env: { ...environment, ...env },
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    })
    return { status, stdout, output: stdout + stderr }
  }
  const orThrow = (result) => {
    if (result.status !== 0) throw new Error(result.output)
    return result
  }
  const tryVitrine = (...args) => node([join(homeOf(), "dist/cli.js"), ...args])

  return {
    root,
    node,
    cli: () => join(homeOf(), "dist/cli.js"),
    tryVitrine,
    vitrine: (...args) => orThrow(tryVitrine(...args)),
    write: (files) => writeFiles(root, files),
    replace(path, from, to) {
      const text = readFileSync(join(root, path), "utf8")
      if (text.replace(from, to) === text) throw new Error(`${path} does not hold ${from}`)
      writeFiles(root, { [path]: text.replace(from, to) })
    },
    build: (env = {}, ...flags) => orThrow(node([resolve("next/dist/bin/next"), "build", ...flags], env)),

    /** `next dev`, `next start` or, for "standalone", `vitrine dev`, on a free port of this machine. */
    async serve(command, env = {}, ...flags) {
      const program =
        command === "standalone"
          ? [join(homeOf(), "dist/cli.js"), "dev"]
          : [resolve("next/dist/bin/next"), command, "--hostname", "localhost"]
      const args = [...program, "--port", "0", ...flags]
      // Not a pipe, which would fill and stall the server while a test waits for a command.
      const file = join(mkdtempSync(join(process.env.VITRINE_TEST_HOME, "log-")), "server.log")
      const output = openSync(file, "a")
      const stdio = ["pipe", output, output]
      const child = spawn(process.execPath, args, { cwd: root, env: { ...environment, ...env }, stdio })
      closeSync(output)
      const exited = once(child, "exit")
      const log = () => stripVTControlCharacters(readFileSync(file, "utf8"))
      const address = () =>
        (/Local:\s+(http:\S+)[\s\S]*Ready/.exec(log()) ?? /^Open +(http:\S+)\n/m.exec(log()))?.[1]
      while (!address()) {
        if (child.exitCode !== null || child.signalCode) throw new Error(log())
        await setTimeout(50)
      }
      const stop = async () => {
        child.kill()
        // `next start` waits for every connection to close, and a browser may hold one open.
        const force = globalThis.setTimeout(() => child.kill("SIGKILL"), command === "start" ? 2000 : 30_000)
        await exited
        clearTimeout(force)
      }
      return { url: address(), log, stop }
    },

    /** Runs work while next-vitrine is gone from node_modules. */
    async withoutPackage(work) {
      const home = homeOf()
      renameSync(home, `${home}-away`)
      try {
        return await work()
      } finally {
        renameSync(`${home}-away`, home)
      }
    },
  }
}

/** Runs work against a server, and stops it whatever happens. */
export async function serving(started, work) {
  const server = await started
  try {
    await work(server)
  } finally {
    await server.stop()
  }
}
