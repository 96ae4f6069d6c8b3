// The only file that uses Tailwind 4's API. Part of that API is unstable, and it differs from 4.0 to 4.3.

import fs from "node:fs"
import { createRequire } from "node:module"
import { extname, join } from "node:path"
import enhancedResolve from "enhanced-resolve"
import { chunksForScanner } from "../files/scanner-chunks.ts"
import { findWorkspaces } from "../project/workspaces.ts"

export interface ThemeEntry {
  /** Without the prefix. */
  name: string
  value: string
  /** Utilities hold the value itself, not a `var()` of the token. */
  inline: boolean
  /** No custom property is emitted. */
  reference: boolean
}

/** A class as Tailwind parses it: `md:bg-red-500` has the root "bg" and the value "red-500". */
export interface ParsedClass {
  root: string
  value?: string
  variants: Variant[]
  /** For Tailwind 3, whose rules name no variables: the tokens whose values the utility holds. */
  tokens?: string[]
}

export interface Variant {
  root?: string
  value?: string
}

export interface DesignSystem {
  version: 3 | 4
  prefix?: string
  /** What follows a variant. */
  separator: string
  entries: ThemeEntry[]
  parse(candidate: string): ParsedClass[]
  /** The rule for a class, if Tailwind knows it. */
  cssOf(candidate: string): string | undefined
}

export interface Compiled {
  /** The stylesheet as the browser gets it, without utilities. */
  css: string
  /** Where Tailwind looks for classes. */
  sources: Glob[]
}

export interface CssInput {
  css: string
  base: string
  /** An `@import` names one of these by its index. */
  imports: { content: string; base: string; path: string }[]
}

/** What either version of Tailwind knows of the app's classes. */
export interface ClassSource {
  designSystem(input: CssInput): Promise<DesignSystem>
  filesIn(sources: Glob[]): string[]
  /** Every word in a file's text that could be a class or a variable. */
  scan(file: string, text: string): string[]
  /** The app's own files that its plugins and configs have loaded so far. */
  modules: Set<string>
}

export interface Tailwind extends ClassSource {
  resolveImport(id: string, base: string): Promise<string | undefined>
  compile(input: CssInput): Promise<Compiled>
  /** Compiles a stylesheet as it is written. `scan` finds the app's classes, and `build` adds their utilities. */
  compilePage(
    css: string,
    base: string,
    loadStylesheet: (id: string, base: string) => Promise<CssInput["imports"][number]>,
  ): Promise<{ scan(): string[]; build(classes: string[]): string }>
}

export interface Glob {
  base: string
  pattern: string
  negated?: boolean
}

interface RawVariant {
  root?: string
  value?: { kind: string; value: string } | null
  variant?: RawVariant
}

interface CoreApi {
  compile(
    css: string,
    options: object,
  ): Promise<{
    root: Glob | "none" | null
    sources?: Glob[]
    globs?: Glob[]
    build(classes: string[]): string
  }>
  __unstable__loadDesignSystem(
    css: string,
    options: object,
  ): Promise<{
    theme: { prefix: string | null; entries(): Iterable<[string, { value: string; options: number }]> }
    parseCandidate(candidate: string): (RawVariant & { variants: RawVariant[] })[]
    candidatesToCss(classes: string[]): (string | null)[]
    getVariantOrder(): { get(): number }
  }>
}

interface NodeApi {
  compile(css: string, options: { base: string; onDependency(path: string): void }): Promise<unknown>
  loadModule(id: string, base: string, onDependency: (path: string) => void): Promise<unknown>
}

interface OxideApi {
  Scanner: new (options: {
    sources: Glob[]
  }) => {
    files: string[]
    scan(): string[]
    scanFiles(files: { content: string; extension: string }[]): string[]
  }
}

/**
 * The packages that integrate Tailwind with a bundler. The CLI package has no entry point but its
 * package.json.
 */
const INTEGRATIONS = ["postcss", "turbopack", "webpack", "vite", "cli/package.json"].map(
  (name) => `@tailwindcss/${name}`,
)

const INLINE = 1
const REFERENCE = 2

