import { realpathSync, statSync } from "node:fs"
import { dirname } from "node:path"
import type { Diagnostic, Token } from "@vitrine/manifest"
import { AtRule, type ChildNode, type Root } from "postcss"
import { appPath } from "../project/paths.ts"
import { readText } from "../project/text-file.ts"
import { bundledImport } from "./css-import.ts"
import { parseCss } from "./parse-css.ts"

const MAX_BYTES = 4_000_000
const MAX_DEPTH = 32
const MAX_IMPORTS = 500

export interface Stylesheet {
  path: string
  /** The path as the manifest stores it. */
  file: string
  origin: Token["origin"]
  root: Root
  /** The imports that could be read, each with what follows its path: "layer(base)". */
  imports: Map<AtRule, { sheet: Stylesheet; conditions: string }>
}

/** A node, and the stylesheet that it is in. */
export interface SheetNode {
  node: ChildNode
  sheet: Stylesheet
}

export interface Loader {
  root: string
  resolveImport(id: string, base: string): Promise<string | undefined>
  diagnostics: Diagnostic[]
}

export function positionOf(sheetNode: SheetNode | undefined): { file?: string; line?: number } {
  return { file: sheetNode?.sheet.file, line: sheetNode?.node.source?.start?.line }
}

/** The `@theme` block that a node is directly in. */
export function themeBlockOf({ parent }: ChildNode): AtRule | undefined {
  return parent instanceof AtRule && parent.name === "theme" ? parent : undefined
}

/** Every node of a stylesheet and of those that it imports, in the order of the cascade. */
export function nodesIn(sheet: Stylesheet, sheetNodes: SheetNode[] = []): SheetNode[] {
  sheet.root.walk((node) => {
    sheetNodes.push({ node, sheet })
    const imported = node.type === "atrule" ? sheet.imports.get(node) : undefined
    if (imported) nodesIn(imported.sheet, sheetNodes)
  })
  return sheetNodes
}

/** Reads a stylesheet and all that it imports. An unreadable one is reported and left out. */
export async function loadStylesheet(path: string, loader: Loader): Promise<Stylesheet | undefined> {
  const report = (code: string, message: string, position: { file?: string; line?: number }) =>
    loader.diagnostics.push({ severity: "error", code, message, ...position })
  let importCount = 0

  async function load(path: string, importers: string[], from?: SheetNode): Promise<Stylesheet | undefined> {
    const file = displayPath(loader.root, path)
    const read = readStylesheet(path)
    if ("problem" in read) {
      report("unreadable-stylesheet", `${file} ${read.problem}`, from ? positionOf(from) : { file })
      return undefined
    }
    const { root, syntaxError } = parseCss(read.text)
    if (syntaxError) {
      const message = `This CSS does not parse: ${syntaxError.reason}. Mend it, as tokens near it may be missing.`
      report("css-syntax", message, { file, line: syntaxError.line })
    }
    const sheet: Stylesheet = { path: read.path, file, origin: originOf(file), root, imports: new Map() }
    const chain = [...importers, read.path]
    for (const { node, id, conditions } of importsIn(root)) {
      const sheetNode = { node, sheet }
      const target = await loader.resolveImport(id, dirname(read.path))
      if (!target) {
        const message = `"${id}" cannot be found, so its tokens are missing. Check the path, or install the package.`
        report("unresolved-import", message, positionOf(sheetNode))
      } else if (chain.includes(target)) {
        report(
          "import-cycle",
          `"${id}" imports this file in turn. Remove one of the imports.`,
          positionOf(sheetNode),
        )
      } else if (chain.length > MAX_DEPTH || ++importCount > MAX_IMPORTS) {
        const message = `"${id}" was not read: imports may go ${MAX_DEPTH} deep and number ${MAX_IMPORTS}. Flatten them.`
        report("too-many-imports", message, positionOf(sheetNode))
      } else {
        const imported = await load(target, chain, sheetNode)
        if (imported) sheet.imports.set(node, { sheet: imported, conditions })
      }
    }
    return sheet
  }

  return load(path, [])
}

function readStylesheet(path: string): { text: string; path: string } | { problem: string } {
  try {
    const stats = statSync(path)
    if (!stats.isFile()) return { problem: "is not a file. Check the path." }
    if (stats.size > MAX_BYTES) {
      return { problem: `is over ${MAX_BYTES / 1e6} MB and was not read. Move its tokens to a smaller file.` }
    }
    return { text: readText(path), path: realpathSync(path) }
  } catch (error) {
    const code = error instanceof Error && "code" in error ? error.code : error
    return { problem: `cannot be read (${code}). Check the path and its permissions.` }
  }
}

function importsIn(root: Root): { node: AtRule; id: string; conditions: string }[] {
  const imports: ReturnType<typeof importsIn> = []
  root.walkAtRules((node) => {
    if (node.name !== "import" && node.name !== "reference") return
    const imported = bundledImport(node.params)
    if (imported) imports.push({ node, ...imported })
  })
  return imports
}

/** A package's real path differs between machines, and the manifest must not. */
export function displayPath(root: string, path: string): string {
  const segments = appPath(root, path).split("/")
  return segments.slice(Math.max(0, segments.lastIndexOf("node_modules"))).join("/")
}

export function originOf(file: string): Token["origin"] {
  if (file.startsWith("node_modules/tailwindcss/")) return "tailwind"
  return file.startsWith("node_modules/") || file.startsWith("../") ? "package" : "app"
}
