// Takes the manual's pictures from a production build of a copy of example/. Arguments choose some by name.
import { spawn } from "node:child_process"
import { once } from "node:events"
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { createRequire } from "node:module"
import { dirname, extname, join } from "node:path"
import { ensureChromium, installAndBuild, root, run } from "./setup.mjs"

/** The screen that docs/screens.md prints below its picture. */
const SCREEN = /```xml\n(.*?)\n```/s.exec(readFileSync(join(root, "docs/screens.md"), "utf8"))[1]

/** The package includes these files, so the manual's are WebP, which is much smaller than PNG. */
const PICTURES = [
  { file: "screenshot.png", path: "/components/button?_mode=default&_compare=dark", height: 1230 },
  { file: "images/overview.webp", path: "" },
  { file: "images/gallery.webp", path: "/components" },
  { file: "images/props.webp", path: "/components/badge?tone=warning", height: 760 },
  { file: "images/guidelines.webp", path: "/components/button", scrollTo: "Emphasis", height: 560 },
  { file: "images/inspect.webp", path: "/components/button?_inspect=true" },
  { file: "images/recording.webp", path: "/components/invoice-list", height: 760 },
  { file: "images/interactions.webp", path: "/components/order-form?_tab=interactions", height: 960 },
  { file: "images/composer.webp", path: `/compose?_jsx=${encodeURIComponent(SCREEN)}` },
  { file: "images/theme.webp", path: "/theme?_theme=brand:%230f766e;neutral:%230f766e" },
  { file: "images/changes.webp", path: "/changes" },
  { file: "images/health.webp", path: "/health" },
]

/** Gives the audit something to report. */
const PAGE_WITH_FINDINGS = `export default function Offer() {
  return <p className="rounded-[8px] bg-brand p-[16px] text-[#b64a0a]">Free delivery in May</p>
}
`

const EXAMPLE_WITH_PLAY = `import { expect, fn, type PlayContext } from "next-vitrine/test"
import { OrderForm } from "./order-form"

const onSubmit = fn()

export const RushOrder = () => <OrderForm onSubmit={onSubmit} />
RushOrder.play = async ({ canvas, userEvent, step }: PlayContext) => {
  await step("Fill in the order", async () => {
    await userEvent.type(canvas.getByLabelText("Customer"), "Corner Café")
    await userEvent.click(canvas.getByRole("checkbox"))
  })
  await step("Place it", async () => {
    await userEvent.click(canvas.getByRole("button", { name: "Place order" }))
    expect(onSubmit).toHaveBeenCalledOnce()
  })
}
`

function write(path, content) {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, content)
}

/** Returns the original text. */
function edit(path, from, to) {
  const original = readFileSync(path, "utf8")
  if (!original.includes(from)) throw new Error(`${path} does not contain ${from}`)
  write(path, original.replace(from, to))
  return original
}

/** Copies example/ onto a git branch that changes a token and a class, so that the changes page has content. */
function copyExample(app) {
  cpSync(join(root, "example"), app, {
    recursive: true,
    filter: (path) => !/[\\/](node_modules|\.next|\(design-system\)|cache)$/.test(path),
  })
  write(join(app, ".gitignore"), ".next/\n")
  write(join(app, "app/offer/page.tsx"), PAGE_WITH_FINDINGS)
  write(join(app, "components/order-form.examples.tsx"), EXAMPLE_WITH_PLAY)
  // Turbopack looks no further up than the app's git repository, and node_modules is above that.
  edit(join(app, "next.config.ts"), "devIndicators:", `turbopack: { root: ${JSON.stringify(root)} }, $&`)

  const css = join(app, "app/styles/semantic.css")
  const original = edit(css, "--primary: var(--color-ember-600)", "--primary: var(--color-leaf-700)")
  const button = join(app, "components/ui/button.tsx")
  const originalButton = edit(button, "rounded-control", "rounded-none uppercase")
  const identity = ["-c", "user.name=Example", "-c", "user.email=example@example.com"]
  const git = (...args) => run("git", [...identity, "-c", "commit.gpgsign=false", ...args], { cwd: app })
  run(process.execPath, [join(root, "dist/cli.js"), "sync", "--yes"], { cwd: app })
  git("init", "--quiet", "--initial-branch=main")
  git("add", "--all")
  git("commit", "--quiet", "--message", "Add the order desk")
  git("checkout", "--quiet", "-b", "warmer-primary")
  write(css, original)
  write(button, originalButton)
}

function urlOf(server) {
  return new Promise((resolve, reject) => {
    server.stdout.on("data", (chunk) => /http:\S+\d/.test(chunk) && resolve(/http:\S+\d/.exec(chunk)[0]))
    server.on("exit", (code) => reject(new Error(`next start exited with code ${code}`)))
  })
}

/** Runs in the page. Previews outside the viewport are not in the picture, and may never load. */
function visiblePreviewsAreShown() {
  const visible = (selector) =>
    [...document.querySelectorAll(selector)].filter((element) => {
      const { top, bottom } = element.getBoundingClientRect()
      return top < innerHeight && bottom > 0
    })
  // A queued preview has a loading note, but no frame yet.
  return (
    visible(".v-preview-loading, .v-spinner").length === 0 &&
    visible("iframe:not(.v-batch *, .v-theme-page *)").every((frame) =>
      frame.contentDocument?.querySelector('[data-status="shown"]'),
    )
  )
}

async function takePicture(browser, url, { file, path, scrollTo, height = 850 }) {
  const page = await browser.newPage({ viewport: { width: 1360, height } })
  await page.goto(`${url}/-docs${path}`, { waitUntil: "networkidle", timeout: 120_000 })
  if (scrollTo) await page.getByRole("heading", { name: scrollTo }).evaluate((node) => node.scrollIntoView())
  await page.waitForFunction(visiblePreviewsAreShown, undefined, { timeout: 60_000 })
  await page.waitForTimeout(2000)
  // Playwright's own screenshot() cannot write WebP.
  const devtools = await page.context().newCDPSession(page)
  const { data } = await devtools.send("Page.captureScreenshot", {
    format: extname(file).slice(1),
    quality: 80,
  })
  write(join(root, "docs", file), Buffer.from(data, "base64"))
  console.log(`Wrote docs/${file}`)
  await page.close()
}

installAndBuild()
const { chromium } = await import("playwright-core")
const next = createRequire(import.meta.url).resolve("next/dist/bin/next")

// Inside the repository, so that the copy resolves the repository's packages.
const app = mkdtempSync(join(root, "screenshot-app-"))
process.on("exit", () => rmSync(app, { recursive: true, force: true }))
copyExample(app)
const options = { cwd: app, env: { ...process.env, VITRINE: "1", NEXT_TELEMETRY_DISABLED: "1" } }
run(process.execPath, [next, "build"], options)

const browser = await chromium.launch({ executablePath: await ensureChromium() })
const server = spawn(process.execPath, [next, "start", "--hostname", "127.0.0.1", "--port", "0"], options)
const stopped = once(server, "exit")
try {
  const url = await urlOf(server)
  const names = process.argv.slice(2)
  const chosen = PICTURES.filter(
    ({ file }) => names.length === 0 || names.some((name) => file.includes(name)),
  )
  for (const picture of chosen) await takePicture(browser, url, picture)
} finally {
  await browser.close()
  server.kill()
  await stopped
}
