// The pages as files that a browser runs as they are, with a React of their own. `next dev` and a static site serve them.
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { bundle, dist, rewritten, root } from "./bundle.mjs"

const source = join(root, "packages/ui/src/shell")
const main = join(source, "main.tsx")
const out = join(dist, "ui/shell")

/** Replaces what the pages use of Next. An import of any other module of Next's fails this build. */
const withoutNext = {
  name: "without-next",
  setup(bundler) {
    bundler.onResolve({ filter: /\/adapters\/next-(config|nonce)(\.ts)?$/ }, () => ({
      path: join(source, "next-adapter.ts"),
    }))
    bundler.onResolve({ filter: /^next(\/|$)/ }, ({ path }) => {
      if (path === "next/navigation") return { path: join(source, "navigation.ts") }
      // Only `PerRequest` loads it, for a request to a build.
      return path === "next/server"
        ? { path, external: true }
        : { errors: [{ text: `The shell has no ${path}` }] }
    })
  },
}

const STATIC = "document.documentElement.dataset.static"

/** The libraries are built for production. The pages are in development, unless they are in a static site. */
const withOwnMode = (text) =>
  text.replaceAll("process.env.NODE_ENV", `(${STATIC} ? "production" : "development")`)

const build = (plugins, lazy = []) =>
  bundle({
    entryPoints: [main],
    outdir: out,
    format: "esm",
    splitting: true,
    minify: true,
    target: "es2022",
    jsx: "automatic",
    loader: { ".css": "empty" },
    define: {
      "process.env.NODE_ENV": '"production"',
      "process.env.VITRINE_PER_REQUEST": '""',
      "process.env.VITRINE_STATIC": STATIC,
    },
    plugins: [
      withoutNext,
      ...plugins,
      rewritten(
        (text, path) => withOwnMode(text) + (lazy.includes(path) ? `\nimport ${JSON.stringify(main)}` : ""),
      ),
    ],
  })

export async function buildShell(plugins) {
  // esbuild makes a file of what each set of lazy modules shares with the first, and each is a request
  // through Next. Once they all import the first, that is one file.
  const lazy = (await build(plugins)).files.flatMap(({ entry }) => (entry && entry !== main ? entry : []))
  const { files, inputs } = await build(plugins, lazy)
  const icon = { path: join(out, "icon.svg"), text: readFileSync(join(source, "icon.svg"), "utf8") }
  return { files: [...files, icon], inputs }
}
