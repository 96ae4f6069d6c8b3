// Whether two snapshots would give the same screenshot, for a page that cannot take one.
import { LAYOUT_PROPERTIES } from "../page/properties.ts"
import type { Box, DomSnapshot, SnapshotNode } from "../page/read-snapshot.ts"
import type { Differences } from "./differences.ts"
import { readable } from "./values.ts"

/** With any other value, these change how an element's content is painted, even if it paints nothing itself. */
const NO_EFFECT: Record<string, string> = {
  opacity: "1",
  filter: "none",
  "backdrop-filter": "none",
  "clip-path": "none",
  "mask-image": "none",
  "mix-blend-mode": "normal",
}
/** Layout properties that can change the pixels and move no box. */
const PAINTS_IN_PLACE = /^(transform|rotate|scale|z-index|overflow-[xy])$/
/** These place text within its element, and the text's own box shows the result. */
const PLACES_TEXT = /^(text-align|line-height|white-space-collapse|text-wrap-mode)$/

const rounded = (box: Box | undefined) => box?.map((px) => Math.round(px * 4) / 4)

/** What a node paints and where, without its tag, its classes or its place in the tree. */
function paintOf(node: SnapshotNode, style: Record<string, string>): string | undefined {
  const effects = Object.entries(NO_EFFECT).filter(([name, none]) => (style[name] ?? none) !== none)
  if (!node.isVisible && effects.length === 0) return undefined
  const values = Object.entries(style)
    .filter(([name]) => (node.isVisible ? !LAYOUT_PROPERTIES.has(name) : name in NO_EFFECT))
    .filter(([name]) => !node.textBox || !PLACES_TEXT.test(name))
    .map(([name, value]) => readable(name, value))
  const box = node.isOnlyText && node.textBox ? undefined : rounded(node.box)
  return JSON.stringify([box, rounded(node.textBox), node.text, node.picture, node.drawing, values])
}

const paintsOf = ({ nodes, styles }: DomSnapshot) =>
  nodes.flatMap((node) => paintOf(node, styles[node.style] ?? {}) ?? []).sort()

export function paintsSame(before: DomSnapshot, after: DomSnapshot, { styles }: Differences): boolean {
  const isRepainted = styles.some(({ pair: [, { tag }], values }) =>
    values.some(([property]) => tag === "page" || PAINTS_IN_PLACE.test(property)),
  )
  return !isRepainted && String(paintsOf(before)) === String(paintsOf(after))
}
