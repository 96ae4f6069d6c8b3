import type { Settings } from "@vitrine/install"
import type { Component } from "@vitrine/manifest"
import { reportOf, sync } from "@vitrine/sync"
import { reportKey } from "@vitrine/sync/report"
import type { Session } from "../browser/session.ts"
import { openSite, type Site, tourSlugs } from "../server/site.ts"
import type { RunnableCopy } from "./copies.ts"

/** Syncs a copy with only these components' previews, so that its tour compiles no others, and starts its `next dev`. */
export async function serveCopy(
  session: Session,
  { project, analyzed, turbopackRoot }: RunnableCopy,
  settings: Settings,
  components: Component[],
  isStandalone?: boolean,
): Promise<Site> {
  const slugs = new Set(components.map(({ slug }) => slug))
  const previews = analyzed.analysis.previews.filter(({ slug }) => slugs.has(slug))
  const cache = { ...analyzed, analysis: { ...analyzed.analysis, previews }, isNew: false }
  const synced = await sync(project, settings, { cache })
  return openSite(session, project, settings, {
    isJustSynced: true,
    isStandalone,
    analyzed: cache,
    tour: tourSlugs(project, settings, components),
    env: {
      __VITRINE_SYNC: reportKey(project.root, "dev") + JSON.stringify(reportOf(project, synced)),
      __VITRINE_COPY: turbopackRoot,
      NEXT_TELEMETRY_DISABLED: "1",
      INIT_CWD: project.root,
      PWD: project.root,
    },
  })
}
