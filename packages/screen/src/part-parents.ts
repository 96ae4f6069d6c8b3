import type { Component } from "@vitrine/manifest"
import type { Entry } from "./catalog.ts"

/** By the tag of a part, the members of its family that may be its parent. A part that is not listed may be anywhere. */
export type PartParents = Record<string, string[]>

/** Parts with these names are siblings, so one that is in no example gets the same parents as the others. */
const SECTIONS = ["Header", "Footer", "Body", "Content"]

/** A part with such a name may hold the root, or stand alone. */
const STANDS_ALONE = /(Group|List|Provider|Root|Skeleton)$/

/** Reads each part's parents from the components' examples. */
export function partParentsOf(
  components: Component[],
  catalog: { entries: Pick<Entry, "name" | "tag" | "slug">[] },
): PartParents {
  const parents: PartParents = {}
  for (const { slug, parts, examples } of components) {
    if (parts.length === 0) continue
    const family = catalog.entries.filter((entry) => entry.slug === slug)
    const tags = new Map(family.map(({ name, tag }) => [name, tag]))
    const pairs = examples.flatMap(({ code }) => parentPairs(code, tags))
    const seenIn = (tag: string) => [
      ...new Set(pairs.flatMap(([part, parent]) => (part === tag ? parent : []))),
    ]
    const [root = "", ...members] = tags.values()
    const sections = SECTIONS.flatMap(
      (word) => members.find((tag) => [root + word, `${root}.${word}`].includes(tag)) ?? [],
    )
    const ofSections = sections.map(seenIn).find((found) => found.length > 0) ?? [root]
    const holders = [...new Set(pairs.map(([, parent]) => parent))]
    for (const tag of members) {
      const seen = seenIn(tag)
      if (seen.length > 0) parents[tag] = seen
      // A dialog's content holds its header, and so is not beside it.
      else if (sections.includes(tag)) parents[tag] = ofSections.includes(tag) ? [root] : ofSections
      else if (tag.startsWith(root) && !STANDS_ALONE.test(tag))
        parents[tag] = holders.length > 0 ? holders : [root]
    }
  }
  return parents
}

/** Pairs each family member in the code with its parent. It scans only tags, so it also works inside a `map`. */
function parentPairs(code: string, tags: Map<string, string>): [part: string, parent: string][] {
  const pairs: [string, string][] = []
  const open: string[] = []
  for (const [, isClosing, name = ""] of code.matchAll(/<(\/?)([\w$.]+)/g)) {
    const tag = tags.get(name)
    if (tag && !isClosing) open.push(tag)
    else if (tag && open.includes(tag)) {
      // Each later tag is a direct child. The closed tag stays on the stack, marked "/", until its parent closes.
      const inside = open.splice(open.lastIndexOf(tag)).slice(1)
      for (const part of inside) pairs.push([part.replace("/", ""), tag])
      open.push(`/${tag}`)
    }
  }
  return pairs
}
