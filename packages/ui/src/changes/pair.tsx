import { encodeView, isPageName, type StageMessage } from "@vitrine/manifest"
import { type Both, clipOf, type DomSnapshot, VIEWPORT } from "@vitrine/runtime/compare"
import { type CSSProperties, type ReactNode, useEffect, useRef, useState } from "react"
import { Prose } from "../common/prose.tsx"
import type { Inspected } from "../inspect/inspector.tsx"
import { Preview } from "../preview/preview.tsx"
import { useWidth } from "../preview/use-width.ts"
import { AppPage } from "./app-page.tsx"
import { cropOf } from "./crop.ts"
import { pinFrame, settleFrame, snapshotOf } from "./frame-session.ts"
import type { PairData } from "./pairs.ts"
import { knownResult, type Picture } from "./results.ts"

export const LAYOUTS = { side: "Side by side", slider: "Slider", overlay: "Overlay" }
export type Layout = keyof typeof LAYOUTS

interface PairProps {
  pair: PairData
  /** Without one, both sides show the first example that works. */
  picture?: Picture
  mode: string
  layout: Layout
  /** How much of the baseline's side shows in a slider or an overlay, from 0 to 100. */
  split: number
  isFirst: boolean
  hasOverrides: boolean
  onSplit(split: number): void
  onShown(side: 0 | 1, shown: Inspected | undefined): void
}

const WHOLE = { x: 0, y: 0, ...VIEWPORT }
/** The stage centres a small component. */
const MIDDLE = { x: VIEWPORT.width / 2 - 120, y: VIEWPORT.height / 2 - 40, width: 240, height: 80 }

/** What takes the place of each side that cannot be shown. */
export function notesOf(pair: PairData, picture?: Picture): Both<string | undefined> {
  const { change, problem, address, before } = pair
  const known = knownResult(pair)
  const isPage = isPageName(pair.name)
  const [hasOld, hasNew] = [0, 1].map((side) => !picture || picture.queries[side] !== undefined)
  const old = known?.verdict === "not compared" ? known.reason : before && "reason" in before && before.reason
  const now = problem ?? (address && "reason" in address && address.reason)
  return [
    change === "added" || !hasOld
      ? "It is new in this branch."
      : old || (isPage ? "The baseline has this page." : undefined),
    change === "removed" || !hasNew ? "This branch removes it." : now || undefined,
  ]
}

/** An item's two sides, with the same example. */
export function Pair(props: PairProps) {
  const { pair, picture, mode, split, isFirst, hasOverrides, onSplit, onShown } = props
  const { name, title, before = {}, address } = pair
  const notes = notesOf(pair, picture)
  const layout = notes.some(Boolean) ? "side" : props.layout
  const first = "example" in before ? before.example : undefined
  // The branch's side picks the first example that works, and the baseline's follows it.
  const [picked, setPicked] = useState<string>()
  const queries = picture?.queries ?? [
    String(encodeView({ mode, side: "before", example: first ?? picked })),
    String(encodeView({ mode, example: first })),
  ]

  const [measured, setMeasured] = useState<(DomSnapshot | undefined)[]>([undefined, undefined])
  const snapshots = measured.filter((snapshot) => snapshot !== undefined)
  const guess = pair.room === "fit" ? MIDDLE : WHOLE
  const clip = snapshots.length > 0 ? clipOf(snapshots, VIEWPORT.width) : guess
  const box = useRef<HTMLDivElement>(null)
  const crop = cropOf(picture ?? { clip, width: VIEWPORT.width }, useWidth(box) || 900, layout === "side")

  const frames = useRef<HTMLIFrameElement[]>([])
  const [renders, setRenders] = useState(0)
  useEffect(() => {
    for (const frame of frames.current) frame?.contentWindow?.scrollTo(0, crop.scroll)
  }, [crop.scroll, renders])

  async function onMessage(side: 0 | 1, message: StageMessage, frame: HTMLIFrameElement) {
    if (message.vitrine !== "status") return
    const isShown = message.status === "shown"
    if (isShown && side === 1) setPicked(message.example)
    onShown(side, isShown ? { frame, mode: message.mode } : undefined)
    frames.current[side] = frame
    const view = frame.contentDocument?.defaultView
    if (!view || typeof (await settleFrame(view, true)) === "string") return
    const snapshot = picture ? undefined : snapshotOf(view)
    if (snapshot) setMeasured((both) => both.with(side, snapshot))
    setRenders((count) => count + 1)
  }

  const sideOf = (side: 0 | 1) =>
    address && "path" in address ? (
      <AppPage path={address.path} mode={mode} />
    ) : (
      <Preview
        slug={name}
        title={`${title} ${side === 0 ? "before" : "after"}`}
        query={queries[side] ?? ""}
        frameStyle={{ position: "absolute", ...crop.frame }}
        loading={isFirst ? "eager" : "transient"}
        inert
        prepare={pinFrame}
        onMessage={(message, frame) => void onMessage(side, message, frame)}
      />
    )
  return (
    <div
      ref={box}
      className="v-pair-sides"
      data-layout={crop.isStacked ? "stacked" : layout}
      style={{ "--v-side-height": `${crop.height}px`, "--v-split": split / 100 } as CSSProperties}
    >
      <Side label="Before" note={notes[0]}>
        {sideOf(0)}
      </Side>
      <Side label={hasOverrides ? "After, as tried" : "After"} note={notes[1]}>
        {sideOf(1)}
      </Side>
      {layout !== "side" && (
        <input
          type="range"
          className="v-pair-split"
          aria-label={`How much of ${title} is shown as it was`}
          value={split}
          onChange={(event) => onSplit(event.target.valueAsNumber)}
        />
      )}
    </div>
  )
}

/** A note takes the place of the preview. */
function Side({ label, note, children }: { label: string; note?: string; children: ReactNode }) {
  return (
    <div className="v-pair-side" data-note={note && ""}>
      {note ? (
        <div className="v-preview-note">
          <p>
            <Prose text={note} />
          </p>
        </div>
      ) : (
        children
      )}
      <span className="v-pair-label">{label}</span>
    </div>
  )
}
