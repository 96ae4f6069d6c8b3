import type {
  Component,
  Diagnostic,
  Example,
  ExampleModule,
  Preview,
  Project,
  Provider,
  Screen,
} from "@vitrine/manifest"
import { browserModuleOf, isAuthored } from "@vitrine/manifest"
import type * as ts from "typescript/ast"
import { memoize } from "../cache/memoize.ts"
import type { Components, Family } from "../components/listing/read-components.ts"
import { flatMapQueries, mapQueries, type Query } from "../components/queries.ts"
import type { Source } from "../source/open-source.ts"
import type { LinkTable } from "../usage/links.ts"
import type { Sites } from "../usage/sites.ts"
import { onCanvas } from "./canvas.ts"
import { type Code, ExtractionError } from "./code/code.ts"
import { checkHandles } from "./drafts/check-handles.ts"
import { type App, type Draft, type DraftSource, reportLeftOut, sideOf } from "./drafts/draft.ts"
import { distinctTitle, moduleOf, readElement } from "./example-module.ts"
import { provided, withProviders } from "./extract/providers.ts"
import { openApps } from "./open-app.ts"
import { readScreens } from "./read-screens.ts"
import { providersOf } from "./screen-providers.ts"
import { shownCode, snippetOf } from "./snippet/snippet.ts"
import { withCallers } from "./sources/callers.ts"
import { fromParts } from "./sources/composed.ts"
import { fromExamplesFile } from "./sources/examples-file.ts"
import { fromTypes } from "./sources/generated.ts"
import { fromJsDoc } from "./sources/jsdoc.ts"
import { fromParent } from "./sources/parent.ts"
import { fromStories } from "./sources/stories.ts"
import { fromUsage } from "./sources/usage.ts"
import { fillsWidth, stageSizeOf } from "./stage-size.ts"
import { withToast } from "./toast.ts"
import { startsHidden, triggersOf } from "./triggers.ts"

/** The most trusted source comes first. */
const SOURCES: DraftSource[] = [
  fromExamplesFile,
  fromJsDoc,
  fromStories,
  fromUsage,
  fromParent,
  fromParts,
  fromTypes,
]

export interface Previews {
  components: Component[]
  screens: Screen[]
  previews: Omit<Preview, "route">[]
  diagnostics: Diagnostic[]
}

