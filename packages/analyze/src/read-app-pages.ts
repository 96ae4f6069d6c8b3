import { type PageAddress, type Project, type RecordedResponse, requestKey } from "@vitrine/manifest"
import type { Cached } from "./analyze-cached.ts"
import { appRoutesOf, pageAt } from "./previews/routes/addresses.ts"
import { openablePages } from "./previews/routes/openable-pages.ts"
import { withSource } from "./read-imports.ts"

export * from "./previews/routes/addresses.ts"

/** One of the app's own pages, as `diff --visual` opens it. */
export interface PageToOpen {
  address: PageAddress
  /** What `vitrine record` has stored of a visit to that address. */
  recorded?: { time: string; responses: RecordedResponse[] }
}

const urlOf = (path: string) => new URL(path, "http://localhost")

/** By pattern. A recording gives a page its parameters, its clock and the responses to its requests, unless `wantedPath` gives the parameters. */
export function readAppPages(
  project: Project,
  analyzed: Cached,
  patterns: string[],
  wantedPath?: string,
): Map<string, PageToOpen> {
  if (patterns.length === 0) return new Map()
  const { manifest, previews } = analyzed.analysis
  const routes = { ...appRoutesOf(project, manifest), basePath: "" }
  const replays = previews.flatMap(({ replays = {} }) => Object.values(replays))
  return withSource(project, analyzed, (source) => {
    const { addressOf } = openablePages(project, source)
    const read = (pattern: string): PageToOpen => {
      const visits = replays.filter(
        ({ page }) => page !== undefined && pageAt(routes, urlOf(page)) === pattern,
      )
      const [first] = visits
      const all = visits
        .filter(({ page }) => page === first?.page)
        .flatMap(({ responses = [], layoutResponses = [] }) => [...responses, ...layoutResponses])
      const responses = [...new Map(all.map((each) => [requestKey(each), each])).values()]
      // The driver adds the root layout's own parameters, such as a locale.
      const paths = first?.page && [
        first.page,
        `/${first.page
          .split("/")
          .slice(1 + routes.rootDepth)
          .join("/")}`,
      ]
      const path = (paths || []).findLast(
        (each) => pageAt({ ...routes, rootDepth: 0 }, urlOf(each)) === pattern,
      )
      return {
        address: addressOf(pattern, wantedPath ?? path),
        recorded: first && { time: first.time, responses },
      }
    }
    return new Map(patterns.map((pattern) => [pattern, read(pattern)]))
  })
}
