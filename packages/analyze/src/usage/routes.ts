import { posix } from "node:path"
import { append, isRouteGroup, type Project, pageSuffixOf } from "@vitrine/manifest"
import { isExampleFile, isRouteFile, withoutExtension } from "../source/file-names.ts"
import type { Source } from "../source/open-source.ts"
import type { LinkTable } from "./links.ts"

/** A page, a layout or a similar file, with the pages that it is rendered on. */
export interface RouteFile {
  file: string
  pages: string[]
}

export interface RouteTable {
  files: RouteFile[]
  /** For each of the app's declarations by id, the route files that use it, directly or not. */
  reaching: Map<string, RouteFile[]>
}

export const roleOf = (file: string) => posix.basename(file).split(".")[0]

/** For a Pages Router app, a file's path in `pages`, with no extension. */
function inPagesRouter({ appDir, standalone, rootLayout }: Project, file: string): string | undefined {
  const folder = appDir.replace(/app$/, "pages/")
  return standalone === "pages" && file.startsWith(folder)
    ? withoutExtension(file.slice(folder.length).replace(`${pageSuffixOf(rootLayout)}.`, "."))
    : undefined
}

export function isAppRouteFile(project: Project, file: string): boolean {
  const page = inPagesRouter(project, file)
  // With `pageExtensions`, the pages have the suffix that `_app` has.
  const hasSuffix = () => withoutExtension(file).endsWith(pageSuffixOf(project.rootLayout))
  if (page !== undefined)
    return (
      hasSuffix() &&
      !/^(api\/|(_document|_error|404|500)$)|\.(test|spec|d)$/.test(page) &&
      !isExampleFile(file)
    )
  return file.startsWith(`${project.appDir}/`) && isRouteFile(project.appDir, file) && !file.includes("/_")
}

/** `file` is one of the app's route files. */
export const isPage = (project: Project, file: string) =>
  project.standalone === "pages" ? file !== project.rootLayout : roleOf(file) === "page"

export function joinRoutes(project: Project, source: Source, links: LinkTable): RouteTable {
  const paths = source.files.filter((file) => isAppRouteFile(project, file))
  const pages = paths.filter((file) => isPage(project, file))
  const files = paths.map((file) => {
    const folder = `${posix.dirname(file)}/`
    return { file, pages: isPage(project, file) ? [file] : pages.filter((page) => page.startsWith(folder)) }
  })

  const reaching = new Map<string, RouteFile[]>()
  for (const routeFile of files) {
    const start = source.exported(routeFile.file, "default")
    const reached = new Set(start?.kind === "declared" ? [start.id] : [])
    for (const declared of reached) {
      append(reaching, declared, routeFile)
      for (const next of links.get(declared)?.named ?? []) reached.add(next)
    }
  }
  return { files, reaching }
}

/** The folders from `app` down to a route file, without slots. In the Pages Router, a page's name is the last. */
export function foldersOf(project: Project, file: string): string[] {
  const page = inPagesRouter(project, file)
  if (page !== undefined)
    return page
      .replace(/(^|\/)(index|_app)$/, "")
      .split("/")
      .filter(Boolean)
  return file
    .slice(project.appDir.length + 1)
    .split("/")
    .slice(0, -1)
    .filter((folder) => !folder.startsWith("@"))
}

/** "/orders/[id]" */
export function patternOf(project: Project, page: string): string {
  return `/${foldersOf(project, page)
    .filter((folder) => !isRouteGroup(folder))
    .join("/")}`
}
