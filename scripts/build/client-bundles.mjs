// esbuild makes a shared file for each set of bundles that use the same code, which here would be dozens.
// The app's bundler pays for each file, so all that the first page shares with others goes in one.
import { join } from "node:path"
import { bundle, rewritten, root, written } from "./bundle.mjs"

/** `bundles` has the modules of each by its name. All import `base`, which takes what `quickest` shares. */
export async function clientBundles(bundles, options, { base, quickest }) {
  const build = (toBase = [], lazy = []) => {
    const importBase = `import "client/${base}"`
    const entryOf = ([name, paths]) => [
      `client/${name}`,
      [
        ...(name === base
          ? toBase.map((path) => `import ${JSON.stringify(path)}`)
          : base
            ? [importBase]
            : []),
        ...paths.map((path) => `export * from ${JSON.stringify(path)}`),
      ].join("\n"),
    ]
    const entries = Object.fromEntries(Object.entries(bundles).map(entryOf))
    const lazyImportBase = rewritten((text, path) => (lazy.includes(path) ? `${text}\n${importBase}` : text))
    return bundle({
      ...options,
      splitting: true,
      chunkNames: "client/shared-[hash]",
      banner: { js: '"use client"' },
      entryPoints: Object.keys(entries).map((name) => ({ in: name, out: name })),
      plugins: [...options.plugins, written(entries), lazyImportBase],
    })
  }

  const trial = await build()
  if (!base) return trial
  const outputs = Object.entries(trial.outputs)
  const imported = (list, kind) =>
    list
      .flatMap(([, { imports }]) => imports)
      .flatMap((each) => (each.kind === kind && trial.outputs[each.path]) || [])
  const first = outputs.filter(([path]) => path.endsWith(`/${quickest}.js`))
  const shared = imported(first, "import-statement").flatMap(({ inputs }) => Object.keys(inputs))
  return build(
    shared
      .filter((path) => path.startsWith("packages/") && !path.endsWith(".css"))
      .map((path) => join(root, path)),
    imported(outputs, "dynamic-import").map(({ entryPoint }) => join(root, entryPoint)),
  )
}
