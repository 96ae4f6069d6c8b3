import { type AppRoutes, pageAt } from "@vitrine/analyze/app-pages"
import {
  basesFor,
  isKitComponent,
  mismatchesOf,
  type openPool,
  pooledRecording,
} from "@vitrine/analyze/recordings"
import type { PageVisit } from "@vitrine/driver/record"
import {
  amountOfData,
  type Component,
  type FoundUse,
  isUnrecorded,
  type Json,
  partsOfRecorded,
  type RecordedResponse,
  type Recording,
  type Route,
  requestKey,
  taggedOf,
} from "@vitrine/manifest"

export interface Use extends Pick<FoundUse, "isVisible" | "readsRoute"> {
  recording: Recording
}

/** What the app's pages have shown so far. It has private data, and stays in memory. */
export interface Uses {
  add(visit: Pick<PageVisit, "url" | "uses" | "responses">): void
  bySlug: Map<string, Map<string, Use>>
  responses: Map<string, RecordedResponse>
  pages: Set<string>
}

/** A person who types makes a new use with each key. */
const MAX_USES = 200

export function collectUses(components: Component[], routes: AppRoutes, isHeaded: boolean): Uses {
  const componentOf = new Map(components.map((component) => [component.slug, component]))
  const uses: Uses = { bySlug: new Map(), responses: new Map(), pages: new Set(), add }

  /** A server component must be one that the page can render, and then the one whose types fit best. */
  function identify(
    { slugs, isByName, props }: FoundUse,
    page: string,
    pattern: string | undefined,
  ): Component | undefined {
    const candidates = slugs.flatMap((slug) => componentOf.get(slug) ?? [])
    if (!isByName) return candidates[0]
    const isOnPage = (route: string) =>
      !pattern || route === pattern || route.replace(/^(\/\[[^/]+\])+?/, "") === pattern.replace(/^\/$/, "")
    return candidates
      .filter(({ usage }) => usage?.routes.some(isOnPage))
      .sort((a, b) => mismatchesOf({ props, page }, a).length - mismatchesOf({ props, page }, b).length)[0]
  }

  function add({ url, uses: found, responses }: Parameters<Uses["add"]>[0]) {
    const page = url.pathname.slice(routes.basePath.length).replace(/(?<=.)\/$/, "") || "/"
    const time = new Date().toISOString()
    uses.pages.add(page)
    for (const response of responses) uses.responses.set(requestKey(response), response)
    for (const use of found) {
      const { slug } = identify(use, page, pageAt(routes, url)) ?? {}
      if (!slug) continue
      const { props, route, isVisible, readsRoute } = use
      // A kit's context, such as a sidebar's, holds the state of the page and no data.
      const providers = use.providers.filter((provider) => !isKitComponent(provider))
      const recording = {
        page,
        isHeaded: isHeaded || undefined,
        time,
        route,
        props,
        providers: providers.length > 0 ? providers : undefined,
      }
      const known = uses.bySlug.get(slug) ?? new Map<string, Use>()
      uses.bySlug.set(slug, known)
      const key = identityOf(recording, readsRoute)
      const isBetter = known.has(key) ? isVisible && !known.get(key)?.isVisible : known.size < MAX_USES
      if (isBetter) known.set(key, { recording, isVisible, readsRoute })
    }
  }
  return uses
}

/** Two uses with the same identity are one. A time of day does not tell them apart, since it is often the clock's. */
export function identityOf({ props, providers, route }: Recording, readsRoute: boolean): string {
  const data = [props, providers, readsRoute && [route?.params, route?.search]]
  return JSON.stringify(data).replace(/(\d{4}-\d\d-\d\d)T[\d:.]+Z/g, "$1")
}

/** Past this, more rows do not make a use better. */
const ENOUGH_DATA = 60

/** Higher is better filled. Several filled props count for more than one long list. */
export function fillOf({ props, providers = [], responses = [] }: Recording): number {
  const values = [
    ...Object.values(props),
    ...providers.flatMap(({ values, props }) => [values, props]),
    ...responses.map(({ json, text }) => json ?? text ?? null),
  ]
  return values.reduce<number>(
    (sum, value) => sum + Math.log2(1 + Math.min(ENOUGH_DATA, amountOfData(value))),
    0,
  )
}

/** What decides how a use looks, apart from its text: which props it has, its flags and options, and its empty lists. */
function shapeOf(value: Json, depth = 0): string {
  if (Array.isArray(value)) return value.length > 0 ? "list" : "[]"
  if (typeof value === "string") return /^[a-z_-]{0,16}$/.test(value) ? value : "text"
  if (typeof value !== "object" || value === null) return typeof value === "number" ? "number" : String(value)
  return (
    taggedOf(value)?.$ ??
    (depth > 1
      ? "object"
      : Object.entries(value)
          .map(([name, item]) => `${name}:${shapeOf(item, depth + 1)}`)
          .join())
  )
}

const isData = (value: Json) => typeof value === "object" && !isUnrecorded(value) && amountOfData(value) > 0
export const hasCode = (value: Json): boolean =>
  taggedOf(value)?.$ === "code" || partsOfRecorded(value).some(hasCode)

/** The recordings to try for a component, the best first. */
export function candidatesFor(
  component: Component,
  uses: Use[],
  pool: ReturnType<typeof openPool>,
  route: Route | undefined,
): Recording[] {
  const isKit = isKitComponent(component)
  const ranked = uses
    .filter(
      ({ recording }) =>
        !isKit || Object.values(recording.props).some((value) => isData(value) && !hasCode(value)),
    )
    .sort((a, b) => Number(b.isVisible) - Number(a.isVisible) || fillOf(b.recording) - fillOf(a.recording))
  const [best] = ranked
  const filled = ranked
    .filter(({ recording }) => best && fillOf(recording) >= fillOf(best.recording) / 2)
    .map(({ recording }) => recording)
  const shapes = filled.map(({ props }) => shapeOf(props))
  const isFirstOfShape = (_: Recording, index: number) => shapes.indexOf(shapes[index] ?? "") === index
  const real = [
    ...filled.filter(isFirstOfShape),
    ...filled.filter((each, index) => !isFirstOfShape(each, index)),
  ]

  const [base] = basesFor(component, best?.recording ?? { props: {} })
  const pooled = base && !isKit ? pooledRecording(pool, component, base, route) : undefined
  if (!pooled || !best) return pooled ? [pooled] : real
  // A closed dialog has no data yet, and a page may have had none for a list.
  const { props, providers, route: ownRoute, time } = best.recording
  const gaps = Object.entries(pooled.props).filter(([name, value]) => {
    const isNeeded =
      Array.isArray(value) || component.props.some((prop) => prop.name === name && prop.required)
    return isNeeded && amountOfData(props[name] ?? null) === 0 && typeof props[name] !== "number"
  })
  if (gaps.length === 0) return real
  const completed = { time, route: ownRoute, props: { ...props, ...Object.fromEntries(gaps) }, providers }
  return best.isVisible && Object.values(props).some(isData)
    ? real
    : [completed, ...(best.isVisible ? real : real.slice(0, 1))]
}
