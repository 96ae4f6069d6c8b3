import { readFileSync } from "node:fs"
import { join, relative, sep } from "node:path"
import { fileURLToPath } from "node:url"
import { build, transformSync } from "esbuild"

export const root = fileURLToPath(new URL("../..", import.meta.url))
export const dist = join(root, "dist")

/** Runs esbuild and writes nothing. `inputs` are the files that went in, for their licences. */
export async function bundle(options) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    bundle: true,
    write: false,
    metafile: true,
    outdir: dist,
    logLevel: "error",
    ...options,
  })
  const files = outputFiles.map(({ path, text }) => {
    const { entryPoint, exports } = metafile.outputs[relative(root, path).replaceAll(sep, "/")]
    return { path, text, entry: entryPoint && join(root, entryPoint), exports }
  })
  const { outputs } = metafile
  return { files, outputs, inputs: Object.values(outputs).flatMap((output) => Object.keys(output.inputs)) }
}

/** A bundle this large is a library's, and would weigh on the install. It keeps the comments that name what is in it. */
export function minifiedIfLarge(text, limit = 500_000) {
  if (text.length <= limit) return text
  const libraries = new Set(text.match(/^\/\/ node_modules\/(?:@[^/]+\/)?[^/]+\//gm))
  return [transformSync(text, { minify: true, target: "es2022" }).code, ...libraries].join("\n")
}

/** Several results of `bundle` as one. */
export async function together(...pending) {
  const results = await Promise.all(pending)
  return { files: results.flatMap(({ files }) => files), inputs: results.flatMap(({ inputs }) => inputs) }
}

/** A plugin for modules that are only text, by the specifier that names them. */
export const written = (modules) => ({
  name: "written",
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ path }) =>
      path in modules ? { path, namespace: "written" } : undefined,
    )
    bundler.onLoad({ filter: /./, namespace: "written" }, ({ path }) =>
      path in modules ? { contents: modules[path], resolveDir: root } : undefined,
    )
  },
})

/** A plugin that passes the text of each TypeScript module through `rewrite`. */
export const rewritten = (rewrite) => ({
  name: "rewritten",
  setup: (bundler) =>
    bundler.onLoad({ filter: /\.tsx?$/, namespace: "file" }, ({ path }) => ({
      contents: rewrite(readFileSync(path, "utf8"), path),
      loader: "default",
    })),
})
