import { rmSync } from "node:fs"
import { join, resolve } from "node:path"
import { setTimeout as sleep } from "node:timers/promises"
import {
  type Analysis,
  analyzeCached,
  type Cached,
  findProject,
  guessAddress,
  readEditedFiles,
} from "@vitrine/analyze"
import {
  checkAddress,
  DRIVER_HOST,
  openSite,
  SHOWN_IN_HOST,
  type SignInOptions,
  signInFor,
  tourSlugs,
  withSession,
} from "@vitrine/driver"
import { docsFolder, docsSettings, urlPattern } from "@vitrine/install"
import { type Project, VitrineError } from "@vitrine/manifest"
import { reportOf, sync } from "@vitrine/sync"
import { reportKey } from "@vitrine/sync/report"
import { asJunit } from "../report/junit.ts"
import { save } from "../report/save.ts"
import { formatComponent, formatFailure, formatSummary } from "../report/test-results.ts"
import { type CommonOptions, count, EXIT, formatDiagnostic, printJson } from "../terminal/output.ts"
import { findTests, type Test } from "../test/find-tests.ts"
import { findLeftOut } from "../test/left-out.ts"
import { runTests, type TestResult } from "../test/run-tests.ts"

interface TestOptions extends CommonOptions, SignInOptions {
  url?: string
  only?: string[]
  changed?: string | true
  watch?: boolean
  junit?: string
  screenshots?: string
  timeout?: string
  workers?: string
  passWithNoTests?: boolean
}

/** The tour compiles every test at once, so fewer components than this are faster at their own routes. */
const TOUR = { min: 2, share: 0.1 }
/** The dev server needs a moment to see the files that sync has written. */
const COMPILE_MS = 250
const PICTURES = ".vitrine/cache/test-failures"

