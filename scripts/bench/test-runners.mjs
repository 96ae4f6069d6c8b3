// npm run bench:tests -- --cwd <app>. Runs an app's stories under Storybook's Vitest add-on and under
// `vitrine test`, and compares their verdicts and their times. docs/benchmark.md describes the flags.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs"
import { cpus, tmpdir } from "node:os"
import { join, relative, resolve } from "node:path"
import { parseArgs } from "node:util"
import { ensureChromium, installAndBuild } from "../setup.mjs"
import { measure, median } from "./processes.mjs"

const { values: options } = parseArgs({
  options: {
    cwd: { type: "string" },
    runs: { type: "string", default: "3" },
    keep: { type: "string" },
    only: { type: "string", default: "" },
  },
})
const [given, kept] = [options.cwd, options.keep].map(
  (path) => path && resolve(process.env.INIT_CWD ?? ".", path),
)
if (!given || !existsSync(join(given, ".storybook")))
  throw new Error("Give --cwd an app that has a .storybook folder and @storybook/addon-vitest.")

installAndBuild()
const { globSync } = await import("tinyglobby")
const { copyApp, install, manifestOf, pack, unpack } = await import("./workspace.mjs")
if (kept) mkdirSync(kept, { recursive: true })
const home = realpathSync(kept ?? mkdtempSync(join(tmpdir(), "vitrine-bench-")))
const app = join(home, "app")
const cli = join(app, "node_modules/next-vitrine/dist/cli.js")
/** A failed test exits 1. A browser has many threads, so they are read less often. */
const TEST_RUN = { statuses: [0, 1], sampleMs: 250 }
const NOT_RUN = "not run"
const CACHES = {
  storybook: ["node_modules/.cache", "node_modules/.vite"],
  vitrine: [".next", ".vitrine/cache"],
}

/** The app's own Vitest config may start another browser, or measure coverage. */
const vitestConfig = (
  executablePath,
  setupFiles,
) => `import { storybookTest } from "@storybook/addon-vitest/vitest-plugin"
import { playwright } from "@vitest/browser-playwright"
const provider = playwright({ launchOptions: ${JSON.stringify({ executablePath })} })
export default {
  plugins: [storybookTest({ configDir: ".storybook" })],
  test: {
    setupFiles: ${JSON.stringify(setupFiles)},
    browser: { enabled: true, headless: true, provider, instances: [{ browser: "chromium" }] },
  },
}`

/** Storybook and Vitrine write the title of one export in different cases. */
const nameOf = ({ file, title }) => `${file} ${title.toLowerCase().replace(/[^\p{L}\d]/gu, "")}`

/** Each runs the stories of these files, or else all. It returns its times, and a verdict for each story. */
const RUNNERS = {
  async storybook(files = []) {
    const report = join(home, "storybook.json")
    rmSync(report, { force: true })
    const flags = ["--config", "vitest.bench.mjs", "--reporter=json", `--outputFile=${report}`]
    // Storybook loads next.config, in which our plugin would start to sync.
    const timing = await measure(app, ["node_modules/vitest/vitest.mjs", "run", ...flags, ...files], {
      ...TEST_RUN,
      env: { VITRINE: "0" },
    })
    const stories = JSON.parse(readFileSync(report, "utf8")).testResults.flatMap(
      ({ name, assertionResults }) =>
        assertionResults.map(({ title, status }) => ({ file: relative(app, name), title, status })),
    )
    return { ...timing, stories }
  },
  async vitrine(files) {
    const only = files && examples.filter(({ file }) => files.includes(file)).map(({ name }) => name)
    const flags = only ? ["--only", ...only] : []
    const timing = await measure(app, [cli, "test", "--json", ...flags], TEST_RUN)
    writeFileSync(join(home, "vitrine.json"), timing.stdout)
    const stories = JSON.parse(timing.stdout).tests.map(({ slug, example, title, status }) => ({
      file: examples.find(({ name }) => name === `${slug}/${example}`).file,
      title,
      status,
    }))
    return { ...timing, stories }
  },
}

/** One run of each runner, in turn. */
async function runBoth(start, files) {
  const results = {}
  for (const [name, run] of Object.entries(RUNNERS)) {
    if (start === "cold")
      for (const cache of CACHES[name]) rmSync(join(app, cache), { recursive: true, force: true })
    results[name] = await run(files)
    const { stories, seconds, cpuSeconds } = results[name]
    const passed = stories.filter(({ status }) => status === "passed").length
    console.error(
      `${name}, ${start}: ${passed} of ${stories.length} pass, ${seconds.toFixed(1)} s, ${cpuSeconds.toFixed(1)} s of CPU`,
    )
  }
  return results
}

