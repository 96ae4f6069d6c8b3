import type { Diagnostic } from "@vitrine/manifest"
import type * as ts from "typescript/ast"
import type { Family } from "../../components/listing/read-components.ts"
import type { Query } from "../../components/queries.ts"
import { isRouteFile } from "../../source/file-names.ts"
import { lineOf } from "../../source/syntax.ts"
import { ExtractionError } from "../code/code.ts"
import { element, tagOf } from "../code/jsx.ts"
import { isJsx, returnedJsx } from "../code/jsx-syntax.ts"
import { type App, type Draft, type DraftSource, reportLeftOut, sideOf } from "../drafts/draft.ts"
import { attempt, quoted, startExtraction } from "../extract/extract.ts"
import { type Fields, lastOf } from "../stories/fields.ts"
import { hasFieldsToRun, isExact } from "../stories/plain-story.ts"
import { type PreviewFile, readPreviewFile } from "../stories/preview-file.ts"
import {
  checkIsStory,
  type Meta,
  metaOf,
  type StoryExport,
  storiesOf,
  tagsOf,
  themeOf,
} from "../stories/story-file.ts"
import { storyJsx } from "../stories/story-jsx.ts"
import { storyModule } from "../stories/story-module.ts"
import { ownerOf, rootTagIn } from "./beside.ts"

/**
 * Storybook's stories. They are copied and not imported, so they keep working after Storybook is
 * uninstalled.
 */
export const fromStories: DraftSource = function* (family, app) {
  const { source } = app
  const drafts: Draft[] = []
  for (const file of app.storyFilesOf(family)) {
    const meta = metaOf(source, file)
    if (!meta) continue
    const preview = readPreviewFile(source)
    const isGuest = familyOf(app, file, meta.fields) !== family

    for (const story of storiesOf(source, file, meta.fields)) {
      const { title, declared, fields, test } = story
      const about = { title, file: declared.file, line: lineOf(test ?? declared.node) }
      const draft = yield* attempt(draftOf(app, family, { story, meta, preview, isGuest }))
      const tags = tagsOf(source, [preview?.fields, meta.fields, fields])
      if (draft instanceof ExtractionError) reportLeftOut(app, about, draft.message)
      else {
        drafts.push({
          ...about,
          ...draft,
          source: "story",
          theme: themeOf(source, [meta.fields, fields]),
          isTestOnly:
            isGuest || test !== undefined || !(tags.has("dev") || tags.has("autodocs")) || undefined,
          skipsTest: !tags.has("test") || undefined,
        })
      }
    }
  }
  return drafts
}

interface Found {
  story: StoryExport
  meta: Meta
  preview: PreviewFile | undefined
  /** The story is about something that has no page, and only renders this family. */
  isGuest: boolean
}

function* draftOf(
  app: App,
  family: Family,
  { story, meta, preview, isGuest }: Found,
): Query<Pick<Draft, "jsx" | "tag" | "story" | "hasPlay" | "hasHooks">> {
  const { source } = app
  const { fields, test } = story
  checkIsStory(story)
  const root = tagOf(app, family.root)
  const written = lastOf(fields, "render") ?? lastOf(meta.fields, "render")
  const render = written && (yield* app.lookup.follow(written))
  const tag = (render && rootTagIn(app, family, render)) ?? root.text
  const subject = (isGuest ? lastOf(meta.fields, "component") : subjectOf(app, meta.fields)) ?? root
  const jsx = yield* attempt(storyJsx(startExtraction(app, sideOf(family)), subject, meta.fields, fields))

  const rendersOnServer = sideOf(family) === "server"
  const mustRun =
    test !== undefined ||
    [preview ? preview.fields : new Map(), meta.fields, fields].some(
      (level) => !level || hasFieldsToRun(source, level),
    ) ||
    ["args", "render"].some((name) => preview?.fields?.has(name)) ||
    [meta.fields, fields].some((level) => hasViewport(level))
  if (jsx instanceof ExtractionError) {
    if (rendersOnServer) throw jsx
  } else if (!mustRun && (rendersOnServer || isExact(jsx, render))) return { jsx, tag }

  const module = yield* storyModule(app, { ...story, meta, preview, root, rendersOnServer })
  if (!(jsx instanceof ExtractionError)) return { ...module, jsx, tag }
  const returned = render && returnedJsx(render)
  return { ...module, tag, jsx: returned && isJsx(returned) ? quoted(returned) : element(root, {}) }
}

