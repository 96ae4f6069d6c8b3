// The DOM does not say which component rendered a node, least of all through a portal. React stores that
// in a fiber, which it keeps on the node under a private key. Only the adapters use fibers.
import type { Context } from "react"

export interface Fiber {
  return: Fiber | null
  child: Fiber | null
  sibling: Fiber | null
  key: string | null
  alternate: Fiber | null
  elementType: unknown
  type: unknown
  stateNode: unknown
  memoizedProps: Record<string, unknown> | string | null
  memoizedState: Hook | null
  /** Only in development. For a server component, it is an object with that component's name. */
  _debugOwner?: DebugOwner | null
  /** Only in development: the stack of the call that created the element. */
  _debugStack?: Error | null
  /** Only in development. Has an entry for each server component that returned this element. */
  _debugInfo?: { name?: string; props?: Record<string, unknown> | null }[] | null
  dependencies: { firstContext: ContextRead | null } | null
}

interface Hook {
  memoizedState: unknown
  queue?: { dispatch?: Setter | null } | null
  next: Hook | null
}

export type Setter = (value: boolean) => void

interface ContextRead {
  context: Context<unknown>
  memoizedValue: unknown
  next: ContextRead | null
}

export type DebugOwner = Partial<Fiber> & {
  name?: string
  owner?: DebugOwner | null
  debugStack?: Error | null
}

export function fiberOf(node: Node): Fiber | undefined {
  const key = Object.keys(node).find((name) => name.startsWith("__reactFiber$"))
  return key ? Reflect.get(node, key) : undefined
}

export function nearestFiber(node: Node | null): Fiber | null {
  return node && (fiberOf(node) ?? nearestFiber(node.parentNode))
}

/** A fiber and its ancestors, innermost first. */
export function pathFrom(fiber: Fiber | null): Fiber[] {
  const path: Fiber[] = []
  for (let at = fiber; at; at = at.return) path.push(at)
  return path
}

/** The root of the tree that React has committed in this document. */
export function rootFiber(page: Document): Fiber | undefined {
  // The Pages Router renders into an element.
  const fields = [page, page.getElementById("__next")].flatMap((container) =>
    Object.entries<Fiber>(Object(container)),
  )
  const [, first] = fields.find(([key]) => key.startsWith("__reactContainer$")) ?? []
  return (first?.stateNode as { current?: Fiber } | undefined)?.current
}

/** A fiber and its descendants, parents first. */
export function* below(top: Fiber): Generator<Fiber> {
  const waiting = [top]
  for (let fiber = waiting.pop(); fiber; fiber = waiting.pop()) {
    yield fiber
    if (fiber.sibling && fiber !== top) waiting.push(fiber.sibling)
    if (fiber.child) waiting.push(fiber.child)
  }
}

/** The contexts that a fiber and its descendants read, with their values. */
export function contextsRead(top: Fiber): Map<Context<unknown>, unknown> {
  const values = new Map<Context<unknown>, unknown>()
  for (const { dependencies } of below(top))
    for (let read = dependencies?.firstContext; read; read = read.next)
      values.set(read.context, read.memoizedValue)
  return values
}

/** The name that React's tools show for a component. A build minifies it. */
export function nameOfType(type: unknown): string | undefined {
  const { displayName, name, render, type: inner } = Object(type)
  return displayName || name || (render || inner ? nameOfType(render ?? inner) : undefined)
}
