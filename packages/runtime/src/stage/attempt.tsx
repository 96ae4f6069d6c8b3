"use client"

import { attributeProps, type View } from "@vitrine/manifest"
import { type ReactNode, Suspense, useEffect, useLayoutEffect, useMemo, useRef, useState } from "react"
import { isRenderedBy } from "../adapters/react.ts"
import { centerIfSmall } from "../dom/center.ts"
import { findPainted } from "../dom/paint.ts"
import { Boundary } from "../elements/boundary.tsx"
import type { ComponentModules, ExampleData, ExampleStatics, Shows } from "../examples/live-preview.ts"
import type { SceneSpec } from "../examples/scene-spec.ts"
import { behaviourOf, newActivity } from "../flaws/behaviour.ts"
import { isMeantToLoad } from "../flaws/meant-to-load.ts"
import { watchFlaws } from "../flaws/watch-flaws.ts"
import { type Activity, guardOf } from "../guard/state.ts"
import { openOverlay } from "../reveal/open-overlay.ts"
import { type BlankPreview, REVEAL_STEPS } from "../reveal/reveal-steps.ts"
import { allowForcedStates, forceStates } from "../states/force-states.ts"
import type { Result } from "./use-attempts.ts"

interface AttemptProps extends Pick<BlankPreview, "openContexts"> {
  name: string
  example: ExampleData
  spec: SceneSpec
  /** Absent for a server component, which leaves no trace in the browser's tree. */
  component?: unknown
  modules?: ComponentModules
  run?: ExampleStatics["run"]
  play?: View["play"]
  report: (result: Result) => void
  children: ReactNode
}

/** Checks are counted, not timed, so that a slow component on a busy machine is not reported as blank. */
const CHECK_EVERY_MS = 80
const CHECKS_BETWEEN_REVEAL_STEPS = 6
const CHECKS_BEFORE_BLANK = 30
const CHECKS_WHILE_SUSPENDED = 200

/** Renders one example, and reports whether the component itself painted something, and with what flaws. */
export function Attempt(props: AttemptProps) {
  const scene = JSON.stringify(props.spec)
  // Each scene has its own record of requests and errors. They start during the render, so this cannot wait
  // for an effect.
  const activity = useMemo(newActivity, [scene])
  const guard = guardOf(window)
  if (guard) guard.activity = activity
  return (
    <Boundary resetKey={scene} onError={(message) => props.report({ status: "error", message })}>
      <Suspense fallback={<SuspendedFallback {...props} />}>
        <WatchedExample {...props} activity={activity} />
      </Suspense>
    </Boundary>
  )
}

/** Reports a component that stays suspended as blank. It is still shown if its data arrives later. */
function SuspendedFallback({ name, report }: AttemptProps) {
  const giveUp = useRef(() => report({ status: "blank", message: `${name} is still waiting for data.` }))
  useEffect(() => {
    let checks = 0
    const timer = setInterval(() => ++checks === CHECKS_WHILE_SUSPENDED && giveUp.current(), CHECK_EVERY_MS)
    return () => clearInterval(timer)
  }, [])
  return null
}

function WatchedExample(props: AttemptProps & { activity: Activity }) {
  const { name, example, spec, component, modules, run, report, openContexts, activity, children } = props
  const ref = useRef<HTMLDivElement>(null)
  const [play] = useState(example.hasPlay ? props.play : "off")
  const [ran, setRan] = useState<{ run: unknown; failure?: string }>()
  const isRunning = run !== undefined && ran?.run !== run
  useEffect(() => {
    const unmounted = new AbortController()
    if (ref.current) run?.(ref.current, play, unmounted.signal).then((failure) => setRan({ run, failure }))
    return () => unmounted.abort()
  }, [run, play])
  const failure = ran?.failure
  const opened = useRef(false)
  const latestReport = useRef(report)
  useEffect(() => {
    latestReport.current = report
  })
  useEffect(() => {
    if (ref.current) Object.assign(ref.current, { vitrineShows: { name, modules } } satisfies Shows)
  }, [name, modules])
  useEffect(() => (spec.states ? allowForcedStates() : undefined), [spec.states])

  const meansToLoad = isMeantToLoad(name, example, spec.values)
  const isGrid = Boolean(spec.states || spec.matrix)
  const { opens, triggers, startsHidden } = example
  useLayoutEffect(() => (isRunning ? undefined : centerIfSmall(ref.current)), [isRunning])

  // A new scene has a new activity, so this effect checks it again.
  useEffect(() => {
    const container = ref.current
    if (!container || isRunning) return
    const isOwn = (node: Node) => isRenderedBy(node, container, component)
    const behaviour = (nodes: Node[]) =>
      behaviourOf(activity, nodes, { root: Attempt, component, meansToLoad })
    const makesRequests = () =>
      activity.entries.some((entry) => entry.kind === "request" && entry.answeredBy !== "guard")
    let checks = 0
    let stopWatching: (() => void) | undefined
    const revealSteps = REVEAL_STEPS.values()
    const check = () => {
      checks += 1
      if (!isGrid && !opened.current) {
        opened.current = openOverlay(container, component, { opens, triggers })
        if (opened.current) return
      }
      forceStates(container, component)
      // The cells of a grid may all be closed overlays, and a play may end by closing its component.
      if (isGrid || play !== "off" || findPainted(document.body, isOwn)) {
        clearInterval(timer)
        opened.current ||= !isGrid
        const reportShown = (flaws?: string[]) =>
          latestReport.current({ status: "shown", flaws, makesRequests: makesRequests() })
        if (isGrid) reportShown([])
        // A play may cause an error or a loading state on purpose, so only its own failure is a flaw.
        else if (play !== "off") reportShown(failure ? [`a play function that fails (${failure})`] : [])
        else stopWatching = watchFlaws({ isOwn, activity, behaviour }, reportShown)
      } else if (checks % CHECKS_BETWEEN_REVEAL_STEPS === 0 && checks !== CHECKS_BEFORE_BLANK) {
        revealSteps.next().value?.apply({ attempt: container, component, startsHidden, openContexts })
      } else if (checks === CHECKS_BEFORE_BLANK) {
        const { failedRequest } = behaviour([])
        latestReport.current({
          status: "blank",
          makesRequests: makesRequests(),
          message: failedRequest
            ? `${name} rendered nothing after a failed request (${failedRequest}).`
            : `${name} rendered nothing that can be seen at this width.`,
        })
      }
    }
    const timer = setInterval(check, CHECK_EVERY_MS)
    return () => {
      clearInterval(timer)
      stopWatching?.()
    }
  }, [
    activity,
    meansToLoad,
    name,
    component,
    opens,
    triggers,
    startsHidden,
    isGrid,
    openContexts,
    isRunning,
    play,
    failure,
  ])

  return (
    <div ref={ref} {...attributeProps({ attempt: "", running: isRunning ? "" : undefined })}>
      {children}
    </div>
  )
}
