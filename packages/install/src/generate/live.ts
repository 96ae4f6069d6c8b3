import {
  browserModuleOf,
  type Component,
  controlsOf,
  type Example,
  type ExampleModule,
  iconsOf,
  isScreen,
  type ModuleRef,
  PROVIDERS_MODULE,
  type Preview,
} from "@vitrine/manifest"
import { tokenTable } from "@vitrine/tokens/overrides"
import { importBinding, literal, parsed, specifier } from "../code/print.ts"
import { guardFiles, OFFER_EXAMPLES, replayFile, replayPath } from "./answers.ts"
import { componentGraph, componentModules } from "./component-modules.ts"
import {
  copiedFolder,
  forEachPreview,
  type GeneratedFile,
  type Generation,
  liveFile,
  livePath,
  pageExtension,
} from "./generated-file.ts"
import { oldSidePath, rebuiltSlugs } from "./old-side.ts"

/** The git-ignored files for the previews: each one's data and examples, and what they share. */
export function liveFiles(generation: Generation): GeneratedFile[] {
  const { manifest } = generation
  return [
    liveFile(generation, "switches", `export const switches = ${literal(manifest.theme.switches)}\n`),
    ...guardFiles(generation),
    ...tokenFiles(generation),
    iconsFile(generation),
    tourFile(generation),
    generatorsFile(generation),
    ...previewFiles(generation).flat(),
    ...(generation.oldSide?.removed ?? []).map(({ component, preview }) =>
      previewFile(generation, { ...component, environment: "client" }, preview, { isRemoved: true }),
    ),
  ]
}

const previewFiles = forEachPreview(
  (generation, component, preview) => {
    const { slug, modules, replays = {} } = preview
    const examples = modules.map((module) => {
      const { path, text } = exampleFile(examplePath(generation, slug, module.id), module)
      const example = component.examples.find(({ id }) => id === module.id)
      const isInBrowser = example && component.environment !== "server" && example.caller !== "server"
      return { path, text: isInBrowser ? text + componentModules(generation, path, slug, module) : text }
    })
    const loadable = component.examples.filter(({ id, base = id }) =>
      modules.some((module) => module.id === base),
    )
    const providers = modules.some(({ id }) => id === PROVIDERS_MODULE) ? component.providers : undefined
    const shown = { ...component, examples: loadable, providers }
    return [
      ...examples,
      ...Object.entries(replays).map(([id, replay]) => replayFile(generation, component, id, replay)),
      previewFile(generation, shown, preview),
      ...callersLayout(generation, shown),
    ]
  },
  (generation) => [componentGraph(generation), rebuiltSlugs(generation)],
)

/** A layout is a server component, so it can pass the browser a function only if that comes from a client module. */
function tokenFiles(generation: Generation): GeneratedFile[] {
  const table = specifier(livePath(generation, "tokens"), { file: livePath(generation, "token-table") })
  return [
    liveFile(generation, "token-table", `export const table = ${parsed(tokenTable(generation.manifest))}\n`),
    liveFile(
      generation,
      "tokens",
      `"use client"\n\nexport const loadTokens = async () => ${browserOnly(`import(${table})`)}\n`,
    ),
  ]
}

export function examplePath(generation: Generation, slug: string, id: string): string {
  const { language } = generation.host ?? generation.project
  return `${copiedFolder(generation)}/examples/${slug}/${id}.${language}x`
}

function exampleFile(path: string, { imports, body, isClient, skipsCompiler }: ExampleModule): GeneratedFile {
  const lines = imports.map(
    ({ clause, from }) => `import ${clause ? `${clause} from ` : ""}${specifier(path, from)}\n`,
  )
  const directives = `${isClient ? '"use client"\n\n' : ""}${skipsCompiler ? '"use no memo"\n\n' : ""}`
  return { path, text: `${directives}${lines.join("")}\n${body.trimEnd()}\n` }
}

