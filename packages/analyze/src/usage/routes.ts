import { posix } from "node:path"
import { append, isRouteGroup, type Project } from "@vitrine/manifest"
import { isRouteFile } from "../source/file-names.ts"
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

export const isAppRouteFile = ({ appDir }: Project, file: string) =>
  file.startsWith(`${appDir}/`) && isRouteFile(appDir, file) && !file.includes("/_")

export function joinRoutes(project: Project, source: Source, links: LinkTable): RouteTable {
  const paths = source.files.filter((file) => isAppRouteFile(project, file))
  const pages = paths.filter((file) => roleOf(file) === "page")
  const files = paths.map((file) => {
    const folder = `${posix.dirname(file)}/`
    return { file, pages: roleOf(file) === "page" ? [file] : pages.filter((page) => page.startsWith(folder)) }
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

/** The folders from `app` down to a route file, without slots. */
export function foldersOf({ appDir }: Project, file: string): string[] {
  return file
    .slice(appDir.length + 1)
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
