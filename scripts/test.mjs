// Sets everything up, then runs every check and test.
import { ensureChromium, installAndBuild, run } from "./setup.mjs"

installAndBuild()
const env = { ...process.env, CHROMIUM_PATH: await ensureChromium() }
for (const script of ["check", "test:unit", "test:browser"]) run("npm", ["run", script], { env })