/** What the stage reads of an example. */
export function exampleData(example: Example) {
  const { id, base, source, props, room, opens, triggers, startsHidden, caller, inParent } = example
  const { hasPlay, isTestOnly, theme } = example
  return {
    id,
    base,
    source,
    props,
    room,
    opens,
    triggers,
    startsHidden,
    caller,
    inParent,
    hasPlay,
    isTestOnly,
    theme,
  }
}

/** What the stage reads of a component. */
export function previewData(
  { project: { config } }: Generation,
  component: Component,
  { route, isLeftOut }: Preview,
) {
  return {
    slug: component.slug,
    name: component.name,
    controls: controlsOf(component),
    presets: component.presets ?? {},
    handlers: component.props.filter(({ schema }) => schema.kind === "function").map(({ name }) => name),
    serverPreviews: config.serverPreviews && !isLeftOut,
    neverDraws: component.neverDraws,
    route,
  }
}

/** Each example is a separate module, so that the next can be tried if one throws as it loads. */
function previewFile(
  generation: Generation,
  component: Component,
  preview: Preview,
  { isRemoved }: { isRemoved?: true } = {},
): GeneratedFile {
  const { replays, hasAnswers, modules } = preview
  const { config } = generation.project
  const path = livePath(generation, `previews/${component.slug}`)
  function loader(to: ModuleRef, call: "import" | "require" = "import") {
    const code = `${call}(${specifier(path, to)})`
    return `async () => ${component.environment === "server" ? code : browserOnly(code)}`
  }
  // Running a component that never renders anything would only start its analytics or its scripts.
  const examples = (component.neverDraws ? [] : component.examples).map((example) => {
    const { id } = example
    const file = examplePath(generation, component.slug, example.base ?? id)
    const replay = example.base
      ? `, loadReplay: ${loader({ file: replayPath(generation, component.slug, id) })}`
      : ""
    const inBrowser = modules.some((module) => module.id === browserModuleOf(id))
      ? `, loadInBrowser: ${loader({ file: examplePath(generation, component.slug, browserModuleOf(id)) })}`
      : ""
    const call = isInPageBundle(generation, preview, example.base ?? id) ? "require" : "import"
    const load = isRemoved || servedExamples(component).includes(example) ? undefined : loader({ file }, call)
    return `    { ...${literal(exampleData(example))}, load: ${load}${replay}${inBrowser} },\n`
  })
  const data = { ...previewData(generation, component, preview), isRemoved }
  const takesIcon = data.controls.some(({ kind }) => kind === "icon")
  const text = `import { switches } from ${specifier(path, { file: livePath(generation, "switches") })}

export const preview = {
  ...${literal(data)},
  switches,
  wrapper: ${config.wrapper ? loader({ file: config.wrapper }) : undefined},
  icons: ${takesIcon ? loader({ file: livePath(generation, "icons") }) : undefined},
  providers: ${component.providers && loader({ file: examplePath(generation, component.slug, PROVIDERS_MODULE) })},
  before: ${loader({ file: oldSidePath(generation, component.slug) })},
  examples: [
${examples.join("")}  ],
}
${replays || hasAnswers ? OFFER_EXAMPLES : ""}`
  return { path, text }
}

/**
 * An example that imports only its component adds no code or styles to the page's bundle, and there it needs
 * no request of its own. An app's files may be ES modules, in which webpack allows no `require`.
 */
function isInPageBundle({ target }: Generation, { modules, from }: Preview, id: string): boolean {
  const imports = target && modules.find((module) => module.id === id)?.imports
  return imports?.every((each) => literal(each.from) === literal(from)) ?? false
}

/**
 * The examples whose caller runs on the server while the component runs in the browser. The browser's code
 * must never import them.
 */
export function servedExamples({ environment, examples }: Component): Example[] {
  return environment === "server" ? [] : examples.filter(({ caller }) => caller === "server")
}

/**
 * Server callers run in a layout, because the preview's page is a client component, and the user may have
 * taken it over.
 */
