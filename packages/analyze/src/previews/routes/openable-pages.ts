// Which of the app's own pages Vitrine may open by itself, and at which path.
import { posix } from "node:path"
import { type PageAddress, type Project, pathnameOf } from "@vitrine/manifest"
import { memoize } from "../../cache/memoize.ts"
import { isExampleFile } from "../../source/file-names.ts"
import type { Source } from "../../source/open-source.ts"
import { isAppRouteFile, isPage, roleOf } from "../../usage/routes.ts"
import { isExcluded, isRiskyLink } from "./addresses.ts"
import { readPages } from "./app-pages.ts"
import { readRouteFacts } from "./route-facts.ts"
import { writesAsItRenders } from "./writes.ts"

/** By pattern, as in the manifest's `pages`: a page's own files, and the layouts and templates around it. */
export function filesOfPages(project: Project, paths: string[]): Map<string, string[]> {
  const files = paths.filter((file) => isAppRouteFile(project, file)).sort()
  const wrappers = files.filter(
    (file) => !isPage(project, file) && /^(layout|template)$/.test(roleOf(file) ?? ""),
  )
  const byPattern = new Map<string, string[]>()
  for (const { file, segments } of readPages(project, files, []).values()) {
    const pattern = `/${segments.join("/")}`
    const around = wrappers.filter((wrapper) => file.startsWith(`${posix.dirname(wrapper)}/`))
    byPattern.set(pattern, [...new Set([...(byPattern.get(pattern) ?? []), file, ...around])])
  }
  return byPattern
}

export interface OpenablePages {
  /** Whether the server appears to change data as it renders the page, which the guard cannot block. */
  writes(pattern: string): boolean
  /** `known` is a path of the page that was seen in the running app. */
  addressOf(pattern: string, known?: string): PageAddress
}

export function openablePages(project: Project, source: Source): OpenablePages {
  const files = filesOfPages(project, source.files)
  const fileWrites = memoize((file: string) => {
    // Every preview runs the root layout already.
    if (file === project.rootLayout || source.directiveOf(file) === "client") return false
    const start = source.exported(file, project.standalone === "pages" ? "getServerSideProps" : "default")
    return start?.kind === "declared" && writesAsItRenders(source, start, { skipsOptions: true })
  })
  const writes = (pattern: string) => files.get(pattern)?.some(fileWrites) ?? false

  const factsOf = source.results.cached("route facts", (file: string) => readRouteFacts(source, file))
  function linkedPath(pattern: string): string | undefined {
    const facts = source.files.filter((file) => !isExampleFile(file)).map((file) => factsOf(file))
    const page = readPages(project, files.get(pattern) ?? [], facts).get(files.get(pattern)?.[0] ?? "")
    // A link to a page of its own, such as `/orders/new`, gives this one no value.
    const paths = page?.links.map(({ params }) => pathnameOf(page.segments, params))
    const bare = page?.parameters.every(({ isOptional }) => isOptional)
      ? pathnameOf(page.segments, {})
      : undefined
    return bare ?? paths?.find((path) => !files.has(path))
  }

  function addressOf(pattern: string, known?: string): PageAddress {
    const path = pattern.includes("[") ? (known ?? linkedPath(pattern)) : pattern
    if (path === undefined) return { reason: "No link in the app's source gives its parameters." }
    const url = new URL(path, "http://localhost")
    if (isExcluded(project.config.record?.exclude ?? [], { basePath: "", rootDepth: 0 }, url))
      return { reason: "The config's `record.exclude` lists it." }
    if (isRiskyLink(url, path) || writes(pattern))
      return { reason: "Opening it may change the app's data.", isUnsafe: true }
    return { path }
  }
  return { writes, addressOf }
}
