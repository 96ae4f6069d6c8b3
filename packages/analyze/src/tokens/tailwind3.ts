// The only file that uses Tailwind 3's API. Most of that is private, and unchanged from 3.2 to the last release.

import { createRequire } from "node:module"
import { dirname, extname, join } from "node:path"
import type { ChildNode, Container, default as Postcss, Result, Root } from "postcss"
import { chunksForScanner } from "../files/scanner-chunks.ts"
import { findWorkspaces } from "../project/workspaces.ts"
import { classParser } from "./config-classes.ts"
import { loadConfig, type Replacements } from "./config-modules.ts"
import { type ConfigValue, configValues, type ResolvedTheme } from "./config-values.ts"
import { classesIn } from "./selectors.ts"
import { type ClassSource, type DesignSystem, quietly, resolveFrom } from "./tailwind.ts"

export interface Tailwind3 extends ClassSource {
  /** The theme's tokens, by name. */
  values: Map<string, ConfigValue>
  /** The tokens as they would be with only the config's presets and plugins. */
  inheritedValues(): Map<string, ConfigValue>
  /** Compiles a stylesheet whose imports are inlined, with the utilities for these classes. */
  build(css: string, classes: string[]): Promise<string>
  /** Compiles it with no utilities, and with every rule that may set a mode's variables. */
  buildTheme(css: string): Promise<string>
  /** The classes in the config itself, as `content: [{ raw }]`. */
  rawClasses(): string[]
}

type Extractor = (line: string) => string[]

interface Config {
  theme: ResolvedTheme
  prefix: string
  separator: string
  content: {
    files: (string | { raw: string; extension?: string })[]
    relative: boolean
    extract: Record<string, Extractor | undefined>
    transform: Record<string, ((text: string) => string) | undefined>
  }
}

interface Context {
  tailwindConfig: Config
  candidateRuleMap: Map<string, [{ options?: { values?: Record<string, unknown> } }, unknown][]>
  variantMap: Map<string, unknown>
}

type CreateContext = (config: object, content?: object[], root?: Root) => Context

/** The modules of the package that are used here. */
interface Modules {
  "./resolveConfig": (config: unknown) => Config
  "./lib/lib/setupContextUtils": { createContext: CreateContext }
  "./lib/lib/generateRules": { generateRules(classes: Set<string>, context: Context): [unknown, ChildNode][] }
  "./lib/lib/evaluateTailwindFunctions": { default(context: Context): (root: Root) => void }
  "./lib/lib/defaultExtractor": { defaultExtractor(context: Pick<Context, "tailwindConfig">): Extractor }
  "./lib/lib/content": { parseCandidateFiles(context: object, config: object): { pattern: string }[] }
  "./lib/lib/getModuleDependencies": { default(path: string): Iterable<string | { file: string }> }
  "./lib/processTailwindFeatures": {
    default(
      setUp: (api: { createContext: CreateContext }) => () => Context,
    ): (root: Root, result: Result) => unknown
  }
  "./package.json": { version: string }
  "fast-glob": { sync(patterns: string[], options: object): string[] }
  postcss: typeof Postcss
}

type Load = <Id extends keyof Modules>(id: Id) => Modules[Id]

/** Loads the modules of the app's Tailwind, if that is version 3. It may be a workspace package's. */
export function findTailwind3(root: string): Load | undefined {
  const folders = () => findWorkspaces(root).map(({ folder }) => folder)
  const from = (folder: string) => resolveFrom(join(folder, "package.json"), "tailwindcss/package.json")
  const path = from(root) ?? folders().map(from).find(Boolean)
  const load: Load | undefined = path ? createRequire(path) : undefined
  return load?.("./package.json").version.startsWith("3.") ? load : undefined
}

interface OpenOptions {
  root: string
  /** Absent for an app with no config, which has Tailwind's defaults. */
  configPath?: string
  /** Receives the app's files that the config loads, even if that fails. */
  modules?: Set<string>
  replace?: Replacements
}

/** Throws if the config does not load. */
export function openTailwind3(load: Load, options: OpenOptions): Promise<Tailwind3> {
  const { root, configPath, modules = new Set<string>(), replace } = options
  return quietly(async () => {
    const { version } = load("./package.json")
    if (/^3\.[01]\./.test(version))
      throw new Error(`version ${version} is installed, and 3.2 or later is needed`)
    // This also finds a module that throws, which Node's cache does not keep.
    for (const each of configPath ? load("./lib/lib/getModuleDependencies").default(configPath) : [])
      modules.add(typeof each === "string" ? each : each.file)
    const written = configPath ? await loadConfig(configPath, modules, replace) : {}
    if (typeof written !== "object" || !written) throw new Error("the config exports no object")
    return withConfig(load, written, { root, configPath, modules })
  })
}

