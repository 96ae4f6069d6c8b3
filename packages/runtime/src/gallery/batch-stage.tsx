"use client"

import { type BatchGlobals, decodeView } from "@vitrine/manifest"
import { useEffect, useRef, useState } from "react"
import { flushSync } from "react-dom"
import { isRenderedBy } from "../adapters/react.ts"
import type { LivePreview, Loader } from "../examples/live-preview.ts"
import { hasSeenFailedRequest } from "../flaws/behaviour.ts"
import { answererOf, type Declared } from "../guard/answers.ts"
import { post } from "../guard/events.ts"
import { Stage, type StageProps } from "../stage/stage.tsx"
import { paintedOutside, rootAttributes } from "./leftovers.ts"
import { trackShortTimers } from "./short-timers.ts"

/** What sync generates for a batch, by slug. */
type Previews = Record<string, { preview: () => { preview: LivePreview }; component: Loader }>

/** Renders the previews of a batch one at a time, as the docs' page asks. That page copies each into its card. */
export function BatchStage({ load }: { load: () => Promise<{ previews: Previews } | false> }) {
  const container = useRef<HTMLDivElement>(null)
  const [current, setCurrent] = useState<StageProps>()
  useEffect(() => {
    let isMounted = true
    void load().then((module) => {
      if (!isMounted || !module || !container.current) return
      Object.assign(window, { vitrineBatch: controlsOf(module.previews, container.current, setCurrent) })
      post({ vitrine: "batch" })
    })
    return () => {
      isMounted = false
    }
  }, [load])
  return <div ref={container}>{current && <Stage {...current} isShared />}</div>
}

function controlsOf(
  previews: Previews,
  container: Element,
  render: (props: StageProps | undefined) => void,
): BatchGlobals["vitrineBatch"] {
  const timers = trackShortTimers()
  let isClean = true
  let hasForcedMode = false
  let needsOwnPage = false
  let attributes = ""
  return {
    show(slug, query) {
      const entry = Object.hasOwn(previews, slug) ? previews[slug] : undefined
      if (!entry) return "absent"
      const { mode } = decodeView(new URLSearchParams(query))
      // The app's theme provider stays in a mode that an earlier preview forced.
      if (!isClean || (hasForcedMode && !mode)) return "needs reload"
      hasForcedMode = mode !== undefined
      needsOwnPage = false
      timers.clear()
      attributes = rootAttributes()
      const preview = withoutAnswers(entry.preview().preview, () => (needsOwnPage = true))
      render({ preview, component: entry.component, query })
      return "started"
    },
    needsOwnPage: () => needsOwnPage,
    hasTimers: () => timers.size > 0,
    isAlone: () => paintedOutside(container).every((node) => isRenderedBy(node, container)),
    clear() {
      const painted = paintedOutside(container)
      flushSync(() => render(undefined))
      isClean =
        container.isConnected &&
        !hasSeenFailedRequest() &&
        !painted.some((node) => node.isConnected) &&
        rootAttributes() === attributes
    },
  }
}

/**
 * An example with stand-in answers never renders here, and `onFound` is called instead. A cache in the
 * app's providers would give it another preview's data, or give its answers to the next preview.
 */
function withoutAnswers(preview: LivePreview, onFound: () => void): LivePreview {
  const checked =
    (load: Loader): Loader =>
    async () => {
      const module = await load()
      if (!answererOf([module.default as Declared])) return module
      onFound()
      return new Promise(() => {})
    }
  const examples = preview.examples.map((example: LivePreview["examples"][number]) => ({
    ...example,
    load: example.load && checked(example.load),
  }))
  return { ...preview, examples }
}
