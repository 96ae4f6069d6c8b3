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
    cold: { type: "boolean" },
  },
})
const [given, kept] = [options.cwd, options.keep].map(
  (path) => path && resolve(process.env.INIT_CWD ?? ".", path),
)
if (!given || !existsSync(join(given, ".storybook")))
  throw new Error("Give --cwd an app that has a .storybook folder and @storybook/addon-vitest.")

installAndBuild()
const { copyApp, install, manifestOf, pack, unpack } = await import("./workspace.mjs")
if (kept) mkdirSync(kept, { recursive: true })
const home = realpathSync(kept ?? mkdtempSync(join(tmpdir(), "vitrine-bench-")))
const app = join(home, "app")
const cli = join(app, "node_modules/next-vitrine/dist/cli.js")
/** A failed test exits 1. A browser has many threads, so they are read less often. */
const TEST_RUN = { statuses: [0, 1], sampleMs: 250 }
const CACHES = {
  storybook: ["node_modules/.cache", "node_modules/.vite"],
  vitrine: [".next", ".vitrine/cache"],
}

/** The app's own Vitest config may start another browser, or measure coverage. */
const vitestConfig = (
  executablePath,
) => `import { storybookTest } from "@storybook/addon-vitest/vitest-plugin"
import { playwright } from "@vitest/browser-playwright"
const provider = playwright({ launchOptions: ${JSON.stringify({ executablePath })} })
export default {
  plugins: [storybookTest({ configDir: ".storybook" })],
  test: { browser: { enabled: true, headless: true, provider, instances: [{ browser: "chromium" }] } },
}`

/** Storybook and Vitrine write the title of one export in different cases. */
const nameOf = (file, title) => `${file} ${title.toLowerCase().replace(/[^\p{L}\d]/gu, "")}`

const RUNNERS = {
  async storybook() {
    const report = join(home, "storybook.json")
    rmSync(report, { force: true })
    const flags = ["--config", "vitest.bench.mjs", "--reporter=json", `--outputFile=${report}`]
    // Storybook loads next.config, in which our plugin would start to sync.
    const timing = await measure(app, ["node_modules/vitest/vitest.mjs", "run", ...flags], {
      ...TEST_RUN,
      env: { VITRINE: "0" },
    })
    const verdicts = JSON.parse(readFileSync(report, "utf8")).testResults.flatMap(
      ({ name, assertionResults }) =>
        assertionResults.map(({ title, status }) => [nameOf(relative(app, name), title), status]),
    )
    return { ...timing, verdicts: new Map(verdicts) }
  },
  async vitrine() {
    const timing = await measure(app, [cli, "test", "--json"], TEST_RUN)
    const { components } = manifestOf(app, cli)
    const verdicts = JSON.parse(timing.stdout).tests.map(({ slug, example, title, status }) => {
      const { file } = components.find((each) => each.slug === slug).examples.find(({ id }) => id === example)
      return [nameOf(file, title), status]
    })
    return { ...timing, verdicts: new Map(verdicts) }
  },
}

try {
  const tarball = pack(home)
  if (!existsSync(app)) install(copyApp(given, app), [tarball], "--ignore-scripts")
  unpack(tarball, app)
  writeFileSync(join(app, "vitest.bench.mjs"), vitestConfig(await ensureChromium()))
  await measure(app, [cli, "sync", "--yes"])

  const results = { storybook: [], vitrine: [] }
  for (let round = 1; round <= Number(options.runs); round++) {
    for (const [name, run] of Object.entries(RUNNERS)) {
      if (options.cold)
        for (const cache of CACHES[name]) rmSync(join(app, cache), { recursive: true, force: true })
      const result = await run()
      results[name].push(result)
      console.error(
        `${name}, run ${round}: ${result.seconds.toFixed(1)} s, ${result.cpuSeconds.toFixed(1)} s of CPU`,
      )
    }
  }

  const [theirs, ours] = [results.storybook, results.vitrine].map((runs) => runs.at(-1).verdicts)
  const outcomes = new Map()
  for (const name of new Set([...theirs.keys(), ...ours.keys()])) {
    const pair = [theirs, ours].map((verdicts) => verdicts.get(name) ?? "not run")
    if (pair[0] !== pair[1]) console.log(`${name}: ${pair[0]} under Storybook, ${pair[1]} under Vitrine`)
    const key = pair.join(" | ")
    outcomes.set(key, (outcomes.get(key) ?? 0) + 1)
  }
  console.log(
    `\nMedians of ${options.runs} runs, Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`,
  )
  console.log("| | Storybook | Vitrine | |\n|---|---|---|---|")
  for (const [pair, count] of outcomes) console.log(`| Stories | ${pair} | ${count} |`)
  for (const [label, key] of Object.entries({ Time: "seconds", "CPU time": "cpuSeconds" })) {
    const [before, after] = Object.values(results).map((runs) => median(runs.map((result) => result[key])))
    console.log(
      `| ${label} | ${before.toFixed(1)} s | ${after.toFixed(1)} s | ${(after / before).toFixed(2)}× |`,
    )
  }
} finally {
  if (!kept) rmSync(home, { recursive: true, force: true, maxRetries: 5 })
}
