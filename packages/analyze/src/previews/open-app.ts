import type { Diagnostic, Project } from "@vitrine/manifest"
import { lazy } from "../cache/memoize.ts"
import type { Components } from "../components/listing/read-components.ts"
import { createLookup, trackedLookup } from "../components/lookup.ts"
import { createOptionSorter } from "../components/props/option-order.ts"
import { createPropertyLister } from "../components/props/properties.ts"
import { createSchemaReader, DEPTH } from "../components/props/schema.ts"
import { isExampleFile } from "../source/file-names.ts"
import type { Source } from "../source/open-source.ts"
import { type LinkTable, referrersIn } from "../usage/links.ts"
import type { Sites } from "../usage/sites.ts"
import { findContexts } from "./contexts/contexts.ts"
import type { App } from "./drafts/draft.ts"
import { readsPrivateEnv } from "./extract/imports.ts"
import { readStoryFile } from "./sources/stories.ts"
import { readOutermostTag } from "./stage-size.ts"
import { unsupportedConfigIn } from "./stories/preview-file.ts"
import { isStoryFile } from "./stories/story-file.ts"

/** Each family's examples get their own `App`, which tracks what they read and collects their diagnostics. */
export function openApps(
  project: Project,
  source: Source,
  components: Components,
  sites: Sites,
  links: LinkTable,
) {
  const { results } = source
  const { families, familyOf, memberOf } = components
  const contexts = findContexts(source, sites, project, memberOf)
  const slugs = results.input("families", () => families.map(({ component }) => component.slug))
  const slugsNamed = results.input("families named", (name: string) =>
    families.flatMap(({ component }) => (component.name === name ? component.slug : [])),
  )
  const exampleFiles = results.cached("example files", () => source.files.filter(isExampleFile))
  const storyFile = results.cached("story file", (file: string) => readStoryFile(openApp(), file))
  const stories = lazy(() =>
    exampleFiles()
      .filter(isStoryFile)
      .map((file) => ({ file, ...storyFile(file) })),
  )
  const storyFilesOf = results.input("story files", (slug: string) =>
    stories().flatMap((story) => (story.slug === slug ? story.file : [])),
  )
  const isPrivate = results.cached("reads private env", (file: string) =>
    readsPrivateEnv(source.syntaxOf(file)),
  )
  const outermostTagOf = results.cached("outermost tag", (id: string) =>
    readOutermostTag(openApp(), memberOf(id)),
  )
  const referrers = lazy(() => referrersIn(links))
  const referrersOf = results.input("referrers", (id: string) => referrers().get(id) ?? [])
  const schemaReader = lazy(() => {
    const { checker } = source
    const ordered = createOptionSorter(checker, createLookup(checker))
    return createSchemaReader({ checker, propertiesOf: createPropertyLister(checker), ordered })
  })

  function openApp(): App {
    return {
      project,
      source,
      lookup: trackedLookup(source),
      get families() {
        return slugs().map(familyOf)
      },
      familiesNamed: (name) => slugsNamed(name).map(familyOf),
      sites,
      contexts,
      referrersOf: ({ id }) => referrersOf(id).map(source.declaredById),
      get exampleFiles() {
        return exampleFiles()
      },
      readsPrivateEnv: isPrivate,
      outermostTagOf,
      storyFilesOf: ({ component }) => storyFilesOf(component.slug),
      *schemaAt(node) {
        source.depend.onFile(source.fileOf(node))
        return yield* schemaReader().schemaOf(
          [yield* source.checker.getTypeAtLocation.gen(node)],
          DEPTH.own,
          true,
        )
      },
      diagnostics: [],
    }
  }
  const unsupportedConfig = results.cached("unsupported config", () => unsupportedConfigIn(source))
  const unread = stories().flatMap(({ leftOut }): Diagnostic | [] => leftOut ?? [])
  return { openApp, unreadStories: stories().length > 0 ? [...unread, ...unsupportedConfig()] : [] }
}