/** Gives each component that compiles all the examples that can be found or generated for it. */
export function readPreviews(
  project: Project,
  source: Source,
  components: Components,
  sites: Sites,
  links: LinkTable,
): Previews {
  const { familyOf, families } = components
  const { openApp, unreadStories } = openApps(project, source, components, sites, links)
  // One family at a time, so that each family's dependencies are tracked separately.
  const generatedFor = memoize((slug: string) => {
    const [app, family] = [openApp(), familyOf(slug)]
    const drafted = source.runQuery(draftsOf(app, family))
    return { app, family, drafted, around: source.runQuery(providersOf(app, family)) }
  })

  let parsedTogether: ReturnType<typeof parseGenerated> | undefined
  const examplesOf = source.results.cached("examples", (slug: string) => {
    const { app, family, drafted, around } = generatedFor(slug)
    const { parseErrorOf, syntaxOf } =
      parsedTogether ?? parseGenerated(project, source, [{ drafted, around }])
    const isHidden = startsHidden(family)
    const examples: Example[] = []
    const modules: ExampleModule[] = []
    const parsing = drafted.filter(({ draft, module, inBrowser }) => {
      const parseError = parseErrorOf(module) ?? (inBrowser && parseErrorOf(inBrowser))
      if (parseError && isAuthored(draft))
        reportLeftOut(app, draft, `does not parse: ${parseError.replace(/\.$/, "")}`)
      return !parseError
    })
    const described = source.runQuery(
      mapQueries(parsing, function* (each) {
        const { draft } = each
        return { ...each, about: yield* describeExample(app, family, draft, syntaxOf(draft), isHidden) }
      }),
    )
    for (const { draft, module, inBrowser, about } of described) {
      const example = { ...distinctTitle(draft.title, examples), ...about }
      examples.push(example)
      modules.push({ id: example.id, ...module })
      if (inBrowser) modules.push({ id: browserModuleOf(example.id), ...inBrowser, isClient: true })
    }
    const { providers, module } = around && !parseErrorOf(around.module) ? around : {}
    if (module) modules.push(module)
    const hasAnswers = examples.some(
      (example) =>
        isAuthored(example) &&
        /answers|\bmsw\b/i.test(
          `${modules.find(({ id }) => id === example.id)?.body} ${source.syntaxOf(example.file ?? "")?.text}`,
        ),
    )
    return {
      examples,
      providers,
      preview: { slug, from: family.from, modules, hasAnswers: hasAnswers || undefined },
      diagnostics: app.diagnostics,
    }
  })

  const shown = families.flatMap(({ component }) => (component.problem ? [] : component.slug))
  const generated = shown.flatMap((slug) => (examplesOf.isStale(slug) ? generatedFor(slug) : []))
  if (generated.length > 0) parsedTogether = parseGenerated(project, source, generated)
  const found = new Map(shown.map((slug) => [slug, examplesOf(slug)]))
  const screens = readScreens(source, openApp)
  const all = [...found.values(), ...screens]

  return {
    components: families.map(({ component }) => ({
      ...component,
      examples: found.get(component.slug)?.examples ?? [],
      providers: found.get(component.slug)?.providers,
    })),
    screens: screens.map(({ screen }) => screen),
    previews: all.flatMap(({ preview }) => preview ?? []),
    diagnostics: distinct([...unreadStories, ...all.flatMap(({ diagnostics }) => diagnostics)]).sort(
      (a, b) => (a.file ?? "").localeCompare(b.file ?? "", "en") || (a.line ?? 0) - (b.line ?? 0),
    ),
  }
}

/** Every story reports the same about `.storybook/preview`. */
const distinct = (all: Diagnostic[]) => [...new Map(all.map((each) => [JSON.stringify(each), each])).values()]

interface Drafted {
  draft: Draft
  module: Omit<ExampleModule, "id">
  /** For a server component's story: its decorators, hooks and `play` function. */
  inBrowser?: Omit<ExampleModule, "id">
}

/** All the code that was generated for one family. */
interface FamilyCode {
  drafted: Drafted[]
  around?: { providers: Provider[]; module: ExampleModule }
}

/**
 * Parses all generated code, each text once. Under Turbopack, one module with a syntax error breaks every
 * route of the app.
 */
function parseGenerated({ language }: Project, source: Source, generated: FamilyCode[]) {
  function parse(texts: string[], extension: string) {
    const indexes = new Map([...new Set(texts)].map((text, index) => [text, index]))
    return {
      ...source.parseAll([...indexes.keys()], extension),
      indexOf: (text: string) => indexes.get(text) ?? -1,
    }
  }
  const drafted = generated.flatMap((each) => each.drafted)
  const bodies = parse(
    [
      ...[...drafted, ...generated.flatMap(({ around }) => around ?? [])].map(({ module }) => module.body),
      ...drafted.flatMap(({ inBrowser }) => inBrowser?.body ?? []),
    ],
    `${language}x`,
  )
  const snippets = parse(
    drafted.map(({ draft }) => shownCode(draft)),
    "tsx",
  )
  return {
    parseErrorOf: ({ body }: Drafted["module"]) => bodies.parseErrorAt(bodies.indexOf(body)),
    syntaxOf: (draft: Draft) => snippets.syntaxAt(snippets.indexOf(shownCode(draft))),
  }
}

