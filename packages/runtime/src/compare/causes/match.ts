import { groupBy } from "@vitrine/manifest"
import { diffArrays } from "diff"
import type { DomSnapshot, SnapshotNode } from "../page/read-snapshot.ts"

export type Pair = [before: SnapshotNode, after: SnapshotNode]

export interface Matching {
  pairs: Pair[]
  removed: SnapshotNode[]
  added: SnapshotNode[]
}

/** Keys by which two nodes match, strictest first. Each is used on the nodes that the earlier ones left unmatched. */
const MATCH_KEYS: ((node: SnapshotNode) => string)[] = [
  ({ tag, pseudo, classes, text }) => `${tag}${pseudo} ${classes} ${text}`,
  ({ tag, pseudo, classes, text }) => text || `${tag}${pseudo} ${classes}`,
  ({ tag, pseudo, classes }) => `${tag}${pseudo} ${classes}`,
  ({ tag, pseudo, text }) => `${tag}${pseudo} ${text === ""}`,
]
/** Aligning two lists costs their length times their difference. */
const MAX_EDITS = 1000

/** Pairs the nodes of the two sides, cell by cell. A cell that only one side has is left out. */
export function matchNodes(before: DomSnapshot, after: DomSnapshot): Matching {
  const matching: Matching = { pairs: [], removed: [], added: [] }
  const [earlier, later] = [before, after].map(({ nodes }) => groupBy(nodes, ({ cell }) => cell))
  for (const cell of new Set(["", ...after.cells.filter((each) => before.cells.includes(each))]))
    align(earlier?.get(cell) ?? [], later?.get(cell) ?? [], MATCH_KEYS, matching)
  return matching
}

function align(
  before: SnapshotNode[],
  after: SnapshotNode[],
  [keyOf, ...weaker]: typeof MATCH_KEYS,
  matching: Matching,
) {
  const pair = (from: SnapshotNode[], to: SnapshotNode[]) => {
    for (const [at, node] of from.entries()) matching.pairs.push([node, to[at] ?? node])
  }
  const shapeOf = (nodes: SnapshotNode[]) =>
    nodes.map(({ tag, pseudo, depth }) => `${tag}${pseudo}${depth}`).join()
  // If one of several similar items has changed, an alignment would report one removed and one added.
  if (shapeOf(before) === shapeOf(after)) return pair(before, after)
  if (!keyOf) {
    matching.removed.push(...before)
    matching.added.push(...after)
    return
  }

  const runs = diffArrays(before.map(keyOf), after.map(keyOf), { maxEditLength: MAX_EDITS }) ?? []
  const [done, at] = [
    { before: 0, after: 0 },
    { before: 0, after: 0 },
  ]
  for (const { added, removed, count } of runs) {
    if (!added && !removed) {
      align(before.slice(done.before, at.before), after.slice(done.after, at.after), weaker, matching)
      pair(before.slice(at.before, at.before + count), after.slice(at.after, at.after + count))
      Object.assign(done, { before: at.before + count, after: at.after + count })
    }
    if (!added) at.before += count
    if (!removed) at.after += count
  }
  align(before.slice(done.before), after.slice(done.after), weaker, matching)
}
