// Each row has a page in templates/site, which a build serves.
import type { Docs, Domain } from "@vitrine/manifest"
import { lazy, type ReactNode } from "react"
import { AppPagesPage } from "../pages/app-pages.tsx"
import { ComponentPage } from "../pages/component.tsx"
import { GalleryPage } from "../pages/gallery.tsx"
import { GuidelinePage } from "../pages/guideline.tsx"
import { IconsPage } from "../pages/icons.tsx"
import {
  componentMetadata,
  guidelineMetadata,
  pageMetadata,
  screenMetadata,
  tokensMetadata,
} from "../pages/metadata.ts"
import { OverviewPage } from "../pages/overview.tsx"
import { ScreensPage } from "../pages/screens.tsx"
import { TokensPage } from "../pages/tokens.tsx"
import { UnknownPage } from "../pages/unknown.tsx"

// These pages are lazy, because they import large libraries.
const ChangesPage = lazy(async () => ({ default: (await import("../pages/changes.tsx")).ChangesPage }))
const HealthPage = lazy(async () => ({ default: (await import("../pages/health.tsx")).HealthPage }))
const ComposePage = lazy(async () => ({ default: (await import("../pages/compose.tsx")).ComposePage }))
const ThemePage = lazy(async () => ({ default: (await import("../pages/theme.tsx")).ThemePage }))
const ScreenPage = lazy(async () => ({ default: (await import("../pages/screen.tsx")).ScreenPage }))

const TYPE: Domain[] = ["typography", "font", "font-weight", "tracking", "leading"]

export interface Route {
  title: string
  page: ReactNode
  /** The page needs fonts or variables that only the app's root layout has. */
  needsLayout?: boolean
}

type Metadata = ReturnType<typeof pageMetadata>

const route = ({ title }: Metadata, page: ReactNode, needsLayout = false): Route => ({
  title: title.absolute,
  page,
  needsLayout,
})

/** A promise marked as fulfilled, which React's `use` reads without suspending. */
const settled = <Value,>(value: Value) =>
  Object.assign(Promise.resolve(value), { status: "fulfilled", value })

/** By path within the docs. A star stands for one segment. */
const ROUTES: Record<string, (docs: Docs, name: string) => Route> = {
  "": (docs) => route(pageMetadata(docs, "Overview"), <OverviewPage docs={docs} />, true),
  "/changes": (docs) => route(pageMetadata(docs, "Changes"), <ChangesPage docs={docs} />, true),
  "/components": (docs) => route(pageMetadata(docs, "Components"), <GalleryPage docs={docs} />),
  "/compose": (docs) => route(pageMetadata(docs, "Compose"), <ComposePage docs={docs} />),
  "/health": (docs) => route(pageMetadata(docs, "Health"), <HealthPage docs={docs} />),
  "/icons": (docs) => route(pageMetadata(docs, "Icons"), <IconsPage docs={docs} />),
  "/pages": (docs) => route(pageMetadata(docs, "Pages"), <AppPagesPage docs={docs} />),
  "/screens": (docs) => route(pageMetadata(docs, "Screens"), <ScreensPage docs={docs} />),
  "/theme": (docs) => route(pageMetadata(docs, "Theme"), <ThemePage docs={docs} />),
  "/components/*": (docs, slug) =>
    route(componentMetadata(docs, { slug }), <ComponentPage docs={docs} params={settled({ slug })} />),
  "/guidelines/*": (docs, guideline) =>
    route(
      guidelineMetadata(docs, { guideline }),
      <GuidelinePage docs={docs} params={settled({ guideline })} />,
    ),
  "/screens/*": (docs, screen) =>
    route(screenMetadata(docs, { screen }), <ScreenPage docs={docs} params={settled({ screen })} />),
  "/tokens/*": (docs, domain) =>
    route(
      tokensMetadata(docs, { domain }),
      <TokensPage docs={docs} params={settled({ domain })} />,
      TYPE.some((each) => each === domain) ||
        docs.manifest.tokens.some((token) => token.domain === domain && token.runtime),
    ),
}

/** A page gets its segments as they are in the URL, still encoded, as Next gives them. */
export function routeOf(docs: Docs, path: string): Route {
  const segments = path.split("/").slice(1)
  const [section, name = ""] = segments
  const found = ROUTES[segments.length === 2 ? `/${section}/*` : path]
  return (
    found?.(docs, name) ??
    route(pageMetadata(docs, "Not found"), <UnknownPage docs={docs} params={settled({ path: segments })} />)
  )
}