/** The app's own Tailwind 4, if it has one. Throws if that is installed but cannot be loaded. */
export function findTailwind(root: string): Tailwind | undefined {
  // Under pnpm only an integration can resolve its own dependencies, and the integration may be in a
  // workspace package.
  const owners = [root, ...findWorkspaces(root).map(({ folder }) => folder)].map((folder) =>
    join(folder, "package.json"),
  )
  const host =
    owners.flatMap((owner) => INTEGRATIONS.map((id) => resolveFrom(owner, id))).find(Boolean) ??
    join(root, "package.json")
  const nodePath = resolveFrom(host, "@tailwindcss/node")
  if (!nodePath) return undefined
  // Loading this starts a thread and slows every later import, so it is loaded only for a plugin or an
  // unusual import.
  const node = (): NodeApi => createRequire(host)(nodePath)
  // The core is called directly, because only it accepts stylesheets that are already decoded and checked.
  const core: CoreApi = createRequire(nodePath)("tailwindcss")
  const scanner = (sources: Glob[]) => {
    const oxide: OxideApi = createRequire(host)("@tailwindcss/oxide")
    return new oxide.Scanner({ sources: sources.map((glob) => ({ negated: false, ...glob })) })
  }
  const modules = new Set<string>()
  const options = ({ base, imports }: CssInput) => ({
    base,
    polyfills: 0,
    loadStylesheet: async (id: string) => {
      const sheet = imports[Number(id)]
      if (!sheet) throw new Error(`"${id}" is imported in a way that cannot be followed`)
      return sheet
    },
    loadModule: (id: string, from: string) => node().loadModule(id, from, (path) => modules.add(path)),
  })

  const sourcesOf = (compiler: Awaited<ReturnType<CoreApi["compile"]>>) => [
    ...(compiler.root === "none" ? [] : [compiler.root ?? { base: root, pattern: "**/*" }]),
    ...(compiler.sources ?? compiler.globs ?? []),
  ]

  return {
    async resolveImport(id, base) {
      const usual = await resolveWithoutTailwind(id, base)
      if (usual) return usual
      // Tailwind's resolver is not exported, but it reports each file before reading it. Throwing then stops
      // the compile.
      let resolved: string | undefined
      const onDependency = (path: string) => {
        resolved = path
        throw new Error("Resolved")
      }
      const found = () => resolved
      return node()
        .compile(`@import ${JSON.stringify(id)};`, { base, onDependency })
        .then(found, found)
    },

    async designSystem(input) {
      const system = await quietly(() => core.__unstable__loadDesignSystem(input.css, options(input)))
      // Tailwind sorts every variant that it has seen for each class that it compiles. The order is not
      // needed here.
      system.getVariantOrder = () => ({ get: () => 0 })
      const prefix = system.theme.prefix ?? undefined
      return {
        version: 4,
        prefix,
        separator: ":",
        entries: [...system.theme.entries()].map(([key, { value, options }]) => ({
          name: prefix ? `--${key.slice(`--${prefix}-`.length)}` : key,
          value,
          inline: (options & INLINE) !== 0,
          reference: (options & REFERENCE) !== 0,
        })),
        parse: (candidate) =>
          system.parseCandidate(candidate).map((parsed) => ({
            root: parsed.root ?? "",
            value: parsed.value?.value,
            variants: parsed.variants.flatMap(flattenVariant),
          })),
        cssOf: (candidate) => system.candidatesToCss([candidate])[0] || undefined,
      }
    },

    async compile(input) {
      const compiler = await quietly(() => core.compile(input.css, options(input)))
      return { css: compiler.build([]), sources: sourcesOf(compiler) }
    },

    async compilePage(css, base, loadStylesheet) {
      const compiler = await quietly(() =>
        core.compile(css, { ...options({ css, base, imports: [] }), loadStylesheet }),
      )
      return { scan: () => scanner(sourcesOf(compiler)).scan(), build: (classes) => compiler.build(classes) }
    },

    filesIn: (sources) => scanner(sources).files,
    // Some versions find nothing in a file that is passed by its path.
    scan: (file, text) =>
      scanner([]).scanFiles(
        chunksForScanner(text).map((content) => ({ content, extension: extname(file).slice(1) })),
      ),
    modules,
  }
}

/** Resolves an `@import` as bundlers do: beside the file first, and then in a package, by its `style`. */
export async function resolveWithoutTailwind(id: string, base: string): Promise<string | undefined> {
  const options = {
    extensions: [".css"],
    mainFields: ["style"],
    conditionNames: ["style"],
    preferRelative: true,
  }
  try {
    const path = enhancedResolve.create.sync({ ...options, fileSystem: fs })(base, id)
    return typeof path === "string" && path.endsWith(".css") ? path.replaceAll("\0#", "#") : undefined
  } catch {
    return undefined
  }
}

function flattenVariant({ root, value, variant }: RawVariant): Variant[] {
  return [{ root, value: value?.value }, ...(variant ? flattenVariant(variant) : [])]
}

export function resolveFrom(file: string, id: string): string | undefined {
  try {
    return createRequire(file).resolve(id)
  } catch {
    return undefined
  }
}

let pluginsRunning = 0
let printers: Pick<Console, "log" | "warn"> | undefined

/**
 * Some plugins print a banner each time that they run, which would corrupt JSON on stdout. Tailwind 3 also warns
 * about classes, as it does again when Next runs it.
 */
export function quietly<Result>(run: () => Result): Result {
  if (pluginsRunning++ === 0) {
    printers = { log: console.log, warn: console.warn }
    Object.assign(console, { log() {}, warn() {} })
  }
  const restore = () => void (--pluginsRunning === 0 && Object.assign(console, printers))
  let result: Result | undefined
  try {
    result = run()
    return result
  } finally {
    if (result instanceof Promise) result.then(restore, restore)
    else restore()
  }
}
