// Takes the README's picture from a preview build of example/.
import { spawn } from "node:child_process"
import { createRequire } from "node:module"
import { join } from "node:path"
import { ensureChromium, installAndBuild, root, run } from "./setup.mjs"

installAndBuild()
const { chromium } = await import("playwright-core")
const options = { cwd: join(root, "example"), env: { ...process.env, VITRINE: "1" } }
const next = createRequire(import.meta.url).resolve("next/dist/bin/next")
run(process.execPath, [next, "build"], options)

const server = spawn(process.execPath, [next, "start", "--hostname", "127.0.0.1", "--port", "0"], options)
const browser = await chromium.launch({ executablePath: await ensureChromium() })
try {
  const url = await new Promise((resolve) =>
    server.stdout.on("data", (chunk) => /http:\S+\d/.test(chunk) && resolve(/http:\S+\d/.exec(chunk)[0])),
  )
  const page = await browser.newPage({ viewport: { width: 1360, height: 1230 } })
  await page.goto(`${url}/-docs/components/button?_mode=default&_compare=dark`)
  for (const title of ["Button preview", "Button in a second mode", "Variants"])
    await page.frameLocator(`iframe[title="${title}"]`).locator('[data-status="shown"]').waitFor()
  await page.waitForTimeout(1000)
  await page.screenshot({ path: join(root, "docs/screenshot.png") })
} finally {
  await browser.close()
  server.kill()
}
