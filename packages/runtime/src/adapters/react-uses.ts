// Lists the components that a page of the app renders under `next dev`, for `vitrine record`.
import type { RecordedRoute } from "@vitrine/manifest"
import { contextOf, providingFibers } from "./react-contexts.ts"
import { below, contextsRead, type Fiber, rootFiber } from "./react-fiber.ts"

export interface RenderedUse {
  /** The component, or the name of one that ran on the server. */
  type: unknown
  props: Record<string, unknown>
  elements(): Iterable<Element>
  /** The providers above it whose contexts it reads, outermost first. */
  providers(isProvider: (type: unknown) => boolean): RenderedProvider[]
  route(): { route: RecordedRoute; isRead: boolean } | undefined
}

export interface RenderedProvider {
  type: unknown
  props: Record<string, unknown>
  values: unknown[]
}

export function renderedUses(page: Document): RenderedUse[] {
  const root = rootFiber(page)
  const uses: RenderedUse[] = []
  // A fiber's `return` may point into the previous render, so parents are noted on the way down.
  const parents = new Map<Fiber, Fiber>()
  const pathFrom = (fiber: Fiber | undefined): Fiber[] => {
    const path: Fiber[] = []
    for (let at = fiber; at; at = parents.get(at)) path.push(at)
    return path
  }
  for (const fiber of root ? below(root) : []) {
    for (let child = fiber.child; child; child = child.sibling) parents.set(child, fiber)
    const around = {
      elements: () => elementsOf(fiber),
      providers: (isProvider: (type: unknown) => boolean) => providersOf(fiber, pathFrom(fiber), isProvider),
      route: () => routeOf(fiber, pathFrom(fiber)),
    }
    for (const { name, props } of fiber._debugInfo ?? [])
      if (name && props) uses.push({ type: name, props, ...around })
    if (typeof fiber.type !== "string" && fiber.memoizedProps && typeof fiber.memoizedProps === "object")
      uses.push({ type: typeOf(fiber), props: fiber.memoizedProps, ...around })
  }
  return uses
}

/** A client component that the server or `next/dynamic` renders has a lazy type, which holds the real one. */
function typeOf({ elementType }: Fiber): unknown {
  const { _init, _payload } = Object(elementType)
  try {
    return _init ? _init(_payload) : elementType
  } catch {
    return undefined
  }
}

function* elementsOf(top: Fiber): Generator<Element> {
  for (const { stateNode } of below(top)) if (stateNode instanceof Element) yield stateNode
}

const isOwner = (owner: Fiber, { _debugOwner }: Fiber) =>
  Boolean(_debugOwner) && (owner === _debugOwner || owner.alternate === _debugOwner)

/** In place of the value of a context that a provider's library gives, which is not the app's data. */
const OF_A_LIBRARY = Symbol("library")

function providersOf(
  fiber: Fiber,
  path: Fiber[],
  isProvider: (type: unknown) => boolean,
): RenderedProvider[] {
  const unprovided = new Set<unknown>(contextsRead(fiber).keys())
  const providers = new Set<Fiber>()
  for (const each of path.slice(1)) {
    if (!unprovided.delete(contextOf(each))) continue
    // A provider component also keeps the context's functions working, so it is preferred to the bare context.
    const owner = path.find((above) => isOwner(above, each))
    const wraps = owner && isProvider(typeOf(owner)) && "children" in Object(owner.memoizedProps)
    if (wraps) providers.add(owner)
    else if (isProvider(contextOf(each))) providers.add(each)
  }
  return path
    .filter((each) => providers.has(each))
    .reverse()
    .map((provider) => ({
      type: contextOf(provider) ?? typeOf(provider),
      props: Object(provider.memoizedProps),
      values: contextOf(provider)
        ? []
        : providingFibers(path, provider).map((each) =>
            isOwner(provider, each) ? Object(each.memoizedProps).value : OF_A_LIBRARY,
          ),
    }))
}

type Tree = [segment: string | [name: string, value: string], slots: { children?: Tree }]

/** Next names its contexts in development. */
function routeOf(fiber: Fiber, path: Fiber[]): ReturnType<RenderedUse["route"]> {
  const provided = (name: string) =>
    Object(path.find((each) => contextOf(each)?.displayName === name)?.memoizedProps).value
  const pathname: string | undefined = provided("PathnameContext")
  if (!pathname) return undefined
  const { parentTree, tree = parentTree }: { parentTree?: Tree; tree?: Tree } =
    provided("LayoutRouterContext") ?? {}
  const segments: string[] = []
  for (let at = tree?.[1].children; at; at = at[1].children) {
    const segment = Array.isArray(at[0]) ? at[0][1] : at[0]
    if (segment && !segment.startsWith("__PAGE__")) segments.push(segment)
  }
  const read = [...contextsRead(fiber).keys()].map(({ displayName }) => displayName)
  // The Pages Router's `useRouter` gives both.
  const reads = (name: string) => read.includes(name) || read.includes("RouterContext")
  return {
    route: {
      pathname,
      search: reads("SearchParamsContext") ? String(provided("SearchParamsContext") ?? "") : "",
      params: { ...provided("PathParamsContext") },
      segments,
    },
    isRead: reads("PathParamsContext") || reads("SearchParamsContext"),
  }
}
