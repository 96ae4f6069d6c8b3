// The app's own pages in a visual diff. Each is compared as a component with one example and no props.
import type { PageToOpen } from "@vitrine/analyze/app-pages"
import { hideSecret, installTracer, type Session, type Site } from "@vitrine/driver"
import { type AppPageOptions, type OpenAppPage, openAppPage } from "@vitrine/driver/pages"
import { type Component, type Example, type Manifest, pageName } from "@vitrine/manifest"
import type { Both, PreviewSession, Subject } from "@vitrine/runtime/compare"
import { sceneOf } from "./preview-session.ts"

const WHOLE_PAGE: Example = { id: "page", title: "Page", source: "usage", props: {}, code: "", room: "page" }

export function pageSubjects(patterns: string[], manifests: Both<Manifest>): Subject[] {
  return patterns.flatMap((name): Subject[] => {
    const slug = pageName(name)
    const page: Component = {
      ...{
        slug,
        name,
        file: "",
        importPath: "",
        line: 1,
        group: "",
        environment: "server",
        binding: { export: "default" },
      },
      ...{ props: [], domProps: [], parts: [], examples: [WHOLE_PAGE] },
    }
    const [before, after] = manifests.map(({ pages }) => (pages?.includes(name) ? page : undefined))
    return before || after ? [{ slug, name, sides: [before, after] }] : []
  })
}

/** Both sides open one address with the same responses, and only if that is safe on both. */
export function sharedAddress([before, after]: Both<PageToOpen | undefined>): PageToOpen | undefined {
  const isUnsafe = before && "reason" in before.address && before.address.isUnsafe
  return isUnsafe ? before : (after ?? before)
}

export interface PageSide {
  session: Session
  site: Site
  manifest: Manifest
  options: Pick<AppPageOptions, "route" | "allowRequests">
}

export type PageSession = PreviewSession & { close(): Promise<void> }

/** Loads the page once, and shows it in each mode and at each width. */
export function pageSession(
  { session, site, manifest, options }: PageSide,
  toOpen: PageToOpen | undefined,
): PageSession {
  let opened: OpenAppPage | undefined
  return {
    async render(_page, { mode }, width) {
      const { address = { reason: "It has no address." }, recorded } = toOpen ?? {}
      if ("reason" in address) return { status: "skipped", message: address.reason }
      const isFirst = !opened
      opened ??= await openAppPage(session, site, { ...options, path: address.path, recorded })
      const { page, failure, httpStatus } = opened
      // Under Turbopack, a route that fails to compile makes every other fail until the server restarts.
      if (isFirst && httpStatus === 500 && site.isOwn) await site.restart()
      if (failure) return { status: "error", message: hideSecret(failure) }
      await installTracer(page, manifest.tokens)
      const forced = { switches: manifest.theme.switches, mode }
      await page.evaluate(({ switches, mode }) => vitrineForceMode(switches, mode), forced)
      await opened.settleAt(width)
      return { status: "shown", scene: await sceneOf(page, mode) }
    },
    close: async () => opened?.close(),
  }
}
