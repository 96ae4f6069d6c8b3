import { readFileSync } from "node:fs"
import { dirname, posix, resolve } from "node:path"
import type { Project, Theme } from "@vitrine/manifest"
import { appPath } from "../../project/paths.ts"
import { bundledImport } from "../../tokens/css-import.ts"
import { withoutGenerated } from "../../tokens/generated-folders.ts"
import { parseCss } from "../../tokens/parse-css.ts"
import { underConditions } from "../../tokens/print-sheet.ts"
import { findTailwind, resolveWithoutTailwind, type Tailwind } from "../../tokens/tailwind.ts"
import { findTailwind3, openTailwind3, type Tailwind3 } from "../../tokens/tailwind3.ts"
import type { Side } from "../sides.ts"

const MAX_DEPTH = 32

/** A side's page CSS. */
export interface PageCss {
  /** The classes that the working tree's files use. */
  scan(): string[]
  /** The CSS with the utilities for these classes. Tailwind 4 adds those of earlier calls. */
  build(classes: string[]): Promise<string>
}

/** The Tailwind that read this theme, if one did. `ofConfig` gives version 3 other texts for its config's modules. */
export async function openCompiler(
  root: string,
  { reader, tailwind3 }: Theme,
  ofConfig?: Pick<Parameters<typeof openTailwind3>[1], "modules" | "replace">,
): Promise<Tailwind | Tailwind3 | undefined> {
  const installed = tailwind3 && findTailwind3(root)
  const configPath = tailwind3?.config && resolve(root, tailwind3.config)
  if (installed) return openTailwind3(installed, { root, configPath, ...ofConfig })
  return reader === "tailwind" ? findTailwind(root) : undefined
}

/** Compiles one side's stylesheets with the app's Tailwind. Without it, only their imports are inlined. */
export async function compileCss(
  project: Project,
  entries: string[],
  side: Side,
  compiler?: Tailwind | Tailwind3,
): Promise<PageCss> {
  const { root } = project
  const tailwind = compiler && "compilePage" in compiler ? compiler : undefined
  const tailwind3 = compiler && "build" in compiler ? compiler : undefined

  async function load(id: string, base: string) {
    const beside = side.resolve(
      `${appPath(root, base) || "."}/-`,
      posix.extname(id) ? `./${id}` : `./${id}.css`,
    )
    const path =
      beside.kind === "asset"
        ? resolve(root, beside.file)
        : await (tailwind?.resolveImport ?? resolveWithoutTailwind)(id, base)
    if (!path) throw new Error(`"${id}" cannot be found`)
    return { path, base: dirname(path), content: side.textOf(appPath(root, path)) }
  }

  async function inline(content: string, base: string, depth = 0): Promise<string> {
    if (depth > MAX_DEPTH) throw new Error("its imports form a cycle")
    const printed = parseCss(content).root.nodes.map(async (node) => {
      if (node.type !== "atrule" || node.nodes) return String(node)
      const imported = node.name === "import" && bundledImport(node.params)
      if (!imported) return `${node};`
      const sheet = await load(imported.id, base)
      return underConditions(await inline(sheet.content, sheet.base, depth + 1), imported.conditions)
    })
    return (await Promise.all(printed)).join("\n")
  }

  const compiled = await Promise.all(
    entries.map(async (file) => {
      const [content, base] = [side.textOf(file), dirname(resolve(root, file))]
      if (tailwind) return tailwind.compilePage(content, base, load)
      const css = await inline(content, base)
      return { scan: () => [], build: (classes: string[]) => tailwind3?.build(css, classes) ?? css }
    }),
  )
  return {
    scan: () => (tailwind3 ? scanContent(project, tailwind3) : compiled.flatMap((each) => each.scan())),
    build: async (classes) => (await Promise.all(compiled.map((each) => each.build(classes)))).join("\n"),
  }
}

function scanContent(project: Project, tailwind: Tailwind3): string[] {
  const files = withoutGenerated(project, tailwind.filesIn([]))
  const classes = files.flatMap((path) => tailwind.scan(path, readFileSync(path, "utf8")))
  return [...new Set([...classes, ...tailwind.rawClasses()])]
}
