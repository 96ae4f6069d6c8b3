import { encodeView, type Manifest, type StageMessage } from "@vitrine/manifest"
import { type Both, VIEWPORT } from "@vitrine/runtime/compare"
import { messageOf } from "@vitrine/runtime/elements/boundary"
import { memo, useEffect, useState } from "react"
import { flushSync } from "react-dom"
import { browserUrl, useDocsBase } from "../common/docs-link.tsx"
import { loadTracer } from "../inspect/use-tools.ts"
import { queueLoad } from "../preview/load-queue.ts"
import { previewPath } from "../preview/preview.tsx"
import { StageFrame } from "../preview/stage-frame.tsx"
import { compareItem } from "./compare-item.ts"
import { type FrameLink, frameSession, pinFrame } from "./frame-session.ts"
import type { PairData } from "./pairs.ts"
import type { Result } from "./results.ts"
import { componentsOf } from "./sides.ts"

interface ComparerProps {
  pair: PairData
  loadManifests(): Promise<Both<Manifest>>
  onResult(pair: PairData, result: Result): void
}

const BOTH = [0, 1] as const

/** Compares one item's sides in two hidden frames, once the pictures that are on screen have loaded. */
export const Comparer = memo(function Comparer({ pair, loadManifests, onResult }: ComparerProps) {
  const url = browserUrl(useDocsBase(), previewPath(pair.name))
  const first = pair.before && "example" in pair.before ? pair.before.example : undefined
  const [phase, setPhase] = useState<"waiting" | "loading" | "loaded">("waiting")
  const isLoaded = phase === "loaded"
  useEffect(() => (isLoaded ? undefined : queueLoad(() => setPhase("loading"))), [isLoaded])

  const [shown, setShown] = useState(() =>
    BOTH.map((side) => ({
      query: String(
        encodeView(
          side === 0 ? { side: "before", example: first ?? pair.examples?.[0] } : { example: first },
        ),
      ),
      width: VIEWPORT.width,
    })),
  )
  const [links] = useState(() =>
    BOTH.map(
      (side): FrameLink => ({
        show: (change) =>
          flushSync(() =>
            setShown((both) => both.map((each, at) => (at === side ? { ...each, ...change } : each))),
          ),
      }),
    ),
  )

  const mayStart = phase !== "waiting"
  useEffect(() => {
    if (!mayStart) return
    const stop = new AbortController()
    async function compare(): Promise<Result> {
      const [manifests, tracer] = await Promise.all([loadManifests(), loadTracer()])
      const components = componentsOf(pair.name, manifests)
      const [before, after] = links
      if (!components || !before || !after) throw new Error("The docs have changed. Reload the page.")
      const sessionOf = (link: FrameLink, side: 0 | 1) => frameSession(link, side, tracer, stop.signal, first)
      return compareItem({
        components,
        manifests,
        modes: pair.modes,
        isEdited: pair.isEdited,
        sessions: [sessionOf(before, 0), sessionOf(after, 1)],
      })
    }
    void compare()
      .catch((error): Result => ({ verdict: "not compared", reason: messageOf(error) }))
      .then((result) => stop.signal.aborted || onResult(pair, result))
    return () => stop.abort()
  }, [mayStart, pair, first, links, loadManifests, onResult])

  function onMessage(link: FrameLink, { vitrine }: StageMessage, frame: HTMLIFrameElement) {
    const view = frame.contentDocument?.defaultView
    if (vitrine !== "ready" || !view) return
    Object.assign(link, { view, hasFailed: false })
    // The stage loads its page again when an example needs other mocks.
    view.addEventListener("pagehide", () => (link.view = undefined), { once: true })
  }

  return links.map(
    (link, side) =>
      mayStart &&
      !(side === 1 && pair.problem) && (
        <div key={side} className="v-batch" style={{ width: shown[side]?.width, height: VIEWPORT.height }}>
          <StageFrame
            url={url}
            title="Comparison renderer"
            query={shown[side]?.query ?? ""}
            inert
            ignoresOverrides
            prepare={pinFrame}
            onMessage={(message, frame) => onMessage(link, message, frame)}
            onSettled={() => {
              link.hasFailed = !link.view
              setPhase("loaded")
            }}
          />
        </div>
      ),
  )
})
