// The DOM does not say which component drew a node, least of all through a portal. React keeps that
// on the node, under a private key that its own developer tools rely on. Only this file knows of it.

interface Fiber {
  return: Fiber | null
  elementType: unknown
  stateNode: unknown
}

function fiberOf(node: Node): Fiber | undefined {
  const key = Object.keys(node).find((name) => name.startsWith("__reactFiber$"))
  return key ? Reflect.get(node, key) : undefined
}

export function isReactNode(node: Node): boolean {
  return fiberOf(node) !== undefined
}

/**
 * Whether a node was rendered under this element and, if one is given, by this component. What a
 * library such as a chart adds by hand counts as part of the nearest node that React made.
 */
export function isDrawnBy(node: Node, container: Element, component?: unknown): boolean {
  let fiber: Fiber | null | undefined
  for (let at: Node | null = node; at && !fiber; at = at.parentNode) fiber = fiberOf(at)
  let passed = component === undefined
  for (; fiber; fiber = fiber.return) {
    if (fiber.stateNode === container) return passed && node !== container
    passed ||= fiber.elementType === component
  }
  return false
}
