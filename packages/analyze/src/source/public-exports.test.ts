import { mkdirSync, symlinkSync } from "node:fs"
import { join } from "node:path"
import { importCode } from "@vitrine/manifest"
import { expect, test } from "vitest"
import { analyzeFiles, named } from "../../../../test/support/analysis.ts"
import { LIBRARY, libraryPackage } from "../../../../test/support/library.ts"
import { tempFolder } from "../../../../test/support/temp-app.ts"
import { analyzeCached, findProject } from "../index.ts"

const importsOf = ({ components }) => components.map((each) => importCode(each.importPath, [each])).sort()

test("a library shows its public exports and its stylesheet, with no build", async () => {
  const analysis = await analyzeFiles(LIBRARY)
  expect(importsOf(analysis)).toEqual(['import { Chip } from "@acme/ui"'])
  expect(named(analysis.tokens, "--color-moss").values.default).toBe("#4a6b2f")
  expect(analysis.host.stylesheets).toEqual(["src/styles.css"])
  expect(analysis.diagnostics).toEqual([])
})

test.each([
  ["main", { main: "lib/cjs/index.js" }, {}, ['import { Chip } from "@acme/ui"']],
  [
    "conditions",
    { exports: { types: "./dist/index.d.ts", import: "./dist/index.mjs" } },
    { "src/index.ts": `export * from "./chip"\nexport * from "./dot"` },
    ['import { Chip } from "@acme/ui"', 'import { Dot } from "@acme/ui"'],
  ],
  [
    "a pattern, less what it hides",
    { exports: { "./parts/*": "./src/*.tsx", "./parts/dot": null } },
    {},
    ['import { Chip } from "@acme/ui/parts/chip"'],
  ],
  [
    "a default that the entry names",
    { exports: "./src/index.ts" },
    {
      "src/index.ts": `export { default as Chip } from "./chip"`,
      "src/chip.tsx": "export default function Chip() { return <b>Chip</b> }",
    },
    ['import { Chip } from "@acme/ui"'],
  ],
])("the import comes from %s", async (_, fields, files, imports) => {
  const analysis = await analyzeFiles({ ...LIBRARY, "package.json": libraryPackage(fields), ...files })
  expect(importsOf(analysis)).toEqual(imports)
})

test("a component that the entry renames has that name in its import and in its code", async () => {
  const analysis = await analyzeFiles({ ...LIBRARY, "src/index.ts": `export { Chip as Pill } from "./chip"` })
  expect(importsOf(analysis)).toEqual(['import { Pill } from "@acme/ui"'])
  expect(named(analysis.components, "Pill").examples[0].code).toContain("<Pill")
})

test.each([
  ["the entry", { "src/index.ts": `export * as Menu from "./menu"` }],
  [
    "a folder's index",
    { "src/index.ts": `export * from "./parts"`, "src/parts/index.ts": `export * as Menu from "../menu"` },
  ],
])("parts that %s offers as a namespace are imported as one", async (_, files) => {
  const analysis = await analyzeFiles({
    ...LIBRARY,
    ...files,
    "src/menu.tsx": `export const Root = (props: { children?: React.ReactNode }) => <ul {...props} />
      export const Item = (props: { children?: React.ReactNode }) => <li {...props} />`,
  })
  expect(importsOf(analysis)).toEqual(['import { Menu } from "@acme/ui"'])
  expect(analysis.components[0].examples[0].code).toContain("<Menu.Root")
})

test.each([
  ["bundler", true],
  ["nodenext", false],
])(
  "with %s resolution, an import of TypeScript as .js needs webpack: %s",
  async (resolution, needsWebpack) => {
    const module = needsWebpack ? "esnext" : resolution
    const { host, components } = await analyzeFiles({
      ...LIBRARY,
      "tsconfig.json": JSON.stringify({
        compilerOptions: { module, moduleResolution: resolution, types: [] },
      }),
      "src/index.ts": `export { Chip } from "./chip.js"`,
    })
    expect([components.length, host.needsWebpack]).toEqual([1, needsWebpack])
  },
)

test("a library with no entry point shows every component, and `include` adds private ones", async () => {
  const names = async (files) => (await analyzeFiles({ ...LIBRARY, ...files })).components.length
  expect(await names({ "package.json": libraryPackage({}), "src/index.ts": null })).toBe(2)
  expect(await names({ "vitrine.config.ts": `export default { include: ["src"] }` })).toBe(2)
})

test("in a monorepo, the apps that depend on a library give it examples, and none of their components", async () => {
  const page = (label) => `import { Chip } from "@acme/ui"
    export const Hero = () => <h1>Hero</h1>
    export default function Page() { return <Chip label="${label}" /> }`
  const top = tempFolder({
    "package.json": JSON.stringify({ workspaces: ["apps/*", "packages/*"] }),
    ...Object.fromEntries(Object.entries(LIBRARY).map(([path, text]) => [`packages/ui/${path}`, text])),
    "apps/web/package.json": JSON.stringify({ name: "web", dependencies: { "@acme/ui": "*" } }),
    "apps/web/app/page.tsx": page("Fresh roast"),
    "apps/other/package.json": JSON.stringify({ name: "other" }),
    "apps/other/app/page.tsx": page("No dependent"),
  })
  mkdirSync(join(top, "node_modules/@acme"), { recursive: true })
  symlinkSync(join(top, "packages/ui"), join(top, "node_modules/@acme/ui"), "junction")
  const { components } = (await analyzeCached(await findProject(join(top, "packages/ui")))).analysis.manifest
  expect(components.map(({ name }) => name)).toEqual(["Chip"])
  const code = components[0].examples.map((example) => example.code).join()
  expect(code).toContain("Fresh roast")
  expect(code).not.toContain("No dependent")
})
