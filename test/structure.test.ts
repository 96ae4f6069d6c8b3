import { existsSync, readFileSync } from "node:fs"
import { posix } from "node:path"
import { fileURLToPath } from "node:url"
import { init, parse as lexModule } from "es-module-lexer"
import { globSync } from "tinyglobby"
import * as ts from "typescript/ast"
import { expect, test } from "vitest"
import { descendants, withSyntax } from "../packages/install/src/code/syntax.ts"
import { ATTRIBUTE } from "../packages/manifest/src/attributes.ts"
import { PRIVATE_MODULES } from "../packages/sync/src/next-modules.ts"

const root = fileURLToPath(new URL("..", import.meta.url))
const read = (path) => readFileSync(root + path, "utf8")

const MODEL = ["manifest", "tokens", "screen"]

/** What each package may import. */
const LAYERS = {
  manifest: [],
  tokens: ["manifest"],
  screen: ["manifest", "tokens"],
  analyze: MODEL,
  install: MODEL,
  figma: MODEL,
  runtime: MODEL,
  ui: [...MODEL, "runtime"],
  sync: [...MODEL, "analyze", "install"],
  plugin: ["manifest", "install", "sync"],
  driver: ["manifest", "analyze", "install", "sync"],
  cli: [...MODEL, "analyze", "install", "figma", "sync", "driver"],
}

/** Every import, re-export and `import()` of these files, those of types included. */
function importsOf(texts) {
  const isSpecifier = ({ parent }) =>
    ts.isImportDeclaration(parent) ||
    ts.isExportDeclaration(parent) ||
    ts.isImportTypeNode(parent.parent) ||
    (ts.isCallExpression(parent) && parent.expression.kind === ts.SyntaxKind.ImportKeyword)
  return withSyntax((syntax) =>
    Object.entries(texts).flatMap(([file, text]) =>
      descendants(syntax.parse(file, text))
        .filter((node) => ts.isStringLiteral(node) && isSpecifier(node))
        .map(({ text: specifier }) => ({ file, specifier })),
    ),
  )
}

/** For each import that is part of a cycle between folders, the files at its two ends. A subfolder is a folder like any other. */
function cyclesIn(imports) {
  const edges = imports
    .filter(({ specifier }) => specifier.startsWith("."))
    .map(({ file, specifier }) => ({ file, target: posix.join(posix.dirname(file), specifier) }))
    .map((edge) => ({ ...edge, from: posix.dirname(edge.file), to: posix.dirname(edge.target) }))
    .filter(({ from, to }) => from !== to)
  const leadsBack = ({ from, to }) => {
    const reached = new Set([to])
    for (const folder of reached) for (const edge of edges) if (edge.from === folder) reached.add(edge.to)
    return reached.has(from)
  }
  return edges.filter(leadsBack).map(({ file, target }) => `${file} imports ${target}`)
}

const sources = globSync("packages/*/src/**/*.{ts,tsx}", { cwd: root, ignore: "**/*.test.*" })
const imports = importsOf(Object.fromEntries(sources.map((file) => [file, read(file)])))
const importsIn = (name) => imports.filter(({ file }) => file.startsWith(`packages/${name}/`))

test("a cycle is found through a type, a re-export and an import(), though no file is in one", () => {
  const files = {
    "a/one.ts": `import type { Two } from "./b/two.ts"\nimport "../d/leaf.ts"`,
    "a/b/three.ts": `export * from "../../c/four.ts"`,
    "c/five.ts": `export const load = () => import("../a/six.ts")`,
  }
  expect(cyclesIn(importsOf(files))).toEqual([
    "a/one.ts imports a/b/two.ts",
    "a/b/three.ts imports c/four.ts",
    "c/five.ts imports a/six.ts",
  ])
})

test.each(Object.keys(LAYERS))("the folders of %s import one way", (name) => {
  expect(importsIn(name)).not.toEqual([])
  expect(cyclesIn(importsIn(name))).toEqual([])
})

test.each(Object.entries(LAYERS))("%s imports no package but %j", (name, allowed) => {
  const packageOf = ({ file, specifier }) =>
    /^(?:packages|@vitrine)\/(\w+)/.exec(
      specifier.startsWith(".") ? posix.join(file, "..", specifier) : specifier,
    )?.[1]
  const isShared = ({ specifier }) =>
    specifier.startsWith("@vitrine/runtime/compare") && /^(driver|cli)$/.test(name)
  const others = importsIn(name).filter((each) => ![undefined, name, ...allowed].includes(packageOf(each)))
  expect(others.filter((each) => !isShared(each))).toEqual([])
})

test("each package names every file that it exports", () => {
  expect(
    globSync("*", { cwd: `${root}packages`, onlyDirectories: true, expandDirectories: false }).sort(),
  ).toEqual(
    Object.keys(LAYERS)
      .map((name) => `${name}/`)
      .sort(),
  )
  for (const folder of ["", ...Object.keys(LAYERS).map((name) => `packages/${name}/`)]) {
    const targets = Object.values(JSON.parse(read(`${folder}package.json`)).exports ?? {})
    const files = targets.flatMap((target) => (typeof target === "string" ? target : Object.values(target)))
    expect(files.filter((file) => !existsSync(root + folder + file))).toEqual([])
  }
})

