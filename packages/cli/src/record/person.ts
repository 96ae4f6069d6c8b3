import { type AppRoutes, isExcluded } from "@vitrine/analyze/app-pages"
import type { Session } from "@vitrine/driver"
import { type RecorderSetup, watchPerson } from "@vitrine/driver/record"
import type { RecordConfig } from "@vitrine/manifest"
import pc from "picocolors"
import { count, oneLine } from "../terminal/output.ts"
import type { Uses } from "./uses.ts"

interface PersonOptions {
  start: URL
  routes: AppRoutes
  config: RecordConfig
  uses: Uses
}

/** Records while a person uses the app, until they close its window or press Enter. Resolves to their session. */
export async function recordPerson(
  session: Session,
  setup: RecorderSetup,
  { start, routes, config, uses }: PersonOptions,
) {
  const finished = new AbortController()
  const finish = () => finished.abort()
  try {
    return await watchPerson(session, setup, {
      start,
      finished: finished.signal,
      onOpen() {
        console.error(
          "Use the app in the window that has opened. What you do there changes its data, as usual.",
        )
        console.error("When you have finished, close the window or press Enter.")
        process.stdin.once("data", finish)
        if (config.maxSeconds) setTimeout(finish, config.maxSeconds * 1000).unref()
      },
      onPage(visit) {
        if (isExcluded(config.exclude ?? [], routes, visit.url)) return
        const before = uses.bySlug.size
        uses.add(visit)
        if (uses.bySlug.size > before)
          console.error(
            `${oneLine(visit.url.pathname)}  ${pc.dim(`${count(uses.bySlug.size, "component")} so far`)}`,
          )
      },
    })
  } finally {
    process.stdin.off("data", finish).pause()
  }
}
