import { posix } from "node:path"
import {
  isRouteGroup,
  matchRoute,
  type Project,
  parameterOf,
  type Route,
  type RouteParameter,
  type RouteParams,
} from "@vitrine/manifest"
import { kebabCase } from "../../components/names.ts"
import type { Source } from "../../source/open-source.ts"
import { foldersOf, isPage, type RouteTable, roleOf } from "../../usage/routes.ts"
import { textFor } from "../samples/words.ts"
import type { RouteFacts } from "./route-facts.ts"
import { writesAsItRenders } from "./writes.ts"

export interface AppPage {
  file: string
  folders: string[]
  /** The folders that are part of the URL. */
  segments: string[]
  /** Excludes the root layout's parameters, such as a locale, for which a preview has real values. */
  parameters: RouteParameter[]
  /** The app's links to this page. */
  links: Pick<Route, "params" | "search">[]
  /** The ids of the declarations that build links to this page from data. */
  linkers: string[]
}

/**
 * Each pattern is matched against the end of a parameter's name. Any other parameter gets the sample for a
 * prop of that name.
 */
const SAMPLES: [names: RegExp, value: string][] = [
  [/(^|-)(id|page|number|index|step)$/, "1"],
  [/(^|-)year$/, "2025"],
  [/(^|-)(month|day)$/, "03"],
  [/(^|-)slug$/, "release-notes"],
]

export function sampleParam(name: string): string {
  const [, value] = SAMPLES.find(([names]) => names.test(kebabCase(name))) ?? []
  const text = value ?? textFor({ name, owner: "", index: 0 })
  return (typeof text === "string" && text.toLowerCase().match(/\w+/g)?.join("-")) || "overview"
}

/**
 * The app's pages by file, each with the links to it. An intercepting route has no URL of its own, and is
 * left out.
 */
export function readPages(project: Project, routeFiles: string[], facts: RouteFacts[]): Map<string, AppPage> {
  const rootFolders = foldersOf(project, project.rootLayout).filter(parameterOf)
  const pages = routeFiles
    .filter((file) => isPage(project, file) && !file.includes("/(."))
    .map((file): AppPage => {
      const folders = foldersOf(project, file)
      const segments = folders.filter((folder) => !isRouteGroup(folder) && !rootFolders.includes(folder))
      return {
        file,
        folders,
        segments,
        parameters: segments.flatMap((each) => parameterOf(each) ?? []),
        links: [],
        linkers: [],
      }
    })

  const fixed = new Map(pages.map((page) => [`/${page.segments.join("/")}`, page]))
  // As in Next, a static segment comes before a parameter, and a parameter before a catch-all.
  const order = ({ segments }: AppPage) =>
    segments.map((each) => (parameterOf(each) ? 1 + Number(each.includes("...")) : 0)).join("")
  const dynamic = pages
    .filter(({ parameters }) => parameters.length > 0)
    .sort((a, b) => order(a).localeCompare(order(b)))
  const follow = (link: string) => {
    const { pathname, search } = new URL(link, "http://localhost")
    const parts = pathname.split("/").filter(Boolean)
    const page =
      fixed.get(`/${parts.join("/")}`) ?? dynamic.find(({ segments }) => matchRoute(segments, parts))
    return { page, params: page && matchRoute(page.segments, parts), search: search.slice(1) || undefined }
  }
  for (const link of new Set(facts.flatMap(({ links }) => links))) {
    const { page, params, search } = follow(link)
    if (params) page?.links.push({ params, search })
  }
  for (const { link, declared } of facts.flatMap(({ builtLinks }) => builtLinks))
    follow(link).page?.linkers.push(declared)
  return new Map(pages.map((page) => [page.file, page]))
}

export function pagePatterns(project: Project, routes: RouteTable): string[] {
  const pages = [
    ...readPages(
      project,
      routes.files.map(({ file }) => file),
      [],
    ).values(),
  ]
  return [...new Set(pages.map(({ segments }) => `/${segments.join("/")}`))].sort()
}

export function sampleParams(parameters: RouteParameter[]): RouteParams {
  const needed = parameters.filter(({ isOptional }) => !isOptional)
  return Object.fromEntries(
    needed.map(({ name, isList }) => [name, isList ? [sampleParam(name)] : sampleParam(name)]),
  )
}

/** The parameters of the most informative link to the page, or else samples. */
export function valuesFor(
  { parameters, links }: AppPage,
  wantsSearch: boolean,
): Pick<Route, "params" | "search"> {
  const link = (wantsSearch && links.find(({ search }) => search)) || links[0]
  return {
    params: link?.params ?? sampleParams(parameters),
    search: wantsSearch ? link?.search : undefined,
  }
}

/**
 * The files that export `generateStaticParams` and compile, among a page and its layouts below the root
 * layout.
 */
export function generatorsOf(project: Project, source: Source, routes: RouteTable, page: AppPage): string[] {
  if (page.parameters.length === 0) return []
  const isAbove = (layout: string, file: string) => file.startsWith(`${posix.dirname(layout)}/`)
  const layouts = routes.files
    .map(({ file }) => file)
    .filter(
      (file) => roleOf(file) === "layout" && isAbove(file, page.file) && !isAbove(file, project.rootLayout),
    )
    .sort((a, b) => a.length - b.length)
  return [...layouts, page.file].filter((file) => {
    if (!source.exported(file, "generateStaticParams") || source.problemOf(file)) return false
    const { client } = source.needsOf(file)
    return !client || client.onlyWhenCalled
  })
}

/** The shallowest page that links to this one, and that a preview can request without changing data. */
export function linkingPageOf(
  source: Source,
  routes: RouteTable,
  pages: Map<string, AppPage>,
  page: AppPage,
): AppPage | undefined {
  // If the first segment is a parameter, a link to any page would match.
  if (page.parameters.length === 0 || page.links.length > 0 || parameterOf(page.segments[0] ?? ""))
    return undefined
  return page.linkers
    .flatMap((declared) => routes.reaching.get(declared) ?? [])
    .flatMap(({ file }) => pages.get(file) ?? [])
    .filter(({ parameters }) => parameters.length === 0)
    .sort((a, b) => a.segments.length - b.segments.length)
    .find(({ file }) => onlyReads(source, file))
}

function onlyReads(source: Source, file: string): boolean {
  const start = source.exported(file, "default")
  if (start?.kind !== "declared" || source.problemOf(file)) return false
  return source.directiveOf(file) === "client" || !writesAsItRenders(source, start)
}
