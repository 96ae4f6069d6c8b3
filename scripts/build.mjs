// Builds dist/: bundles for Node, the docs pages for the app's own bundler, their licences, and the API's types.
import { spawnSync } from "node:child_process"
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { fileURLToPath } from "node:url"
import { globSync } from "tinyglobby"
import { buildForBrowser } from "./build/browser.mjs"
import { dist, root, together } from "./build/bundle.mjs"
import { licensesOf } from "./build/licenses.mjs"
import { buildForNode } from "./build/node.mjs"
import { buildTemplates } from "./build/templates.mjs"

const { files, inputs } = await together(buildForNode(), buildForBrowser(), buildTemplates()).catch(
  (error) => {
    // esbuild has printed its own.
    if (!error.errors) console.error(error)
    process.exit(1)
  },
)

// Unchanged files are left alone, so that a running dev server reloads only what was edited.
const outputs = [...files, { path: join(dist, "LICENSES.md"), text: licensesOf(root, inputs) }]
for (const { path, text } of outputs) {
  if (existsSync(path) && readFileSync(path, "utf8") === text) continue
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 })
}
const current = new Set(outputs.map(({ path }) => path))
for (const file of globSync("**", { cwd: dist, ignore: "types/**" })) {
  if (!current.has(join(dist, file))) rmSync(join(dist, file), { force: true })
}

const tsc = fileURLToPath(new URL("bin/tsc", import.meta.resolve("typescript/package.json")))
const types = spawnSync(process.execPath, [tsc, "-p", "packages/manifest"], { cwd: root, stdio: "inherit" })
process.exitCode = types.status ?? 1
for (const name of ["api", "test", "storybook", "playwright"]) {
  const text = readFileSync(join(root, `templates/${name}.d.ts`), "utf8")
  writeFileSync(join(dist, `types/${name}.d.ts`), text.replaceAll("@vitrine/manifest", "./index.js"))
}
