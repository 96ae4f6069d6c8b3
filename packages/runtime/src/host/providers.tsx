"use client"

import {
  type ComponentType,
  createContext,
  type ReactNode,
  Suspense,
  useContext,
  useState,
  useSyncExternalStore,
} from "react"
import { PagesRouter, usePagesRouter } from "../adapters/next-pages-router.tsx"
import { Boundary } from "../elements/boundary.tsx"

const SlotContext = createContext<ReactNode>(null)

/** Stands for the children of the nearest `Optional`. */
export function Slot() {
  return useContext(SlotContext)
}

/** A provider, with a `Slot` as its child. If it throws, as it may without its keys, the children render without it. */
export function Optional({
  name,
  element,
  children,
}: {
  name: string
  element?: ReactNode
  children?: ReactNode
}) {
  const warn = (message: string) =>
    console.warn(`Vitrine: previews do without ${name}, which failed: ${message}`)
  return (
    <Boundary resetKey="" onError={warn} fallback={() => children}>
      <SlotContext value={children}>{element ?? children}</SlotContext>
    </Boundary>
  )
}

/** Renders the component that a higher-order component makes. */
export function Wrapped({ make, props }: { make(): ComponentType; props: object }) {
  const [Made] = useState(make)
  return <Made {...props} />
}

const subscribe = () => () => {}

/** Providers never run on the server, so one that throws cannot fail a build, and none can read a secret. */
export function InBrowser({ children }: { children: ReactNode }) {
  const isHydrated = useSyncExternalStore(
    subscribe,
    () => true,
    () => false,
  )
  return isHydrated && <Suspense>{children}</Suspense>
}

const PAGE_PROPS = {}

interface PagesAppProps {
  /** The providers of `_app`. */
  App?: ComponentType<{ Component: ComponentType; pageProps: object; router: object; children: ReactNode }>
  pageProps?: object
  children: ReactNode
}

/** Gives components the router of `next/router`, and `_app` its props. */
export function PagesApp({ App, pageProps = PAGE_PROPS, children }: PagesAppProps) {
  const router = usePagesRouter()
  return (
    <PagesRouter router={router}>
      {App ? (
        <App Component={Slot} pageProps={pageProps} router={router}>
          {children}
        </App>
      ) : (
        children
      )}
    </PagesRouter>
  )
}