const hasViewport = (level: Fields | undefined) =>
  ["globals", "parameters"].some((name) =>
    level?.get(name)?.some((node) => /\bviewport\b/.test(node.getText())),
  )

/** The family of the meta's `component`, or else the one that the file is named after. */
function familyOf(app: App, file: string, meta: Fields): Family | undefined {
  const component = lastOf(meta, "component")
  const { referent } = (component && app.source.referentOf(component)) ?? {}
  const named = referent?.kind === "declared" ? app.sites.membershipOf(referent)?.family : undefined
  const syntax = app.source.syntaxOf(file)
  return named ?? (syntax && ownerOf(app, file, syntax))
}

/**
 * The first of the app's components that a file imports, and that renders in the browser. Stories that are
 * about none of the app's files, such as a sheet of colours, can run in any such component's preview.
 */
function hostOf(app: App, file: string, meta: Fields): Family | undefined {
  const { source, sites } = app
  const canHost = (family?: Family) => family && sideOf(family) === "client" && !family.component.problem
  const imported = [...source.importedIn(file).keys()]
    .map((name) => source.referentIn(file, [name])?.referent)
    .map((referent) => (referent?.kind === "declared" ? sites.membershipOf(referent)?.family : undefined))
    .find(canHost)
  const component = lastOf(meta, "component")
  const { referent } = (component && source.referentOf(component)) ?? {}
  const isOfOtherFile = referent?.kind === "declared" && referent.file !== file
  return imported ?? (isOfOtherFile ? undefined : app.families.find(canHost))
}

/**
 * The component that gets the args, unless that is the family's root: one of its parts, or a wrapper that the
 * file declares.
 */
function subjectOf(app: App, meta: Fields): ts.Node | undefined {
  const component = lastOf(meta, "component")
  const { referent, member } = (component && app.source.referentOf(component)) ?? {}
  if (referent?.kind !== "declared") return undefined
  const found = app.sites.membershipOf(referent)
  return found && !member && found.member === found.family.root ? undefined : component
}

/**
 * The component whose preview runs a file's stories, or else why none does. Stories about something that has
 * no page are still tests.
 */
export function readStoryFile(app: App, file: string): { slug?: string; leftOut?: Diagnostic } {
  const meta = metaOf(app.source, file)?.fields
  const family = meta && (familyOf(app, file, meta) ?? hostOf(app, file, meta))
  if (family) return { slug: family.component.slug }
  const cause = causeOfUnread(app, file, meta)
  const message = `The stories of this file are left out. ${cause}`
  return { leftOut: { severity: "warning", code: "example-left-out", message, file } }
}

function causeOfUnread(app: App, file: string, meta: Fields | undefined): string {
  const problem = app.source.problemOf(file)
  if (!meta) {
    return problem?.code === "syntax-error" && problem.file === file
      ? problem.message
      : "It has no meta that can be read. Export an object by default, or call preview.meta() with one."
  }
  const written = lastOf(meta, "component")
  const { referent } = (written && app.source.referentOf(written)) ?? {}
  if (referent?.kind === "declared" && isRouteFile(app.project.appDir, referent.file))
    return `Its component is a route, ${referent.file}, whose code stays out of previews. Move the page's content to a component, and give that the stories.`
  return referent?.kind === "declared" && referent.file !== file
    ? `Its component, ${written?.getText()}, has no page: it is an icon, or outside the config's include and exclude.`
    : "They run in the preview of a component that renders in the browser, and the app has none."
}
