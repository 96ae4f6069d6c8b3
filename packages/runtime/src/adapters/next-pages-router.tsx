// The App Router has no router for `next/router`, and Next has no public way to provide one.
// `next-nonce.ts` explains the ".." in this specifier.
import { RouterContext } from "next/dist/client/../shared/lib/router-context.shared-runtime"
import type { NextRouter } from "next/router"
import { type ReactNode, useState } from "react"
import { BASE_PATH } from "./next-config.ts"

const nothing = () => {}
const stay = async () => true

/** A router that is on the home page, and never leaves it. */
export function usePagesRouter(): NextRouter {
  const [router] = useState<NextRouter>({
    ...{ route: "/", pathname: "/", asPath: "/", query: {}, basePath: BASE_PATH },
    ...{ isReady: true, isFallback: false, isPreview: false, isLocaleDomain: false },
    ...{ push: stay, replace: stay, prefetch: async () => {} },
    ...{ back: nothing, forward: nothing, reload: nothing, beforePopState: nothing },
    events: { on: nothing, off: nothing, emit: nothing },
    // The plugin takes these from the app's `i18n`.
    ...JSON.parse(process.env.VITRINE_LOCALES || "{}"),
  })
  return router
}

export function PagesRouter({ router, children }: { router: NextRouter; children: ReactNode }) {
  return <RouterContext.Provider value={router}>{children}</RouterContext.Provider>
}
