"use client"

import { couldBeMarkup, encodeProps, encodeView } from "@vitrine/manifest"
import { useRouter } from "next/navigation"
import { Fragment, type ReactNode, useEffect, useState } from "react"
import { DEPLOYED } from "../examples/deployed.ts"
import type { LiveOldSide, PreviewData } from "../examples/live-preview.ts"
import { playOf, readQuery, type SceneSpec, withTheme } from "../examples/scene-spec.ts"
import { useRequest } from "../examples/use-request.ts"
import { TRUST } from "../guard/state.ts"
import { OnRoute } from "../route/on-route.tsx"
import { Attempt } from "../stage/attempt.tsx"
import { HeldNotice } from "../stage/held-notice.tsx"
import { staticsOf } from "../stage/scene.tsx"
import { type Outcome, Surface } from "../stage/surface.tsx"
import { useAttempts } from "../stage/use-attempts.ts"

interface ServerFrameProps {
  preview: PreviewData
  /** What the server rendered as the children. Absent if it is not allowed to render this component. */
  rendered?: { example?: string; spec: SceneSpec }
  /** Set if the server was asked for the baseline's side. */
  before?: Pick<LiveOldSide, "reason" | "styles">
  /** The parts of the example's story that run in the browser. */
  story?: unknown
  children?: ReactNode
}

const SKIPPED: Outcome = {
  status: "skipped",
  message:
    "It is a server component, which may read private data. It shows in `next dev`, and here too with `serverPreviews: true` in vitrine.config.ts.",
}

/** A static site has no server to ask again. */
const IS_STATIC = DEPLOYED && process.env.VITRINE_STATIC === "1"

const NOT_BUILT: Outcome = {
  status: "skipped",
  message:
    "It is a server component, and this site has no server. To show here, it needs `serverPreviews: true` in vitrine.config.ts, and must render without an error as the site is built.",
}

const BUILT_ONCE: Outcome = {
  status: "skipped",
  message:
    "This server component was rendered once, as the site was built. Other props and examples show in `vitrine dev`.",
}

/** The browser's side of a server preview. It asks the server again when the props or the example change. */
export function ServerFrame({ preview, rendered, before, story, children }: ServerFrameProps) {
  const router = useRouter()
  const request = useRequest()
  const { view, spec, held } = readQuery(preview, request?.query ?? "", {
    trusted: request?.trusted,
    closed: DEPLOYED,
  })
  const { example, outcome, report } = useAttempts(preview, view.example, JSON.stringify(spec))

  const queryFor = ({ values, ...grid }: SceneSpec, id: string | undefined) =>
    `${encodeProps(preview.controls, values)}&${encodeView({ ...grid, example: id })}`
  const wanted = queryFor(spec, example?.id)
  const isOtherSide = request && rendered && Boolean(view.side) !== Boolean(before)
  // Only a page load gives another example fresh state.
  const isOtherExample =
    rendered?.example && example && view.example === example.id && view.example !== rendered.example
  const mustReload = isOtherSide || isOtherExample
  useEffect(() => {
    if (mustReload && request && !IS_STATIC) location.replace(`?${request.query}`)
  }, [mustReload, request])
  // The server sends equal styles with each render.
  const [styles] = useState(before?.styles)
  const skipped = before?.reason ? ({ status: "skipped", message: before.reason } as const) : undefined
  const stale =
    request && rendered && !skipped && !mustReload && wanted !== queryFor(rendered.spec, rendered.example)
  const needsTrust = preview.controls.some((control) =>
    couldBeMarkup(control, spec.values[control.name] ?? null),
  )
  const appearance = String(
    encodeView({ mode: view.mode, dir: view.dir, thumbnail: view.thumbnail, side: view.side, try: view.try }),
  )
  useEffect(() => {
    if (!stale || IS_STATIC) return
    router.replace(`?${wanted}&${appearance}${needsTrust ? `&${TRUST.parameter}=${newSecret()}` : ""}`, {
      scroll: false,
    })
  }, [router, stale, wanted, appearance, needsTrust])

  // The previous render stays until the server's response arrives, but its results are no longer reported.
  const shown = preview.examples.find(({ id }) => id === rendered?.example)
  const isUnavailable = IS_STATIC && (stale || mustReload)
  const withoutRender = IS_STATIC ? NOT_BUILT : SKIPPED
  const { Around = Fragment, run } = staticsOf(story)
  return (
    <Surface
      switches={preview.switches}
      view={request ? withTheme(view, example, preview) : view}
      styles={styles}
      knowsSides
      outcome={
        skipped ?? (isUnavailable ? BUILT_ONCE : rendered || preview.neverDraws ? outcome : withoutRender)
      }
    >
      {request && rendered && !mustReload && !isUnavailable && shown && (
        <OnRoute preview={preview}>
          <Attempt
            key={shown.id}
            name={preview.name}
            example={shown}
            spec={rendered.spec}
            run={run}
            play={playOf(view)}
            report={stale ? () => {} : report}
          >
            <Around>{children}</Around>
          </Attempt>
        </OnRoute>
      )}
      <HeldNotice values={held} request={request} />
    </Surface>
  )
}

function newSecret(): string {
  const secret = crypto.getRandomValues(new Uint32Array(4)).join("-")
  // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API is missing over plain HTTP
  document.cookie = `${TRUST.cookie}=${secret}; path=${location.pathname}; samesite=strict`
  return secret
}
