// Finds and runs the modules of a Tailwind 3 config.
import { existsSync, readFileSync } from "node:fs"
import { createRequire } from "node:module"
import { basename, dirname, join, resolve, sep } from "node:path"
import { bundledImport } from "./css-import.ts"
import { nodesIn, type Stylesheet } from "./stylesheet.ts"

/** In the order in which Tailwind looks for them. */
const CONFIG_FILES = ["js", "cjs", "mjs", "ts", "cts", "mts"].map((end) => `tailwind.config.${end}`)
const POSTCSS_FILES = [
  ".postcssrc.json",
  "postcss.config.json",
  ...["js", "mjs", "cjs"].flatMap((end) => [`.postcssrc.${end}`, `postcss.config.${end}`]),
]

/** Matches every file that may decide which config Tailwind loads. */
export const CONFIG_NAMES = /(^|\/)((tailwind|postcss)\.config|\.postcssrc)\.\w+$/

/** The text to run in place of a file's, if there is any. */
export type Replacements = (path: string) => string | undefined

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null

/** The path of the config: the one that `@config` names, else the PostCSS config's, else the usual one. */
export async function findConfig(root: string, entry?: Stylesheet): Promise<string | undefined> {
  for (const { node, sheet } of entry ? nodesIn(entry) : []) {
    const named = node.type === "atrule" && node.name === "config" && bundledImport(node.params)
    if (named) return resolve(dirname(sheet.path), named.id)
  }
  const existing = (names: string[]) => names.map((name) => join(root, name)).find(existsSync)
  const postcss = existing(POSTCSS_FILES)
  // Next reports a PostCSS config that does not load, and the usual config is then the best guess.
  const given = postcss && (await loadConfig(postcss, new Set()).catch(() => undefined))
  if (typeof given === "string") return resolve(root, given)
  return isObject(given) && Object.keys(given).length > 0 ? postcss : existing(CONFIG_FILES)
}

/** The nearest config above a package, within its repository. */
export function sharedConfig(folder: string): string | undefined {
  const above = dirname(folder)
  if (above === folder || existsSync(join(folder, ".git"))) return undefined
  const names = existsSync(join(above, "package.json")) ? CONFIG_FILES : []
  return names.map((name) => join(above, name)).find(existsSync) ?? sharedConfig(above)
}

/** What a PostCSS config passes to Tailwind: a path, a whole config, or nothing. */
function optionIn(postcss: unknown): unknown {
  const plugins = isObject(postcss) ? postcss.plugins : undefined
  const entries: unknown[] = Array.isArray(plugins) ? plugins : Object.entries(plugins ?? {})
  const [, options] = entries.filter(Array.isArray).find(([name]) => name === "tailwindcss") ?? []
  return isObject(options) && "config" in options ? options.config : options
}

/**
 * Runs a config afresh, and adds the app's own files that it loads to `modules`. Tailwind's loader would leave an
 * ES module in Node's cache, where a watcher could never see its edits.
 */
export async function loadConfig(
  path: string,
  modules: Set<string>,
  replace?: Replacements,
): Promise<unknown> {
  const { createJiti } = await import("jiti/static")
  const jiti = createJiti(path, { fsCache: false })
  const { cache } = createRequire(path)
  function run(filename: string): unknown {
    const text = replace?.(filename) ?? readFileSync(filename, "utf8")
    return filename.endsWith(".json")
      ? JSON.parse(text.replace(/^\ufeff/, ""))
      : jiti.evalModule(text, { filename, forceTranspile: true })
  }

  for (const file of modules) delete cache[file]
  const known = new Set(Object.keys(cache))
  for (const file of modules) {
    if (file === path || replace?.(file) === undefined) continue
    let loaded: unknown
    const standIn = { id: file, filename: file, loaded: true, children: [] }
    cache[file] = Object.defineProperty(standIn, "exports", {
      get: () => (loaded ??= run(file)),
    }) as unknown as NodeJS.Module
  }
  modules.add(path)
  try {
    const exported = run(path)
    const config = (isObject(exported) && exported.default) || exported
    return POSTCSS_FILES.includes(basename(path)) ? optionIn(config) : config
  } finally {
    for (const file of Object.keys(cache)) {
      if (known.has(file) || file.split(sep).includes("node_modules")) continue
      modules.add(file)
      delete cache[file]
    }
  }
}