function* draftsOf(app: App, family: Family): Query<Drafted[]> {
  const drafts = yield* flatMapQueries(SOURCES, (find) => guarded(app, family, find(family, app)))
  const ranked = [...drafts.filter(({ weak }) => !weak), ...drafts.filter(({ weak }) => weak)]
  const side = sideOf(family)
  // The root of a family shows little without its parts, so that example is a last resort.
  const isBareRoot = (draft: Draft) =>
    draft.source === "generated" && drafts.some(({ source }) => source === "composed")
  const isFullWidth = fillsWidth(app, family)
  const complete = yield* mapQueries(
    [...ranked.filter((draft) => !isBareRoot(draft)), ...ranked.filter(isBareRoot)],
    function* (draft) {
      if (draft.story && side === "client")
        return yield* withStoryProviders(app, draft, draft.story, isFullWidth)
      if (draft.written) return draft
      const jsx = withToast(app, family, draft.jsx)
      return onCanvas(app, family, {
        ...draft,
        ...(yield* provided(app, side, jsx, isFullWidth)),
      })
    },
  )
  // A provider is a guess, and may itself be what fails. So the last example has no providers.
  const alone = drafts.flatMap((draft) => (draft.source === "generated" ? { ...draft, title: "Alone" } : []))
  // Callers are not needed if the team wrote an example.
  const shown = complete.filter(({ isTestOnly }) => !isTestOnly)
  const withCallerDrafts = shown.some(isAuthored)
    ? shown
    : yield* guarded(app, family, withCallers(family, app, shown), shown)
  return [...withCallerDrafts, ...alone, ...complete.filter(({ isTestOnly }) => isTestOnly)]
    .filter(
      (draft, index, all) =>
        isAuthored(draft) ||
        draft.caller ||
        all.findIndex(({ jsx, caller }) => !caller && jsx.text === draft.jsx.text) === index,
    )
    .flatMap((draft): Drafted[] => {
      try {
        const { story } = draft
        if (story && side === "client") return [{ draft, module: moduleOf(draft) }]
        checkHandles(app, draft.caller?.side ?? side, draft.caller?.runs ?? draft.jsx)
        const inBrowser = story && moduleOf({ story, jsx: draft.jsx })
        return [{ draft, module: moduleOf({ ...draft, story: undefined }), inBrowser }]
      } catch (error) {
        if (!(error instanceof ExtractionError)) throw error
        if (isAuthored(draft)) reportLeftOut(app, draft, error.message)
        return []
      }
    })
}

/** The providers go around a story's decorators, so that those of the story itself take priority. */
function* withStoryProviders(
  app: App,
  draft: Draft,
  { dependencies }: Code,
  fillsWidth: boolean,
): Query<Draft> {
  // An examples file has all that it needs.
  if (draft.source !== "story") return draft
  const slot = { text: "{children}", dependencies: dependencies.filter(({ kind }) => kind === "import") }
  const around = yield* withProviders(app, "client", slot, fillsWidth)
  return around === slot ? draft : { ...draft, around }
}

/** If one source throws, the component loses only that source's examples. */
function* guarded(
  app: App,
  { component }: Family,
  query: Query<Draft[]>,
  otherwise: Draft[] = [],
): Query<Draft[]> {
  try {
    return yield* query
  } catch (error) {
    const [cause] = String(error instanceof Error ? error.message : error).split("\n")
    const message = `Some examples of ${component.name} could not be read: ${cause}. Write one in an examples file, and please report this.`
    app.diagnostics.push({ severity: "warning", code: "example-left-out", message, file: component.file })
    return otherwise
  }
}

function* describeExample(
  app: App,
  family: Family,
  draft: Draft,
  syntax: ts.SourceFile | undefined,
  isHidden: boolean,
): Query<Omit<Example, "id" | "title">> {
  const { source, file, line, opens, hasPlay, hasHooks, isTestOnly, skipsTest, theme } = draft
  const { element, props } = readElement(syntax, draft.tag)
  const room = draft.stageSize ?? stageSizeOf(app, family, draft, syntax)
  const triggers = opens === "click" ? triggersOf(app, family) : undefined
  return {
    source,
    file,
    line,
    ...(yield* snippetOf(app, family, draft, syntax, element)),
    props,
    room,
    opens,
    triggers,
    startsHidden: isHidden || undefined,
    caller: draft.caller?.side,
    inParent: draft.inParent,
    ...{ hasPlay, hasHooks, isTestOnly, skipsTest, theme },
  }
}
