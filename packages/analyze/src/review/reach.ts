import {
  append,
  type Manifest,
  type Project,
  previewed,
  type SystemChange,
  withComposed,
} from "@vitrine/manifest"
import { memoize } from "../cache/memoize.ts"
import type { AppFiles } from "../files/app-files.ts"
import { configEdits } from "./config-edits.ts"
import { cssEdits } from "./css-edits.ts"
import { type DependencyGraph, openDependencies } from "./dependencies.ts"
import { filesBesidePreviews } from "./layout-chrome.ts"
import { isStylesheet, type Sides } from "./sides.ts"
import type { Versions } from "./versions.ts"

/** One difference between the baseline and the branch. */
export interface Edit {
  /** "stylesheet" is an edit to the page's own CSS that no token accounts for. */
  kind: "file" | "stylesheet" | "token" | "package"
  name: string
  /** Identifies the difference, and is the same on any machine. */
  id: string
}

/** Which edits can change the look of what. */
export interface Reach {
  /** The edits that reach every preview: to the root layout, its providers and the page's CSS. */
  page: Edit[]
  /** The edits to these files and to all that they depend on, on one side. */
  ofFiles(side: keyof Sides, files: string[]): Edit[]
  /** The edits to the tokens that a component uses, itself or through the components that it renders. */
  ofTokens(slug: string): Edit[]
  /**
   * The edits that reach one of the app's pages, from its files on each side and through the files that `enters`
   * accepts. `tokensIn` gives the changed tokens that a file uses.
   */
  ofPage(
    before: string[],
    after: string[],
    enters: (file: string) => boolean,
    tokensIn: (file: string) => string[],
  ): Edit[]
  /** The files that run around every preview, on either side. */
  around: Set<string>
  /** The page's own stylesheets, on either side. */
  stylesheets: Set<string>
  /** Tailwind 3's config and the modules that it loads, on either side. */
  themeModules: Set<string>
  /** The stylesheets that a script imports, in order. */
  entryStylesheets(side: keyof Sides): string[]
}

export interface ReachInput {
  project: Project
  analysis: { manifest: Manifest; pageTokens: string[] }
  files: AppFiles
  versions: Versions
  sides: Sides
  changes: SystemChange[]
  /** By name, each with its versions. */
  packages: Map<string, string>
}

const PAGE_PACKAGES = ["next", "react", "react-dom", "tailwindcss"]
const CSS_CONFIG = /^(postcss|tailwind)\.config\.\w+$/

export const isCssModule = (file: string) => file.endsWith(".module.css")

export const distinct = (edits: Edit[]) => [
  ...new Map(edits.map((edit) => [`${edit.kind} ${edit.name}`, edit])).values(),
]

