import type { Catalog, PartParents } from "@vitrine/screen"
import {
  htmlOf,
  isElement,
  misplacement,
  nestingFaults,
  nodeAt,
  parentsOf,
  type ScreenElement,
  type ScreenNode,
  type ScreenPath,
} from "@vitrine/screen"
import { around, canHold, endOfScreen, entryFor, type Placement, placementsFor } from "./placement.ts"
import { beside, type Edit, elementAt, endOf, insert, parentOf, replace } from "./tree-edits.ts"

/** A browser keeps other children of these too, but HTML does not allow them. */
const LIST_ITEMS = new Map(
  Object.entries({ ul: ["li"], ol: ["li"], select: ["option", "optgroup"], optgroup: ["option"] }),
)

/** Why an edit is refused: it nests something as HTML does not allow. Invalid nesting from before the edit does not count. */
export function nestingRefusal(
  catalog: Catalog,
  before: ScreenNode[],
  after: ScreenNode[],
): string | undefined {
  const [old, errors] = [nestingFaults(before, catalog), nestingFaults(after, catalog)]
  if (errors.length <= old.length) return undefined
  return (errors.find(({ message }) => !old.some((each) => each.message === message)) ?? errors[0])?.message
}

/** The path itself, then each of its ancestors. */
const upFrom = (path: ScreenPath) => path.map((_, up) => path.slice(0, path.length - up))

/** Outermost first. */
const ancestorsOf = (nodes: ScreenNode[], path: ScreenPath) =>
  upFrom(parentOf(path))
    .toReversed()
    .flatMap((each) => elementAt(nodes, each) ?? [])

/** Where a wrapper is not allowed, it goes around the content of a cell or an item, or around the whole table. */
export function wrap(catalog: Catalog, { nodes, selected }: Edit, wrapper: ScreenElement): Edit | undefined {
  const wrapAt = (path: ScreenPath) => {
    const wrapped = around(catalog, wrapper, nodeAt(nodes, path) ?? "")
    return wrapped && replace(nodes, path, [wrapped])
  }
  const fits = (path: ScreenPath) =>
    suitsList(catalog, ancestorsOf(nodes, path), wrapper) &&
    !nestingRefusal(catalog, nodes, wrapAt(path)?.nodes ?? nodes)
  const item = elementAt(nodes, selected)
  const isItem = ["td", "th", "li"].includes(htmlOf(catalog, item).at(-1) ?? "")
  if (item && isItem && wrapper.children.length === 0 && !fits(selected)) {
    const edit = replace(nodes, selected, [{ ...item, children: [{ ...wrapper, children: item.children }] }])
    return { nodes: edit.nodes, selected: [...selected, 0] }
  }
  return wrapAt(upFrom(selected).find(fits) ?? selected)
}

export interface Addition {
  catalog: Catalog
  parents: PartParents
  added: ScreenNode[]
  /** The placement that the viewer chose, or the path of a drop. It takes precedence over a family's usual order. */
  where?: Placement | ScreenPath
}

