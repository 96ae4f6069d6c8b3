import { ATTRIBUTE, type Pseudo } from "@vitrine/manifest"
import { NEXT_ELEMENTS } from "../../adapters/next-dom.ts"
import { PROPERTIES, type Properties } from "./properties.ts"

export type Box = [x: number, y: number, width: number, height: number]

/** An element, or one of its pseudo-elements. */
export interface SnapshotNode {
  /** "page" for what is behind the preview. */
  tag: string
  pseudo?: Pseudo
  depth: number
  /** The label of its cell in a sheet of variants or states. */
  cell: string
  classes: string
  /** Its own text, without that of its child elements. */
  text: string
  /** An image's file, or a shape's geometry. */
  picture?: string
  /** A hash of what a canvas shows. */
  drawing?: number
  box: Box
  /** The bounding box of its own text. */
  textBox?: Box
  /** It paints nothing but that text. */
  isOnlyText?: boolean
  /** It paints something itself, on the page. */
  isVisible: boolean
  /** An index into `styles`. */
  style: number
}

/** A preview's elements with their boxes and computed styles, parents first. */
export interface DomSnapshot {
  nodes: SnapshotNode[]
  styles: Record<string, string>[]
  cells: string[]
  /** The bounding box of everything visible. */
  edges: { left: number; top: number; right: number; bottom: number }
  isInteractive: boolean
}

declare global {
  /** The element of each node that was last read. */
  var vitrineSnapshotElements: Element[]
}

export const SNAPSHOT_OPTIONS = { properties: PROPERTIES, attribute: ATTRIBUTE, ofNext: NEXT_ELEMENTS }