function callersLayout(generation: Generation, component: Component): GeneratedFile[] {
  const { folder, project } = generation
  const path = `${folder}/preview/${component.slug}/layout.${pageExtension(project)}`
  const callers = servedExamples(component).map(({ id }) => {
    const file = examplePath(generation, component.slug, id)
    return `  ${literal(id)}: () => import(${specifier(path, { file })}),\n`
  })
  const text = `import { ServerCallers } from "next-vitrine/server-stage"

const callers = {
${callers.join("")}}

export default function Layout({ children }) {
  return <ServerCallers callers={callers} serverPreviews={${project.config.serverPreviews === true}}>{children}</ServerCallers>
}
`
  return callers.length > 0 ? [{ path, text }] : []
}

function tourFile(generation: Generation): GeneratedFile {
  const entries = previewEntries(generation).flat()
  const lines = entries.flatMap(([slug, text]) => (isScreen({ slug }) ? [] : text))
  return { path: tourPath(generation), text: `export const stops = ${browserOnlyList(lines)}` }
}

/** The bundler drops this code from the server's bundle. After a false `&&`, Turbopack would compile its imports. */
const browserOnly = (code: string, onServer = "false") =>
  `typeof window === "undefined" ? ${onServer} : ${code}`

export const browserOnlyList = (entries: string[]) => browserOnly(`{\n${entries.join("")}}\n`, "{}")

/** In a package of ES modules, webpack allows no `require` in a `.js` file. */
const tourPath = (generation: Generation) => `${livePath(generation, "tour")}x`

/**
 * The slug of each preview that renders in the browser, and its entry in a list of previews in `_live`.
 * With `require`, a list is one bundle and each entry runs only when it is asked for. The examples are
 * named so that they are in that bundle too, and not each in one of its own with all that it imports.
 */
export const previewEntries = forEachPreview(
  (generation, component, { slug, modules }): [string, string][] => {
    const { folder, project } = generation
    const required = (file: string) => `require(${specifier(tourPath(generation), { file })})`
    if (component.environment === "server") return []
    const served = servedExamples(component).map(({ id }) => id)
    const inBrowser = modules.filter(({ id }) => !served.includes(id))
    const text = `  ${literal(slug)}: {
    preview: () => ${required(livePath(generation, `previews/${slug}`))},
    component: async () => ${required(`${folder}/preview/${slug}/component.${project.language}`)},
    examples: () => [${inBrowser.map(({ id }) => required(examplePath(generation, slug, id))).join(", ")}],
  },
`
    return [[slug, text]]
  },
)

/** The route files whose `generateStaticParams` a preview may ask for. A build drops the branch, and compiles none. */
function generatorsFile(generation: Generation): GeneratedFile {
  const path = livePath(generation, "generators")
  const files = new Set(generation.previews.flatMap(({ route }) => route.generators ?? []))
  const loaders = [...files]
    .sort()
    .map((file) => `  ${literal(file)}: () => import(${specifier(path, { file })}),\n`)
  const all = `{\n${loaders.join("")}}`
  const allowed = generation.project.config.serverPreviews
    ? all
    : `process.env.NODE_ENV === "development" ? ${all} : {}`
  return { path, text: `export const generators = ${allowed}\n` }
}

function iconsFile(generation: Generation): GeneratedFile {
  const path = livePath(generation, "icons")
  const icons = iconsOf(generation.manifest).map((icon, i) => {
    const from = "file" in icon ? { file: icon.file } : { package: icon.importPath }
    return { name: icon.name, ...importBinding(`Icon${i}`, icon.binding, specifier(path, from)) }
  })
  const text = `${icons.map(({ line }) => `${line}\n`).join("")}
export { switches } from ${specifier(path, { file: livePath(generation, "switches") })}
export const icons = [
${icons.map(({ name, value }) => `  { name: ${literal(name)}, Icon: ${value} },\n`).join("")}]
`
  return { path, text }
}
