import type { Context } from "react"
import { kindOf } from "./react-elements.ts"
import { type Fiber, nearestFiber, pathFrom } from "./react-fiber.ts"

/** The context of a fiber that provides one. In React 18, which a Pages Router app may run, a provider only refers to it. */
export function contextOf({ type }: Fiber): Context<unknown> | undefined {
  const { _context } = Object(type)
  if (kindOf(type) === "react.provider") return _context
  return kindOf(type) === "react.context" && !_context ? (type as Context<unknown>) : undefined
}

/**
 * The fibers that provide a context between a provider component and the children that it was given, outermost
 * first. `path` leads from inside those children up to the provider.
 */
export function providingFibers(path: Fiber[], provider: Fiber): Fiber[] {
  const { children } = Object(provider.memoizedProps)
  const inside = path.slice(0, path.indexOf(provider) + 1).reverse()
  const holds = (node: unknown): boolean => node === children || (Array.isArray(node) && node.some(holds))
  const last = inside.findLastIndex(({ memoizedProps }) => holds(Object(memoizedProps).children))
  return inside.slice(0, last + 1).filter(contextOf)
}

/** The contexts that the nearest provider of this type gives to the child that rendered this node. */
export function contextsProvidedBy(type: unknown, node: Node): Context<unknown>[] {
  const path = pathFrom(nearestFiber(node))
  const provider = path.find(({ elementType }) => elementType === type)
  return provider ? providingFibers(path, provider).flatMap((fiber) => contextOf(fiber) ?? []) : []
}
