import { type Component, isScreen, type Manifest, previewed, type Snapshot } from "@vitrine/manifest"

export type OldComponent = Pick<Component, "slug" | "name" | "file"> &
  Partial<Pick<Snapshot["components"][number], "props" | "parts">>

/** A component or a screen, as each side has it. */
export interface Pair {
  /** The branch's slug, or for a removed component one that the branch does not use. */
  slug: string
  before?: OldComponent
  after?: Component
}

export function pairsOf(snapshot: Snapshot, manifest: Manifest): Pair[] {
  const left = new Set<OldComponent>([...snapshot.components, ...(snapshot.screens ?? [])])
  const keyOf = (component: OldComponent) => `${isScreen(component)} ${component.name}`
  const take = (test: (old: OldComponent) => boolean) => {
    for (const old of left) if (test(old) && left.delete(old)) return old
    return undefined
  }
  // A slug can pass to another component of the same name, so components are matched by file first.
  const kept = previewed(manifest)
    .map((after) => ({
      after,
      before: take((old) => old.file === after.file && keyOf(old) === keyOf(after)),
    }))
    .map(({ after, before }) => ({
      slug: after.slug,
      after,
      before: before ?? take((old) => keyOf(old) === keyOf(after)),
    }))
  const taken = new Set(kept.map(({ slug }) => slug))
  const removed = [...left].map((before) => {
    // The slug comes from a committed file, and becomes a folder's name and part of an approval line.
    let slug = before.slug.replace(/[^a-z\d-]+/g, "-").replace(/^-+/, "") || "component"
    while (taken.has(slug)) slug += "-removed"
    taken.add(slug)
    return { slug, before }
  })
  return [...kept, ...removed]
}
