"use client"

import { attributeProps, decodeView, type Route, type StageSize, type Theme } from "@vitrine/manifest"
import type { ScreenFault } from "@vitrine/screen"
import {
  type Catalog,
  checkScreen,
  entriesIn,
  heldValuesIn,
  providersAround,
  readScreenQuery,
} from "@vitrine/screen"
import { usePathname, useRouter } from "next/navigation"
import {
  type ElementType,
  Fragment,
  type ReactNode,
  Suspense,
  useCallback,
  useEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
} from "react"
import { Boundary, messageOf } from "../elements/boundary.tsx"
import type { Loader } from "../examples/live-preview.ts"
import { useRequest } from "../examples/use-request.ts"
import { post } from "../guard/events.ts"
import { setActiveScreen } from "../layout/active-screen.tsx"
import { OnRoute } from "../route/on-route.tsx"
import { applyAnswers } from "../stage/apply-answers.ts"
import { HeldNotice } from "../stage/held-notice.tsx"
import { type Outcome, Surface } from "../stage/surface.tsx"
import { type ComponentLoader, createComponentLoader } from "./component-loader.ts"
import { Failed, ReportContext } from "./markers.tsx"
import { missingClasses } from "./missing-classes.ts"
import { renderScreen, routeSlugOf } from "./render.tsx"
import { outline, usePicking } from "./selection.ts"
import "./screen.css"

/** What sync generates for this page. */
export interface ScreenSetup {
  catalog: Catalog
  switches: Theme["switches"]
  wrapper?: Loader
}

interface ScreenProps extends ScreenSetup {
  loader: ComponentLoader
  Wrapper: ElementType
}

/** This is kept outside React, since `ScreenStage` is remounted after each navigation. */
let loader: ComponentLoader | undefined

interface ScreenStageProps {
  load: () => Promise<ScreenSetup | false>
}

/** With `cacheComponents`, reading the pathname suspends. */
export function ScreenStage(props: ScreenStageProps) {
  return (
    <Suspense>
      <Starter {...props} />
    </Suspense>
  )
}

/** Passes the screen to the layout, where it stays mounted while the router visits the previews. */
function Starter({ load }: ScreenStageProps) {
  const [router, pathname] = [useRouter(), usePathname()]
  const [failure, setFailure] = useState<string>()
  useEffect(() => {
    loader ??= createComponentLoader(router, pathname)
    start(load, loader).catch((error) => setFailure(messageOf(error)))
  }, [load, router, pathname])
  return (
    failure && (
      <Surface switches={{}} view={{}} outcome={{ status: "error", message: failure }}>
        {null}
      </Surface>
    )
  )
}

async function start(load: () => Promise<ScreenSetup | false>, loader: ComponentLoader) {
  const setup = await load()
  if (!setup) return
  const { catalog, switches } = setup
  const { default: Wrapper = Fragment } = (await setup.wrapper?.()) ?? {}
  applyAnswers({ Component: Fragment, Example: Fragment, Wrapper }, undefined)
  setActiveScreen({
    element: <Screen {...{ catalog, switches, loader, Wrapper }} />,
    receive: loader.receive,
  })
}

const NO_ROUTE: Route = { folders: [], depth: 0, params: {} }

