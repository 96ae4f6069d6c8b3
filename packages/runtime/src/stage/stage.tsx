"use client"

import { decodeView, isScreen, type RequestState, TRYING, type View } from "@vitrine/manifest"
import { type Context, useEffect, useRef, useState } from "react"
import { messageOf } from "../elements/boundary.tsx"
import type { Props } from "../elements/element-tree.ts"
import {
  type ExampleData,
  type LivePreview,
  type Loader,
  loadModules,
  type Modules,
} from "../examples/live-preview.ts"
import { playOf, readQuery, type SceneSpec, withTheme } from "../examples/scene-spec.ts"
import { useServed } from "../examples/served.tsx"
import { useRequest } from "../examples/use-request.ts"
import { setClock } from "../guard/clock.ts"
import { logEvent } from "../guard/events.ts"
import { useSide } from "../old-side/use-side.ts"
import { replayFor } from "../replay/replay-for.ts"
import { OnRecordedRoute, OnRoute } from "../route/on-route.tsx"
import { applyAnswers } from "./apply-answers.ts"
import { Attempt } from "./attempt.tsx"
import { claimPage, reloadWith } from "./fresh-page.ts"
import { HeldNotice } from "./held-notice.tsx"
import { LoadableByScreen } from "./loadable-by-screen.tsx"
import { Scene, staticsOf } from "./scene.tsx"
import { type Outcome, Surface } from "./surface.tsx"
import { type Result, useAttempts } from "./use-attempts.ts"
import { useIconProps } from "./use-icon-props.tsx"

export interface StageProps {
  preview: LivePreview
  component: Loader
  /** Used in place of the URL's query. */
  query?: string
  /** The page shows one preview after another, so it must not load itself again. */
  isShared?: boolean
}

const WITHHELD: Outcome = {
  status: "skipped",
  message:
    "It needs data that the server reads, which may be private. It shows in `next dev`, and here too with `serverPreviews: true` in vitrine.config.ts.",
}

/** The preview of a component that can render in the browser. */
export function Stage(props: StageProps) {
  return (
    <LoadableByScreen slug={props.preview.slug} source={props}>
      <OwnStage {...props} />
    </LoadableByScreen>
  )
}

function OwnStage(props: StageProps) {
  const request = useRequest(props.query)
  const side = useSide(props.preview, props.component, request?.query)
  const { preview, component } = side ?? props
  const { view, spec, held } = readQuery(preview, request?.query ?? "", { trusted: request?.trusted })
  const served = useServed()
  const withheld = preview.examples.filter(({ id, caller }) => caller === "server" && !(id in served))
  const available = preview.examples.filter((each) => !withheld.includes(each))
  const { example, outcome, report, search } = useAttempts(
    { ...preview, examples: available },
    view.example,
    JSON.stringify([spec, Boolean(side?.before)]),
  )
  const hasFailed = !view.example && (outcome?.status === "error" || outcome?.status === "blank")
  const isWithheld = withheld.some(({ id }) => id === view.example || hasFailed)
  const ofExample = isWithheld ? WITHHELD : inRequestState(outcome, view.requests)
  const isRecorded = example?.source === "recording"

  /** False if the page is being loaded again, so that the example starts fresh. */
  function claim(shown: ExampleData, code: unknown): boolean {
    const query = new URLSearchParams(request?.query)
    const { example: loadedFor, requests } = decodeView(new URLSearchParams(location.search))
    const isChosen = view.example !== loadedFor || view.requests !== requests
    const by = isChosen ? "viewer" : view.example ? "driver" : "search"
    const isFresh = claimPage({
      example: shown,
      key: `${preview.slug} ${shown.id} ${view.requests}`,
      code,
      by,
    })
    if (isFresh || props.isShared || (!view.example && !search)) return true
    if (!view.example) query.set(TRYING, shown.id)
    reloadWith(query, view.example ? undefined : search)
    return false
  }
  return (
    <Surface
      switches={preview.switches}
      view={request ? withTheme(view, example, preview) : view}
      styles={side?.before?.styles}
      knowsSides
      outcome={side && (side.reason ? { status: "skipped", message: side.reason } : ofExample)}
    >
      {request && side && !side.reason && example && !isWithheld && (
        <OnRoute key={String(isRecorded)} preview={isRecorded ? withoutLookups(preview) : preview}>
          <Loaded
            key={`${example.id} ${view.requests}`}
            requestState={view.requests}
            play={playOf(view)}
            {...{ preview, component, example, spec, report, claim }}
          />
        </OnRoute>
      )}
      <HeldNotice values={held} request={request} />
    </Surface>
  )
}

