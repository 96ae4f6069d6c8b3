import { type Example, type Screen, withPrefix } from "@vitrine/manifest"
import { type Catalog, handlerStubs, originKey, primitiveTag } from "./catalog.ts"
import { checkNodes } from "./check.ts"
import { parseScreen } from "./parse.ts"
import {
  choicesOf,
  PRIMITIVES,
  type PrimitiveName,
  primitiveOf,
  renderPrimitive,
  TEXT_TAGS,
} from "./primitives.ts"
import { printScreen } from "./print.ts"
import { mapElements, type ScreenElement } from "./tree.ts"

/**
 * The inverse of `pageCode`. Converts a committed screen's state to the composer's JSX, or says why that
 * would lose something.
 */
export function reopen(
  screen: Screen,
  state: Example,
  catalog: Catalog,
): { jsx: string } | { reason: string } {
  if (!screen.plainStates.includes(state.id)) return { reason: "It does more than return JSX." }
  const { nodes, faults, places } = parseScreen(state.code)
  const entries = new Map(
    catalog.entries.flatMap((entry) => (entry.origin ? [[originKey(entry.origin), entry]] : [])),
  )
  const keyOf = (name: string) => {
    const origin = Object.hasOwn(screen.origins, name) ? screen.origins[name] : undefined
    return origin && originKey(origin)
  }
  const entryNamed = (name: string) => entries.get(keyOf(name) ?? "")

  // Providers are removed, because the preview adds them again.
  const used = [...places.keys()].flatMap(({ tag }) => entryNamed(tag) ?? [])
  const providers = used.flatMap(({ providers = [] }) => providers)
  const isAdded = (element: ScreenElement) =>
    providers.some(
      ({ origin, jsx = "" }) =>
        origin &&
        originKey(origin) === keyOf(element.tag) &&
        printScreen(parseScreen(jsx).nodes) === printScreen([{ ...element, children: [] }]),
    )
  const stubs = used
    .flatMap(handlerStubs)
    .flatMap(([name, code]) => [`${name}={${code}}`, `${name}={() => {}}`])
  const code = faults.find(({ start, end }) => !stubs.includes(state.code.slice(start, end)))
  if (code) return { reason: code.message }

  const unknownTags: string[] = []
  const tagOf = (name: string) => {
    const entry = /^[a-z][^.]*$/.test(name) ? { tag: name } : entryNamed(name)
    if (!entry) unknownTags.push(name)
    return entry?.tag ?? name
  }
  const tree = mapElements(
    nodes,
    (element) =>
      isAdded(element) && !entryNamed(element.tag)
        ? element.children
        : (primitiveFrom(element, catalog) ?? { ...element, tag: tagOf(element.tag) }),
    tagOf,
  )
  if (unknownTags[0])
    return { reason: `${unknownTags[0]} is not one of the components that the composer has.` }
  const error = checkNodes(tree, catalog).faults.find(({ severity }) => severity === "error")
  return error ? { reason: error.message } : { jsx: printScreen(tree) }
}

/** The layout primitive that `pageCode` would print as exactly this element, if there is one. */
function primitiveFrom(element: ScreenElement, catalog: Catalog): ScreenElement | undefined {
  const { className = "", ...others } = element.props
  const isText = TEXT_TAGS.includes(element.tag)
  if (typeof className !== "string" || Object.keys(others).length > 0 || !(isText || element.tag === "div"))
    return undefined
  const { scales } = catalog
  const classes = new Set(className.split(" ").filter(Boolean))

  for (const name of Object.keys(PRIMITIVES) as PrimitiveName[]) {
    const props: ScreenElement["props"] = {}
    for (const [propName, prop] of Object.entries(primitiveOf(name).props)) {
      const choices = [...choicesOf(prop, scales)]
      const [key] =
        choices.find(
          ([, styling]) =>
            styling.classes.length > 0 &&
            styling.classes.every((each) => classes.has(withPrefix(each, scales))),
        ) ??
        choices.find(
          ([key, styling]) => styling.classes.length === 0 && (propName !== "as" || key === element.tag),
        ) ??
        []
      if (key !== undefined && key !== prop.default) props[propName] = key
    }
    const [text] = element.children
    const primitive =
      name === "Placeholder" && typeof text === "string"
        ? { tag: primitiveTag(catalog, name), props: { purpose: text, ...props }, children: [] }
        : { tag: primitiveTag(catalog, name), props, children: element.children }
    const drawn = renderPrimitive(name, primitive, scales)
    const isSame =
      drawn.tag === element.tag &&
      drawn.children.length === element.children.length &&
      drawn.classes.length === classes.size &&
      drawn.classes.every((each) => classes.has(each))
    if (isSame) return primitive
  }
  return undefined
}
