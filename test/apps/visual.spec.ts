import { spawn } from "node:child_process"
import { once } from "node:events"
import { mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs"
import { createServer } from "node:http"
import { createRequire } from "node:module"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { expect, test } from "@playwright/test"
import { globSync } from "tinyglobby"
import { cleanEnv } from "../support/cli.ts"
import { MINIMAL_APP, readFiles, writeFiles } from "../support/files.ts"
import { commitAndBranch } from "../support/git.ts"
import { appAt, QUIET, serving, smallApp } from "../support/next-app.ts"

const newFolder = () => mkdtempSync(join(process.env.VITRINE_TEST_HOME, "visual-"))

/** Runs a command with a temporary folder of its own, and without holding up this process's servers. */
function start({ root }, args, env = {}) {
  const temp = newFolder()
  const cli = join(
    createRequire(join(root, "package.json")).resolve("next-vitrine/package.json"),
    "../dist/cli.js",
  )
  const child = spawn(process.execPath, [cli, ...args], {
    cwd: root,
    env: { ...cleanEnv, TMPDIR: temp, ...env },
  })
  const run = {
    child,
    temp,
    stdout: "",
    stderr: "",
    copies: () => readdirSync(temp).filter((name) => name.startsWith("vitrine-")),
  }
  for (const stream of ["stdout", "stderr"]) child[stream].on("data", (chunk) => (run[stream] += chunk))
  return Object.assign(run, {
    ended: once(child, "close").then(([status]) => Object.assign(run, { status })),
  })
}

const startDiff = (app, args, env) => start(app, ["diff", "--visual", ...args], env)

const CSS = `@import "tailwindcss";
@source "../../../packages/kit";
@custom-variant dark (&:is(.dark *));
@theme { --spacing-inset: 12px; }
@theme inline { --color-note: var(--note); }
:root { --note: #eeeeee; }
.dark { --note: #333333; }`

/** It draws the same in every run only if all that it reads is pinned. */
const RESTLESS = `"use client"
  import { useEffect, useState } from "react"
  export function Restless() {
    const [ticks, setTicks] = useState(0)
    useEffect(() => { const timer = setInterval(() => setTicks((n) => n + 1), 250); return () => clearInterval(timer) }, [])
    return <p className="animate-pulse">{ticks} {Date.now()} {new Date().toISOString()} {Math.random()} {crypto.randomUUID()} {process.env.NEXT_PUBLIC_SHOP.length}</p>
  }`

const square = (fill) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><rect width="8" height="8" fill="${fill}"/></svg>`

const WEB = {
  ...MINIMAL_APP,
  "package.json": JSON.stringify({ name: "web", dependencies: { next: "*", kit: "*" } }),
  "next.config.mjs": `export default { ${QUIET} }\n`,
  ".env.local": "NEXT_PUBLIC_SHOP=Acme",
  "app/globals.css": CSS,
  "public/logo.svg": square("teal"),
  "ui/note.tsx": `export const Note = () => <div className="bg-note p-inset"><p>One</p><p>Two</p></div>`,
  "ui/pill.tsx": `const tones = { calm: "bg-blue-500", loud: "bg-red-500", quiet: "bg-gray-500" }
    export const Pill = ({ tone = "calm" }: { tone?: keyof typeof tones }) => <span className={tones[tone]}>Pill</span>`,
  "ui/title.tsx": `export const Title = () => <header><h2 className="text-sm">Title</h2><p>Below</p></header>`,
  "ui/press.tsx": `export const Press = () => <button type="button" className="font-normal hover:bg-sky-200">Press</button>`,
  "ui/logo.tsx": `export const Logo = () => <img src="/logo.svg" alt="" width={40} height={40} />`,
  "ui/panel.tsx": `export const Panel = ({ edge = "round" }: { edge?: "round" | "sharp" }) => <p className={edge === "round" ? "border rounded-lg" : "border"}>Panel</p>`,
  "ui/quote.tsx": "export const Quote = () => <p>Plain</p>",
  "ui/wrapped.tsx": `export const Wrapped = () => <p className="w-20 bg-gray-200">Same</p>`,
  "ui/brittle.tsx": "export const Brittle = () => <p>Whole</p>",
  "ui/retired.tsx": "export const Retired = () => <p>Retired</p>",
  "screens/cart.screen.tsx": `import { Title } from "../ui/title"
    export const Filled = () => <main><Title /></main>
    export const Empty = () => <main>Nothing here</main>`,
  "app/cart/page.tsx": `const Total = () => <p className="pl-2">Total</p>\nexport default function Page() { return <Total /> }`,
  "ui/restless.tsx": RESTLESS,
  "ui/dice.tsx": "export async function Dice() { return <p>{process.hrtime.bigint().toString()}</p> }",
}

/** An app in a workspace, whose main branch has no Vitrine. */
function workspace() {
  const { root: top } = smallApp(
    Object.fromEntries(Object.keys({ ...MINIMAL_APP, "next.config.mjs": "" }).map((path) => [path, null])),
  )
  writeFiles(top, {
    ".gitignore": "node_modules\n.next\n.env.local\n",
    "package.json": JSON.stringify({ private: true, workspaces: ["apps/*", "packages/*"] }),
    "packages/kit/package.json": JSON.stringify({ name: "kit", exports: { "./*": "./*.tsx" } }),
    "packages/kit/tag.tsx": `export const Tag = () => <span className="inline-block border px-[6px]">Tag</span>`,
  })
  symlinkSync("../packages/kit", join(top, "node_modules/kit"), "junction")
  const app = appAt(writeFiles(join(top, "apps/web"), WEB))
  commitAndBranch(top)
  app.vitrine("sync")
  return { top, app }
}

test("diff --visual names the cause of each change, leaves nothing behind, and writes a report", async ({
  page,
}) => {
  const { top, app } = workspace()
  const markup = '<img src=x onerror="document.title=1"> </script> `@team`'
  app.replace("app/globals.css", "12px", "16px")
  app.replace("app/globals.css", "#333333", "#343434")
  app.replace("ui/pill.tsx", "blue-500", "blue-600")
  app.replace("ui/pill.tsx", ', quiet: "bg-gray-500"', "")
  app.replace("ui/panel.tsx", 'edge = "round"', 'edge = "sharp"')
  app.replace("ui/title.tsx", "text-sm", "text-lg")
  app.replace("ui/press.tsx", "font-normal hover:bg-sky-200", "font-medium hover:bg-sky-300")
  app.replace("app/cart/page.tsx", "pl-2", "pl-4")
  app.replace("ui/quote.tsx", "Plain", `{${JSON.stringify(markup)}}`)
  app.replace("ui/wrapped.tsx", /<p.*<\/p>/, "<div>$&</div>")
  app.replace("ui/brittle.tsx", "Whole", '{JSON.parse("It broke")}')
  app.replace("../../packages/kit/tag.tsx", "6px", "7px")
  app.write({ "public/logo.svg": square("navy"), "ui/fresh.tsx": "export const Fresh = () => <p>Fresh</p>" })
  rmSync(join(app.root, "ui/retired.tsx"))

  const [before, out] = [readFiles(top), newFolder()]
  const run = await startDiff(app, ["--json", "--fail-on", "visual", "--out", out]).ended
  expect(run.status, run.stderr).toBe(1)
  expect(readFiles(top)).toEqual(before)
  expect(run.copies()).toEqual([])

  const { visual, visualRun } = JSON.parse(run.stdout)
  expect(visualRun.caveats).toEqual([])
  expect(visualRun.same.toSorted()).toEqual(["restless", "wrapped"])
  const inMode = (wanted) =>
    Object.fromEntries(
      visual
        .filter(({ mode }) => mode === wanted)
        .map(({ slug, status, causes }) => [slug, [status, ...causes]]),
    )
  const padding = "padding 12 → 16 px, from `--spacing-inset`"
  expect(inMode("default")).toEqual({
    note: ["changed", padding],
    panel: [
      "changed",
      expect.stringMatching(/radius 8 → 0 px, from the default of `Panel.edge`, `"round" → "sharp"`$/),
    ],
    pill: [
      "changed",
      'tone "quiet" removed',
      "background-color #2b7fff → #155dfc, from `bg-blue-500` → `bg-blue-600` (`--color-blue-600`)",
    ],
    title: ["changed", "font-size 14 → 18 px, from `text-sm` → `text-lg` (`--text-lg`)"],
    "screen--cart": ["changed", "font-size 14 → 18 px, from `text-sm` → `text-lg` (`--text-lg`)"],
    press: [
      "changed",
      "font-weight 400 → 500, from `font-normal` → `font-medium` (`--font-weight-medium`)",
      expect.stringContaining("from `hover:bg-sky-200` → `hover:bg-sky-300`"),
    ],
    tag: ["changed", "horizontal padding 6 → 7 px, from `px-[6px]` → `px-[7px]`"],
    logo: ["changed", "pixels differ, perhaps in image logo.svg"],
    quote: ["changed", `text “Plain” → “${markup}”`],
    brittle: ["changed", expect.stringMatching(/no longer shows.*It broke/)],
    "page:/cart": ["changed", expect.stringContaining("padding-left 8 → 16 px, from `pl-2` → `pl-4`")],
    fresh: ["added", "Fresh added"],
    retired: ["removed", "Retired removed"],
    dice: ["unstable", expect.stringContaining("text")],
  })
  expect(inMode("dark").note).toEqual([
    "changed",
    "background-color #333333 → #343434, from `--note` through `--color-note`",
    padding,
  ])

  const requested = []
  page.on("request", (request) => request.url().startsWith("data:") || requested.push(request.url()))
  const report = pathToFileURL(join(out, "index.html")).href
  await page.goto(report)
  await expect(page.locator("#quote")).toContainText(markup)
  await expect(page.locator("header")).toContainText(/No difference in any shot: .*Wrapped/)
  await page.keyboard.press("j")
  await expect(page.locator("section").first()).toBeFocused()

  const note = page.locator("#note")
  await note.focus()
  await page.keyboard.press("m")
  await expect(note.getByText("#333333 → #343434")).toBeVisible()
  await page.keyboard.press("2")
  await page.keyboard.press("ArrowRight")
  await expect(note.getByRole("slider")).toHaveValue("60")
  await page.keyboard.press("3")
  await expect(note.getByRole("img")).toHaveAccessibleName(/^[1-9][\d,]* pixels differ$/)
  expect(requested).toEqual([report])

  await page.setViewportSize({ width: 390, height: 800 })
  await page.keyboard.press("1")
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390)
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8"))
  expect(await page.evaluate(async () => (await axe.run()).violations.map(({ id }) => id))).toEqual([])
})

test("Ctrl-C ends the servers and removes the copies", async () => {
  const run = startDiff(workspace().app, ["--all"])
  const started = { cwd: run.temp, dot: true, onlyDirectories: true, expandDirectories: false }
  await expect.poll(() => globSync("vitrine-*/branch-*/*/apps/web/.next", started).length).toBe(1)
  run.child.kill("SIGINT")
  expect((await run.ended).status).toBe(130)
  expect(run.copies()).toEqual([])
})

test("the bypass secret goes to the deployment alone, and into no output", async () => {
  const secret = "s3cr3t0fthedeployment"
  const elsewhere = []
  const other = createServer((request, response) => {
    elsewhere.push({ path: request.url, secret: JSON.stringify(request.headers).includes(secret) })
    response.writeHead(200, { "content-type": "image/svg+xml" }).end(square("teal"))
  }).listen(0, "localhost")
  await once(other, "listening")
  const origin = `http://localhost:${other.address().port}`
  const app = smallApp({
    // It stands in for Vercel's protection.
    "proxy.ts": `export const config = { matcher: "/((?!_next).*)" }
      export function proxy({ headers, nextUrl }) {
        if (headers.get("x-vercel-protection-bypass") !== "${secret}") return new Response("Log in", { status: 401 })
        if (nextUrl.pathname === "/away") return Response.redirect("${origin}/redirected")
      }`,
    "ui/photos.tsx": `export const Photos = () => <p><img src="/away" alt="" width={9} /><img src="${origin}/direct" alt="" width={9} /> Photos</p>`,
    "ui/echo.tsx": `import { headers } from "next/headers"
      export async function Echo() {
        const sent = (await headers()).get("x-vercel-protection-bypass")
        if (sent) throw new Error("Refused " + sent)
        return <p>Echo</p>
      }`,
  })
  app.vitrine("sync")
  await serving(app.serve("dev", { VITRINE_WATCH: "0" }), async ({ url }) => {
    const out = newFolder()
    const args = [
      "--url",
      url,
      "--base-url",
      url,
      "--out",
      out,
      "--format",
      "markdown",
      "--fail-on",
      "visual",
    ]
    expect(await startDiff(app, args).ended).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/answered 401.*VERCEL_AUTOMATION_BYPASS_SECRET/s),
    })

    const { status, stdout, stderr } = await startDiff(app, args, { VERCEL_AUTOMATION_BYPASS_SECRET: secret })
      .ended
    expect(status, stderr).toBe(0)
    expect(stdout).toMatch(/### Visual changes\n\nNothing looks different.*Echo was not compared.*Refused …/s)
    expect(stdout + stderr + readFileSync(join(out, "index.html"), "utf8")).not.toContain(secret)

    const env = { VERCEL_AUTOMATION_BYPASS_SECRET: secret }
    const verified = await start(app, ["verify", "--json", "--url", url], env).ended
    expect(JSON.parse(verified.stdout).previews, verified.stderr).toMatchObject([
      { slug: "echo", status: "error", message: expect.stringContaining("Refused …") },
      { slug: "photos", status: "shown" },
    ])
    const pushed = await start(
      app,
      ["figma", "push", "--json", "--url", url, "--out", join(out, "plugin")],
      env,
    ).ended
    expect(JSON.parse(pushed.stdout).components, pushed.stderr).toMatchObject([{ slug: "photos" }])
    expect(pushed.stdout).toContain("Refused …")
    const plugin = readFileSync(join(out, "plugin/code.js"), "utf8")
    expect([verified.stdout, verified.stderr, pushed.stdout, pushed.stderr, plugin].join()).not.toContain(
      secret,
    )

    expect(new Set(elsewhere.map(({ path, secret }) => `${path} ${secret}`))).toEqual(
      new Set(["/direct false", "/redirected false"]),
    )
  }).finally(() => other.close())
})
