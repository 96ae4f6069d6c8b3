import type * as ts from "typescript/ast"
import { implementationOf } from "../../components/implementation.ts"
import type { Query } from "../../components/queries.ts"
import type { Declared } from "../../source/declarations.ts"
import { lineOf } from "../../source/syntax.ts"
import { type Code, type Dependency, ExtractionError, fromPackage } from "../code/code.ts"
import type { App, Draft } from "../drafts/draft.ts"
import { type Fields, lastOf } from "./fields.ts"
import { PREVIEW_FIELDS, type PreviewFile } from "./preview-file.ts"
import { openBundle, type StoryBundle } from "./story-bundle.ts"
import { takesMount } from "./story-syntax.ts"
import { SPY_EXPORTS, STORY, TEST } from "./storybook-imports.ts"

export interface StoryParts {
  title: string
  declared: Declared
  /** Absent if they cannot be read without running the story. */
  fields?: Fields
  /** The call that makes this a test of the story: `Primary.test("name", …)`. */
  test?: ts.CallExpression
  meta?: { declared: Declared; fields: Fields }
  preview?: PreviewFile
  /** The family's root, which gets the args if the meta names no component. */
  root?: Code
  rendersOnServer: boolean
}

const HOOKS = ["loaders", "beforeAll", "beforeEach"]

/** A story that runs as Storybook would run it. Throws `ExtractionError` if its code cannot be copied. */
export function* storyModule(
  app: App,
  parts: StoryParts,
): Query<Pick<Draft, "story" | "hasPlay" | "hasHooks">> {
  const { title, declared, fields, test, meta, preview, root, rendersOnServer } = parts
  const levels = [preview?.fields, meta?.fields, fields]
  const has = (name: string) => levels.some((level) => level?.has(name))
  const isOpaque = !fields || [...fields.keys()].some((key) => typeof key !== "string")
  const hasPlay =
    test !== undefined ||
    has("play") ||
    has("afterEach") ||
    (isOpaque && declared.node.getSourceFile().text.includes("play"))
  const hasHooks = HOOKS.some(has)

  const isFunction = (yield* implementationOf(app.lookup, declared.node)).render !== undefined
  const bundle = openBundle(app, {
    rendersOnServer,
    runsTestCode: hasPlay || hasHooks,
    serverFunction: rendersOnServer && isFunction ? declared.node : undefined,
  })
  const play = test?.arguments.at(-1) ?? lastOf(fields, "play") ?? lastOf(meta?.fields, "play")
  const component = rendersOnServer || has("component") ? undefined : root
  const entries = {
    name: JSON.stringify(title),
    preview: preview && copyPreview(app, bundle, preview.file),
    meta: meta && bundle.declared(meta.declared.file, meta.declared.name),
    story: test ? bundle.expression(test) : bundle.declared(declared.file, declared.name),
    component: component?.text,
    takesMount: takesMount(play && (yield* app.lookup.follow(play))) ? "true" : undefined,
  }
  const dependencies = [...bundle.dependencies(), ...(component?.dependencies ?? [])]
  const needsPlayer = hasPlay || (hasHooks && dependencies.some(needsLibrary))
  const loadPlayer = needsPlayer ? '() => import("next-vitrine/play")' : undefined
  const text = Object.entries({ ...entries, loadPlayer })
    .flatMap(([name, value]) => (value ? `${name}: ${value}` : []))
    .join(", ")
  const compose = fromPackage("storyExample", STORY)
  return {
    story: { text, dependencies: [...compose.dependencies, ...dependencies] },
    hasPlay: hasPlay || undefined,
    hasHooks: hasHooks || undefined,
  }
}

const needsLibrary = (dependency: Dependency) =>
  dependency.kind === "import" &&
  "package" in dependency.from &&
  dependency.from.package === TEST &&
  !SPY_EXPORTS.includes(dependency.imported)

/** An export that cannot be copied is reported, and the stories go without it. */
function copyPreview(app: App, bundle: StoryBundle, file: string): string {
  const entries = [...app.source.ownExportsOf(file)].flatMap(([name, { node }]) => {
    if (name !== "default" && !PREVIEW_FIELDS.includes(name)) return []
    try {
      return `${name}: ${bundle.exported(file, name)}`
    } catch (error) {
      if (!(error instanceof ExtractionError)) throw error
      const message = `Stories go without this export. It ${error.message}.`
      app.diagnostics.push({
        severity: "warning",
        code: "story-unsupported",
        message,
        file,
        line: lineOf(node),
      })
      return []
    }
  })
  return `{ ${entries.join(", ")} }`
}
