import {
  backingVariables,
  type Manifest,
  previewed,
  type ReviewItem,
  type StageSize,
  type SystemChange,
} from "@vitrine/manifest"
import { distinguishingPaths } from "../common/namesakes.ts"

/** A review item, with what the page needs to render its two sides. */
export interface PairData extends Omit<ReviewItem, "files" | "tokens" | "packages"> {
  /** The files, tokens and packages whose edits reach it. */
  edits: string[]
  /** The files among those. */
  files: string[]
  /** The branch adds it, removes it or edits its own file. */
  isEdited: boolean
  /** The modes in which it may differ. */
  modes: string[]
  /** Why the branch has no preview of it. */
  problem?: string
  room?: StageSize
  /** The ids of its examples. */
  examples?: string[]
  /** The part of its file's path that distinguishes it from another component of the same name. */
  place?: string
}

export const pairAnchor = (name: string) => `review-${name}`

/** Components whose own file has changed come first, and then the most used. */
export function pairsOf(manifest: Manifest, changes: SystemChange[], items: ReviewItem[]): PairData[] {
  const components = new Map(previewed(manifest).map((component) => [component.slug, component]))
  const places = distinguishingPaths(manifest.components)
  const backing = backingVariables(manifest.tokens)
  const tokenChanges = new Map(
    changes.filter(({ kind }) => kind === "token").map((each) => [each.name, each]),
  )
  function differsIn(mode: string, token: string) {
    const { before, after, pairedBefore } = tokenChanges.get(token) ?? {}
    return pairedBefore !== undefined || (before?.[mode] ?? before?.default) !== after?.[mode]
  }
  const uses = ({ name }: PairData) => components.get(name)?.usage?.count ?? 0

  return items
    .map(({ files, tokens, packages, ...item }): PairData => {
      const component = components.get(item.name)
      const listed = tokens.filter((name) => !backing.has(name))
      const modes = manifest.modes.filter((mode) => tokens.some((token) => differsIn(mode, token)))
      return {
        ...item,
        edits: [...files, ...(listed.length > 0 ? listed : tokens), ...packages],
        files,
        isEdited: item.change !== "changed" || files.includes(component?.file ?? ""),
        modes: files.length + packages.length > 0 || modes.length === 0 ? manifest.modes : modes,
        problem: component?.problem,
        room: item.before && "room" in item.before ? item.before.room : component?.examples[0]?.room,
        examples: component?.examples.map(({ id }) => id),
        place: places.get(item.name),
      }
    })
    .sort((a, b) => Number(b.isEdited) - Number(a.isEdited) || uses(b) - uses(a))
}
