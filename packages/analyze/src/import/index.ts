import type { ClassList, Project } from "@vitrine/manifest"
import { pageStylesheets } from "../host/stylesheets.ts"
import { withSource } from "../source/open-source.ts"
import { readCachedTokens } from "../tokens/cached-tokens.ts"
import type { TokenReading } from "../tokens/read-tokens.ts"
import { classListsIn } from "./class-lists.ts"

export { reclasser } from "./class-lists.ts"
export { filesWithColors } from "./copied-colors.ts"
export { newModes } from "./new-modes.ts"
export { planImport } from "./plan-import.ts"
export { planOverrides } from "./plan-overrides.ts"

export async function readAppTokens(project: Project): Promise<TokenReading> {
  return (await readAppStyles(project, [])).css
}

/** The tokens, and the strings in these files that may hold classes. */
export function readAppStyles(
  project: Project,
  scripts: string[],
): Promise<{ css: TokenReading; classLists: ClassList[] }> {
  return withSource(project, async (source, files) => {
    const css = await readCachedTokens(project, files, () => pageStylesheets(project, source, files))
    const classLists = scripts.flatMap((file) => {
      const syntax = source.files.includes(file) ? source.syntaxOf(file) : undefined
      return syntax ? classListsIn(file, syntax) : []
    })
    return { css: await css.readInFull(), classLists }
  })
}
