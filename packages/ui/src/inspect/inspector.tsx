import { type ReactNode, useMemo, useState } from "react"
import { Glyph } from "../common/glyph.tsx"
import { Details } from "./details.tsx"
import { Overlay } from "./overlay.tsx"
import { type Layer, useLayers } from "./polling.ts"
import { type Tools, useTools } from "./use-tools.ts"
import "./inspect.css"

/** A preview that is shown. */
export interface Inspected {
  frame: HTMLIFrameElement
  mode: string
  /** Gives its tokens, if they are not the branch's. */
  tokens?: Parameters<Tools["withTokens"]>[0]
}

interface InspectorProps {
  /** The component whose page it is. */
  slug: string
  /** The preview, and the one beside it in a second mode. */
  previews: Inspected[]
  /** The index of the selected element. The default is the component's outermost element. */
  chosen: number | undefined
  /** The id of the button that opens it, which passes the focus to Inspect and gets it back on close. */
  opener: string
  onChoose: (index: number) => void
  onClose: () => void
}

/** The panel beside the preview, and the overlay for selecting an element. */
export default function Inspector(props: InspectorProps) {
  const tools = useTools()
  const [active, setActive] = useState<HTMLIFrameElement>()
  const { previews, opener } = props
  const onClose = () => {
    props.onClose()
    document.getElementById(opener)?.focus()
  }
  const current = previews.find(({ frame }) => frame === active) ?? previews[0]
  return (
    <div className="v-controls v-inspect">
      <div className="v-controls-header">
        <h2>Inspect</h2>
        <button type="button" className="v-button" data-quiet="" aria-label="Close Inspect" onClick={onClose}>
          <Glyph name="close" />
        </button>
      </div>
      <div className="v-inspect-body">
        {tools instanceof Error ? (
          <Note>Inspect did not start. {tools.message}. Reload the page to try again.</Note>
        ) : !tools ? (
          <Note>Loading Inspect</Note>
        ) : !current ? (
          <Note>There is nothing to inspect until the preview shows.</Note>
        ) : (
          previews.map((preview) => (
            <InspectedPreview
              key={preview.frame.title}
              {...props}
              {...{ preview, tools, onClose }}
              isCurrent={preview === current}
              onChoose={(index) => {
                setActive(preview.frame)
                props.onChoose(index)
              }}
            />
          ))
        )}
      </div>
    </div>
  )
}

function InspectedPreview(props: InspectorProps & { preview: Inspected; tools: Tools; isCurrent: boolean }) {
  const { slug, preview, chosen, opener, isCurrent, onChoose, onClose } = props
  const { frame, tokens } = preview
  const tools = useMemo(() => (tokens ? props.tools.withTokens(tokens) : props.tools), [props.tools, tokens])
  const [autoFocus] = useState(() => isCurrent && document.activeElement?.id === opener)
  const layers = useLayers(frame, tools)
  const selected = isCurrent
    ? (layers[chosen ?? -1] ??
      layers.find(({ owners }) => owners.some((owner) => owner.slug === slug)) ??
      layers[0])
    : undefined

  function onSelect(layer: Layer) {
    const { top, left, bottom, right } = layer.element.getBoundingClientRect()
    const isOutOfView = bottom < 0 || right < 0 || top > frame.clientHeight || left > frame.clientWidth
    // The stage keeps a component from scrolling the docs by replacing its own window's method.
    if (isOutOfView)
      Element.prototype.scrollIntoView.call(layer.element, { block: "nearest", inline: "nearest" })
    onChoose(layers.indexOf(layer))
  }

  return (
    <>
      <Overlay {...{ frame, layers, selected, autoFocus, onSelect, onClose }} />
      {selected && <Details mode={preview.mode} {...{ frame, tools, layers, selected, onSelect }} />}
      {isCurrent && !selected && <Note>The preview shows no element at this width.</Note>}
    </>
  )
}

function Note({ children }: { children: ReactNode }) {
  return <p className="v-inspect-note">{children}</p>
}
