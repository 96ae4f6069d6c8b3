import * as ts from "typescript/ast"
import { isExampleFile } from "../../source/file-names.ts"
import type { Problem } from "../../source/module-graph.ts"
import type { Source } from "../../source/open-source.ts"
import { descendants } from "../../source/read-tree.ts"
import { readPreviewFile } from "./preview-file.ts"
import { isStoryFile, metaOf, storiesOf, tagsOf } from "./story-file.ts"
import { isStorybookPackage } from "./storybook-imports.ts"

/** A stories file, or an examples file with a `play` function. */
export interface TestFile {
  file: string
  /** The app's files that it imports directly. */
  imports: string[]
  /** The stories that Storybook would run as tests, each with the file that declares it. */
  stories: { file: string; title: string }[]
  /** Why it would not compile even with Storybook installed. */
  problem?: Problem
}

/** Only Storybook resolves these. */
const STORYBOOK_PATH = /^#.*\.mock(\.\w+)?$|\.storybook\/preview(\.\w+)?$/

export function readTestFiles(source: Source): TestFile[] {
  const hasPlay = source.results.cached("has play", (file: string) => {
    const syntax = source.syntaxOf(file)
    return (syntax ? descendants(syntax, ts.isPropertyAccessExpression) : []).some(
      ({ name }) => name.text === "play",
    )
  })
  const testedStories = source.results.cached("tested stories", (file: string) => {
    const meta = isStoryFile(file) ? metaOf(source, file)?.fields : undefined
    if (!meta) return []
    const shared = [readPreviewFile(source)?.fields, meta]
    return storiesOf(source, file, meta)
      .filter(({ fields }) => tagsOf(source, [...shared, fields]).has("test"))
      .map(({ declared, title }) => ({ file: declared.file, title }))
  })
  return source.files
    .filter((file) => isExampleFile(file) && (isStoryFile(file) || hasPlay(file)))
    .map((file) => ({
      file,
      imports: source.importsOf(file).flatMap(({ target }) => (target.kind === "file" ? target.file : [])),
      stories: testedStories(file),
      problem: problemOf(source, file),
    }))
}

function problemOf(source: Source, start: string): Problem | undefined {
  const files = new Set([start])
  for (const file of files) {
    const found = source.problemOf(file)
    if (!found) continue
    // A file of tests is copied in parts, so it may need both the server and the client.
    if (found.code === "syntax-error" || (found.code === "server-and-client" && !isExampleFile(found.file)))
      return found
    for (const written of source.importsOf(file)) {
      if (isStorybookPackage(written.specifier) || STORYBOOK_PATH.test(written.specifier)) continue
      const problem = source.importProblem(file, written)
      if (problem) return problem
      if (written.target.kind === "file") files.add(written.target.file)
    }
  }
  return undefined
}
