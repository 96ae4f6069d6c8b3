// npm run bench [-- <flags>]. docs/benchmark.md describes the flags and each measure.
import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync } from "node:fs"
import { cpus, tmpdir } from "node:os"
import { join, resolve } from "node:path"
import { parseArgs } from "node:util"
import { ensureChromium, installAndBuild } from "../setup.mjs"
import { generateApp } from "./generate-app.mjs"
import * as run from "./measures.mjs"
import { measure, median } from "./processes.mjs"

const { values: options } = parseArgs({
  options: {
    cwd: { type: "string" },
    runs: { type: "string", default: "3" },
    only: { type: "string", default: "sync,button,standalone,gallery,floors,harm,verify,agents,size,theme" },
    before: { type: "string" },
    keep: { type: "string" },
  },
})
const pathOf = (flag) => options[flag] && resolve(process.env.INIT_CWD ?? ".", options[flag])
const [given, before, kept] = ["cwd", "before", "keep"].map(pathOf)
const wants = (group) => options.only.split(",").includes(group)

installAndBuild()
const { APP_PACKAGES, addFloors, addStories, copyApp, docgenScript, install, manifestOf, pack, unpack } =
  await import("./workspace.mjs")
const { firstAnswer, warmRender } = await import("./agent-tools.mjs")
const { installSizeRows } = await import("./install-size.mjs")
const { themeRows } = await import("./theme.mjs")
if (kept) mkdirSync(kept, { recursive: true })
const home = realpathSync(kept ?? mkdtempSync(join(tmpdir(), "vitrine-bench-")))
const results = new Map()

/** Runs them in turn, so that a slow spell of the machine falls on all alike. */
async function inTurn(measures) {
  for (let round = 1; round <= Number(options.runs); round++) {
    for (const [name, work] of Object.entries(measures)) {
      if (round > 1 && !results.has(name)) continue
      try {
        const result = await work()
        results.set(name, [...(results.get(name) ?? []), result])
        const cpu = result.cpuSeconds ? `, ${result.cpuSeconds.toFixed(2)} s of CPU time` : ""
        console.error(`${name}, run ${round}: ${result.seconds.toFixed(2)} s${cpu}`)
      } catch (error) {
        console.error(`${name} failed: ${error.message}`)
      }
    }
  }
}

const medianOf = (name, key) => median((results.get(name) ?? []).map((result) => result[key]))

function row([name, peer, key = "seconds"]) {
  const [ours, theirs] = [medianOf(name, key), medianOf(peer, key)]
  if (!ours) return []
  const text = (value) =>
    !value ? "–" : key === "megabytes" ? `${Math.round(value)} MB` : `${value.toFixed(2)} s`
  const ratio = theirs ? `${(ours / theirs).toFixed(2)}×` : "–"
  return [
    `| ${name}${{ seconds: "", megabytes: ", memory", cpuSeconds: ", CPU time" }[key]} | ${text(ours)} | ${peer} | ${text(theirs)} | ${ratio} |`,
  ]
}

/** Makes a folder of the workspace, unless an earlier run has. */
function once(name, make) {
  const folder = join(home, name)
  if (!existsSync(folder)) make(folder)
  return folder
}

/** A new copy of the app, with these packages installed, or with those beside it for a generated one. */
function appWith(name, packages, size = 60) {
  if (given) return once(name, (app) => install(copyApp(given, app), packages, "--ignore-scripts"))
  const modules = once(`${name === "storybook" || name === "before" ? name : "shared"}-modules`, (folder) =>
    install(folder, [...APP_PACKAGES, ...packages], "--ignore-scripts"),
  )
  rmSync(join(modules, name), { recursive: true, force: true })
  return generateApp(join(modules, name), size)
}

const STORYBOOK = ["storybook@11", "@storybook/nextjs-vite@11", "vite@7", "react-docgen@8"]