/** Returns a `DomSnapshot` as JSON, which Playwright transfers much faster than an object. */
export function readSnapshot(
  { properties, attribute, ofNext }: typeof SNAPSHOT_OPTIONS,
  view = window,
): string {
  const { document, getComputedStyle, innerWidth, innerHeight } = view
  /** Past this many, only the pixels are compared. */
  const MAX_NODES = 5000
  const anyOf = (...names: (keyof typeof attribute)[]) => names.map((name) => `[${attribute[name]}]`).join()
  const STAGE = anyOf("stage")
  const WRAPPERS = anyOf("root", "content", "attempt", "size", "grid", "cell")
  const LABELS = anyOf("label", "notice")
  const IGNORED = `${anyOf("offstage", "still")}, ${ofNext}, vercel-live-feedback`
  const PICTURES = "img, canvas, video, iframe, object, embed"
  const CONTROLS = "input, select, textarea, progress, meter"
  /** For these, `getComputedStyle` gives the result of layout, which moves with everything around it. */
  const LAID_OUT = /^(width|height|top|right|bottom|left|transform)$|^(margin|padding|grid-template)-/

  const edges = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity }
  const snapshot: DomSnapshot = { nodes: [], styles: [], cells: [], edges, isInteractive: false }
  const styleIds = new Map<string, number>()
  const elements: Element[] = []
  const isClear = (color: string) => /^rgba\(.*, 0\)$|\/ 0\)$/.test(color)
  const hasFill = (style: CSSStyleDeclaration) =>
    !isClear(style.backgroundColor) || style.backgroundImage !== "none"

  function extendEdges({ left, top, right, bottom }: DOMRect) {
    edges.left = Math.min(edges.left, left)
    edges.top = Math.min(edges.top, top)
    edges.right = Math.max(edges.right, right)
    edges.bottom = Math.max(edges.bottom, bottom)
  }

  function styleId(element: Element, style: CSSStyleDeclaration, names: string[], pseudo?: Pseudo): number {
    // Firefox has no `computedStyleMap`.
    const computed = pseudo ? undefined : element.computedStyleMap?.()
    const read = (name: string) =>
      computed && LAID_OUT.test(name) ? String(computed.get(name)) : style.getPropertyValue(name)
    const values = Object.fromEntries(names.map((name) => [name, read(name)]))
    const key = JSON.stringify(values)
    if (!styleIds.has(key)) styleIds.set(key, snapshot.styles.push(values) - 1)
    return styleIds.get(key) ?? 0
  }

  function textOf(element: Element): string {
    if (element instanceof view.HTMLSelectElement) return element.selectedOptions[0]?.text ?? ""
    if (element instanceof view.HTMLTextAreaElement) return element.value
    if (element instanceof view.HTMLInputElement)
      return /checkbox|radio|range/.test(element.type) ? "" : element.value
    const own = [...element.childNodes].map((node) => (node instanceof view.Text ? node.data : ""))
    return own.join("").replace(/\s+/g, " ").trim()
  }

  function pictureOf(element: Element): string | undefined {
    if (element instanceof view.SVGGeometryElement)
      return ["d", "points", "r", "x", "y", "width", "height"]
        .map((name) => element.getAttribute(name))
        .join()
    if (!(element instanceof view.HTMLImageElement)) return undefined
    if (element.src.startsWith("data:") || !URL.canParse(element.src)) return ""
    const { pathname, searchParams } = new URL(element.src)
    return (searchParams.get("url") ?? pathname).split("/").at(-1)
  }

  function textBoxOf(element: Element): Box | undefined {
    const texts = [...element.childNodes].filter((node) => node instanceof view.Text && node.data.trim())
    const [first, last] = [texts[0], texts.at(-1)]
    if (!first || !last) return undefined
    const range = document.createRange()
    range.setStartBefore(first)
    range.setEndAfter(last)
    const { x, y, width, height } = range.getBoundingClientRect()
    return [x, y, width, height]
  }

  function drawingOf(element: Element): number | undefined {
    if (!(element instanceof view.HTMLCanvasElement)) return undefined
    try {
      let hash = 0
      for (const character of element.toDataURL()) hash = (hash * 31 + character.charCodeAt(0)) | 0
      return hash
    } catch {
      // It has drawn an image from another origin.
      return undefined
    }
  }

  function add(
    element: Element,
    style: CSSStyleDeclaration,
    at: Pick<SnapshotNode, "depth" | "cell" | "text" | "pseudo">,
  ) {
    const isShape = element instanceof view.SVGElement && element.ownerSVGElement !== null
    const isOwn = !at.pseudo
    const applies: Record<keyof Properties, boolean> = {
      page: false,
      box: !isShape,
      layout: !isShape,
      positioned: style.position !== "static",
      container: /flex|grid/.test(style.display),
      bordered: style.borderWidth !== "0px",
      outlined: style.outlineStyle !== "none",
      text: at.text !== "",
      decorated: at.text !== "" && style.textDecorationLine !== "none",
      pictured: style.backgroundImage !== "none" || element.matches(PICTURES),
      control: isOwn && element.matches(CONTROLS),
      shape: isShape && !(element instanceof view.SVGGElement),
    }
    const names = Object.entries(properties).flatMap(([group, own]) =>
      applies[group as keyof Properties] ? own : [],
    )
    const rect = element.getBoundingClientRect()
    const { bordered, outlined, text, pictured, control, shape } = applies
    const paintsBox =
      bordered || outlined || pictured || control || shape || hasFill(style) || style.boxShadow !== "none"
    // This excludes text for screen readers, and the text that a chart measures far above the page.
    const isOnPage = Math.max(rect.width, rect.height) > 1 && rect.right > 0 && rect.bottom > 0
    const isVisible = (paintsBox || text) && isOnPage && style.visibility === "visible"
    // A backdrop is no reason to shoot the whole viewport.
    const fillsViewport = rect.width >= document.documentElement.clientWidth && rect.height >= innerHeight
    if (isVisible && (text || pictured || !fillsViewport)) extendEdges(rect)
    elements.push(element)
    snapshot.nodes.push({
      ...at,
      tag: element.localName,
      classes: element.getAttribute("class") ?? "",
      picture: isOwn ? pictureOf(element) : undefined,
      drawing: isOwn ? drawingOf(element) : undefined,
      box: [rect.x, rect.y, rect.width, rect.height],
      textBox: isOwn && text ? textBoxOf(element) : undefined,
      isOnlyText: !paintsBox,
      isVisible,
      style: styleId(element, style, names, at.pseudo),
    })
  }

  function visit(element: Element, depth: number, outerCell: string) {
    const style = getComputedStyle(element)
    if (style.display === "none" || style.opacity === "0" || element.matches(IGNORED)) return
    if (element.matches(LABELS) || elements.length >= MAX_NODES) {
      extendEdges(element.getBoundingClientRect())
      if (element.getAttribute(attribute.label) !== "failed") return
    }
    const cell = element.getAttribute(attribute.cell) ?? outerCell
    if (cell !== outerCell) snapshot.cells.push(cell)
    const isWrapper = element.matches(WRAPPERS) || around.includes(element)
    const start = elements.length
    if (!isWrapper) {
      add(element, style, { depth, cell, text: textOf(element) })
      snapshot.isInteractive ||= element.matches(
        'a[href], button, input, select, textarea, [class*="hover:"]',
      )
      for (const pseudo of ["::before", "::after"] as const) {
        const own = getComputedStyle(element, pseudo)
        if (!/^(none|normal)$/.test(own.content) && own.display !== "none")
          add(element, own, { depth: depth + 1, cell, pseudo, text: own.content.replace(/^"|"$/g, "") })
      }
      if (element.matches(":placeholder-shown")) {
        const [pseudo, text] = ["::placeholder" as const, element.getAttribute("placeholder") ?? ""]
        add(element, getComputedStyle(element, pseudo), { depth: depth + 1, cell, pseudo, text })
      }
    }
    for (const child of element.children) visit(child, isWrapper ? depth : depth + 1, cell)
    // An invisible element of the layout beside the stage, such as an empty toaster, is not part of the preview.
    if (
      depth === 1 &&
      !element.closest(STAGE) &&
      !snapshot.nodes.slice(start).some(({ isVisible }) => isVisible)
    )
      elements.length = snapshot.nodes.length = start
  }

  const around: Element[] = []
  for (let at = document.querySelector(STAGE)?.parentElement; at; at = at.parentElement) around.push(at)
  if (around.length === 0) around.push(document.body, document.documentElement)
  view.scrollTo(0, 0)
  const page = around.find((element) => hasFill(getComputedStyle(element))) ?? document.body
  const style = styleId(page, getComputedStyle(page), properties.page)
  elements.push(page)
  snapshot.nodes.push({
    tag: "page",
    depth: 0,
    cell: "",
    classes: "",
    text: "",
    box: [0, 0, 0, 0],
    isVisible: false,
    style,
  })
  visit(document.body, 1, "")
  if (edges.left > edges.right) extendEdges(new DOMRect(innerWidth / 2, innerHeight / 2))
  view.vitrineSnapshotElements = elements
  return JSON.stringify(snapshot)
}