/** A component may have no way to show the state that the viewer has chosen. */
function inRequestState(outcome: Outcome | undefined, state: RequestState | undefined): Outcome | undefined {
  return state && outcome?.message
    ? { ...outcome, message: `With its requests ${state}: ${outcome.message}` }
    : outcome
}

/** A recording needs no server, so its route's parameters are not looked up there. */
const withoutLookups = ({ route }: LivePreview) => ({
  route: { ...route, generators: undefined, linkedFrom: undefined },
})

interface LoadedProps extends StageProps {
  claim(example: ExampleData, code: unknown): boolean
  requestState: RequestState | undefined
  play: View["play"]
  example: ExampleData
  spec: SceneSpec
  report: (result: Result) => void
}

function Loaded({ preview, component, claim, requestState, play, example, spec, report }: LoadedProps) {
  const [loaded, setLoaded] = useState<Modules | { failure: string }>()
  const [contexts, openContexts] = useState<Context<unknown>[]>()
  const latestClaim = useRef((code: unknown) => claim(example, code))
  useEffect(() => {
    latestClaim.current = (code) => claim(example, code)
  })
  const [values, icons] = useIconProps(preview, spec.values)
  useEffect(() => {
    let isCurrent = true
    replayFor(preview, example.id)
      .then((replay) => {
        // The component's module may read the clock as it loads.
        if (isCurrent) setClock(replay?.time)
        return loadModules(preview, component, example.id, replay)
      })
      .then((modules) => {
        if (!isCurrent || !latestClaim.current(modules.Example)) return
        applyAnswers(modules, requestState)
        setLoaded(modules)
      })
      .catch((error) => setLoaded({ failure: messageOf(error) }))
    return () => {
      isCurrent = false
    }
  }, [preview, component, example.id, requestState])
  if (!loaded) return null

  const modules = "failure" in loaded ? undefined : loaded
  // React's tree may not contain a component that the server, or a library's collection, has rendered. A
  // screen's states are separate components, and a test may be about something else.
  const isAbsent = example.caller === "server" || example.inParent || example.isTestOnly || isScreen(preview)
  const traced = isAbsent ? undefined : modules?.Component
  return (
    <Attempt
      name={preview.name}
      component={traced}
      modules={modules?.all}
      run={staticsOf(modules?.Example).run}
      {...{ example, spec, play, report, openContexts }}
    >
      {"failure" in loaded ? (
        <Throw message={loaded.failure} />
      ) : (
        <OnRecordedRoute route={loaded.replay?.route}>
          <Scene
            modules={loaded}
            spec={{ ...spec, values }}
            extraProps={(props) => ({ ...listeners(preview, props), ...icons })}
            {...{ preview, example, contexts }}
          />
        </OnRecordedRoute>
      )}
    </Attempt>
  )
}

function Throw({ message }: { message: string }): never {
  throw new Error(message)
}

/**
 * Logs the change handlers that the example leaves unset. Others are not added, since `onClose`, say, may
 * decide whether a button renders.
 */
function listeners({ handlers }: LivePreview, props: Props): Props {
  const unset = handlers.filter((name) => /^on\w+(Change|Commit)$/.test(name) && props[name] === undefined)
  return Object.fromEntries(unset.map((name) => [name, (value: unknown) => logEvent(name, [value])]))
}