/** Each story with its verdict under both runners. */
function verdictsOf({ storybook, vitrine }) {
  const verdicts = new Map(
    storybook.stories.map((story) => [nameOf(story), { file: story.file, pair: [story.status, NOT_RUN] }]),
  )
  for (const { file, title, status } of vitrine.stories) {
    // Vitrine numbers a title that another file has already given to the same component.
    const names = [title, title.replace(/ \d+$/, "")].map((each) => nameOf({ file, title: each }))
    const known = names.map((name) => verdicts.get(name)).find((each) => each?.pair[1] === NOT_RUN)
    if (known) known.pair[1] = status
    else verdicts.set(names[0], { file, pair: [NOT_RUN, status] })
  }
  return [...verdicts].map(([name, verdict]) => ({ name, ...verdict }))
}

/** The files of which one runner leaves out a story. */
const unequalFiles = (verdicts) =>
  new Set(verdicts.filter(({ pair }) => pair.includes(NOT_RUN)).map(({ file }) => file))

function printVerdicts(verdicts) {
  const counts = new Map()
  for (const { name, pair } of verdicts) {
    if (pair[0] !== pair[1]) console.log(`${name}: ${pair[0]} under Storybook, ${pair[1]} under Vitrine`)
    counts.set(pair.join(" | "), (counts.get(pair.join(" | ")) ?? 0) + 1)
  }
  console.log("\n| Storybook | Vitrine | Stories |\n|---|---|---|")
  for (const [pair, count] of counts) console.log(`| ${pair} | ${count} |`)
}

function printTimes(rounds) {
  const machine = `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`
  const count = rounds.cold[0].vitrine.stories.length
  console.log(`\nThe same ${count} stories, as medians of ${options.runs} runs, on ${machine}\n`)
  console.log("| | Storybook | Vitrine | Ratio |\n|---|---|---|---|")
  for (const [start, runs] of Object.entries(rounds)) {
    for (const [label, key] of Object.entries({ Time: "seconds", "CPU time": "cpuSeconds" })) {
      const [theirs, ours] = Object.keys(RUNNERS).map((name) => median(runs.map((run) => run[name][key])))
      const figures = [`${theirs.toFixed(1)} s`, `${ours.toFixed(1)} s`, `${(ours / theirs).toFixed(2)}×`]
      console.log(`| ${label}, ${start} | ${figures.join(" | ")} |`)
    }
  }
}

/** Runs every story once, and then times the files that both runners run in full. */
async function compare(chosen) {
  const first = await runBoth("cold", chosen)
  const verdicts = verdictsOf(first)
  const unequal = unequalFiles(verdicts)
  const common = [...new Set(verdicts.map(({ file }) => file))].filter((file) => !unequal.has(file))
  printVerdicts(verdicts)
  if (common.length === 0) throw new Error("There is no file whose stories both runners run.")

  const files = unequal.size > 0 ? common : chosen
  const rounds = { cold: unequal.size > 0 ? [] : [first], warm: [] }
  for (let round = 0; round < Number(options.runs); round++) {
    for (const [start, runs] of Object.entries(rounds)) {
      runs[round] ??= await runBoth(start, files)
      const [file] = unequalFiles(verdictsOf(runs[round]))
      if (file)
        throw new Error(`The runners ran different stories of ${file}, so their times do not compare.`)
    }
  }
  printTimes(rounds)
}

/** The app's stories that are tests, each with its name for `--only`. */
let examples
try {
  const tarball = pack(home)
  if (!existsSync(app)) install(copyApp(given, app), [tarball], "--ignore-scripts")
  unpack(tarball, app)
  const setupFiles = globSync(".storybook/vitest.setup.*", { cwd: app })
  writeFileSync(join(app, "vitest.bench.mjs"), vitestConfig(await ensureChromium(), setupFiles))
  await measure(app, [cli, "sync", "--yes"])
  examples = manifestOf(app, cli).components.flatMap(({ slug, examples }) =>
    examples
      .filter(({ source, hasPlay, skipsTest }) => (source === "story" || hasPlay) && !skipsTest)
      .map(({ id, file }) => ({ name: `${slug}/${id}`, file })),
  )
  const chosen = [...new Set(examples.map(({ file }) => file))].filter((file) => file.includes(options.only))
  if (chosen.length === 0) throw new Error(`No stories file has "${options.only}" in its path.`)
  await compare(options.only ? chosen : undefined)
} finally {
  if (!kept) rmSync(home, { recursive: true, force: true, maxRetries: 5 })
}
