import { ATTRIBUTE } from "@vitrine/manifest"

const SELF_PAINTING = "img, canvas, video, audio, iframe, input, select, textarea, progress, meter"
const SVG_SHAPES = "path, circle, ellipse, line, polygon, polyline, rect, use, image"

/** Stands for paint that has more than one colour, such as an image or a shadow. */
export const MULTICOLOR = "picture"

/** Every element and text under `root`, except those in the hidden container of a caller or in a skipped element. */
export function* nodesUnder(root: Node, isSkipped?: (element: Element) => boolean): Generator<Node> {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT, (node) =>
    node instanceof Element && (node.hasAttribute(ATTRIBUTE.offstage) || isSkipped?.(node))
      ? NodeFilter.FILTER_REJECT
      : NodeFilter.FILTER_ACCEPT,
  )
  for (let node: Node | null = root; node; node = walker.nextNode()) yield node
}

/** The first node under `root` that paints something and passes the test. */
export function findPainted(root: Node, test: (node: Node) => boolean = () => true): Node | undefined {
  for (const node of nodesUnder(root)) if (test(node) && paints(node)) return node
  return undefined
}

/** How far to the right anything under `root` is painted. */
export function paintedRightEdge(root: Element): number {
  const range = document.createRange()
  let end = 0
  findPainted(root, (node) => {
    range.selectNode(node)
    if (paints(node)) end = Math.max(end, range.getBoundingClientRect().right)
    return false
  })
  return end
}

export function paints(node: Node): boolean {
  if (node instanceof Element) return isVisible(node) && paintColorsOf(node).length > 0
  if (!node.textContent?.trim() || !node.parentElement) return false
  let parent = node.parentElement
  while (parent.parentElement && getComputedStyle(parent).display === "contents")
    parent = parent.parentElement
  return isVisible(parent)
}

export function isVisible(element: Element, { evenIfClear = false } = {}): boolean {
  const { width, height } = element.getBoundingClientRect()
  // A hairline or a straight SVG stroke is visible. A 1px box that exists for screen readers is not.
  const sized = Math.max(width, height) > 1 && (Math.min(width, height) > 0 || element instanceof SVGElement)
  return (
    sized &&
    !isOutOfSight(element) &&
    element.checkVisibility?.({ opacityProperty: !evenIfClear, visibilityProperty: true }) !== false
  )
}

/** Whether the element is off the side of the page, or is clipped by an ancestor that has no size. */
function isOutOfSight(element: Element): boolean {
  const { left, right } = element.getBoundingClientRect()
  if (right <= 0 || left >= document.documentElement.scrollWidth) return true
  for (let at: Element | null = element; at; at = at.parentElement) {
    const { overflow, position, display } = getComputedStyle(at)
    const { width, height } = at.getBoundingClientRect()
    if (at !== element && overflow !== "visible" && display !== "contents" && Math.min(width, height) <= 1)
      return true
    if (position === "fixed") break
  }
  return false
}

/** The colours that a node paints with. */
export function paintColorsOf(node: Node): string[] {
  if (!(node instanceof Element)) {
    const { parentElement: parent } = node
    if (!parent || parent instanceof SVGElement) return [MULTICOLOR]
    const { color, textShadow, webkitTextStrokeWidth } = getComputedStyle(parent)
    return textShadow === "none" && !Number.parseFloat(webkitTextStrokeWidth) ? [color] : [MULTICOLOR]
  }
  if (node.matches(SELF_PAINTING) || node.shadowRoot) return [MULTICOLOR]
  if (node.matches(SVG_SHAPES)) {
    const { fill, stroke } = getComputedStyle(node)
    if (node.matches("use, image") || `${fill}${stroke}`.includes("url(")) return [MULTICOLOR]
    return [fill, stroke].filter((color) => color !== "none")
  }
  return [null, "::before", "::after"].flatMap((pseudo) => {
    const style = getComputedStyle(node, pseudo)
    if (pseudo && ["none", "normal"].includes(style.content)) return []
    if (style.backgroundImage !== "none" || style.boxShadow !== "none") return [MULTICOLOR]
    const borders = ["top", "right", "bottom", "left"]
      .filter((side) => Number.parseFloat(style.getPropertyValue(`border-${side}-width`)) > 0)
      .map((side) => style.getPropertyValue(`border-${side}-color`))
    const letters = pseudo && style.content !== '""' ? [MULTICOLOR] : []
    return [...borders, ...letters, style.backgroundColor].filter((color) => !isClear(color))
  })
}

/** A computed colour ends with its alpha, unless it is opaque. */
function isClear(color: string): boolean {
  return /^rgba\(.*, 0\)$|\/ 0\)$/.test(color)
}
