import type { Component, Part } from "@vitrine/manifest"
import { parentsOf, UNKNOWN } from "./html-nesting.ts"
import { partParentsOf } from "./part-parents.ts"

/** A part with such a name means nothing outside its root, even if it is plain HTML. */
const SECTION = /^(Header|Footer|Body|Content|Title|Description|Item|Trigger|List|Panel)$/

/** The parts that libraries require around another. A row counts only if the examples agree with it. */
const BETWEEN: { part: RegExp; within: RegExp }[] = [
  { part: /^(Checkbox|Radio)?Item$|^Option$/, within: /^(Content|Popup)$/ },
  { part: /^(Trigger|Tab)$/, within: /^List$/ },
  { part: /^(Trigger|Content|Panel)$/, within: /^Item$/ },
]

/**
 * By the name of a part, the members of its family that must be somewhere above it, outermost first. A part that
 * may stand alone is not listed.
 */
export function requiredAncestorsOf(component: Component): Map<string, string[]> {
  const { name: root, parts, providers = [] } = component
  // With a provider, as a sidebar has, the parts get their state from that and may be anywhere.
  if (providers.length > 0 || parts.some(({ name }) => name === `${root}Provider`)) return new Map()
  const parents = partParentsOf([component], {
    entries: [component, ...parts].map(({ name }) => ({ name, tag: name, slug: component.slug })),
  })
  const suffixOf = (name: string) => (name.startsWith(root) ? name.slice(root.length).replace(/^\./, "") : "")
  /** Whether every chain of parents from this part passes through that one. */
  const isAlwaysIn = (name: string, outer: string, seen = new Set([name])): boolean =>
    parents[name]?.every(
      (parent) => parent === outer || seen.has(parent) || isAlwaysIn(parent, outer, seen.add(parent)),
    ) ?? false
  const needsRoot = ({ name, html = [UNKNOWN] }: Part) =>
    isAlwaysIn(name, root) &&
    (html.includes(UNKNOWN) || parentsOf(html[0] ?? "").length > 0 || SECTION.test(suffixOf(name)))

  return new Map(
    parts.filter(needsRoot).map(({ name }) => {
      const rows = BETWEEN.filter(({ part }) => part.test(suffixOf(name)))
      const between = parts
        .map((each) => each.name)
        .filter((outer) => rows.some(({ within }) => within.test(suffixOf(outer))) && isAlwaysIn(name, outer))
      return [name, [root, ...between]]
    }),
  )
}
