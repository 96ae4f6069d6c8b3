// Each measure is one run of one thing, and gives its seconds and perhaps its peak memory.
import { execFileSync } from "node:child_process"
import { appendFileSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { createRequire } from "node:module"
import { join } from "node:path"
import { setTimeout as sleep } from "node:timers/promises"
import { fileURLToPath } from "node:url"
import { cpuSecondsOf, freePort, measure, secondsOf, start, until } from "./processes.mjs"

const TIME_LIMIT_MS = 300_000
/** Lets a server finish what it does after its first answer. */
const REST_MS = 3000
const LINGER_MS = 8000

const resolveIn = (app, id) => createRequire(join(app, "package.json")).resolve(id)
export const cliOf = (app) => join(resolveIn(app, "next-vitrine/package.json"), "../dist/cli.js")
const remove = (app, path) => rmSync(join(app, path), { recursive: true, force: true, maxRetries: 5 })

export const sync = (app) => measure(app, [cliOf(app), "sync", "--yes"])

export function coldSync(app) {
  remove(app, ".vitrine/cache")
  return sync(app)
}

export const compilerAlone = (app, { components }) =>
  measure(app, [
    fileURLToPath(new URL("compiler-alone.mjs", import.meta.url)),
    resolveIn(app, "next-vitrine/package.json"),
    ...new Set(components.map(({ file }) => file)),
  ])

/** A workspace that is kept still has the edits of earlier runs, and a name may not be declared twice. */
let edits = Date.now()
/** A new export of the Button's file: a change to the docs, in the file that most others import. */
const edit = (app, file) =>
  appendFileSync(
    join(app, file),
    `\nexport const ButtonPart${++edits} = (props: { wide?: boolean }) => <i />\n`,
  )

/** A generated app's least change to the docs: a word of one example. */
function reword(app, file) {
  const path = join(app, file)
  writeFileSync(path, readFileSync(path, "utf8").replace(/Start\d*/, `Start${++edits}`))
}

export const watchedWord = (app) => watchedEdit(app, "app/page.tsx", reword)

export function syncAfterEdit(app, file) {
  edit(app, file)
  return sync(app)
}

/** The third edit is the one that is timed, since the first starts the compiler. */
export async function watchedEdit(app, file, change = edit) {
  const run = start(app, [cliOf(app), "sync", "--watch"])
  await until(run, () => run.log.includes("Watching"))
  let seconds = 0
  for (const count of [1, 2, 3]) {
    await sleep(1000)
    change(app, file)
    seconds = await secondsOf(() => until(run, () => run.log.split("Synced").length > count))
  }
  await run.stop()
  return { seconds }
}

export function build(app) {
  remove(app, ".next")
  return measure(app, [resolveIn(app, "next/dist/bin/next"), "build"])
}

const openHome = (page, url) => page.goto(url)

/** From the server's start, or from when `warmUp` has loaded a page, until `open` is done. */
async function serve(browser, launch, open, { warm = false, warmUp = openHome, linger = false } = {}) {
  const url = `http://localhost:${await freePort()}`
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } })
  page.setDefaultTimeout(TIME_LIMIT_MS)
  let run
  const begin = async () => {
    run = launch(new URL(url).port)
    await until(run, () =>
      /Ready in|Open +http|Storybook ready|Local:.*\n[\s\S]*(manager|preview)/i.test(run.log),
    )
  }
  try {
    if (!warm) {
      const seconds = await secondsOf(() => begin().then(() => open(page, url)))
      return { seconds, cpuSeconds: cpuSecondsOf(run.child.pid) }
    }
    await begin()
    await warmUp(page, url)
    await sleep(REST_MS)
    return { seconds: await secondsOf(() => open(page, url)) }
  } finally {
    // A restart needs the caches, which both tools write a while after their last answer.
    if (linger) await sleep(LINGER_MS)
    await page.close()
    await run?.stop()
  }
}

/** With `restart`, the caches of the run before are kept. */
function nextDev(app, { restart = false } = {}) {
  if (!restart) remove(app, ".next")
  return (port) =>
    start(app, [resolveIn(app, "next/dist/bin/next"), "dev", "--hostname", "localhost", "--port", port])
}

/** A locator's `waitFor` comes to look only every 500 ms, which is a third of some of these times. */
async function shownIn(page, frame, selector) {
  const isShown = ([frame, selector]) =>
    document.querySelector(frame)?.contentDocument?.querySelector(selector)?.checkVisibility()
  await page.waitForFunction(isShown, [frame, selector], { polling: 20 })
}

export const homePage = (browser, app) => serve(browser, nextDev(app), openHome)

export const emptyPage = (browser, app) =>
  serve(browser, nextDev(app), (page, url) => page.goto(`${url}/floor-empty`), { warm: true })

async function openButton(page, url, path = "/-docs/components/button") {
  await page.goto(url + path, { waitUntil: "commit" })
  await shownIn(page, 'iframe[title="Button preview"]', "[data-vitrine-attempt] button")
}

/** On its page, or in the frame of another page at `path`. */
export const firstButton = (browser, app, { path, ...options } = {}) =>
  serve(browser, nextDev(app, options), (page, url) => openButton(page, url, path), options)

