import { posix } from "node:path"
import { append, type Preview, type Route, type Screen } from "@vitrine/manifest"
import { memoize } from "../../cache/memoize.ts"
import { isExampleFile } from "../../source/file-names.ts"
import { type LinkTable, referrersIn } from "../../usage/links.ts"
import { type AppFacts, membersOf, statesOf } from "../../usage/read-usage.ts"
import { foldersOf, type RouteFile } from "../../usage/routes.ts"
import { type AppPage, generatorsOf, linkingPageOf, readPages, sampleParam, valuesFor } from "./app-pages.ts"
import { type RouteFacts, type RoutePart, readRouteFacts } from "./route-facts.ts"

/** What a component, or anything that it renders or calls, reads from the route. */
interface RouteUse {
  parts: Set<RoutePart>
  names: Set<string>
}

/** The page with the lowest cost wins. A later row only breaks a tie in the rows before it. */
const COSTS: { reason: string; of(page: AppPage, routeUse: RouteUse): number }[] = [
  {
    reason: "lacks a parameter that the component names",
    of: ({ parameters }, { names }) => -parameters.filter(({ name }) => names.has(name)).length,
  },
  {
    reason: "has parameters though the component reads none, or the reverse",
    of: ({ parameters }, { parts }) => Number(parameters.length > 0 !== parts.has("params")),
  },
  {
    reason: "is the home page, where a breadcrumb is empty",
    of: ({ segments }, { parts }) => Number(segments.length === 0 && parts.has("path")),
  },
  { reason: "has no link to it, so a menu marks nothing", of: ({ links }) => Number(links.length === 0) },
  {
    reason: "lies deep, or too shallow to give a breadcrumb two steps",
    of: ({ segments }, { parts }) => Math.abs(segments.length - (parts.has("path") ? 2 : 0)),
  },
]

/** Gives each preview the route that it simulates. This joins cached facts, and reads no syntax. */
export function withRoutes(app: AppFacts, previews: Omit<Preview, "route">[], screens: Screen[]): Preview[] {
  const { project, source, families, sites, links, routes } = app
  const factsOf = source.results.cached("route facts", (file: string) => readRouteFacts(source, file))
  const facts = source.files.filter((file) => !isExampleFile(file)).map((file) => factsOf(file))
  const pages = readPages(
    project,
    routes.files.map(({ file }) => file),
    facts,
  )
  const readsOf = spreadReads(facts, links)
  const generators = memoize((page: AppPage) => generatorsOf(project, source, routes, page))
  const linkingPage = memoize((page: AppPage) => linkingPageOf(source, routes, pages, page))
  /** The pages under a folder, or else under the nearest parent folder that has any. */
  const pagesNear: (folder: string) => RouteFile[] = memoize((folder) => {
    const inside = routes.files.filter(
      ({ file }) => pages.has(file) && (folder === "." || file.startsWith(`${folder}/`)),
    )
    return inside.length > 0 || folder === "." ? inside : pagesNear(posix.dirname(folder))
  })
  function cheapestOf(candidates: RouteFile[], routeUse: RouteUse) {
    let best: { page: AppPage; user: string } | undefined
    for (const { file: user, pages: served } of candidates)
      for (const page of served.flatMap((file) => pages.get(file) ?? []))
        if (!best || isCheaper(page, best.page, routeUse)) best = { page, user }
    return best
  }
  /**
   * Memoized, because all of a kit's unused components would compare every page of the app in the same way.
   */
  const cheapestNear = memoize((key: string) => {
    const [folder, parts, names] = JSON.parse(key) as [string, RoutePart[], string[]]
    return cheapestOf(pagesNear(folder), { parts: new Set(parts), names: new Set(names) })
  })
  // Any page will do for a component that reads only the locale.
  const isReal = (name: string) => project.rootLayout.includes(`[${name}]`)

  function routeOf(file: string, members: string[], { modules }: Omit<Preview, "route">): Route {
    // A page that an example runs as a caller loads the component's data by its own parameters.
    const callers = modules
      .flatMap(({ imports }) => imports)
      .flatMap(({ from }) => ("file" in from && pages.has(from.file) ? factsOf(from.file).reads : []))
    const reads = [...members.flatMap((declared) => readsOf.get(declared) ?? []), ...callers].filter(
      ({ names }) => names.length === 0 || !names.every(isReal),
    )
    const routeUse = {
      parts: new Set(reads.map(({ part }) => part)),
      names: new Set(reads.flatMap(({ names }) => names)),
    }
    const users = members.flatMap((declared) => routes.reaching.get(declared) ?? [])
    const best =
      users.length > 0
        ? cheapestOf(users, routeUse)
        : cheapestNear(JSON.stringify([posix.dirname(file), [...routeUse.parts], [...routeUse.names]]))

    const samples = Object.fromEntries([...routeUse.names].map((name) => [name, sampleParam(name)]))
    if (!best) return { folders: [], depth: 0, params: samples }
    const { page, user } = best
    const { params, search } = valuesFor(page, routeUse.parts.has("search"))
    // These values cost a request to the server, so they are fetched only for a component that reads them.
    const paramSources = routeUse.parts.has("params") || routeUse.parts.has("path") ? generators(page) : []
    const linking = paramSources.length === 0 && routeUse.parts.has("params") ? linkingPage(page) : undefined
    return {
      folders: page.folders,
      depth: users.length > 0 ? foldersOf(project, user).length : 0,
      params: users.length > 0 ? params : { ...samples, ...params },
      search,
      generators: paramSources.length > 0 ? paramSources : undefined,
      linkedFrom: linking?.folders,
    }
  }

  const familyOf = new Map(families.map((family) => [family.component.slug, family]))
  return previews.flatMap((preview) => {
    const family = familyOf.get(preview.slug)
    if (family)
      return { ...preview, route: routeOf(family.component.file, membersOf(sites, family), preview) }
    const screen = screens.find(({ slug }) => slug === preview.slug)
    return screen ? { ...preview, route: routeOf(screen.file, statesOf(source, screen), preview) } : []
  })
}

function isCheaper(page: AppPage, other: AppPage, routeUse: RouteUse): boolean {
  for (const { of } of COSTS) {
    const difference = of(page, routeUse) - of(other, routeUse)
    if (difference !== 0) return difference < 0
  }
  return false
}

/** For each declaration by id, the calls of route hooks in it and in all that it refers to. */
function spreadReads(facts: RouteFacts[], links: LinkTable): Map<string, RouteFacts["reads"]> {
  const all = facts.flatMap(({ reads }) => reads)
  const usersOf = referrersIn(all.length > 0 ? links : new Map())
  const spread = new Map<string, RouteFacts["reads"]>()
  for (const read of all) {
    const reached = new Set([read.declared])
    for (const id of reached) {
      append(spread, id, read)
      for (const user of usersOf.get(id) ?? []) reached.add(user)
    }
  }
  return spread
}
