// The App Router has no router for `next/router`, and Next has no public way to provide one.
// `next-nonce.ts` explains the ".." in this specifier.
import { RouterContext } from "next/dist/client/../shared/lib/router-context.shared-runtime"
import type { NextRouter } from "next/router"
import { type ReactNode, useState } from "react"
import { BASE_PATH } from "./next-config.ts"
import type { RouteValues } from "./next-router.tsx"

const nothing = () => {}
const stay = async () => true

/** The same router, on another page. `pathname` is the page's pattern, such as "/teams/[slug]". */
function at(this: NextRouter, { params, pathname, search }: RouteValues): NextRouter {
  const route = Object.entries(params).reduce(
    (path, [name, value]) =>
      `${path}/`
        .replace(`/${[value].flat().join("/")}/`, () => `/[${Array.isArray(value) ? "..." : ""}${name}]/`)
        .slice(0, -1),
    pathname,
  )
  const asPath = pathname + (search.size > 0 ? `?${search}` : "")
  return { ...this, route, pathname: route, asPath, query: { ...Object.fromEntries(search), ...params } }
}

/** A router that is on the home page, and never leaves it. The stage puts each preview on its own page, with `at`. */
export function usePagesRouter(): NextRouter {
  const [router] = useState<NextRouter>({
    ...{ route: "/", pathname: "/", asPath: "/", query: {}, basePath: BASE_PATH },
    ...{ isReady: true, isFallback: false, isPreview: false, isLocaleDomain: false },
    ...{ push: stay, replace: stay, prefetch: async () => {} },
    ...{ back: nothing, forward: nothing, reload: nothing, beforePopState: nothing },
    at,
    events: { on: nothing, off: nothing, emit: nothing },
    // The plugin takes these from the app's `i18n`.
    ...JSON.parse(process.env.VITRINE_LOCALES || "{}"),
  })
  return router
}

export function PagesRouter({ router, children }: { router: NextRouter; children: ReactNode }) {
  return <RouterContext.Provider value={router}>{children}</RouterContext.Provider>
}