function Screen({ catalog, switches, loader, Wrapper }: ScreenProps) {
  const request = useRequest(loader.search)
  const query = new URLSearchParams(request?.query)
  const { jsx, refusal } = readScreenQuery(query)
  const trusted = JSON.stringify(request?.trusted ?? [])
  const { safe, refused, faults } = useMemo(
    () => checkScreen(jsx, catalog, JSON.parse(trusted)),
    [jsx, catalog, trusted],
  )
  const entries = useMemo(() => entriesIn(catalog, safe), [catalog, safe])

  const loaded = useSyncExternalStore(loader.subscribe, loader.loaded)
  const slugs = useMemo(() => entries.flatMap((entry) => routeSlugOf(entry) ?? []), [entries])
  useEffect(() => slugs.forEach(loader.request), [slugs, loader])

  const isWide = useMinWidth(catalog.scales.wide.width)
  const drawn = useMemo(
    () => renderScreen(safe, { catalog, loaded, isWide }),
    [safe, catalog, loaded, isWide],
  )
  const providers = providersAround(entries).flatMap(({ provider, slug = "", index }) => {
    const Provide = loaded.get(slug)?.providers?.[index]
    return Provide ? { name: provider.name, Provide } : []
  })
  // The route with the most parameters is likely to suit the most components.
  const [preview = { route: NO_ROUTE }] = slugs
    .flatMap((slug) => loaded.get(slug)?.preview ?? [])
    .sort((a, b) => Object.keys(b.route.params).length - Object.keys(a.route.params).length)

  const cause = refusal ?? (refused ? faults[0]?.message : undefined)
  let outcome: Outcome | undefined
  if (cause) outcome = { status: "error", message: cause }
  else if (request && safe.length === 0) outcome = { status: "blank", message: "The screen is empty." }
  else if (request && slugs.every((slug) => loaded.has(slug))) outcome = { status: "shown", flaws: [] }

  const report = useFaults(useMemo(() => missingClasses(safe), [safe]))
  usePicking(query.get("_pick") === "true")
  return (
    <Surface switches={switches} view={decodeView(query)} outcome={outcome}>
      <ReportContext value={report}>
        <OnRoute preview={preview}>
          <Selection path={query.get("_select")} size={query.get("_inline") === "true" ? "wide" : "page"}>
            <Provided
              providers={[{ name: "The config's wrapper", Provide: Wrapper }, ...providers]}
              resetKey={jsx}
            >
              {drawn}
            </Provided>
          </Selection>
        </OnRoute>
      </ReportContext>
      <HeldNotice values={heldValuesIn(faults)} request={request} />
    </Surface>
  )
}

interface ProvidedProps {
  providers: { name: string; Provide: ElementType }[]
  resetKey: string
  children: ReactNode
}

/** Providers are guesses, so the screen is rendered without one that throws. */
function Provided({ providers: [first, ...rest], resetKey, children }: ProvidedProps) {
  if (!first) {
    return (
      <Boundary resetKey={resetKey} fallback={(message) => <Failed tag="The screen" message={message} />}>
        {children}
      </Boundary>
    )
  }
  const inner = (
    <Provided providers={rest} resetKey={resetKey}>
      {children}
    </Provided>
  )
  const without = (message: string) => (
    <>
      {inner}
      <Failed tag={first.name} message={message} />
    </>
  )
  return (
    <Boundary resetKey={first.name} fallback={without}>
      <first.Provide>{inner}</first.Provide>
    </Boundary>
  )
}

function Selection({ path, size, children }: { path: string | null; size: StageSize; children: ReactNode }) {
  const ref = useRef<HTMLDivElement>(null)
  const scrolledTo = useRef(path)
  // This runs after every render, since the node may have new DOM elements.
  useEffect(() => {
    if (!path || !ref.current) return
    const { elements, remove } = outline(ref.current, path)
    const { top = 0, bottom = 1 } = elements[0]?.getBoundingClientRect() ?? {}
    // Unlike `scrollIntoView`, this leaves the page around the frame where it is.
    if (scrolledTo.current !== path && (bottom <= 0 || top >= innerHeight)) scrollBy(0, top - innerHeight / 4)
    scrolledTo.current = path
    return remove
  })
  return (
    <div ref={ref} {...attributeProps({ attempt: "" })}>
      <div {...attributeProps({ size })}>{children}</div>
    </div>
  )
}

/** Sends the parent window these faults, and those that the screen's elements report. */
function useFaults(known: ScreenFault[]) {
  const [reported, setReported] = useState<ScreenFault[]>([])
  useEffect(() => post({ vitrine: "faults", faults: [...reported, ...known] }), [reported, known])
  return useCallback((fault: ScreenFault) => {
    setReported((all) => [...all, fault])
    return () => setReported((all) => all.filter((each) => each !== fault))
  }, [])
}

function useMinWidth(width: string): boolean {
  const media = useMemo(() => matchMedia(`(min-width: ${width})`), [width])
  const subscribe = useCallback(
    (onChange: () => void) => {
      media.addEventListener("change", onChange)
      return () => media.removeEventListener("change", onChange)
    },
    [media],
  )
  return useSyncExternalStore(subscribe, () => media.matches)
}