/** Adds at the nearest place that HTML and the family allow. If there is none, it adds where it was asked to. */
export function addNear(
  { nodes, selected }: Edit,
  { catalog, parents, added, where }: Addition,
): Edit | undefined {
  const [first] = added
  if (where === "around") return isElement(first) ? wrap(catalog, { nodes, selected }, first) : undefined
  if (where === "replace") return replace(nodes, selected, added)
  const allowed = placementsFor(catalog, nodes, selected)
  const asked = where ?? allowed[0]
  const ofPlacement = {
    inside: endOf(nodes, selected),
    after: beside(selected, 1),
    replace: selected,
    around: selected,
  }
  const start = typeof asked === "string" ? ofPlacement[asked] : (asked ?? endOfScreen(catalog, nodes))

  // A part or a row also looks for its parent further down: a row for the body of the selected table.
  const [html = ""] = htmlOf(catalog, first)
  const seeksParent =
    entryFor(catalog, first)?.kind === "part" || parentsOf(html).length > 0 || isListItem(html)
  const below = (path: ScreenPath) => (seeksParent ? endsWithin(catalog, nodes, path) : [])
  const near = Array.isArray(asked) ? parentOf(asked) : selected
  const places = [start, ...upFrom(near).flatMap((path) => [beside(path, 1), ...below(path)]), ...below([])]

  const check = (suits: (ancestors: ScreenElement[], node: ScreenNode) => boolean) => (at: ScreenPath) =>
    added.every((node) => suits(ancestorsOf(nodes, at), node))
  const editAt = (at: ScreenPath) =>
    (asked === "replace" && at === start ? replace : insert)(nodes, at, added)
  const isValid = (at: ScreenPath) => !nestingRefusal(catalog, nodes, editAt(at).nodes)
  const possible = places.filter(check((ancestors, node) => !misplacement(catalog, ancestors, node)))
  const inList = possible.filter(check((ancestors, node) => suitsList(catalog, ancestors, node)))
  const inFamily = where
    ? []
    : inList.filter(check((ancestors, node) => suitsFamily(catalog, parents, ancestors, node)))
  const found = [...inFamily, ...inList, ...possible].find(isValid) ?? start
  return editAt(
    found === start && (where || asked === "replace") ? found : inOrder(catalog, nodes, found, first),
  )
}

/** The end of each element at or under a path that can hold something: a table's body first, or else the last. */
function endsWithin(catalog: Catalog, nodes: ScreenNode[], path: ScreenPath): ScreenPath[] {
  const node = nodeAt(nodes, path)
  const children = path.length === 0 ? nodes : isElement(node) ? node.children : []
  const isBody = (index: number) =>
    Number(
      htmlOf(catalog, children[index]).includes("tbody") ||
        /Body$/.test(entryFor(catalog, children[index])?.name ?? ""),
    )
  const order = [...children.keys()].sort((a, b) => isBody(b) - isBody(a) || b - a)
  return [
    ...(canHold(catalog, node) ? [endOf(nodes, path)] : []),
    ...order.flatMap((index) => endsWithin(catalog, nodes, [...path, index])),
  ]
}

const isListItem = (html: string) => [...LIST_ITEMS.values()].some((items) => items.includes(html))

function suitsList(catalog: Catalog, ancestors: ScreenElement[], node: ScreenNode): boolean {
  const [html = "?"] = htmlOf(catalog, node)
  const parent = ancestors.flatMap((each) => htmlOf(catalog, each)).at(-1) ?? "div"
  return html === "?" || parent === "?" || (LIST_ITEMS.get(parent)?.includes(html) ?? !isListItem(html))
}

function suitsFamily(
  catalog: Catalog,
  parents: PartParents,
  ancestors: ScreenElement[],
  node: ScreenNode,
): boolean {
  const entry = entryFor(catalog, node)
  const usual = entry && parents[entry.tag]
  // HTML's nesting rules alone decide where a table's parts go.
  if (!usual || parentsOf(htmlOf(catalog, node)[0] ?? "").length > 0) return true
  const member = ancestors.findLast((each) => entryFor(catalog, each)?.slug === entry.slug)
  const hasOne = member?.children.some((child) => isElement(child) && child.tag === entry.tag)
  return hasOne || usual.includes(member?.tag ?? "")
}

/** Among the parts of a family, a header comes first and a footer last. */
function inOrder(
  catalog: Catalog,
  nodes: ScreenNode[],
  at: ScreenPath,
  node: ScreenNode | undefined,
): ScreenPath {
  const isPart = (each: ScreenNode | undefined, name: RegExp) => {
    const entry = entryFor(catalog, each)
    return entry?.kind === "part" && name.test(entry.name)
  }
  const parent = parentOf(at)
  const slug = entryFor(catalog, node)?.slug
  if (!isPart(node, /./) || entryFor(catalog, nodeAt(nodes, parent))?.slug !== slug) return at
  // A `th` may be named "Header", but does not have to come first in its row.
  if (isPart(node, /(Header|Caption)$/) && htmlOf(catalog, node)[0] !== "th") return [...parent, 0]
  if (isPart(node, /Footer$/)) return endOf(nodes, parent)
  return isPart(nodeAt(nodes, beside(at, -1)), /Footer$/) ? beside(at, -1) : at
}
