// Sets everything up, then runs every check, and every test but the slow ones. `npm test -- browser --project=dev` runs one part, with its arguments.
import { ensureChromium, installAndBuild, run, runInBackground } from "./setup.mjs"

const SCRIPTS = { check: "check", unit: "test:unit", browser: "test:browser", slow: "test:slow" }

const [part, ...args] = process.argv.slice(2)
if (part && !Object.hasOwn(SCRIPTS, part)) {
  console.error(`The tests have no part "${part}". Choose one of: ${Object.keys(SCRIPTS).join(", ")}.`)
  process.exit(2)
}

const withChromium = async () => ({ env: { ...process.env, CHROMIUM_PATH: await ensureChromium() } })

installAndBuild()
if (part) {
  run("npm", ["run", SCRIPTS[part], "--", ...args], part === "check" ? {} : await withChromium())
} else {
  // The parts overlap, since installs and browsers spend much of their time waiting.
  const check = runInBackground("npm", ["run", SCRIPTS.check])
  const options = await withChromium()
  const unit = runInBackground("npm", ["run", SCRIPTS.unit], options)
  const browser = runInBackground("npm", ["run", SCRIPTS.browser], options)
  if ((await Promise.all([check, unit, browser])).includes(false)) process.exit(1)
}
