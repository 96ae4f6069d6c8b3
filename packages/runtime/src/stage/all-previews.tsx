"use client"

import { type AllPreviewsGlobals, attributeProps, selectorOf } from "@vitrine/manifest"
import { useEffect, useState } from "react"
import { flushSync } from "react-dom"
import { isChrome } from "../dom/chrome.ts"
import { nodesUnder, paints } from "../dom/paint.ts"
import type { LivePreview, Loader } from "../examples/live-preview.ts"
import { hasSeenFailedRequest } from "../flaws/behaviour.ts"
import { guardOf } from "../guard/state.ts"
import { hasLeftData } from "./fresh-page.ts"
import { Stage, type StageProps } from "./stage.tsx"

/** Sync generates this: every preview that renders in the browser, by slug. */
type Previews = Record<string, { preview: () => { preview: LivePreview }; component: Loader }>

/**
 * Shows one preview after another in a single page, for the browser driver. In development, compiling and
 * loading a route for each would take several times as long. In a build, `load` resolves to false.
 */
function AllPreviews({ load }: { load: () => Promise<{ stops: Previews } | false> }) {
  const [current, setCurrent] = useState<StageProps & { slug: string }>()
  useEffect(() => {
    const showFrom = (previews: Previews) => (slug: string) => {
      const found = Object.hasOwn(previews, slug) ? previews[slug] : undefined
      if (found) setCurrent({ slug, preview: found.preview().preview, component: found.component })
      return found !== undefined
    }
    const clear = (isForTest?: boolean) => {
      // The stage goes whole, and what is hidden paints nothing.
      const isSkipped = (element: Element) => element.matches(selectorOf("stage")) || isChrome(element)
      const painted = [...nodesUnder(document.body, isSkipped)].filter(paints)
      flushSync(() => setCurrent(undefined))
      const container = document.querySelector(selectorOf("stop"))
      // A cache in the app could give a failed response to the next preview. The recorder checks for caches itself.
      const mayHaveCachedFailure = hasSeenFailedRequest() && !guardOf(window)?.isRecording
      return (
        container !== null &&
        !mayHaveCachedFailure &&
        !("vitrinePlay" in window) &&
        !(isForTest && hasLeftData()) &&
        !painted.some((node) => node.isConnected && !node.contains(container))
      )
    }
    Object.assign(window, {
      vitrineTour: load().then((module) => module && showFrom(module.stops)),
      vitrineClear: clear,
    } satisfies AllPreviewsGlobals)
  }, [load])
  return (
    <div {...attributeProps({ stop: current?.slug ?? "" })}>
      {current && (
        <Stage key={current.slug} preview={current.preview} component={current.component} isShared />
      )}
    </div>
  )
}

// Generated files import it by this name.
export { AllPreviews as Tour }
