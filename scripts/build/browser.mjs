// The pages and the stage, prebundled so that the app's bundler has few modules of ours to compile.
// "use client" applies to a whole module, so each side of that boundary is bundled apart.
import { readFileSync } from "node:fs"
import { join, relative, sep } from "node:path"
import { globSync } from "tinyglobby"
import { bundle, dist, minifiedIfLarge, root, together, written } from "./bundle.mjs"
import { clientBundles } from "./client-bundles.mjs"
import { buildShell } from "./shell.mjs"

const ui = join(root, "packages/ui/src")
const runtime = join(root, "packages/runtime/src")
const out = join(dist, "ui")
const posix = (path) => path.replaceAll(sep, "/")
const inRuntime = (path) => path.startsWith(runtime + sep)
/** A module's path in its package, which is also its path in `dist/ui`. */
const nameOf = (path) => posix(relative(inRuntime(path) ? runtime : ui, path))

/** What generated files import. The layout is first, since its styles are the base of the others'. */
const PAGES = [...new Set(["pages/layout.tsx", ...globSync("pages/*.{ts,tsx}", { cwd: ui }).sort()])].map(
  (name) => join(ui, name),
)
const STAGES = [
  "stage/stage.tsx",
  "server/server-stage.tsx",
  "stage/icon-stage.tsx",
  "route/static-params.tsx",
  "stage/all-previews.tsx",
  "gallery/batch-stage.tsx",
  "screen/screen-stage.tsx",
  "samples/index.tsx",
  "layout/preview-layout.tsx",
  "host/index.ts",
].map((name) => join(runtime, name))

/** The client modules of these folders are on every page. Each other folder's make a bundle that only its page loads. */
const SHELL = ["frame", "common", "search", "preview"]
/** The bundles of the runtime, by a module or its folder. The rest is in `stage`, which every preview loads. */
const RUNTIME_BUNDLES = {
  guard: "guard",
  screen: "screen",
  samples: "samples",
  host: "host",
  server: "server-stage",
  gallery: "batch-stage",
  "stage/icon-stage.tsx": "icon-stage",
  "stage/all-previews.tsx": "tour",
}
/** These import no other bundle: the pages and the previews both load them, and they keep no shared state. */
const SELF_CONTAINED = ["styles", "host"]
/** The pages and the previews both need this one, so it is a bundle of its own. */
const OF_BOTH = join(runtime, "layout/inline-styles.tsx")

/** In characters. A page that is longer has a library in it. */
const LARGE = 120_000

const AXE = "axe-core/axe.min.js"
const MODULES = {
  format: "esm",
  // For a browser, esbuild would fix NODE_ENV here, which is for the app's bundler to do.
  platform: "neutral",
  mainFields: ["browser", "module", "main"],
  target: "es2022",
  jsx: "automatic",
}

const isClient = (path) => readFileSync(path, "utf8").startsWith('"use client"')
const folderOf = (path) => nameOf(path).split("/")[0]
function bundleOf(path) {
  if (path === OF_BOTH) return "styles"
  if (inRuntime(path)) return RUNTIME_BUNDLES[nameOf(path)] ?? RUNTIME_BUNDLES[folderOf(path)] ?? "stage"
  return SHELL.includes(folderOf(path)) ? "shell" : folderOf(path)
}

const plugin = (name, setup) => ({ name, setup })

/** Every Next.js app has these, and there must be one copy. A library's `require` gets a module that imports it. */
const leaveToTheApp = plugin("leave-to-the-app", (bundler) => {
  bundler.onResolve({ filter: /^(react|react-dom|next)(\/|$)/ }, ({ kind, path }) =>
    kind === "require-call" ? { path, namespace: "required" } : { path, external: true },
  )
  bundler.onLoad({ filter: /./, namespace: "required" }, ({ path }) => ({
    contents: `import whole from "${path}"\nmodule.exports = whole`,
  }))
})

/** Collects the client modules that the server's reach, and leaves in their place the bundle that will hold each. */
const stopAtClient = (reached) =>
  plugin("stop-at-client", (bundler) => {
    bundler.onLoad({ filter: /\.tsx$/ }, ({ path }) => {
      if (!isClient(path)) return undefined
      reached.add(path)
      const names = exportsOf.get(path).join(", ")
      return { contents: `export { ${names} } from "../client/${bundleOf(path)}.js"` }
    })
    bundler.onResolve({ filter: /^\.\.\/client\// }, ({ path }) => ({
      path,
      external: true,
      sideEffects: false,
    }))
  })

/** By the path of each client module. */
const exportsOf = new Map()

async function readExports() {
  const entryPoints = [ui, runtime]
    .flatMap((cwd) => globSync("**/*.tsx", { cwd, absolute: true }))
    .map((path) => join(path))
    .filter(isClient)
  const { files } = await bundle({ ...MODULES, bundle: false, entryPoints })
  for (const { entry, exports } of files) exportsOf.set(entry, exports)
}

/** A module as one script, which declares `globalName` to hold its exports. */
async function scriptOf(entry, globalName) {
  const options = { format: "iife", globalName, target: "es2022", minify: true }
  const { files, inputs } = await bundle({ ...options, entryPoints: [join(runtime, entry)] })
  return { text: files[0].text, inputs }
}

