// What a fresh machine needs. Nothing here imports a package, since none may be installed yet.
import { spawn, spawnSync } from "node:child_process"
import { once } from "node:events"
import { existsSync, statSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath, pathToFileURL } from "node:url"

export const root = fileURLToPath(new URL("..", import.meta.url))

/** On Windows, npm and npx are scripts that only a shell can start. */
const optionsFor = (command) => ({
  cwd: root,
  stdio: "inherit",
  shell: process.platform === "win32" && /^np[mx]$/.test(command),
})

/** Whether the command succeeded. */
const tryRun = (command, args, options) =>
  spawnSync(command, args, { ...optionsFor(command), ...options }).status === 0

/** Resolves to whether the command succeeded. */
export async function runInBackground(command, args, options) {
  const [code] = await once(spawn(command, args, { ...optionsFor(command), ...options }), "exit")
  if (code !== 0) console.error(`Failed: ${command} ${args.join(" ")}`)
  return code === 0
}

export function run(command, args, options) {
  if (tryRun(command, args, options)) return
  console.error(`Failed: ${command} ${args.join(" ")}`)
  process.exit(1)
}

export function installAndBuild() {
  const timeOf = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0
  if (timeOf("node_modules/.package-lock.json") < timeOf("package-lock.json"))
    run("npm", ["ci", "--ignore-scripts", "--no-audit", "--no-fund"])
  run(process.execPath, ["scripts/build.mjs"])
}

const HEADLESS_SHELL = "/usr/bin/chromium-headless-shell"

/** Chromium's path: from CHROMIUM_PATH or PATH, or else once it has been installed. */
export async function ensureChromium() {
  const { findChromium } = await import(pathToFileURL(join(root, "dist/chromium.js")).href)
  const apt = (...args) =>
    process.getuid?.() === 0 ? tryRun("apt-get", args) : tryRun("sudo", ["-n", "apt-get", ...args])
  const fromDebian = () =>
    process.platform === "linux" &&
    apt("update", "-qq") &&
    apt("install", "-y", "-qq", "chromium", "chromium-headless-shell")
  const fromPlaywright = () => tryRun("npx", ["playwright-core", "install", "chromium"])
  for (const install of [fromDebian, fromPlaywright]) if (!findChromium()) install()
  // It starts and opens pages sooner than the full browser.
  if (!process.env.CHROMIUM_PATH && existsSync(HEADLESS_SHELL)) return HEADLESS_SHELL
  if (findChromium()) return findChromium()
  console.error("Chromium could not be installed. Install it, or set CHROMIUM_PATH, and run this again.")
  process.exit(1)
}
