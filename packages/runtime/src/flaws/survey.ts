// One look at a whole page, for a coding agent. A stage watches only a component's example, and never for overflow.
import { type Survey, selectorOf } from "@vitrine/manifest"
import { NEXT_ELEMENTS } from "../adapters/next-dom.ts"
import { nodesUnder, paints } from "../dom/paint.ts"
import { FLAWS } from "./flaws.ts"

/** The other flaws may only be a state that is about to end. */
const AT_ONCE = FLAWS.filter(({ minDurationMs }) => minDurationMs <= 100)

export function survey(): Survey {
  const ours = `${NEXT_ELEMENTS}, ${selectorOf("notice")}, ${selectorOf("held")}, ${selectorOf("marker")}`
  const nodes = [...nodesUnder(document.body)].filter((node) => {
    const element = node instanceof Element ? node : node.parentElement
    // The stage's ancestors paint the page's background.
    const isAround = node instanceof Element && node.querySelector(selectorOf("root"))
    return node !== document.body && !isAround && !element?.closest(ours)
  })
  const painted = nodes.filter(paints)
  const idle = { isWaiting: false, expectsLoading: false }
  return {
    flaws: [...AT_ONCE.filter(({ isIn }) => isIn(nodes, idle)).map(({ name }) => name), ...overflowIn(nodes)],
    failures: [...document.querySelectorAll(selectorOf("marker", "failed"))].map(({ textContent }) =>
      String(textContent),
    ),
    classes: [
      ...new Set([...document.querySelectorAll("[class]")].flatMap(({ classList }) => [...classList])),
    ],
    painted: painted.length > 0 ? boxAround(painted.map(rectOf)) : undefined,
  }
}

function rectOf(node: Node): DOMRect {
  if (node instanceof Element) return node.getBoundingClientRect()
  const range = document.createRange()
  range.selectNode(node)
  return range.getBoundingClientRect()
}

function boxAround(rects: DOMRect[]): Survey["painted"] {
  const { left, top, right, bottom } = rects.reduce(
    (all, each) => ({
      left: Math.min(all.left, each.left),
      top: Math.min(all.top, each.top),
      right: Math.max(all.right, each.right),
      bottom: Math.max(all.bottom, each.bottom),
    }),
    { left: Infinity, top: Infinity, right: 0, bottom: 0 },
  )
  return { x: left + scrollX, y: top + scrollY, width: right - left, height: bottom - top }
}

/** Names the first node that makes the page scroll sideways. */
function overflowIn(nodes: Node[]): string[] {
  const { clientWidth, scrollWidth } = document.documentElement
  // The stage's own margin takes room that the component would have in the app.
  const content = document.querySelector(selectorOf("content"))
  const margin = content ? Number.parseFloat(getComputedStyle(content).paddingLeft) : 0
  const excess = Math.round(scrollWidth - clientWidth - margin)
  if (excess <= 1) return []
  const cause = nodes.find((node) => rectOf(node).right > clientWidth + margin + 1 && !isClipped(node))
  const element = cause instanceof Element ? cause : cause?.parentElement
  const classes = element?.getAttribute("class")?.slice(0, 120)
  const text = cause?.textContent?.trim().slice(0, 40)
  const named = element
    ? `, from <${element.localName}${classes ? ` class="${classes}"` : ""}>${text ?? ""}`
    : ""
  return [`content that overflows the width of ${innerWidth} px by ${excess} px${named}`]
}

function isClipped(node: Node): boolean {
  if (node instanceof Element && getComputedStyle(node).position === "fixed") return true
  for (let at = node.parentElement; at && at !== document.body; at = at.parentElement) {
    const { overflowX, position } = getComputedStyle(at)
    if (overflowX !== "visible" || position === "fixed") return true
  }
  return false
}
