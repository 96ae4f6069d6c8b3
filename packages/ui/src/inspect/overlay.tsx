import { type CSSProperties, type KeyboardEvent, type MouseEvent, useEffect, useRef, useState } from "react"
import { createPortal } from "react-dom"
import { type Box, type Edges, sizeOf } from "./box.ts"
import { elementAt, ownText, parentAmong, scrollAround } from "./elements.ts"
import { type Layer, useBox } from "./polling.ts"

/** A component's name for its outermost element, and otherwise the tag. */
export function layerName({ element, owners: [owner] }: Layer): string {
  return owner?.isRoot ? owner.name : element.localName
}

export function layerTitle(layer: Layer): string {
  const text = ownText(layer.element)
  return layerName(layer) + (text && ` “${text.length > 24 ? `${text.slice(0, 23)}…` : text}”`)
}

interface OverlayProps {
  frame: HTMLIFrameElement
  layers: Layer[]
  selected: Layer | undefined
  /** Whether to take the focus on mount. */
  autoFocus: boolean
  onSelect: (layer: Layer) => void
  onClose: () => void
}

/** The overlay covers the frame and takes every pointer event and key, so none reaches the component. */
export function Overlay({ frame, layers, selected, autoFocus, onSelect, onClose }: OverlayProps) {
  const overlay = useRef<HTMLDivElement>(null)
  const [hovered, setHovered] = useState<Layer>()
  const elements = layers.map(({ element }) => element)
  const layerOf = (element: Element | undefined) => layers.find((layer) => layer.element === element)
  const layerAt = (event: MouseEvent) => layerOf(elementAt(elements, ...pointIn(frame, event)))

  useEffect(() => {
    const element = overlay.current
    const onWheel = (event: WheelEvent) => {
      const under = frame.contentDocument?.elementFromPoint(...pointIn(frame, event)) ?? null
      if (!event.ctrlKey && scrollAround(under, event.deltaX, event.deltaY)) event.preventDefault()
    }
    // Tab goes to the overlay, and not into the component.
    frame.tabIndex = -1
    // React's own wheel listeners are passive.
    element?.addEventListener("wheel", onWheel, { passive: false })
    return () => {
      element?.removeEventListener("wheel", onWheel)
      frame.removeAttribute("tabindex")
    }
  }, [frame])

  useEffect(() => {
    if (autoFocus) overlay.current?.focus({ preventScroll: true })
  }, [autoFocus])

  function onKeyDown(event: KeyboardEvent) {
    if (event.key === "Escape") return onClose()
    const at = selected ? layers.indexOf(selected) : -1
    const next = layers[at + 1]
    const moves: Record<string, Layer | undefined> = {
      ArrowDown: next,
      ArrowUp: layers[at - 1],
      ArrowLeft: selected && layerOf(parentAmong(elements, selected.element)),
      ArrowRight: next && selected?.element.contains(next.element) ? next : undefined,
      Home: layers[0],
      End: layers.at(-1),
    }
    if (!Object.hasOwn(moves, event.key) || event.altKey || event.metaKey) return
    event.preventDefault()
    setHovered(undefined)
    const target = moves[event.key]
    if (target) onSelect(target)
  }

  return (
    frame.parentElement &&
    createPortal(
      <div
        ref={overlay}
        className="v-inspect-cover"
        role="application"
        aria-label={`Elements of ${frame.title}. The arrow keys choose one.`}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes the arrow keys
        tabIndex={0}
        onPointerMove={(event) => setHovered(layerAt(event))}
        onPointerLeave={() => setHovered(undefined)}
        onClick={(event) => {
          const layer = layerAt(event)
          if (layer) onSelect(layer)
        }}
        onKeyDown={onKeyDown}
      >
        {selected && (
          <Mark
            key="selected"
            frame={frame}
            layer={selected}
            isSelected
            isNamed={!hovered || hovered === selected}
          />
        )}
        {hovered && hovered !== selected && <Mark key="hovered" frame={frame} layer={hovered} isNamed />}
      </div>,
      frame.parentElement,
    )
  )
}

/** A frame that is wider than its column is scaled down. */
const scaleOf = (frame: HTMLIFrameElement) => frame.getBoundingClientRect().width / frame.offsetWidth || 1

function pointIn(frame: HTMLIFrameElement, { clientX, clientY }: { clientX: number; clientY: number }) {
  const { left, top } = frame.getBoundingClientRect()
  return [(clientX - left) / scaleOf(frame), (clientY - top) / scaleOf(frame)] as const
}

const TAG_HEIGHT = 24

interface MarkProps {
  frame: HTMLIFrameElement
  layer: Layer
  isSelected?: boolean
  isNamed: boolean
}

function Mark({ frame, layer, isSelected, isNamed }: MarkProps) {
  const box = useBox(frame, layer.element)
  if (!box) return null
  const scale = scaleOf(frame)
  const [left, top] = [frame.offsetLeft + box.left * scale, frame.offsetTop + box.top * scale]
  const [width, height] = [box.width * scale, box.height * scale]
  const px = (edges: Edges, sign = 1) =>
    edges.map((edge) => `${Math.max(0, edge) * scale * sign}px`).join(" ")
  const band = (name: keyof Box, inset: string, edges: Edges) => (
    <span className="v-inspect-band" data-ring={name} style={{ inset, borderWidth: px(edges) }} />
  )
  // Above the element where there is room, else below it, and always within the preview.
  const tag: CSSProperties = {
    top: `clamp(2px, ${top >= TAG_HEIGHT ? top - TAG_HEIGHT : top + height + 4}px, 100% - ${TAG_HEIGHT}px)`,
    left: `clamp(2px, ${left}px, 100% - 160px)`,
  }
  return (
    <>
      <span
        className="v-inspect-mark"
        data-selected={isSelected ? "" : undefined}
        style={{ left, top, width, height }}
      >
        {isSelected && band("margin", px(box.margin, -1), box.margin)}
        {isSelected && band("padding", px(box.border), box.padding)}
      </span>
      {isNamed && (
        <span className="v-inspect-tag" style={tag} aria-hidden="true">
          {layerName(layer)} <span>{sizeOf(box)}</span>
        </span>
      )}
    </>
  )
}
