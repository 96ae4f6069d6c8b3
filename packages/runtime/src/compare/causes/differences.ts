import { LAYOUT_PROPERTIES } from "../page/properties.ts"
import type { DomSnapshot, SnapshotNode } from "../page/read-snapshot.ts"
import { type Matching, matchNodes, type Pair } from "./match.ts"
import { readable } from "./values.ts"

export interface StyleDifference {
  pair: Pair
  /** Each property that differs, with its two values. */
  values: [property: string, before: string, after: string][]
}

export interface Differences extends Matching {
  styles: StyleDifference[]
}

export function differencesOf(before: DomSnapshot, after: DomSnapshot): Differences {
  const matching = matchNodes(before, after)
  // The cells of a sheet repeat a few styles many times.
  const compared = new Map<string, StyleDifference["values"]>()
  const styles = matching.pairs.flatMap((pair) => {
    const [{ style: from }, { style: to }] = pair
    const values = compared.get(`${from} ${to}`) ?? compare(before.styles[from] ?? {}, after.styles[to] ?? {})
    compared.set(`${from} ${to}`, values)
    return values.length > 0 ? { pair, values } : []
  })
  return { ...matching, styles }
}

/** A property that one side lacks has started or stopped applying, as a border's colour does with its width. */
function compare(before: Record<string, string>, after: Record<string, string>): StyleDifference["values"] {
  return Object.entries(after).flatMap(([property, value]) => {
    const old = before[property]
    if (old === undefined || old === value) return []
    const [from, to] = [readable(property, old), readable(property, value)]
    return from === to ? [] : [[property, from, to]]
  })
}

export const sizeOf = ({ box: [, , width, height] }: SnapshotNode) =>
  [width, height].map((px) => Number(px.toFixed(1))).join(" × ")

/**
 * The differences that count even if no pixel differs: a font weight that this machine's fonts lack, text that is cut off,
 * or the padding of a button with no fill. Different markup with the same pixels does not count.
 */
export function invisibleDifferences(differences: Differences): Differences {
  const { pairs, removed, added } = differences
  if (removed.length + added.length > 0) return { pairs: [], removed: [], added: [], styles: [] }
  const styles = differences.styles.flatMap(({ pair, values }) => {
    const isResized = sizeOf(pair[0]) !== sizeOf(pair[1])
    const counted = values.filter(
      ([property]) =>
        !LAYOUT_PROPERTIES.has(property) || (isResized && /padding|width|height/.test(property)),
    )
    return counted.length > 0 ? { pair, values: counted } : []
  })
  return {
    pairs: pairs.filter(([before, after]) => after.isVisible && before.text !== after.text),
    removed,
    added,
    styles,
  }
}