export function openReach(input: ReachInput): Reach {
  const { project, analysis, files, versions, sides, changes, packages } = input
  const { rootLayout, config } = project
  const graphs = {
    before: openDependencies(sides.before, files),
    after: openDependencies(sides.after, files),
  }
  const onBothSides = (reach: (graph: DependencyGraph) => Iterable<string>) =>
    new Set([...reach(graphs.before), ...reach(graphs.after)])

  const stylesheets = onBothSides((graph) =>
    [...graph.reach([rootLayout, ...(config.cssEntry ? [config.cssEntry] : [])])].filter(
      (file) => isStylesheet(file) && !isCssModule(file),
    ),
  )
  const beside = filesBesidePreviews(analysis.manifest)
  // An edit to Tailwind 3's config counts as one to the page's CSS, which the baseline's side can compile.
  const themeFile = analysis.manifest.theme.tailwind3?.config
  const themeModules = onBothSides((graph) => graph.reach(themeFile ? [themeFile] : []))
  const configs = [...files.paths(), ...versions.removed].filter(
    (file) => CSS_CONFIG.test(file) && file !== themeFile,
  )
  const roots = [rootLayout, ...stylesheets, ...configs]
  const around = onBothSides((graph) => [
    ...graph.reach(roots, (file) => !beside.has(file) && file !== themeFile),
    ...graph.reach(config.wrapper ? [config.wrapper] : []),
  ])

  /** An import in an unchanged file leads elsewhere if an index file has changed. */
  function rerouting(file: string): string | undefined {
    const [before, after] = [graphs.before, graphs.after].map((graph) =>
      String(graph.of(file).files.toSorted()),
    )
    return before === after ? undefined : `${before} → ${after}`
  }
  const fileEdit = memoize((name: string): Edit[] => {
    const id = stylesheets.has(name) ? undefined : (versions.editOf(name) ?? rerouting(name))
    return id ? [{ kind: "file", name, id }] : []
  })
  const packageEdit = (name: string): Edit[] => {
    const id = packages.get(name)
    return id ? [{ kind: "package", name, id }] : []
  }
  const editsIn = (graph: DependencyGraph, reached: Iterable<string>) =>
    [...reached].flatMap((file) => [...fileEdit(file), ...graph.of(file).packages.flatMap(packageEdit)])

  const tokenChanges = changes.filter(({ kind }) => kind === "token")
  const declarations = new Map(tokenChanges.map(({ name }): [string, string[]] => [name, []]))
  const ofStylesheets = [...stylesheets, ...themeModules].filter(versions.editOf).flatMap((name): Edit[] => {
    const others: string[] = []
    const texts = [versions.oldText(name), versions.newText(name)] as const
    for (const { text, variable = "" } of isStylesheet(name)
      ? cssEdits(...texts)
      : configEdits(name, ...texts))
      (declarations.get(variable) ?? others).push(text)
    return others.length > 0 ? [{ kind: "stylesheet", name, id: others.sort().join("\n") }] : []
  })
  const tokensBySlug = new Map<string, Edit[]>()
  const tokenEdits = new Map<string, Edit>()
  for (const { name, change, details, affects } of tokenChanges) {
    const id = [change, ...details, ...(declarations.get(name) ?? []).sort()].join("\n")
    const edit: Edit = { kind: "token", name, id }
    for (const slug of affects) append(tokensBySlug, slug, edit)
    tokenEdits.set(name, edit)
  }
  const composes = new Map(previewed(analysis.manifest).map(({ slug, usage }) => [slug, usage?.composes]))

  const editsOfTokens = (names: string[]) => names.flatMap((name) => tokenEdits.get(name) ?? [])
  const ofWholePage = [
    ...PAGE_PACKAGES.flatMap(packageEdit),
    ...editsIn(graphs.after, [...themeModules].filter(sides.after.has)).filter(
      ({ kind }) => kind === "package",
    ),
    ...ofStylesheets,
    ...editsOfTokens(analysis.pageTokens),
  ]

  return {
    page: distinct([
      ...editsIn(graphs.before, [...around].filter(sides.before.has)),
      ...editsIn(graphs.after, [...around].filter(sides.after.has)),
      ...ofWholePage,
    ]),
    ofPage(before, after, enters, tokensIn) {
      const old = graphs.before.reach([...before, ...configs], enters)
      const now = [...graphs.after.reach([...after, ...configs], enters)]
      const tokens = now.filter((file) => !stylesheets.has(file)).flatMap(tokensIn)
      return [
        ...editsIn(graphs.before, old),
        ...editsIn(graphs.after, now),
        ...editsOfTokens(tokens),
        ...ofWholePage,
      ]
    },
    ofFiles: (side, some) => distinct(editsIn(graphs[side], graphs[side].reach(some))),
    ofTokens: (slug) =>
      withComposed([slug], (each) => composes.get(each), Number.POSITIVE_INFINITY).flatMap(
        (each) => tokensBySlug.get(each) ?? [],
      ),
    around,
    stylesheets,
    themeModules,
    entryStylesheets(side) {
      const seen = new Set<string>()
      function visit(file: string): string[] {
        if (seen.has(file)) return []
        seen.add(file)
        return stylesheets.has(file)
          ? [file]
          : isStylesheet(file)
            ? []
            : graphs[side].of(file).files.flatMap(visit)
      }
      return visit(rootLayout)
    },
  }
}
