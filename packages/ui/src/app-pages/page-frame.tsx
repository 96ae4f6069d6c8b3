import type { StageMessage, Theme } from "@vitrine/manifest"
import { applyOverrides } from "@vitrine/runtime/overrides/apply"
import { currentMode, forceMode, watchRoots } from "@vitrine/runtime/theme/mode"
import { useEffect, useLayoutEffect, useRef, useState } from "react"
import { flushSync } from "react-dom"
import { useOverrides } from "../overrides/use-overrides.ts"
import { useAllowedRequests } from "../preview/frame-guard.tsx"
import { useWidth } from "../preview/use-width.ts"
import { openPage } from "./open-page.ts"
import "../preview/preview.css"

const NAVIGATED_AWAY = "It tried to go to another address, where it could have changed the app's data."

export type PageEvent = Extract<StageMessage, { vitrine: "event" }>

interface PageFrameProps {
  url: string
  title?: string
  switches: Theme["switches"]
  /** If absent, the app chooses its own theme. */
  mode?: string
  width?: number
  /** Called with each action that the guard blocked, and the page's current URL. */
  onEvent?(event: PageEvent, base: string): void
  onRetry(): void
}

/** One of the app's pages, with the overrides applied. It loads once: give it a `key` for each address. */
export function PageFrame({
  url,
  title = "The app's page",
  switches,
  mode,
  width,
  onEvent,
  onRetry,
}: PageFrameProps) {
  const box = useRef<HTMLDivElement>(null)
  const frame = useRef<HTMLIFrameElement>(null)
  const [opened, setOpened] = useState<{ page?: Document; error?: string }>({})
  const { page, error } = opened
  const allowRequests = useRef(useAllowedRequests())

  // A layout effect is cleaned up before React removes the frame, so the removal does not call `onLeave`.
  useLayoutEffect(() => {
    if (!frame.current) return
    const stop = new AbortController()
    const { signal } = stop
    const onLeave = () => flushSync(() => setOpened({ error: NAVIGATED_AWAY }))
    void openPage(frame.current, url, { allowRequests: allowRequests.current, signal, onLeave }).then(
      (result) => signal.aborted || setOpened(result),
    )
    return () => stop.abort()
  }, [url])

  useEffect(() => {
    const onMessage = ({ origin, source, data }: MessageEvent<StageMessage | undefined>) => {
      const view = frame.current?.contentWindow
      if (origin === location.origin && source === view && data?.vitrine === "event")
        onEvent?.(data, view?.location.href ?? url)
    }
    window.addEventListener("message", onMessage)
    return () => window.removeEventListener("message", onMessage)
  }, [onEvent, url])

  const [own, setOwn] = useState("default")
  useLayoutEffect(() => {
    if (!page?.body) return
    if (mode) return forceMode(switches, mode, page)
    const read = () => setOwn(currentMode(switches, page))
    read()
    return watchRoots(read, page)
  }, [page, switches, mode])

  const overrides = useOverrides()
  useLayoutEffect(
    () => page && overrides && applyOverrides(overrides, page, mode ?? own),
    [page, overrides, mode, own],
  )

  const available = useWidth(box)
  const scale = width && available ? Math.min(1, available / width) : 1
  return (
    <div ref={box} className="v-preview">
      {!error && (
        <iframe
          ref={frame}
          className="v-stage-frame"
          title={title}
          // The page cannot take the docs' window to another address, open one, or start a download.
          sandbox="allow-scripts allow-same-origin allow-forms"
          style={width ? { width, height: `${100 / scale}%`, scale } : undefined}
        />
      )}
      {!page && !error && (
        <div className="v-preview-note v-preview-loading">
          <span className="v-spinner" />
          Loading the page
        </div>
      )}
      {error && (
        <div className="v-preview-note" role="status">
          <strong>The page is not shown</strong>
          <p>{error}</p>
          <button type="button" className="v-button" onClick={onRetry}>
            Try again
          </button>
        </div>
      )}
    </div>
  )
}