/** `vitrine dev` needs no sync, so a cold start includes the whole analysis. */
export function standaloneButton(browser, app, node, { restart = false, linger } = {}) {
  if (!restart) remove(app, ".vitrine/cache")
  return serve(browser, (port) => start(app, [cliOf(app), "dev", "--port", port], node), openButton, {
    linger,
  })
}

export async function staticSite(app, node) {
  remove(app, ".vitrine/cache")
  const result = await measure(app, [cliOf(app), "build", "--out", "bench-site"], { command: node })
  remove(app, "bench-site")
  return result
}

async function openGallery(page, url) {
  await page.goto(`${url}/-docs/components`, { waitUntil: "commit" })
  await galleryShown(page)
}

/** Until every card in the viewport has its picture. */
async function galleryShown(page) {
  const isFull = () => {
    const pictures = [...document.querySelectorAll(".v-thumbnail .v-preview")].filter(
      (picture) => picture.getBoundingClientRect().top < innerHeight,
    )
    return pictures.length > 0 && pictures.every(({ dataset }) => dataset.phase === "settled")
  }
  await page.waitForFunction(isFull, undefined, { polling: 20 })
}

async function openButtonAlone(page, url) {
  await page.goto(`${url}/-docs/preview/button`, { waitUntil: "commit" })
  const isShown = () => document.querySelector('[data-vitrine-stage][data-status="shown"]')
  await page.waitForFunction(isShown, undefined, { polling: 20 })
}

export const firstGallery = (browser, app) => serve(browser, nextDev(app), openGallery, { warm: true })

/** The second visit is timed. It is a new page load, of routes that the first has compiled. */
const again = (open) => (browser, app) => serve(browser, nextDev(app), open, { warm: true, warmUp: open })

export const galleryReloaded = again(openGallery)
export const buttonAloneAgain = again(openButtonAlone)

/** With Back, from the Button's page. */
export function galleryAfterBack(browser, app) {
  const warmUp = async (page, url) => {
    await openGallery(page, url)
    await page.dispatchEvent('.v-thumbnail a[href$="/components/button"]', "click")
    await shownIn(page, 'iframe[title="Button preview"]', "[data-vitrine-attempt] button")
  }
  const goBack = (page) => page.goBack({ waitUntil: "commit" }).then(() => galleryShown(page))
  return serve(browser, nextDev(app), goBack, { warm: true, warmUp })
}

/** It exits 1 where a preview fails, which is no failure of the measure. */
export async function verify(app) {
  remove(app, ".next")
  const run = start(app, [cliOf(app), "verify"])
  const seconds = await secondsOf(() => run.exited)
  const tally = /\d+ of \d+ previews? shown/.exec(run.log)?.[0]
  if (!tally) throw new Error(run.log.slice(-600))
  console.error(tally)
  return { seconds }
}

const PADDING = /(?<=["' ])(p[xy]?)-\d[\d.]*(?=["' ])/

/**
 * Changes the padding of a component that no other renders. Not the Button, which is the trigger in many
 * examples. The repository goes again, since it would change the other measures.
 */
export async function visualDiff(app, { components }) {
  const textOf = ({ file }) => readFileSync(join(app, file), "utf8")
  const component = components.find(
    (each) => each.slug !== "button" && each.usage.usedBy.length === 0 && PADDING.test(textOf(each)),
  )
  if (!component) throw new Error("The app needs a component with a padding class that no other renders.")
  const [path, text] = [join(app, component.file), textOf(component)]
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=Bench", "-c", "user.email=bench@example.com", ...args], {
      cwd: app,
    })
  try {
    git("init", "--quiet")
    appendFileSync(join(app, ".git/info/exclude"), "node_modules\n.next\n")
    git("add", "--all")
    git("commit", "--quiet", "--no-gpg-sign", "--message=Base")
    writeFileSync(path, text.replace(PADDING, "$1-[13px]"))
    const run = start(app, [cliOf(app), "diff", "HEAD", "--visual"])
    const seconds = await secondsOf(() => run.exited)
    const tally = /\d+ of \d+ components? looks? different/.exec(run.log)?.[0]
    if (!tally) throw new Error(run.log.slice(-600))
    console.error(tally)
    return { seconds }
  } finally {
    writeFileSync(path, text)
    remove(app, ".git")
  }
}

/** The path of Storybook's command. Unless this is a restart, its caches are removed first. */
function storybookOf(app, restart) {
  // A generated app has its modules beside it.
  const modules = join(resolveIn(app, "storybook/package.json"), "../..")
  const caches = [".cache", ".vite"].flatMap((name) => [join(modules, name), join(app, "node_modules", name)])
  if (!restart) for (const cache of caches) remove(cache, ".")
  return join(modules, ".bin/storybook")
}

export async function storybookBuild(app, node) {
  const result = await measure(app, [storybookOf(app), "build", "--output-dir", "bench-site"], {
    command: node,
  })
  remove(app, "bench-site")
  return result
}

export function firstStory(browser, app, node, { restart = false, linger } = {}) {
  const bin = storybookOf(app, restart)
  const launch = (port) =>
    start(app, [bin, "dev", "--ci", "--no-version-updates", "--host", "localhost", "--port", port], node)
  return serve(
    browser,
    launch,
    async (page, url) => {
      await page.goto(`${url}/?path=/story/button--basic`, { waitUntil: "commit" })
      await shownIn(page, "#storybook-preview-iframe", "#storybook-root button")
    },
    { linger },
  )
}