try {
  const tarball = pack(home)
  const peers = once("peers", (folder) =>
    install(folder, ["react-docgen-typescript@2", "typescript@6", "node@24"]),
  )
  const app = appWith("with", [tarball])
  unpack(tarball, given ? app : join(app, ".."))
  addFloors(app)
  const large = given || !(wants("sync") || wants("button")) ? undefined : appWith("large", [tarball], 600)
  for (const each of [app, large ?? []].flat()) await run.sync(each)

  const manifest = manifestOf(app, run.cliOf(app))
  const button = manifest.components.find(({ slug }) => slug === "button")?.file
  if (!button) throw new Error("The app needs a component called Button.")
  const docgen = docgenScript(peers, app, manifest)
  const storybook = (wants("button") || wants("standalone")) && appWith("storybook", STORYBOOK)
  if (storybook) addStories(storybook, manifest)
  const bare = (wants("button") || wants("harm")) && appWith("without", [])
  const earlier = ["verify", "gallery", "agents"].some(wants) && before && appWith("before", [before])
  if (earlier) await run.sync(earlier)

  const executablePath = await ensureChromium()
  const browser = await (await import("playwright-core")).chromium.launch({ executablePath })
  const node = join(peers, "node_modules/node/bin/node")
  const story = (how) => run.firstStory(browser, storybook, node, how)
  let pair
  const groups = {
    agents: {
      "first answer over MCP": () => firstAnswer(app),
      ...(earlier && { "first answer over MCP, before": () => firstAnswer(earlier) }),
      async "warm render"() {
        pair = await warmRender(browser, app)
        return pair.render
      },
      "that preview in an open page": () => pair.load,
    },
    button: {
      "home page without Vitrine": () => run.homePage(browser, bare),
      "storybook dev": () => story({ linger: true }),
      "storybook dev, restarted": () => story({ restart: true }),
      "first Button": () => run.firstButton(browser, app, { linger: true }),
      "first Button, restarted": () => run.firstButton(browser, app, { restart: true }),
      "first Button, server up": () => run.firstButton(browser, app, { warm: true }),
      ...(large && { "first Button, 600 files": () => run.firstButton(browser, large) }),
    },
    standalone: {
      "storybook dev": () => story({ linger: true }),
      "storybook dev, restarted": () => story({ restart: true }),
      "vitrine dev": () => run.standaloneButton(browser, app, node, { linger: true }),
      "vitrine dev, restarted": () => run.standaloneButton(browser, app, node, { restart: true }),
      "storybook build": () => run.storybookBuild(storybook, node),
      "vitrine build": () => run.staticSite(app, node),
    },
    gallery: {
      "gallery, server up": () => run.firstGallery(browser, app),
      "gallery, coming back": () => run.galleryAfterBack(browser, app),
      "gallery, reloaded": () => run.galleryReloaded(browser, app),
      "compiled Button alone": () => run.buttonAloneAgain(browser, app),
      ...(earlier && { "gallery, server up, before": () => run.firstGallery(browser, earlier) }),
    },
    floors: {
      "empty page, server up": () => run.emptyPage(browser, app),
      "framed Button": () => run.firstButton(browser, app, { path: "/floor-frame.html" }),
      "framed Button, server up": () =>
        run.firstButton(browser, app, { path: "/floor-frame.html", warm: true }),
    },
    harm: {
      "home page without Vitrine": () => run.homePage(browser, bare),
      "home page": () => run.homePage(browser, app),
      "build without Vitrine": () => run.build(bare),
      build: () => run.build(app),
    },
    verify: {
      verify: () => run.verify(app),
      "diff --visual, one component": () => run.visualDiff(app, manifest),
      ...(earlier && { "verify, before": () => run.verify(earlier) }),
    },
    sync: {
      "react-docgen-typescript": () => measure(app, [docgen]),
      "cold sync": () => run.coldSync(app),
      "compiler alone": () => run.compilerAlone(app, manifest),
      "sync, nothing changed": () => run.sync(app),
      "sync after one edit": () => run.syncAfterEdit(app, button),
      "one edit, watching": () => run.watchedEdit(app, button),
      ...(large && {
        "cold sync, 600 files": () => run.coldSync(large),
        "one edit, watching 600 files": () => run.watchedEdit(large, button),
        "one word, watching 600 files": () => run.watchedWord(large),
      }),
    },
  }
  try {
    // Measures that are compared share their turns. Sync is last, since its edits add to the Button.
    for (const names of [
      ["harm", "button", "standalone", "floors"],
      ["gallery"],
      ["verify"],
      ["agents"],
      ["sync"],
    ])
      await inTurn(Object.assign({}, ...names.filter(wants).map((name) => groups[name])))
  } finally {
    await browser.close()
  }

  const rows = [
    ["cold sync", "react-docgen-typescript"],
    ["cold sync", "react-docgen-typescript", "megabytes"],
    ["sync, nothing changed", "react-docgen-typescript"],
    ["sync after one edit", "react-docgen-typescript"],
    ["one edit, watching", "react-docgen-typescript"],
    ["one edit, watching 600 files", "one edit, watching"],
    ["cold sync, 600 files", "cold sync"],
    ["cold sync, 600 files", "cold sync", "megabytes"],
    ["first Button", "home page without Vitrine"],
    ["first Button", "storybook dev"],
    ["first Button, server up", "storybook dev"],
    ["first Button, restarted", "storybook dev, restarted"],
    ["first Button, 600 files", "first Button"],
    ["vitrine dev", "storybook dev"],
    ["vitrine dev, restarted", "storybook dev, restarted"],
    ["vitrine build", "storybook build"],
    ["vitrine dev", "storybook dev", "cpuSeconds"],
    ["vitrine dev, restarted", "storybook dev, restarted", "cpuSeconds"],
    ["vitrine build", "storybook build", "cpuSeconds"],
    ["gallery, coming back", "compiled Button alone"],
    ["gallery, reloaded", "compiled Button alone"],
    ["gallery, server up", "gallery, server up, before"],
    ["compiler alone", "react-docgen-typescript"],
    ["compiler alone", "react-docgen-typescript", "megabytes"],
    ["one word, watching 600 files", "one edit, watching"],
    ["empty page, server up", "storybook dev"],
    ["framed Button", "home page without Vitrine"],
    ["framed Button", "storybook dev"],
    ["framed Button, server up", "storybook dev"],
    ["verify", "verify, before"],
    ["diff --visual, one component", "verify"],
    ["warm render", "that preview in an open page"],
    ["first answer over MCP", "first answer over MCP, before"],
    ["home page", "home page without Vitrine"],
    ["build", "build without Vitrine"],
  ]
  console.log(
    `\n${manifest.components.length} components, medians of ${options.runs} runs, Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`,
  )
  console.log(
    [
      "| Measure | Vitrine | Beside | | Ratio |",
      "|---|---|---|---|---|",
      ...rows.flatMap(row),
      ...(wants("size") ? installSizeRows(mkdtempSync(join(home, "size-")), tarball) : []),
      ...(wants("theme") ? await themeRows(join(home, "theme")) : []),
    ].join("\n"),
  )
} finally {
  if (!kept) rmSync(home, { recursive: true, force: true, maxRetries: 5 })
}
