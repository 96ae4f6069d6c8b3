import { existsSync } from "node:fs"
import { dirname, join, resolve } from "node:path"
import type { Diagnostic } from "@vitrine/manifest"
import { parse } from "jsonc-parser"
import type { RawCompilerOptions } from "typescript/proto"
import { type API, JsxEmit, ModuleKind, ModuleResolutionKind, ScriptTarget } from "typescript/sync"
import { readText } from "../project/text-file.ts"

import { slashed } from "./file-names.ts"

/** A tsconfig's `paths`, with absolute targets. `baseUrl` is the pattern `*`. */
export type Aliases = Record<string, string[]>

export interface CompilerConfig {
  options: RawCompilerOptions
  /** How strict the app itself is. `options` is always strict. */
  strictness: RawCompilerOptions
  aliases: Aliases
  /** Whether an import that only types use still loads its module. */
  keepsImports: boolean
  /** Only then does Turbopack find `button.tsx` for `./button.js`. */
  isNodeNext?: boolean
  /** The options that a bundler reads too. */
  emitOptions?: Record<string, unknown>
  /** The config, and those that it extends. */
  files: string[]
  diagnostics: Diagnostic[]
}

/** Strict whatever the app's config says: without null checks, an optional prop looks like a required one. */
const FORCED: RawCompilerOptions = {
  strict: true,
  target: ScriptTarget.ESNext,
  lib: ["lib.esnext.d.ts", "lib.dom.d.ts", "lib.dom.iterable.d.ts"],
  module: ModuleKind.Preserve,
  moduleResolution: ModuleResolutionKind.Bundler,
  jsx: JsxEmit.ReactJSX,
  allowJs: true,
  allowImportingTsExtensions: true,
  allowUmdGlobalAccess: true,
  resolveJsonModule: true,
  skipLibCheck: true,
  noEmit: true,
}

/** "No inputs were found", and options that this compiler no longer knows. Neither matters here. */
const HARMLESS = new Set([18002, 18003, 5023, 5025, 5102, 5108, 6046])

/** The value of `ModuleResolutionKind.NodeNext`. */
const NODE_NEXT = 99

const isStrictness = ([name]: [string, unknown]) =>
  /^(strict|noImplicit|noUncheckedIndexedAccess$|exactOptionalPropertyTypes$|useUnknownInCatchVariables$)/.test(
    name,
  )

/** The compiler returns both as absolute paths, through any `extends`, but its types omit them. */
type Origins = { baseUrl?: string; pathsBasePath?: string }

/** Reads the module resolution options of the app's tsconfig, converted for TypeScript 7. */
export function readCompilerConfig(api: API, root: string): CompilerConfig {
  const file = ["tsconfig.json", "jsconfig.json"].find((name) => existsSync(join(root, name)))
  if (!file)
    return {
      options: { ...FORCED, types: ["*"] },
      strictness: { strict: false },
      aliases: {},
      keepsImports: false,
      files: [],
      diagnostics: [],
    }

  const { options, errors } = api.parseConfigFile(join(root, file))
  const { baseUrl, pathsBasePath } = options as Origins
  const { jsxImportSource, experimentalDecorators, emitDecoratorMetadata, useDefineForClassFields } = options
  const base = baseUrl ?? pathsBasePath ?? root
  const aliases: Aliases = {}
  for (const [pattern, targets] of Object.entries(options.paths ?? {}))
    aliases[pattern] = (targets ?? []).map((target) => slashed(resolve(base, target)))
  // TypeScript 7 silently ignores `baseUrl`.
  if (baseUrl) aliases["*"] = [...(aliases["*"] ?? []), slashed(join(baseUrl, "*"))]

  return {
    options: {
      ...FORCED,
      paths: aliases,
      types: options.types ?? ["*"],
      typeRoots: options.typeRoots,
      customConditions: options.customConditions,
    },
    strictness: { strict: false, ...Object.fromEntries(Object.entries(options).filter(isStrictness)) },
    aliases,
    files: configChain(join(root, file)),
    emitOptions: { jsxImportSource, experimentalDecorators, emitDecoratorMetadata, useDefineForClassFields },
    isNodeNext: Number(options.moduleResolution) === NODE_NEXT,
    keepsImports: options.verbatimModuleSyntax === true,
    diagnostics: errors
      .filter(({ code }) => !HARMLESS.has(code))
      .map(({ text, startPosition, fileName }) => ({
        severity: "warning",
        code: "unreadable-tsconfig",
        message: `${text.replaceAll(`${slashed(root)}/`, "")} Import aliases may not resolve until this is mended.`,
        file,
        ...(startPosition && fileName === slashed(join(root, file)) && { line: startPosition.line + 1 }),
      })),
  }
}

/**
 * A config and those that it extends by path. One that is extended by package name is tracked with its
 * package.
 */
function configChain(start: string): string[] {
  const paths = new Set([start])
  for (const path of paths) {
    const bases: unknown[] = existsSync(path) ? [parse(readText(path))?.extends].flat() : []
    for (const base of bases)
      if (typeof base === "string" && base.startsWith("."))
        paths.add(resolve(dirname(path), base.replace(/(\.json)?$/, ".json")))
  }
  return [...paths]
}

/** The paths that a specifier may resolve to. As in the compiler, the longest prefix wins. */
export function expandAlias(aliases: Aliases, specifier: string): string[] {
  if (Object.hasOwn(aliases, specifier)) return aliases[specifier] ?? []
  return Object.entries(aliases)
    .sort(([a], [b]) => b.indexOf("*") - a.indexOf("*"))
    .flatMap(([pattern, targets]) => {
      const star = matchStar(pattern, specifier)
      return star === undefined ? [] : targets.map((target) => target.replace("*", () => star))
    })
}

/** The part of `text` that the pattern's `*` matches. */
export function matchStar(pattern: string, text: string): string | undefined {
  const [before = "", after] = pattern.split("*")
  if (after === undefined || text.length < before.length + after.length) return undefined
  if (!text.startsWith(before) || !text.endsWith(after)) return undefined
  return text.slice(before.length, text.length - after.length)
}
