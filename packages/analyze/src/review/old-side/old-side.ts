import {
  type Manifest,
  type NotRebuilt,
  type OldSide,
  type Preview,
  type ReviewItem,
  someOf,
} from "@vitrine/manifest"
import type { Pair } from "../pairs.ts"
import type { Edit } from "../reach.ts"
import { type CopiesInput, openCopies } from "./copies.ts"
import { oldPropsOf } from "./old-props.ts"
import { firstRebuilt, rebuildPreviews, type Subject } from "./previews.ts"
import { rebuildStyles } from "./styles.ts"

/** The previews of the removed components, as the baseline's source gives them. */
export type RemovedPreviews = OldSide["removed"] | NotRebuilt

/** Rebuilds what `_side=before` needs, and notes on each item what its baseline's side can show. */
export async function rebuildOldSide(
  input: CopiesInput,
  { manifest, previews }: { manifest: Manifest; previews: Preview[] },
  pairs: Pair[],
  removedPreviews: RemovedPreviews,
  items: ReviewItem[],
): Promise<{ oldSide: OldSide; items: ReviewItem[] }> {
  const removed = "reason" in removedPreviews ? [] : removedPreviews
  const previewOf = new Map(
    [...previews, ...removed.map(({ preview }) => preview)].map((each) => [each.slug, each]),
  )
  const subjects = pairs.flatMap((pair): Subject[] => {
    const component = pair.after ?? removed.find(({ preview }) => preview.slug === pair.slug)?.component
    const preview = previewOf.get(pair.slug)
    return component && preview ? [{ pair, component, preview }] : []
  })

  const blocked = whyNoPage(input.reach.page)
  const copies = openCopies(input)
  const rebuilt = blocked ? {} : rebuildPreviews(subjects, copies, input)
  const modules = copies.modules()
  const page = blocked ?? (await rebuildStyles(input, modules, manifest.theme))
  const oldSide: OldSide =
    "reason" in page
      ? { page, previews: {}, modules: [], removed }
      : { page, previews: rebuilt, modules, removed }

  const components = new Map(subjects.map(({ pair, component }) => [pair.slug, component]))
  function beforeOf({ name, change }: ReviewItem): ReviewItem["before"] {
    const component = components.get(name)
    if (change === "added") return undefined
    if (!component)
      return change === "removed" && "reason" in removedPreviews
        ? removedPreviews
        : { reason: "It has no preview." }
    if ("reason" in page) return page
    const found = firstRebuilt(component, Object.hasOwn(rebuilt, name) ? rebuilt[name] : undefined)
    if ("reason" in found) return found
    if (change === "removed") return { ...found, room: component.examples[0]?.room }
    const before = pairs.find(({ slug }) => slug === name)?.before
    return { ...found, old: before && oldPropsOf(before, component) }
  }
  return { oldSide, items: items.map((item) => ({ ...item, before: beforeOf(item) })) }
}

/** Both sides render inside the branch's root layout, with the branch's packages. */
function whyNoPage(edits: Edit[]): NotRebuilt | undefined {
  const upgrade = edits.find(({ kind }) => kind === "package")
  if (upgrade)
    return {
      reason: `The package ${upgrade.name} has changed (${upgrade.id}), and only this branch's is installed.`,
    }
  const files = edits.flatMap(({ kind, name }) => (kind === "file" ? name : []))
  if (files.length === 0) return undefined
  return {
    reason: `Every preview depends on ${someOf(files, 2)}, and only this branch's version can run around it.`,
  }
}
