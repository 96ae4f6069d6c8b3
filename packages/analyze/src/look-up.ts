// Answers to single questions about an app that has been analyzed. None of them is needed by a sync.
import type { Component, Icon, Part, Project, Token } from "@vitrine/manifest"
import type { ChildNode } from "postcss"
import type { Cached } from "./analyze-cached.ts"
import type { AppFiles } from "./files/app-files.ts"
import { classLines, type Place } from "./lookup/class-lines.ts"
import { type NamedType, readPropTypes } from "./lookup/prop-types.ts"
import { tagUsages, tokenUsages, type Usage } from "./lookup/usages.ts"
import { visibleTextIn } from "./lookup/visible-text.ts"
import { filesOfPages } from "./previews/routes/openable-pages.ts"
import { reopenFiles } from "./read-imports.ts"
import { compileCss, openCompiler } from "./review/old-side/compile-css.ts"
import { startCompiler } from "./source/compiler.ts"
import { openSource, type Source } from "./source/open-source.ts"
import { readCachedTokens } from "./tokens/cached-tokens.ts"
import { parseCss } from "./tokens/parse-css.ts"
import { classesIn } from "./tokens/selectors.ts"
import { type AppStyles, readStyles } from "./usage/app-styles.ts"

export type { NamedType, Place, Usage }

export interface AnalyzedApp {
  project: Project
  analyzed: Cached
}

interface Opened {
  source: Source
  files: AppFiles
  styles(): Promise<AppStyles>
}

async function withApp<Result>(
  { project, analyzed }: AnalyzedApp,
  read: (opened: Opened) => Result | Promise<Result>,
) {
  const compiler = startCompiler(project.root)
  try {
    const files = reopenFiles(project, analyzed)
    const source = openSource(project, files, compiler)
    const tokens = () => readCachedTokens(project, files, () => source.stylesheetsOf(project.rootLayout))
    return await read({ source, files, styles: async () => readStyles(files, source, await tokens()) })
  } finally {
    compiler.close()
  }
}

/** `written` are the types of the props, as text. */
export const findPropTypes = (
  app: AnalyzedApp,
  component: Component,
  written: string[],
): Promise<NamedType[]> =>
  withApp(app, ({ source, files }) => readPropTypes(source, files, component, written))

export const findTagUsages = (
  app: AnalyzedApp,
  file: string,
  member: Component | Part | Icon,
): Promise<Usage[]> =>
  withApp(app, ({ source, files }) => tagUsages(app.project, source, files, file, member))

export const findTokenUsages = (app: AnalyzedApp, token: Token): Promise<Usage[]> =>
  withApp(app, async ({ source, files, styles }) =>
    tokenUsages(app.project, source, files, await styles(), token),
  )

export const findClassLines = (app: AnalyzedApp, classes: string[], places: Place[]) =>
  withApp(app, async ({ files, styles }) => classLines(files, await styles(), classes, places))

/** A page's own files, and the layouts around it. */
export const findPageFiles = (app: AnalyzedApp, pattern: string): Promise<string[]> =>
  withApp(app, ({ source }) => filesOfPages(app.project, source.files).get(pattern) ?? [])

/** By file, the text that its JSX shows. */
export const findVisibleText = (app: AnalyzedApp, paths: string[]): Promise<Map<string, string[]>> =>
  withApp(app, ({ source, files }) => {
    const parsed = source.parseAll(paths.map(files.textOf), "tsx")
    return new Map(
      paths.map((path, index) => {
        const syntax = source.factsOf(path) && parsed.syntaxAt(index)
        return [path, syntax ? visibleTextIn(syntax) : []]
      }),
    )
  })

/** The CSS rules that the app's Tailwind would make if its source had just these classes. */
export const compileClasses = (app: AnalyzedApp, classes: string[]): Promise<string[]> =>
  withApp(app, async ({ source, files }) => {
    const { theme } = app.analyzed.analysis.manifest
    const tailwind = await openCompiler(app.project.root, theme)
    if (!tailwind || !theme.entry) return []
    const side = { has: () => true, textOf: files.textOf, factsOf: source.factsOf, resolve: source.resolve }
    const css = await (await compileCss(app.project, [theme.entry], side, tailwind)).build(classes)
    // Tailwind 3 has no layers. The page has the rest already.
    const isGenerated = (node: ChildNode) =>
      node.type === "atrule"
        ? /^(layer|property|keyframes)$/.test(node.name) ||
          (theme.tailwind3 && /^(media|supports|container)$/.test(node.name))
        : theme.tailwind3 && node.type === "rule" && classesIn(node.selector).styled.length > 0
    return parseCss(css).root.nodes.flatMap((node) =>
      isGenerated(node) && "nodes" in node && node.nodes ? String(node) : [],
    )
  })