function withConfig(load: Load, written: object, { root, configPath, modules = new Set() }: OpenOptions) {
  const postcss = load("postcss")
  const resolveConfig = load("./resolveConfig")
  const { createContext } = load("./lib/lib/setupContextUtils")
  const config = resolveConfig(written)
  const defaults = resolveConfig({ content: [] }).theme
  // A selector in `important` would hide the mode's own selector in what `dark:` compiles to.
  const plainConfig = { ...config, important: false, safelist: [] }
  const context = createContext(plainConfig)
  const values = configValues(config.theme, defaults)
  for (const each of values.values()) each.value = withFunctionsEvaluated(each.value)

  /** A value of the theme may call `theme()`. */
  function withFunctionsEvaluated(value: string): string {
    if (!value.includes("theme(")) return value
    const declaration = postcss.decl({ prop: "value", value })
    try {
      load("./lib/lib/evaluateTailwindFunctions").default(context)(postcss.root().append(declaration))
      return declaration.value
    } catch {
      // Tailwind rejects the value only once a class uses it, and then Next reports it.
      return value
    }
  }

  const extractByDefault = load("./lib/lib/defaultExtractor").defaultExtractor(context)
  function scan(file: string, text: string): string[] {
    const { extract, transform } = config.content
    const extension = extname(file).slice(1)
    const extractor = extract[extension] ?? extract.DEFAULT ?? extractByDefault
    const lines = new Set(((transform[extension] ?? transform.DEFAULT)?.(text) ?? text).split("\n"))
    return [...new Set([...lines].flatMap(chunksForScanner).flatMap((line) => extractor(line.trim())))]
  }

  async function build(css: string, classes: string[], base: object = config): Promise<string> {
    const content = { ...config.content, extract: { DEFAULT: (line: string) => [line] }, transform: {} }
    const changed = [{ content: classes.join("\n"), extension: "html" }]
    const expand = load("./lib/processTailwindFeatures").default(
      (api) => () => api.createContext({ ...base, content }, changed),
    )
    const plugin = async (sheet: Root, result: Result) => {
      sheet.walkAtRules("config", (node) => void node.remove())
      await expand(sheet, result)
    }
    return quietly(async () => (await postcss([plugin]).process(css, { from: undefined, map: false })).css)
  }

  /** Tailwind drops a rule in a layer unless the source has its class, but a script may build a mode's class. */
  function classesThatSetVariables(css: string): string[] {
    const ofPlugins = [...context.candidateRuleMap.values()].flat().map(([, node]) => node)
    const classes = new Set<string>()
    for (const node of [postcss.parse(css, { map: false }), ...ofPlugins].filter(isContainer))
      node.walkDecls(/^(--(?!tw-)|color-scheme$)/, ({ parent }) => {
        for (let at: Container | undefined = parent; at; at = at.parent as Container | undefined)
          for (const name of "selector" in at ? classesIn(String(at.selector)).styled : []) classes.add(name)
      })
    return [...classes]
  }

  function designSystem({ css }: { css: string }): Promise<DesignSystem> {
    // The classes in the app's own layers take variants as Tailwind's do. Those of `base` are only selectors.
    const layers = postcss.parse(css, { map: false })
    layers.walkAtRules("layer", (node) => void (node.params === "base" && node.remove()))
    return quietly(async () => systemOf(load, createContext(plainConfig, [], layers), [...values.values()]))
  }

  return {
    values,
    modules,
    scan,
    build,
    designSystem,
    inheritedValues: () =>
      quietly(() => configValues(resolveConfig({ ...written, theme: {} }).theme, defaults)),
    buildTheme: (css: string) => build(css, classesThatSetVariables(css), plainConfig),
    rawClasses: () =>
      config.content.files.flatMap((each) =>
        typeof each === "string" ? [] : scan(`raw.${each.extension ?? "html"}`, each.raw),
      ),
    filesIn() {
      // Next runs Tailwind in the app's folder, which need not be this process's.
      const base = config.content.relative && configPath ? dirname(configPath) : root
      const tailwindConfig = { content: { ...config.content, relative: true } }
      const from = { tailwindConfig, userConfigPath: join(base, "config") }
      const globs = load("./lib/lib/content").parseCandidateFiles(from, tailwindConfig)
      return load("fast-glob").sync(
        globs.map(({ pattern }) => pattern),
        { absolute: true, suppressErrors: true },
      )
    },
  } satisfies Tailwind3
}

const isContainer = (node: unknown): node is Container =>
  typeof node === "object" && node !== null && "walkDecls" in node

function systemOf(load: Load, context: Context, values: ConfigValue[]): DesignSystem {
  const { prefix, separator } = context.tailwindConfig
  const { generateRules } = load("./lib/lib/generateRules")
  const registry = {
    prefix,
    separator,
    hasVariant: (name: string) => context.variantMap.has(name),
    valuesOf: (utility: string) =>
      (context.candidateRuleMap.get(utility) ?? []).map(([{ options }, rule]) =>
        typeof rule === "function" ? (options?.values ?? {}) : undefined,
      ),
  }
  return {
    version: 3,
    prefix: prefix || undefined,
    separator,
    entries: values.map(({ name, value }) => ({ name, value, inline: true, reference: true })),
    parse: classParser(registry, values),
    cssOf(candidate) {
      try {
        const rules = quietly(() => generateRules(new Set([candidate]), context))
        return rules.map(([, node]) => print(node)).join("") || undefined
      } catch {
        // Any word of any string is tried as a class, and a plugin may throw for one that it does not expect.
        return undefined
      }
    },
  }
}

/** Prints a rule as Tailwind 4 does, with each declaration on a line of its own. */
function print(node: ChildNode): string {
  if (node.type === "decl") return `  ${node.prop}: ${node.value};\n`
  if (node.type === "comment" || !node.nodes?.length) return ""
  const prelude = node.type === "rule" ? node.selector : `@${node.name} ${node.params}`
  return `${prelude} {\n${node.nodes.map(print).join("")}}\n`
}
