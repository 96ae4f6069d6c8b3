import { existsSync } from "node:fs"
import { createRequire } from "node:module"
import { delimiter, join } from "node:path"
import { VitrineError } from "@vitrine/manifest"
import type { Browser, LaunchOptions } from "playwright-core"

const ADVICE = "Install Chrome or Chromium, run `npx playwright-core install chromium`, or set CHROMIUM_PATH."

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe"]

const INSTALLED = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
]

/** The browser named by CHROMIUM_PATH, or else the first on PATH, in a usual place, or of Playwright's. */
export function findChromium(): string | undefined {
  const { CHROMIUM_PATH, PATH = "" } = process.env
  if (CHROMIUM_PATH) {
    if (existsSync(CHROMIUM_PATH)) return CHROMIUM_PATH
    throw new VitrineError(
      `CHROMIUM_PATH is ${CHROMIUM_PATH}, where there is no file.\n  Correct it or unset it.`,
    )
  }
  const onPath = COMMANDS.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command)))
  const ofPlaywright = (): string =>
    createRequire(import.meta.url)("playwright-core").chromium.executablePath()
  return [...onPath, ...INSTALLED].find(existsSync) ?? [ofPlaywright()].find(existsSync)
}

export function requireChromium(): string {
  const path = findChromium()
  if (!path) throw new VitrineError(`No Chromium was found.\n  ${ADVICE}`)
  return path
}

export async function launchChromium(options: LaunchOptions = {}): Promise<Browser> {
  const executablePath = requireChromium()
  // It takes a quarter of a second to load, which a command can spend while its server starts.
  const { chromium } = await import("playwright-core")
  return chromium.launch({ ...options, executablePath }).catch((error: Error) => {
    throw new VitrineError(`${executablePath} did not start: ${error.message.split("\n")[0]}\n  ${ADVICE}`)
  })
}