/** One stylesheet of all that these modules import, in the order of the imports. */
async function styles(name, entries, plugins) {
  const { files } = await bundle({
    ...MODULES,
    target: ["chrome111", "safari16.4", "firefox121"],
    packages: "external",
    alias: { "@vitrine/runtime": runtime },
    stdin: {
      contents: entries.map((entry) => `import ${JSON.stringify(entry)}`).join("\n"),
      resolveDir: root,
    },
    outdir: undefined,
    outfile: join(out, `${name}.js`),
    plugins,
  })
  return { files: files.filter(({ path }) => path.endsWith(".css")), inputs: [] }
}

export async function buildForBrowser() {
  const [guard, tracer, recorder, inspector] = await Promise.all([
    scriptOf("guard/install.ts", "vitrineGuard"),
    scriptOf("trace/install.ts", "vitrineTrace"),
    scriptOf("record/install.ts", "vitrineRecord"),
    scriptOf("../../ui/src/inspect/for-driver.ts", "vitrineInspect"),
    readExports(),
  ])
  // The guard as text, which a preview's page inlines.
  const script = `export const script = ${JSON.stringify(guard.text)}\n`
  const withScript = written({ "./script.js": script })
  const options = { ...MODULES, outdir: out, loader: { ".css": "empty" } }

  const client = (paths, roles) =>
    clientBundles(
      Object.fromEntries(
        [...new Set(paths.map(bundleOf))].map((name) => [
          name,
          paths.filter((path) => bundleOf(path) === name),
        ]),
      ),
      { ...options, plugins: [leaveToTheApp, withScript] },
      roles,
    )

  const reached = new Set()
  const server = await bundle({
    ...options,
    entryPoints: [...PAGES, ...STAGES].map((path) => ({
      in: path,
      out: nameOf(path).replace(/\.tsx?$/, ""),
    })),
    plugins: [leaveToTheApp, withScript, stopAtClient(reached)],
  })

  const paths = [...reached].sort()
  const sharing = paths.filter((path) => !SELF_CONTAINED.includes(bundleOf(path)))
  const clients = await together(
    client(
      sharing.filter((path) => !inRuntime(path)),
      { base: "shell", quickest: "component" },
    ),
    client(sharing.filter(inRuntime), { base: "guard", quickest: "stage" }),
    ...SELF_CONTAINED.map((name) =>
      client(
        paths.filter((path) => bundleOf(path) === name),
        {},
      ),
    ),
  )

  // Each of these is one file, so that a story loads only those that it uses.
  const ofStories = ["story", "test", "play"].map(async (name) => {
    const { files, inputs } = await bundle({
      ...options,
      entryPoints: [{ in: join(runtime, name, "index.ts"), out: `${name}/index` }],
      plugins: [leaveToTheApp],
    })
    return { files: files.map((file) => ({ ...file, text: minifiedIfLarge(file.text, 0) })), inputs }
  })

  const shell = await buildShell([withScript])
  const withAxe = (text) => text.replace(`"${AXE}"`, '"../axe.min.js"')

  const sheetOf = ({ entry }) => {
    if (/preview-layout|download|metadata|samples|host/.test(nameOf(entry))) return undefined
    return inRuntime(entry) ? "stage" : "pages"
  }
  return together(
    {
      files: server.files.map((file) => ({
        ...file,
        text: (sheetOf(file) ? `import "../${sheetOf(file)}.css"\n` : "") + minifiedIfLarge(file.text, LARGE),
      })),
      inputs: server.inputs,
    },
    // The app's bundler copies axe as an asset, which it finds by this URL.
    {
      ...clients,
      files: clients.files.map((file) => ({
        ...file,
        text: minifiedIfLarge(withAxe(file.text), LARGE),
      })),
    },
    { ...shell, files: shell.files.map((file) => ({ ...file, text: withAxe(file.text) })) },
    {
      files: [{ path: join(out, "axe.min.js"), text: readFileSync(join(root, "node_modules", AXE), "utf8") }],
      inputs: [`node_modules/${AXE}`],
    },
    ...ofStories,
    styles("pages", PAGES, [withScript]),
    styles("shell/main", [...PAGES, join(ui, "shell/shell.css")], [withScript]),
    styles("stage", STAGES, [withScript]),
    // The command runs this in the pages that it measures.
    { files: [{ path: join(out, "trace/script.js"), text: tracer.text }], inputs: tracer.inputs },
    { files: [{ path: join(out, "record/script.js"), text: recorder.text }], inputs: recorder.inputs },
    { files: [{ path: join(out, "inspect/script.js"), text: inspector.text }], inputs: inspector.inputs },
    // `eject` copies the first, and `verify` runs the second.
    { files: [{ path: join(out, "guard/script.js"), text: script }], inputs: [] },
    bundle({
      ...options,
      outdir: join(out, "guard"),
      entryPoints: [join(runtime, "guard/inject.ts")],
      plugins: [withScript],
    }),
  )
}
