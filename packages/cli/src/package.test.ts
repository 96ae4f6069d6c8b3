import { readdirSync, readFileSync } from "node:fs"
import { isBuiltin } from "node:module"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { build } from "esbuild"
import { globSync } from "tinyglobby"
import { expect, test } from "vitest"
import { vitrine } from "../../../test/support/cli.ts"
import { synced } from "../../../test/support/synced-app.ts"
import { tempFolder } from "../../../test/support/temp-app.ts"

const root = fileURLToPath(new URL("../../..", import.meta.url))
const text = (path) => readFileSync(join(root, path), "utf8")
const read = (path) => JSON.parse(text(path))

/** The files that these reach by their imports, and the packages that they leave to be found in the app. */
async function reachedFrom(patterns) {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: globSync(patterns, { cwd: root }),
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    splitting: true,
    outdir: "unwritten",
    write: false,
    metafile: true,
    logLevel: "silent",
  })
  const imports = Object.values(metafile.inputs).flatMap((input) => input.imports)
  const names = imports
    .filter(({ external, path }) => external && !isBuiltin(path) && path !== "<runtime>")
    .map(({ path }) => path.split("/")[0])
  return { files: Object.keys(metafile.inputs), packages: [...new Set(names)].sort() }
}

test("installing the package adds the compiler and the browser driver, and nothing else", () => {
  const own = read("package.json")
  expect(Object.keys(own.dependencies)).toEqual(["playwright-core"])
  // The executables of the very version whose client is built in, and not `typescript`, which the app's tools would load.
  expect(own.optionalDependencies).toEqual(read("node_modules/typescript/package.json").optionalDependencies)
  for (const name of ["playwright-core", `@typescript/typescript-${process.platform}-${process.arch}`]) {
    const { dependencies, peerDependencies } = read(`node_modules/${name}/package.json`)
    expect({ ...dependencies, ...peerDependencies }).toEqual({})
  }
})

test("the built files import no package that an app might lack", async () => {
  // The templates are text to copy, and import what sync generates.
  const { packages } = await reachedFrom(["dist/**/*.{js,cjs}", "!dist/ui/axe*", "!dist/templates/**"])
  const ofEveryApp = ["next", "react", "react-dom"]
  expect(packages.filter((name) => !ofEveryApp.includes(name))).toEqual(["playwright-core"])
})

test("a page and a preview are each a few modules, and only the page that draws a chart has recharts", async () => {
  const filesOf = async (...names) => (await reachedFrom(names.map((name) => `dist/ui/${name}.js`))).files
  expect((await filesOf("pages/layout", "pages/metadata", "pages/component")).length).toBeLessThan(19)
  expect((await filesOf("layout/preview-layout", "stage/stage")).length).toBeLessThan(10)

  const withCharts = (files) => files.filter((path) => text(path).includes("recharts-cartesian-axis-ticks"))
  expect(withCharts(await filesOf("pages/health"))).toEqual(["dist/ui/client/health.js"])
  expect(withCharts(await filesOf("pages/!(health)", "{stage,samples}/*"))).toEqual([])
})

test("a preview loads no other kind of stage, and the host's pages load no stage", async () => {
  const { files } = await reachedFrom(["dist/ui/layout/preview-layout.js", "dist/ui/stage/stage.js"])
  const code = files.map(text).join("\n")
  for (const name of ["ServerFrame", "BatchStage", "IconStage", "vitrineTour"])
    expect(code).not.toContain(name)
  expect(code).toContain("This preview drew nothing")
  expect((await reachedFrom(["dist/ui/host/index.js"])).files.sort()).toEqual([
    "dist/ui/client/host.js",
    "dist/ui/host/index.js",
  ])
})

test("a sync with nothing to do loads none of the large libraries", () => {
  /** The bundle names each library in a comment, and V8's coverage lists the files that ran. */
  const loadedBy = (app, ...args) => {
    const coverage = tempFolder({})
    expect(vitrine(app, ...args, { NODE_V8_COVERAGE: coverage }).status).toBe(0)
    const code = readdirSync(coverage)
      .flatMap((name) => JSON.parse(readFileSync(join(coverage, name), "utf8")).result)
      .filter(({ url }) => url.startsWith("file:") && fileURLToPath(url).startsWith(join(root, "dist")))
      .map(({ url }) => readFileSync(fileURLToPath(url), "utf8"))
      .join("\n")
    const large = ["@clack", "@modelcontextprotocol", "culori", "jiti", "yaml", "zod"]
    return large.filter((name) => code.includes(`// node_modules/${name}/`))
  }
  const app = synced()
  expect(loadedBy(app, "sync")).toEqual([])
  expect(loadedBy(app, "export", "--format", "openui")).toContain("yaml")
})

test("each library that is built in has its licence credited", () => {
  const credits = text("dist/LICENSES.md")
  const bundled = globSync("dist/*.{js,cjs}", { cwd: root }).flatMap((path) =>
    [...text(path).matchAll(/^\s*\/\/ .*node_modules\/((?:@[^/]+\/)?[^/]+)\//gm)].map(([, name]) => name),
  )
  expect(bundled).toContain("zod")
  const inBrowser = ["axe-core", "recharts", "d3-scale", "culori", "sugar-high"]
  expect([...new Set([...bundled, ...inBrowser])].filter((name) => !credits.includes(`# ${name} `))).toEqual(
    [],
  )
  expect(credits).toContain("Mozilla Public License")
})