const ADAPTERS = "packages/runtime/src/adapters/"

test("only the adapters import Next's private modules, and sync checks each of them", () => {
  const found = imports.filter(({ specifier }) => specifier.startsWith("next/dist/"))
  expect(found.filter(({ file }) => !file.startsWith(ADAPTERS))).toEqual([])
  expect(new Set(found.map(({ specifier }) => posix.normalize(specifier)))).toEqual(
    new Set(Object.keys(PRIVATE_MODULES)),
  )
})

test("only the adapters import React's fibers", () => {
  const found = imports.filter(({ specifier }) => specifier.includes("react-fiber"))
  expect(found).not.toEqual([])
  expect(found.filter(({ file }) => !file.startsWith(ADAPTERS))).toEqual([])
})

/** For each of these files that has a match, its path and its first match. */
const matchesIn = (files, pattern) =>
  files.flatMap((file) => pattern.exec(read(file))?.[0]?.replace(/^/, `${file}: `) ?? [])

test.each([
  ["Next", /__NEXT_|__next|"NEXT_|nextjs-portal|next-route-announcer|next-action"|_rsc|x-component/],
  ["React", /\$\$typeof|\$\$id|__react|_INTERNALS_|memoized(Props|State)|stateNode|_debugOwner|_payload/],
])("in a browser, only the adapters spell the private names of %s", (_, pattern) => {
  const inBrowser = sources.filter((file) => /^packages\/(runtime|ui)\//.test(file))
  const [adapters, others] = [true, false].map((is) =>
    inBrowser.filter((file) => file.startsWith(ADAPTERS) === is),
  )
  expect(matchesIn(adapters, pattern)).not.toEqual([])
  expect(matchesIn(others, pattern)).toEqual([])
})

test("only the manifest spells a preview's attributes", () => {
  expect(matchesIn(sources, /data-vitrine-/)).toEqual(["packages/manifest/src/attributes.ts: data-vitrine-"])
})

test("each attribute that a stylesheet or a template spells is one of the manifest's", () => {
  const files = globSync(["packages/*/src/**/*.css", "templates/**/*.tsx"], { cwd: root })
  const spelled = files.flatMap((file) => read(file).match(/data-vitrine-[\w-]+/g) ?? [])
  expect(spelled).not.toEqual([])
  expect(spelled.filter((name) => !Object.values(ATTRIBUTE).includes(name))).toEqual([])
})

// npm refuses a canary of Next or React against any other range, and installs a peer that is not optional.
// So `findProject` enforces the oldest Next, and sync checks the private modules.
test("every peer dependency is optional, and accepts any version", () => {
  const { peerDependencies, peerDependenciesMeta } = JSON.parse(read("package.json"))
  expect(Object.keys(peerDependencies)).toEqual(expect.arrayContaining(["next", "react", "react-dom"]))
  for (const [name, range] of Object.entries(peerDependencies))
    expect([range, peerDependenciesMeta[name]], name).toEqual(["*", { optional: true }])
})

/** Pages that users have taken over import these, so none may go. */
const RELEASED_NAMES = {
  "./pages/app-pages": "AppPagesPage",
  "./pages/changes": "ChangesPage",
  "./pages/component": "ComponentPage",
  "./pages/compose": "ComposePage",
  "./pages/download": "download guidelineImage imageParams",
  "./pages/gallery": "GalleryPage",
  "./pages/guideline": "GuidelinePage",
  "./pages/health": "HealthPage",
  "./pages/icons": "IconsPage",
  "./pages/layout": "DocsLayout",
  "./pages/metadata":
    "atFixedPath componentMetadata guidelineMetadata pageMetadata screenMetadata staticParams tokensMetadata",
  "./pages/overview": "OverviewPage",
  "./pages/preview-layout": "PreviewLayout",
  "./pages/screen": "ScreenPage",
  "./pages/screens": "ScreensPage",
  "./pages/tokens": "TokensPage",
  "./pages/unknown": "UnknownPage",
  "./stage": "Stage",
  "./server-stage": "Narrowed ServerCallers ServerStage paramsOf",
  "./static-params": "StaticParams generateParams",
  "./screen-stage": "ScreenStage",
  "./tour": "Tour",
  "./samples": "Decorated SampleIcon logged sampleImage settled storyAnswers",
  "./icon-stage": "IconStage",
}

test("every path and name that a release exported is still exported", async () => {
  const { exports } = JSON.parse(read("package.json"))
  expect(Object.keys(exports)).toEqual(
    expect.arrayContaining([
      ".",
      "./manifest.schema.json",
      "./plugin",
      "./package.json",
      ...Object.keys(RELEASED_NAMES),
    ]),
  )
  await init
  for (const [path, names] of Object.entries(RELEASED_NAMES)) {
    const [, exported] = lexModule(read(exports[path]))
    expect(
      exported.map(({ n }) => n),
      path,
    ).toEqual(expect.arrayContaining(names.split(" ")))
  }
})
