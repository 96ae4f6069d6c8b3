"use client"

import { type CSSProperties, useEffect, useRef, useState } from "react"
import { browserUrl, useDocsBase } from "../common/docs-link.tsx"
import { queueLoad } from "./load-queue.ts"
import { StageFrame, type StageFrameProps } from "./stage-frame.tsx"
import { useOnScreen } from "./use-on-screen.ts"
import { useWidth } from "./use-width.ts"
import "./preview.css"

export const LOAD_WITHIN_PX = 80
export const KEEP_WITHIN_PX = 900

export interface PreviewProps
  extends Pick<StageFrameProps, "title" | "query" | "trusted" | "inert" | "prepare" | "onMessage"> {
  slug: string
  /** The viewport's width. One that is wider than the column is scaled down to fit. */
  width?: number
  /** If absent, the preview fills its parent. */
  height?: number
  /** Places the frame, in place of `width`. */
  frameStyle?: CSSProperties
  /** "eager" loads first, wherever it is. "transient" unloads again when it is far from the screen. */
  loading?: "eager" | "lazy" | "transient"
}

/** A live preview, which waits until it is on screen and few others are loading. */
export function Preview({ slug, width, height, frameStyle, loading = "lazy", ...frame }: PreviewProps) {
  const base = useDocsBase()
  const box = useRef<HTMLDivElement>(null)
  const near = useOnScreen(box, LOAD_WITHIN_PX)
  const kept = useOnScreen(box, KEEP_WITHIN_PX) || near || loading !== "transient"
  const [phase, setPhase] = useState<"waiting" | "loading" | "settled">("waiting")
  const [attempt, setAttempt] = useState(0)
  if (!kept && phase !== "waiting") setPhase("waiting")

  const needsSlot = phase === "loading" || (phase === "waiting" && (near || loading === "eager"))
  const isMain = loading === "eager"
  useEffect(() => (needsSlot ? queueLoad(() => setPhase("loading"), isMain) : undefined), [needsSlot, isMain])

  const available = useWidth(box)
  const scale = width && available ? Math.min(1, available / width) : 1
  return (
    <div ref={box} className="v-preview" data-phase={phase} style={{ height }}>
      {phase !== "waiting" && (
        <StageFrame
          key={attempt}
          {...frame}
          url={browserUrl(base, previewPath(slug))}
          style={width ? { width, height: `${100 / scale}%`, scale } : frameStyle}
          onSettled={() => setPhase("settled")}
          onRetry={() => {
            setAttempt(attempt + 1)
            setPhase("loading")
          }}
        />
      )}
      {phase !== "settled" && (
        <div className="v-preview-note v-preview-loading">
          {(near || loading === "eager") && <span className="v-spinner" />}
          {!frame.inert && "Loading the preview"}
        </div>
      )}
      {width && !frame.inert && (
        <span className="v-preview-size">
          {width} px{scale < 1 && ` at ${Math.round(scale * 100)}%`}
        </span>
      )}
    </div>
  )
}

/** A preview as tall as its content. Without `max`, a component that is as tall as its viewport would grow forever. */
export function FittedPreview({
  min,
  max,
  onMessage,
  ...preview
}: PreviewProps & { min: number; max: number }) {
  const [needed, setNeeded] = useState(0)
  return (
    <Preview
      {...preview}
      height={Math.min(max, Math.max(min, needed))}
      onMessage={(message, frame) => {
        if (message.vitrine === "size") setNeeded(message.height + scrollbarHeight(frame))
        onMessage?.(message, frame)
      }}
    />
  )
}

export function previewPath(slug: string): string {
  return `/preview/${encodeURIComponent(slug)}`
}

function scrollbarHeight({ clientHeight, contentDocument }: HTMLIFrameElement): number {
  return Math.max(0, clientHeight - (contentDocument?.documentElement.clientHeight ?? clientHeight))
}
