import type { Theme } from "@vitrine/manifest"
import { VIEWPORT } from "@vitrine/runtime/compare"
import { createContext, useContext, useRef, useState } from "react"
import { PageFrame } from "../app-pages/page-frame.tsx"
import { browserUrl, useDocsBase } from "../common/docs-link.tsx"
import { LOAD_WITHIN_PX } from "../preview/preview.tsx"
import { useOnScreen } from "../preview/use-on-screen.ts"

export const AppSite = createContext<{ route: string; switches: Theme["switches"] }>({
  route: "",
  switches: {},
})

const ignore = () => {}

/** One of the app's own pages as a picture, while it is on screen. */
export function AppPage({ path, mode }: { path: string; mode: string }) {
  const { route, switches } = useContext(AppSite)
  const base = useDocsBase()
  const box = useRef<HTMLDivElement>(null)
  const [loads, setLoads] = useState(0)
  return (
    <div ref={box} className="v-preview">
      {useOnScreen(box, LOAD_WITHIN_PX) && (
        <PageFrame
          key={loads}
          url={location.origin + browserUrl(base, "").slice(0, -route.length) + path}
          width={VIEWPORT.width}
          onEvent={ignore}
          onRetry={() => setLoads(loads + 1)}
          {...{ switches, mode }}
        />
      )}
    </div>
  )
}
