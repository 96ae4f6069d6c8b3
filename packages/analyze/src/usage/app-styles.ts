import { statSync } from "node:fs"
import { resolve } from "node:path"
import type { Project, Token } from "@vitrine/manifest"
import { appPath } from "../project/paths.ts"
import { readText } from "../project/text-file.ts"
import { isExampleFile, isInstalled } from "../source/file-names.ts"
import { MAX_FILE_BYTES } from "../source/list-files.ts"
import { perSyntax } from "../source/memoize.ts"
import type { Source } from "../source/open-source.ts"
import { findAppFiles } from "../tokens/app-files.ts"
import { type StyleUse, usesInCss, usesInScript } from "./style-uses.ts"
import type { TokenIndex } from "./token-index.ts"

/** Every place in the team's own files that may style something. */
export interface AppStyles {
  files: Map<string, { text: string; uses: StyleUse[] }>
  /** The classes that the app's CSS defines, each with the tokens that its rules name. */
  ownClasses: Map<string, Token[]>
}

const usesIn = perSyntax((syntax, file: string) => usesInScript(file, syntax))

export function readStyles(
  project: Project,
  source: Pick<Source, "files" | "syntaxOf">,
  themeFiles: string[],
  index: TokenIndex,
): AppStyles {
  const { root } = project
  const styles: AppStyles = { files: new Map(), ownClasses: new Map() }
  for (const file of source.files) {
    const syntax = isExampleFile(file) ? undefined : source.syntaxOf(file)
    if (syntax) styles.files.set(file, { text: syntax.text, uses: usesIn(syntax, file) })
  }

  const sheets = new Set([
    ...themeFiles,
    ...findAppFiles(project, "**/*.css").map((path) => appPath(root, path)),
  ])
  for (const file of [...sheets].filter((each) => !isInstalled(each)).sort()) {
    const path = resolve(root, file)
    if ((statSync(path, { throwIfNoEntry: false })?.size ?? Number.POSITIVE_INFINITY) > MAX_FILE_BYTES)
      continue
    const text = readText(path)
    const { uses, classes } = usesInCss(file, text)
    styles.files.set(file, { text, uses })
    // A module's classes are reached through its import, not by name.
    if (file.endsWith(".module.css")) continue
    for (const name of classes) if (!styles.ownClasses.has(name)) styles.ownClasses.set(name, [])
    for (const use of uses.filter((each) => !definesVariable(each)))
      for (const name of use.under ?? []) styles.ownClasses.get(name)?.push(...index.namedBy(use))
  }
  return styles
}

export const definesVariable = (use: StyleUse) =>
  use.kind === "value" && !use.inScript && use.property.startsWith("--")
