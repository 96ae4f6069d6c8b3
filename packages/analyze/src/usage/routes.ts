import { posix } from "node:path"
import type { Project } from "@vitrine/manifest"
import type { Declared } from "../source/declarations.ts"
import { isRouteFile } from "../source/file-names.ts"
import type { Source } from "../source/open-source.ts"

/** For each of the app's declarations, the URLs whose page or layouts reach it. */
export function routesByDeclaration({ appDir }: Project, source: Source): Map<Declared, Set<string>> {
  const files = source.files.filter(
    (file) => file.startsWith(`${appDir}/`) && isRouteFile(appDir, file) && !file.includes("/_"),
  )
  const roleOf = (file: string) => posix.basename(file).split(".")[0]
  const pages = files.filter((file) => roleOf(file) === "page")
  const routes = new Map<Declared, Set<string>>()

  for (const file of files) {
    const folder = `${posix.dirname(file)}/`
    const served = roleOf(file) === "page" ? [file] : pages.filter((page) => page.startsWith(folder))
    const urls = served.map((page) => urlOf(posix.relative(appDir, posix.dirname(page))))
    const start = source.exported(file, "default")
    const reached = new Set(start?.kind === "declared" ? [start] : [])
    for (const declared of reached) {
      routes.set(declared, new Set([...(routes.get(declared) ?? []), ...urls]))
      for (const next of [...source.referencesOf(declared), ...lazilyLoaded(source, declared)])
        if (next.kind === "declared") reached.add(next)
    }
  }
  return routes
}

function urlOf(folder: string): string {
  return `/${folder
    .split("/")
    .filter((segment) => segment && !/^(\([^.]*\)|@.*)$/.test(segment))
    .join("/")}`
}

/** What a `dynamic(() => import("./chart"))` may stand for. */
export function lazilyLoaded(source: Source, { file, node }: Declared): Declared[] {
  return source.importsOf(file).flatMap(({ form, target, node: call }) => {
    const isInside = form === "dynamic" && node.pos <= call.pos && call.end <= node.end
    return isInside && target.kind === "file" ? [...source.ownExportsOf(target.file).values()] : []
  })
}
