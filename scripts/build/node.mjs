// The command, the API and the plugin, with every library that they use but the browser driver.
import { createHash } from "node:crypto"
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { globSync } from "tinyglobby"
import { bundle, dist, minifiedIfLarge, root, together } from "./bundle.mjs"

/** Bundled CommonJS needs `require`. The compiler's client needs `getBuiltinModule`, which came with Node 20.16. */
const PREAMBLE = `import { createRequire as requireFrom } from "node:module"
const require = requireFrom(import.meta.url)
process.getBuiltinModule ??= require`

/** The compiler's client would look for its executable beside the `typescript` package, which we do not install. */
const findCompiler = {
  name: "find-compiler",
  setup(bundler) {
    bundler.onResolve({ filter: /\/lib\/getExePath\.js$/ }, () => ({
      path: join(root, "packages/analyze/src/source/compiler-path.ts"),
    }))
  },
}

export function buildForNode() {
  const sources = globSync(
    ["packages/{manifest,tokens,screen,analyze,install,sync}/src/**/*.ts", "templates/**"],
    {
      cwd: root,
      absolute: true,
    },
  ).sort()
  const id = sources.reduce((hash, path) => hash.update(readFileSync(path)), createHash("sha1")).digest("hex")
  const forNode = {
    define: { VITRINE_BUILD: JSON.stringify(id) },
    platform: "node",
    target: "node20.9",
    mainFields: ["module", "main"],
    // The compiler's client is bundled too, since it loads much sooner so. Only its executable is not.
    external: ["playwright-core"],
  }
  return together(
    bundle({
      ...forNode,
      format: "esm",
      // Each `import()` becomes a file of its own, so a library loads only when its command needs it.
      splitting: true,
      banner: { js: PREAMBLE },
      plugins: [findCompiler],
      chunkNames: "[name]-[hash]",
      entryPoints: {
        cli: "packages/cli/src/main.ts",
        api: "packages/cli/src/api.ts",
        chromium: "packages/driver/src/browser/chromium.ts",
        "sync-process": "packages/sync/src/sync-process.ts",
        "load-module": "packages/sync/src/load-module.ts",
        "watch-process": "packages/sync/src/watch-process.ts",
      },
    }).then(({ files, inputs }) => ({
      files: files.map((file) => ({ ...file, text: minifiedIfLarge(file.text) })),
      inputs,
    })),
    bundle({
      ...forNode,
      format: "cjs",
      outExtension: { ".js": ".cjs" },
      entryPoints: {
        plugin: "packages/plugin/src/with-docs.ts",
        "host-config": "packages/plugin/src/host-config.ts",
        "ejected-host-config": "packages/plugin/src/ejected-host-config.ts",
        "host-server": "packages/plugin/src/host-server.ts",
        "docs-config": "packages/plugin/src/docs-config.ts",
        // A Playwright suite may be CommonJS, and `import` loads that too.
        playwright: "packages/driver/src/fixture.ts",
      },
    }),
    // For the standalone host of a project on React 18.
    bundle({
      format: "cjs",
      outExtension: { ".js": ".cjs" },
      define: { "process.env.NODE_ENV": '"production"' },
      entryPoints: { "react-is": "node_modules/react-is/index.js" },
    }),
    // Figma's sandbox has had no newer syntax for years at a time.
    bundle({
      format: "iife",
      target: "es2017",
      entryPoints: { "figma-plugin": "packages/figma/src/plugin/main.ts" },
    }),
    manifestSchema(),
  )
}

/** The schema's module is only run here, and what it makes is shipped. */
async function manifestSchema() {
  const { files } = await bundle({ format: "esm", entryPoints: ["packages/manifest/src/json-schema.ts"] })
  const { jsonSchema } = await import(`data:text/javascript,${encodeURIComponent(files[0].text)}`)
  const text = `${JSON.stringify(jsonSchema, null, 2)}\n`
  return { files: [{ path: join(dist, "manifest.schema.json"), text }], inputs: [] }
}