export async function run(options: TestOptions): Promise<number> {
  const started = performance.now()
  const project = await findProject(options.cwd)
  const settings = docsSettings(project)
  if (!settings) throw new VitrineError(`${project.root} has no docs yet.\n  Run \`vitrine sync\` first.`)
  checkAddress("--url", options.url)
  if (options.watch && options.json)
    throw new VitrineError("--json prints one document, and --watch never ends.\n  Leave one out.")
  const limitMs = options.timeout === undefined ? undefined : positive("--timeout", options.timeout) * 1000
  const workers =
    options.workers === undefined ? undefined : Math.ceil(positive("--workers", options.workers))
  const signIn = await signInFor(project, options)

  const analyzed = await analyzeCached(project)
  const all = findTests(analyzed.analysis, options.only)
  const ref = options.changed === true ? undefined : options.changed
  const tests = options.changed ? await reached(project, analyzed, all, readEditedFiles(project, ref)) : all
  let leftOut = findLeftOut(analyzed.analysis, options.only)
  for (const diagnostic of leftOut.unsupported) console.error(formatDiagnostic(diagnostic))

  async function report(results: TestResult[], since: number, layoutFailure?: string): Promise<number> {
    const failed = results.filter(({ status }) => status === "failed")
    for (const result of failed) console.log(`\n${formatFailure(project.root, result)}`)
    for (const error of leftOut.errors) console.log(`\n${formatDiagnostic(error)}`)
    if (results.length > 0) console.log(`\n${formatSummary(results, leftOut, performance.now() - since)}`)
    if (layoutFailure) console.log(SHOWN_IN_HOST)
    if (options.junit) save(options.junit, asJunit(results, leftOut), "--junit")
    if (options.json) await printJson({ tests: results, ...leftOut, layoutFailure })
    return failed.length + leftOut.errors.length > 0 ? EXIT.found : EXIT.done
  }

  if (tests.length === 0) {
    console.log(
      all.length > 0
        ? `This branch's edits reach none of the ${count(all.length, "test")}.`
        : leftOut.errors.length > 0
          ? "No test can run."
          : "No tests found. A test is a story, or an example with a play function.",
    )
    if (!options.watch) {
      const status = await report([], started)
      return all.length > 0 || options.passWithNoTests ? status : EXIT.found
    }
  }

  const env = options.url || project.standalone ? undefined : await syncForServer(project, analyzed)
  const components = componentsOf(tests)
  const tested = componentsOf(findTests(analyzed.analysis, undefined))
  const usesTour = components.length >= Math.max(TOUR.min, tested.length * TOUR.share)
  const tour = usesTour ? tourSlugs(project, settings, components, () => []) : []
  const pictures = options.screenshots ? resolve(options.screenshots) : join(project.root, PICTURES)
  if (!options.screenshots) rmSync(pictures, { recursive: true, force: true })

  return withSession({ urls: [options.url], signIn }, async (session) => {
    const site = await openSite(session, project, settings, {
      url: options.url,
      tour,
      isForTests: true,
      analyzed,
      env,
    })
    const usualUrl = guessAddress(project, urlPattern(project, docsFolder(project, settings))).url

    async function runAndReport(analysis: Analysis, some: Test[], since: number) {
      console.error(`\n RUN  ${count(some.length, "test")}\n`)
      const docsUrl = site.isOwn && !options.watch ? usualUrl : site.url
      const run = { analysis, limitMs, workers, pictures, docsUrl, onResult: progressOf(some) }
      return report(await runTests(site, some, run), since, site.layoutFailure)
    }
    const status = tests.length > 0 ? await runAndReport(analyzed.analysis, tests, started) : EXIT.done
    if (!options.watch) return status

    const { watchEdits } = await import("../test/watch-edits.ts")
    const waiting = "\nWatching for changes. Press Ctrl+C to stop."
    console.log(waiting)
    return watchEdits(project.root, analyzed, async (current, cache, edited) => {
      if (site.isStandalone) await sync(current, settings, { cache, host: DRIVER_HOST, isForTests: true })
      else if (!current.standalone) await sync(current, "present", { cache, isForTests: true })
      await sleep(COMPILE_MS)
      const since = performance.now()
      const known = new Set(leftOut.unsupported.map(({ message }) => message))
      const found = findTests(cache.analysis, options.only)
      leftOut = findLeftOut(cache.analysis, options.only)
      for (const each of leftOut.unsupported)
        if (!known.has(each.message)) console.error(formatDiagnostic(each))
      const again = await reached(current, cache, found, edited)
      if (again.length > 0) await runAndReport(cache.analysis, again, since)
      else if (leftOut.errors.length > 0) await report([], since)
      else return console.log(`The edit to ${edited[0]} reaches no test.`)
      console.log(waiting)
    })
  })
}

const componentsOf = (tests: Test[]) => [...new Set(tests.map(({ component }) => component))]

/** Syncs from this analysis, and returns the variable that spares the server a sync of its own. */
async function syncForServer(project: Project, cache: Cached) {
  const report = reportOf(project, await sync(project, "present", { cache, isForTests: true }))
  return { __VITRINE_SYNC: reportKey(project.root, "dev") + JSON.stringify(report) }
}

/** This module loads the compiler, which a plain run may not need. */
async function reached(project: Project, analyzed: Cached, tests: Test[], edited: string[]): Promise<Test[]> {
  return (await import("../test/reached-tests.ts")).reachedTests(project, analyzed, tests, edited)
}

function positive(flag: string, value: string): number {
  if (Number(value) > 0 && Number(value) < 1e6) return Number(value)
  throw new VitrineError(`${flag} cannot be "${value}".\n  Give a number above 0.`)
}

/** Prints each component once its tests have ended. A terminal also gets a count that it overwrites. */
function progressOf(tests: Test[]): (result: TestResult) => void {
  const ended: TestResult[] = []
  const clear = process.stderr.isTTY ? "\r\x1b[K" : ""
  return (result) => {
    ended.push(result)
    const own = ended.filter(({ slug }) => slug === result.slug)
    const isComplete = own.length === tests.filter(({ component }) => component.slug === result.slug).length
    const counter = clear && ended.length < tests.length ? `   ${ended.length}/${tests.length}` : ""
    process.stderr.write(`${clear}${isComplete ? `${formatComponent(own)}\n` : ""}${counter}`)
  }
}
