import { groupBy, type StyleTrace } from "@vitrine/manifest"
import { LAYOUT_PROPERTIES } from "../page/properties.ts"
import type { DomSnapshot, SnapshotNode } from "../page/read-snapshot.ts"
import { type Differences, type StyleDifference, sizeOf } from "./differences.ts"
import type { Matching } from "./match.ts"
import { type HasChanged, type Source, sourceOf } from "./source.ts"
import { nameOf, shortened, step } from "./values.ts"

export interface Cause {
  /** "padding 12 → 16 px" */
  what: string
  source?: Source
  /** Before and after, in hex, where the value is a colour. */
  colors?: [string, string]
}

export const causeText = ({ what, source }: Cause) => (source ? `${what}, from ${source.text}` : what)
export const distinct = (causes: Cause[]) => [
  ...new Map(causes.map((cause) => [causeText(cause), cause])).values(),
]

export interface Evidence {
  snapshots: [before: DomSnapshot, after: DomSnapshot]
  differences: Differences
  /** For each side, for each of the differences of style, for each of its properties. */
  traces: [before: StyleTrace[][], after: StyleTrace[][]]
  hasChanged: HasChanged
}

/** A script sets these as it places a menu or fits a chart. */
const SET_BY_SCRIPTS = /^(transform|translate|top|right|bottom|left)$|width$|height$/
const FOLLOWS_FONT_SIZE = /^(line-height|letter-spacing)$/

/**
 * The edits behind a difference. A side effect, such as a box that has grown or a menu
 * that has moved, is named only if no edit is found.
 */
export function explain(evidence: Evidence, known: Cause[]): Cause[] {
  const { differences, snapshots } = evidence
  const styles = differences.styles.flatMap((difference, at) => styleCauses(difference, at, evidence))
  const levels = [
    [...known, ...editsIn(evidence)],
    [...styles, ...shapeCauses(differences)],
    boxCauses(differences),
  ]
  return distinct(levels.find((causes) => causes.length > 0) ?? [pixelCause(snapshots[1])])
}

/** The edits that show in a whole sheet, or in one of its cells. */
export function editsIn(evidence: Evidence, cell?: string): Cause[] {
  const { pairs, removed, added, styles } = evidence.differences
  const isIn = (node: SnapshotNode) => cell === undefined || node.cell === cell
  const own = {
    pairs: pairs.filter(([node]) => isIn(node)),
    removed: removed.filter(isIn),
    added: added.filter(isIn),
  }
  const ofStyles = styles.flatMap((each, at) => (isIn(each.pair[1]) ? styleCauses(each, at, evidence) : []))
  return distinct([...ofStyles.filter(({ follows }) => !follows), ...contentCauses(own, evidence.snapshots)])
}

function styleCauses({ pair, values }: StyleDifference, at: number, { traces, hasChanged }: Evidence) {
  const isResized = values.some(([property]) => property === "font-size")
  const found = values.map(([property, before, after], place) => {
    const [earlier, later] = traces.map((side) => side[at]?.[place])
    const source = earlier && later && sourceOf(earlier, later, hasChanged)
    const isInline = [earlier, later].every((trace) => trace?.declaration?.selector === undefined)
    const follows = source
      ? (isInline && LAYOUT_PROPERTIES.has(property) && SET_BY_SCRIPTS.test(property)) ||
        (isResized && [...earlier.tokens, ...later.tokens].some(({ paired }) => paired))
      : LAYOUT_PROPERTIES.has(property) || FOLLOWS_FONT_SIZE.test(property)
    return { property, before, after, source, follows }
  })
  const alike = groupBy(found, ({ property: _, ...rest }) => JSON.stringify(rest))
  return [...alike.values()].flatMap(([first, ...others]) => {
    if (!first) return []
    const { before, after, source, follows } = first
    const name = nameOf([first, ...others].map(({ property }) => property))
    const isColor = [before, after].every((value) => /^#\w+$/.test(value))
    const what = `${pair[1].tag === "page" ? "page " : ""}${name} ${step(before, after)}`
    const cause: Cause = { what, source, colors: isColor ? [before, after] : undefined }
    return { ...cause, follows }
  })
}

function contentCauses({ pairs, removed, added }: Matching, [before, after]: Evidence["snapshots"]): Cause[] {
  const edits = pairs
    .filter((pair) => pair.some(({ isVisible }) => isVisible))
    .flatMap(([from, to]) => {
      if (from.text !== to.text)
        return `text ${shortened(from.text, to.text)
          .map((text) => `“${text}”`)
          .join(" → ")}`
      return to.tag === "img" && from.picture !== to.picture
        ? `image ${step(from.picture ?? "", to.picture ?? "")}`
        : []
    })
  const [gone, come] = [outermost(removed, before), outermost(added, after)]
  return [
    ...edits,
    ...gone.map((name) => `${name} ${come.includes(name) ? "moved" : "removed"}`),
    ...come.filter((name) => !gone.includes(name)).map((name) => `${name} added`),
  ].map((what) => ({ what }))
}

/** Describes the visible nodes among these, without their descendants. */
function outermost(unmatched: SnapshotNode[], { nodes }: DomSnapshot): string[] {
  const left = new Set(unmatched)
  return unmatched.flatMap((node) => {
    if (!left.has(node)) return []
    const inside = subtree(node, nodes)
    // A new wrapper around existing content counts only if it paints something itself.
    const isWhole = inside.every((each) => left.has(each))
    const own = isWhole ? inside : [node]
    for (const each of own) left.delete(each)
    return own.some(({ isVisible }) => isVisible) ? describe(node, own) : []
  })
}

function subtree(node: SnapshotNode, nodes: SnapshotNode[]): SnapshotNode[] {
  const start = nodes.indexOf(node)
  const end = nodes.findIndex(({ depth }, at) => at > start && depth <= node.depth)
  return nodes.slice(start, end === -1 ? undefined : end)
}

function describe({ tag, pseudo, picture }: SnapshotNode, inside: SnapshotNode[]): string {
  const [text] = shortened(inside.flatMap((each) => each.text || []).join(" "), "")
  if (text) return `“${text}”`
  return tag === "img" && picture ? `image ${picture}` : `<${tag}>${pseudo ?? ""}`
}

function shapeCauses({ pairs }: Differences): Cause[] {
  const isRedrawn = pairs.some(([from, to]) => from.picture !== to.picture)
  return isRedrawn ? [{ what: "an SVG shape is drawn differently" }] : []
}

/** The last resized node has no resized descendant, so the change started there. */
function boxCauses({ pairs }: Differences): Cause[] {
  const resized = pairs.findLast(([from, to]) => sizeOf(from) !== sizeOf(to))
  if (resized)
    return [{ what: `${describe(resized[1], [resized[1]])} ${resized.map(sizeOf).join(" → ")} px` }]
  const moved = pairs.find(([from, to]) => to.isVisible && String(from.box) !== String(to.box))
  if (!moved) return []
  const [[x0, y0], [x1, y1]] = [moved[0].box, moved[1].box]
  return [
    {
      what: `${describe(moved[1], [moved[1]])} moved by ${Number(Math.hypot(x1 - x0, y1 - y0).toFixed(1))} px`,
    },
  ]
}

function pixelCause({ nodes }: DomSnapshot): Cause {
  const pictures = nodes
    .filter(({ tag }) => /^(img|canvas|video|iframe)$/.test(tag))
    .map((node) => describe(node, []))
  const names = [...new Set(pictures)].slice(0, 3).join(" or ")
  return {
    what: `pixels differ${names ? `, perhaps in ${names}` : ", though boxes, text and styles are the same"}`,
  }
}
