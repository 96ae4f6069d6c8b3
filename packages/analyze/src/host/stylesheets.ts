import { posix } from "node:path"
import type { Project } from "@vitrine/manifest"
import * as ts from "typescript/ast"
import type { AppFiles } from "../files/app-files.ts"
import type { Source } from "../source/open-source.ts"
import { borrowedStylesheets } from "./borrowed-styles.ts"

/** The CSS that every preview gets: the root layout's, or the one that a library offers to its users. */
export function pageStylesheets(project: Project, source: Source, files: AppFiles): string[] {
  if (project.standalone !== "library")
    return project.rootLayout === "package.json" ? [] : source.stylesheetsOf(project.rootLayout)
  const own = libraryStylesheets(project, source, files)
  return own.length > 0 ? own : borrowedStylesheets(project, source, files)
}

/** Whether the theme's stylesheet is one that a library has borrowed. */
export const isBorrowed = (project: Project, source: Source, files: AppFiles, entry: string) =>
  project.standalone === "library" &&
  libraryStylesheets(project, source, files).length === 0 &&
  borrowedStylesheets(project, source, files).some((file) => file.endsWith(entry))

function libraryStylesheets(project: Project, source: Source, files: AppFiles): string[] {
  const { scripts, stylesheets } = source.entries()
  const [main] = scripts.filter(([specifier]) => specifier === project.name)
  const imported = main
    ? source.importsOf(main[1]).flatMap(({ target }) => (target.kind === "asset" ? target.file : []))
    : []
  const { wrapper } = project.config
  const own = [
    ...stylesheets,
    ...imported,
    ...(wrapper ? source.stylesheetsOf(posix.normalize(wrapper)) : []),
    ...ofStorybook(source, files),
  ]
  return [...new Set(own.filter((file) => file.endsWith(".css")))]
}

function ofStorybook(source: Source, files: AppFiles): string[] {
  const preview = files.paths().find((file) => /^\.storybook\/preview\.[jt]sx?$/.test(file))
  const statements =
    (preview && source.parseAll([files.textOf(preview)], "tsx").syntaxAt(0)?.statements) || []
  return [...statements].filter(ts.isImportDeclaration).flatMap(({ moduleSpecifier: from }) => {
    const target = preview && ts.isStringLiteral(from) ? source.resolve(preview, from.text) : undefined
    return target?.kind === "asset" ? target.file : []
  })
}

/** What a host imports: also Sass, the CSS of any layout above the root layout, and the theme's own file. */
export function hostStylesheets(project: Project, source: Source, files: AppFiles, entry?: string): string[] {
  const { rootLayout, appDir, standalone } = project
  const above = source.files.filter(
    (file) =>
      !standalone &&
      file.startsWith(`${appDir}/`) &&
      /\/layout\.\w+$/.test(file) &&
      posix.dirname(rootLayout).startsWith(`${posix.dirname(file)}/`),
  )
  const sass = (rootLayout === "package.json" ? [] : [...above, rootLayout])
    .flatMap(source.importsOf)
    .flatMap(({ target }) => (target.kind === "asset" && /\.s[ac]ss$/.test(target.file) ? target.file : []))
  const all = [...above.flatMap(source.stylesheetsOf), ...pageStylesheets(project, source, files), ...sass]
  const isMissing = entry && !all.includes(entry) && !entry.startsWith("node_modules/")
  return [...new Set([...(isMissing ? [entry] : []), ...all])].filter((file) => !/\.module\.\w+$/.test(file))
}
