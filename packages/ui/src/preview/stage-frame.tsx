"use client"

import { type ShowMessage, type StageMessage, TRY, WITHHELD_ADVICE } from "@vitrine/manifest"
import { isErrorPage } from "@vitrine/runtime/adapters/next-dom"
import { type FrameHook, guardOf } from "@vitrine/runtime/guard/state"
import { type CSSProperties, useEffect, useLayoutEffect, useRef, useState } from "react"
import { queryWithOverrides, useOverrideEntries } from "../common/override-entries.ts"
import { Prose } from "../common/prose.tsx"
import { FAILED, frameError, layoutError, NO_ANSWER, UNREACHABLE } from "./frame-error.ts"
import { useFrameGuard } from "./frame-guard.tsx"
import { fetchPage, writeFrame } from "./write-frame.ts"

/** How long a page that has loaded may take to hydrate. */
const TIMEOUT_MS = 20_000
/** The browser may yet render what the server could not. */
const TIMEOUT_WITH_ERROR_MS = 4000
const WITHHELD = { checks: 4, everyMs: 1000 }

/** Servers refuse a request whose address and headers pass 16 kB, and the address is repeated as a referrer. */
const MAX_QUERY = 6000

/** All but `allow-top-navigation`, so that a preview cannot take the docs' window to another address. */
const SANDBOX =
  "allow-scripts allow-same-origin allow-forms allow-modals allow-popups allow-popups-to-escape-sandbox allow-downloads allow-pointer-lock allow-presentation"

/** Overrides that do not fit in the URL reach the stage with the first message. */
function addressOf(url: string, query: string): string {
  const short = new URLSearchParams(query)
  short.delete(TRY)
  return query ? `${url}?${query.length > MAX_QUERY ? short : query}` : url
}

export interface StageFrameProps {
  /** The preview's URL, without a query. */
  url: string
  title: string
  query: string
  trusted?: string[]
  /** A picture of the component, which takes no clicks, keys or focus. */
  inert?: boolean
  /** The values that the viewer tries do not apply. */
  ignoresOverrides?: boolean
  /** Called with the frame's window, before the scripts of each page that it loads. */
  prepare?: FrameHook["vitrinePrepare"]
  style?: CSSProperties
  onMessage?: (message: StageMessage, frame: HTMLIFrameElement) => void
  /** The frame has shown something, or never will. */
  onSettled: () => void
  onRetry?: () => void
}

/** A frame that loads once. Every later change reaches its stage as a message. */
export function StageFrame(props: StageFrameProps) {
  const { url, title, trusted = [], inert, prepare, style, onRetry } = props
  const overrides = useOverrideEntries()
  const query = props.ignoresOverrides ? props.query : queryWithOverrides(props.query, overrides)
  const frame = useRef<HTMLIFrameElement>(null)
  const [src] = useState(addressOf(url, query))
  const [starts, setStarts] = useState(0)
  const [loaded, setLoaded] = useState(false)
  const [error, setError] = useState<string>()

  /** How often the browser has refused the frame. Each time it is replaced by one that we write. */
  const [refusals, setRefusals] = useState(0)
  useLayoutEffect(() => {
    Object.assign(frame.current ?? {}, { vitrinePrepare: prepare } satisfies FrameHook)
  }, [prepare, refusals])
  useFrameGuard(frame, refusals)

  const latest = useRef({ ...props, query })
  useEffect(() => {
    latest.current = { ...props, query }
  })

  useEffect(() => {
    const onMessage = ({ origin, source, data }: MessageEvent<StageMessage | undefined>) => {
      if (origin !== location.origin || source !== frame.current?.contentWindow || !data?.vitrine) return
      if (data.vitrine === "ready") setStarts((count) => count + 1)
      if (data.vitrine === "ready" || data.vitrine === "batch") setError(undefined)
      if (data.vitrine === "status" || data.vitrine === "play") latest.current.onSettled()
      latest.current.onMessage?.(data, frame.current)
    }
    window.addEventListener("message", onMessage)
    return () => window.removeEventListener("message", onMessage)
  }, [])

  // As text, so that the same request is not sent again on every render.
  const show = JSON.stringify({ vitrine: "show", query, trusted } satisfies ShowMessage)
  useEffect(() => {
    if (starts > 0) frame.current?.contentWindow?.postMessage(JSON.parse(show), location.origin)
  }, [starts, show])

  useEffect(() => {
    if (!loaded) return
    const hasFailed = starts === 0 && isErrorPage(frame.current?.contentDocument)
    const giveUp = () => {
      if (starts === 0) setError((known) => known ?? (hasFailed ? FAILED : NO_ANSWER))
      latest.current.onSettled()
      if (hasFailed)
        void layoutError(url).then((found) => setError((known) => (known === FAILED && found) || known))
    }
    const timer = setTimeout(giveUp, hasFailed ? TIMEOUT_WITH_ERROR_MS : TIMEOUT_MS)
    return () => clearTimeout(timer)
  }, [loaded, starts, url])

  // A root layout may withhold its children from the start, or once it has learned that nobody is signed in.
  useEffect(() => {
    if (!loaded) return
    let checks = 0
    const timer = setInterval(() => {
      const view = frame.current?.contentDocument?.defaultView
      const withheld = view && guardOf(view)?.whyWithheld()
      checks = withheld ? checks + 1 : 0
      if (!withheld || checks !== WITHHELD.checks) return
      setError(`${withheld.message} ${WITHHELD_ADVICE}`)
      latest.current.onSettled()
    }, WITHHELD.everyMs)
    return () => clearInterval(timer)
  }, [loaded])

  useEffect(() => {
    const element = frame.current
    if (refusals === 0 || !element) return
    void fetchPage(addressOf(url, latest.current.query)).then((page) => {
      if (page && writeFrame(element, page)) return
      setError(UNREACHABLE)
      latest.current.onSettled()
    })
  }, [refusals, url])

  function onLoad(element: HTMLIFrameElement) {
    const page = element.contentDocument
    if (!page) return setRefusals(refusals + 1)
    if (page.URL === "about:blank") return
    const found = frameError(page)
    setLoaded(true)
    setError(found)
    if (found) props.onSettled()
  }

  return (
    <>
      <iframe
        key={refusals}
        ref={frame}
        className="v-stage-frame"
        src={refusals === 0 ? src : undefined}
        title={title}
        sandbox={SANDBOX}
        inert={inert}
        hidden={error !== undefined}
        style={style}
        onLoad={(event) => onLoad(event.currentTarget)}
      />
      {error && (
        <div className="v-preview-note" role="status">
          <strong>The preview did not load</strong>
          {!inert && (
            <>
              <p>
                <Prose text={error} />
              </p>
              <div className="v-row">
                <button type="button" className="v-button" onClick={onRetry}>
                  Try again
                </button>
                <a className="v-button" href={src} target="_blank" rel="noreferrer">
                  Open it alone
                </a>
              </div>
            </>
          )}
        </div>
      )}
    </>
  )
}
