import { resolve } from "node:path"
import type { Diagnostic, Project, Theme, Token } from "@vitrine/manifest"
import { lazy } from "../cache/memoize.ts"
import { type AppFiles, ownFiles } from "../files/app-files.ts"
import { hashOf } from "../files/hashes.ts"
import { appPath } from "../project/paths.ts"
import { CONFIG_NAMES } from "./config-modules.ts"
import { readTheme, type ThemeSource } from "./read-theme.ts"
import { readTokens, type TokenReading } from "./read-tokens.ts"
import { type Scanner, scanSource } from "./scan-source.ts"
import { nodesIn } from "./stylesheet.ts"
import { type DesignSystem, findTailwind } from "./tailwind.ts"
import { findTailwind3, openTailwind3 } from "./tailwind3.ts"
import { type ThemeUsage, wordsInCss } from "./usage.ts"

/** The app's tokens. Calls are tracked as dependencies. */
export interface CachedTokens {
  modes(): string[]
  /** Without the field `used`, which changes with ordinary edits. */
  tokens(): Token[]
  /** With the field `used`. */
  markedTokens(): Token[]
  /** Absent without Tailwind. */
  system(): DesignSystem | undefined
  /** The stylesheets that a page loads, with all that they import. */
  stylesheets(): string[]
  theme: Theme
  /** The variables that a rule of the dark mode sets. */
  setInDark: string[]
  diagnostics: Diagnostic[]
  /** Also returns the CSS nodes. Those are not cached, so this compiles the theme. */
  readInFull(): Promise<TokenReading>
}

/**
 * Keyed by the cached theme. That keeps its identity in a watcher, so Tailwind's own cache of classes is
 * reused between runs.
 */
const scanners = new WeakMap<object, Scanner>()

/** The theme is compiled only when a stylesheet has changed. `layoutStylesheets` are those that the root layout imports. */
export async function readCachedTokens(
  project: Project,
  files: AppFiles,
  layoutStylesheets: () => string[],
): Promise<CachedTokens> {
  const { results, root } = files
  const stylesheets = results.cached("theme's stylesheets", () => ({
    layout: layoutStylesheets(),
    all: ownFiles(files, /\.css$/),
  }))
  let compiled: { theme: ThemeSource; diagnostics: Diagnostic[] } | undefined
  async function compile() {
    const diagnostics: Diagnostic[] = []
    // Hashed first, so that a save during the compile is noticed.
    files.hashOfAll(/\.css$/)
    files.hashOfAll(CONFIG_NAMES)
    compiled ??= { theme: await readTheme(project, stylesheets(), diagnostics), diagnostics }
    return compiled.theme
  }
  function ready() {
    if (!compiled) throw new Error("The theme was not compiled")
    return compiled
  }

  const outline = results.cached("theme", () => {
    const { theme, diagnostics } = ready()
    const sheetNodes = theme.sheets.flatMap((sheet) => nodesIn(sheet))
    const sheets = [...new Set(sheetNodes.map(({ sheet }) => sheet))]
    const read = [...sheets.map(({ path }) => path), ...(theme.modules ?? [])].map((path) =>
      appPath(root, path),
    )
    stylesheets()
    files.hashOfAll(/\.css$|package\.json$/)
    files.hashOfAll(CONFIG_NAMES)
    // A new file may be the one that an import or a plugin was missing.
    if (diagnostics.length > 0) files.paths()
    const { input, sources } = theme.compiled.tailwind ?? {}
    return {
      version: hashOf(JSON.stringify([theme.about, read, read.map(files.hashOf)])),
      stylesheets: [...new Set(sheets.map(({ file }) => file))],
      tailwind: input && sources && { input, sources, words: wordsInCss(sheetNodes) },
      tailwind3: theme.about.tailwind3,
      diagnostics,
    }
  })
  if (outline.isStale()) await compile()

  const current = outline()
  const tailwind =
    current.tailwind && !scanners.has(current)
      ? (compiled?.theme.tailwind ?? (await reopenTailwind(root, current.tailwind3)))
      : undefined
  if (current.tailwind && tailwind) {
    const system =
      compiled?.theme.compiled.tailwind?.system ?? (await tailwind.designSystem(current.tailwind.input))
    scanners.set(current, { ...current.tailwind, tailwind, system })
  }
  const scanner = () => scanners.get(outline())
  const { usage, usesDark, setsVariable } = scanSource(project, files, scanner)
  const readFrom = (theme: ThemeSource) => readTokens(theme, { usesDark: usesDark(), setsVariable })

  const reading = results.cached("tokens", () => {
    outline()
    const { definitionOf, system: _, page: __, ...plain } = readFrom(ready().theme)
    const variables = plain.tokens.flatMap(({ name, variable = name, aliases }) => [
      variable,
      ...(aliases?.dark ?? []),
    ])
    const isSetInDark = (name: string) => definitionOf(name, "dark") !== definitionOf(name, "default")
    return { ...plain, setInDark: [...new Set(variables)].filter(isSetInDark) }
  })
  if (reading.isStale()) await compile()

  const use = results.cached("use of the theme", () => {
    const found = usage()
    if (!found) return undefined
    const { spacingSteps, applied } = found
    return { defaults: usedDefaults(reading().tokens, found), spacingSteps, applied }
  })
  const markedTokens = lazy(() => {
    const used = use() && new Set(use()?.defaults)
    const applied = new Set(use()?.applied)
    return reading()
      .tokens.map((token) =>
        used && token.origin === "tailwind" ? { ...token, used: used.has(token.name) } : token,
      )
      .map((token) => (token.configKey && applied.has(token.name) ? { ...token, applied: true } : token))
  })
  const { classes = [], variants = [] } = current.tailwind?.words ?? {}
  const applied = [...new Set([...classes, ...variants.map((variant) => `${variant}:`)])]
  const theme = { ...reading().theme, spacingSteps: use()?.spacingSteps, applied }
  const diagnostics = distinct([...current.diagnostics, ...reading().diagnostics])
  return {
    modes: () => reading().modes,
    tokens: () => reading().tokens,
    markedTokens,
    system: () => scanner()?.system,
    stylesheets: () => outline().stylesheets,
    theme,
    setInDark: reading().setInDark,
    diagnostics,
    readInFull: async () => ({ ...readFrom(await compile()), theme, tokens: markedTokens(), diagnostics }),
  }
}

/** The Tailwind of a theme that is cached. */
function reopenTailwind(root: string, tailwind3: Theme["tailwind3"]) {
  if (!tailwind3) return findTailwind(root)
  const installed = findTailwind3(root)
  const configPath = tailwind3.config && resolve(root, tailwind3.config)
  return installed && openTailwind3(installed, { root, configPath })
}

/** A default token is in use if the source names it, or if one of the app's tokens refers to it. */
function usedDefaults(tokens: Token[], usage: ThemeUsage): string[] {
  const own = tokens.filter(({ origin }) => origin !== "tailwind")
  const aliased = new Set(own.flatMap(({ aliases = {} }) => Object.values(aliases).flat()))
  return tokens.flatMap(({ name, variable = name, origin }) =>
    origin === "tailwind" && (aliased.has(variable) || usage.uses(name, variable)) ? name : [],
  )
}

/** A stylesheet that is imported twice is read twice, and would be reported twice. */
function distinct(diagnostics: Diagnostic[]): Diagnostic[] {
  return [...new Map(diagnostics.map((diagnostic) => [JSON.stringify(diagnostic), diagnostic])).values()]
}
