import * as ts from "typescript/ast"
import { calleeName } from "../../components/implementation.ts"
import type { Declared } from "../../source/declarations.ts"
import { initializerOf, valueNodeOf } from "../../source/declarations.ts"
import { jsonOf } from "../../source/json-value.ts"
import type { Source } from "../../source/open-source.ts"
import { isPlainFunction, literalValue, unwrap } from "../../source/syntax.ts"
import { ExtractionError } from "../code/code.ts"
import { sentenceCase } from "../samples/words.ts"
import { declaredFields, type Fields, fieldsOf, lastOf, mergedFields } from "./fields.ts"
import { subjectOf, testCallOf } from "./story-syntax.ts"

/** An export that Storybook would treat as a story. */
export interface StoryExport {
  title: string
  declared: Declared
  /** Absent if the export cannot be read without running it. */
  fields?: Fields
  /** The call that makes this a test of the story: `Primary.test("name", …)`. */
  test?: ts.CallExpression
}

export interface Meta {
  declared: Declared
  fields: Fields
}

/** An object with none of these is data that the file happens to export. */
const STORY_FIELDS = [
  ...["args", "argTypes", "render", "decorators", "parameters", "play", "loaders", "tags", "globals"],
  ...["name", "storyName", "beforeEach", "afterEach", "mount"],
]

/** The names that apps and add-ons give to the global which chooses a theme. */
const THEME_GLOBALS = ["theme", "mode", "colorMode", "colorScheme"]

const ORDER = "__namedExportsOrder"

export const isStoryFile = (file: string) => /stor(y|ies)\.\w+$/.test(file)

/** The default export, or else the argument of a CSF factory's `preview.meta()`. */
export function metaOf(source: Source, file: string): Meta | undefined {
  const isFactory = (declared: Declared) => {
    const value = initializerOf(declared)
    return value !== undefined && ts.isCallExpression(value) && calleeName(value) === "meta"
  }
  const meta = source.exported(file, "default") ?? [...source.declaredIn(file).values()].find(isFactory)
  const fields = meta?.kind === "declared" ? declaredFields(source, meta) : undefined
  return meta?.kind === "declared" && fields ? { declared: meta, fields } : undefined
}

/** Every named export is a story, unless the meta's `includeStories` or `excludeStories` say otherwise. */
export function storiesOf(source: Source, file: string, meta: Fields): StoryExport[] {
  const written = exportsOf(source, file)
  const order = listOf(source, source.declaredIn(file).get(ORDER))
  const matches = (field: string, name: string) => matcherOf(source, lastOf(meta, field))?.(name)
  return [...new Set([...order.filter((name) => written.includes(name)), ...written])]
    .filter((name) => name !== "default" && name !== ORDER && name !== "__esModule")
    .filter((name) => matches("includeStories", name) !== false && !matches("excludeStories", name))
    .flatMap((name) => {
      const declared = source.exported(file, name)
      if (declared?.kind !== "declared") return []
      const fields = declaredFields(source, declared)
      const title = titleOf(source, fields) ?? sentenceCase(name)
      const tests = testsOf(declared).map((test, index) => {
        const [label] = test.arguments
        return { title: `${title}: ${(label && literalValue(label)) ?? index + 1}`, declared, fields, test }
      })
      return [{ title, declared, fields }, ...tests]
    })
}

function testsOf({ name, node }: Declared): ts.CallExpression[] {
  const statements = node.getSourceFile().statements.filter((statement) => subjectOf(statement) === name)
  return statements.flatMap((statement) => testCallOf(statement) ?? [])
}

/** Throws `ExtractionError` for an export that is data. A call may return a story, so it passes. */
export function checkIsStory({ declared, fields }: StoryExport): void {
  const advice = "If it is no story, name it in the meta's excludeStories"
  const value = unwrap(valueNodeOf(declared) ?? declared.node)
  if (!fields && !ts.isCallExpression(value) && !isPlainFunction(value))
    throw new ExtractionError(`is not an object, a function or a factory's story. ${advice}`)
  const isData = (key: string | ts.Node) => typeof key === "string" && !STORY_FIELDS.includes(key)
  if (fields && fields.size > 0 && [...fields.keys()].every(isData))
    throw new ExtractionError(`has none of a story's fields. ${advice}`)
}

/** A story's tags. `levels` end with the story, and "!test" removes "test". */
export function tagsOf(source: Source, levels: (Fields | undefined)[]): Set<string> {
  const tags = new Set(["dev", "test"])
  for (const node of levels.flatMap((level) => level?.get("tags") ?? [])) {
    const written = jsonOf(constantAt(source, node))
    for (const tag of Array.isArray(written) ? written.map(String) : [])
      if (tag.startsWith("!")) tags.delete(tag.slice(1))
      else tags.add(tag)
  }
  return tags
}

export function themeOf(source: Source, levels: (Fields | undefined)[]): string | undefined {
  const globals = mergedFields(
    source,
    levels.flatMap((level) => level?.get("globals") ?? []),
  )
  const values = THEME_GLOBALS.flatMap((name) => lastOf(globals, name) ?? [])
  return values
    .map((node) => literalValue(constantAt(source, node)))
    .find((value) => typeof value === "string")
}

/** Includes the names from `export *`. */
function exportsOf(source: Source, start: string): string[] {
  const files = new Set([start])
  const names: string[] = []
  for (const file of files) {
    const { exports = [], stars = [] } = source.factsOf(file)?.scope ?? {}
    names.push(...exports.map(([name]) => name))
    for (const target of stars.map((star) => source.resolve(file, star)))
      if (target.kind === "file") files.add(target.file)
  }
  return names
}

function titleOf(source: Source, fields: Fields | undefined): string | undefined {
  // CSF 1 has its annotations under `story`.
  const old = lastOf(fields, "story")
  const name =
    lastOf(fields, "name") ?? lastOf(fields, "storyName") ?? lastOf(old && fieldsOf(source, old), "name")
  const text = name && literalValue(constantAt(source, name))
  return typeof text === "string" ? text : undefined
}

/** The field is a list of names, a regular expression, or a string that Storybook treats as one. */
function matcherOf(source: Source, field: ts.Node | undefined): ((name: string) => boolean) | undefined {
  const node = field && constantAt(source, field)
  const value = node && jsonOf(node)
  if (Array.isArray(value)) return (name) => value.includes(name)
  const literal = node && ts.isRegularExpressionLiteral(node) ? node.text : undefined
  const end = literal?.lastIndexOf("/") ?? 0
  const pattern = literal?.slice(1, end) ?? value
  if (typeof pattern !== "string") return undefined
  return (name) => new RegExp(pattern, literal?.slice(end + 1)).test(name)
}

function listOf(source: Source, declared: Declared | undefined): string[] {
  const node = declared && initializerOf(declared)
  const value = node && jsonOf(constantAt(source, node))
  return Array.isArray(value) ? value.map(String) : []
}

/** The value of a constant's name, or else the expression itself. */
function constantAt(source: Source, node: ts.Node): ts.Node {
  const { referent, member } = source.referentOf(node) ?? {}
  return (referent?.kind === "declared" && !member && initializerOf(referent)) || node
}
