// Next has no public way to give its navigation hooks other values. This file provides the contexts that they read.
// `next-nonce.ts` explains the ".." in these specifiers.
import type { RouteParams } from "@vitrine/manifest"
import {
  AppRouterContext,
  LayoutRouterContext,
} from "next/dist/client/../shared/lib/app-router-context.shared-runtime"
import * as hooks from "next/dist/client/../shared/lib/hooks-client-context.shared-runtime"
import { RouterContext } from "next/dist/client/../shared/lib/router-context.shared-runtime"
import type { useRouter } from "next/navigation"
import type { NextRouter } from "next/router"
import { createContext, type ReactNode, useContext, useMemo } from "react"

const { PathnameContext, PathParamsContext, SearchParamsContext } = hooks
/** In development, the hooks of Next 16 prefer this to the contexts above. Next 15 does not have it. */
const PromisesContext = Reflect.get(hooks, "NavigationPromisesContext") ?? createContext(null)

export type RouterMethods = Partial<ReturnType<typeof useRouter>>

/** Below this, `useRouter()` returns the app's router with these methods replaced. */
export function RouterOverride({ methods, children }: { methods: RouterMethods; children: ReactNode }) {
  const real = useContext(AppRouterContext)
  const router = useMemo(() => real && { ...real, ...methods }, [real, methods])
  return <AppRouterContext.Provider value={router}>{children}</AppRouterContext.Provider>
}

/** The page's own route. Unlike Next's hooks, this never suspends. */
export function useRealRoute(): { params: RouteParams | null; pathname: string | null } {
  return {
    params: useContext(PathParamsContext) as RouteParams | null,
    pathname: useContext(PathnameContext),
  }
}

/** What `useParams`, `usePathname`, `useSearchParams` and `useSelectedLayoutSegments` return. */
export interface RouteValues {
  params: RouteParams
  pathname: string
  search: URLSearchParams
  segments: string[]
}

export function RouteOverride({ route, children }: { route: RouteValues; children: ReactNode }) {
  const real = useContext(LayoutRouterContext)
  const layout = useMemo(() => {
    const tree = treeOf(["", ...route.segments])
    // Next 15.0 and 15.1 call it `tree`.
    return real && { ...real, parentTree: tree, tree }
  }, [real, route])
  // The standalone host provides the Pages Router's router, with this method.
  const pages: (NextRouter & { at?(route: RouteValues): NextRouter }) | null = useContext(RouterContext)
  const pagesRouter = useMemo(() => pages?.at?.(route) ?? pages, [pages, route])
  return (
    <PromisesContext.Provider value={null}>
      <LayoutRouterContext.Provider value={layout}>
        <PathParamsContext.Provider value={route.params}>
          <PathnameContext.Provider value={route.pathname}>
            <SearchParamsContext.Provider value={route.search}>
              <RouterContext.Provider value={pagesRouter}>{children}</RouterContext.Provider>
            </SearchParamsContext.Provider>
          </PathnameContext.Provider>
        </PathParamsContext.Provider>
      </LayoutRouterContext.Provider>
    </PromisesContext.Provider>
  )
}

type Tree = [segment: string, slots: { children?: Tree }]

/** The shape of the router's own state, which `useSelectedLayoutSegments` walks. */
function treeOf([segment = "", ...rest]: string[]): Tree {
  return [segment, rest.length > 0 ? { children: treeOf(rest) } : {}]
}
