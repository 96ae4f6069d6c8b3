import { readdirSync } from "node:fs"
import { join } from "node:path"
import type { Project } from "@vitrine/manifest"
import { readAppFile } from "./disk/app-file.ts"
import { isAbandoned, stagedBy } from "./disk/apply.ts"
import { LIVE } from "./disk/change.ts"
import { HOME } from "./disk/settings.ts"
import { pageExtension } from "./generate/generated-file.ts"
import { readMarker } from "./marker.ts"

/**
 * The files that any earlier sync wrote, other than `known`: those with the marker in a route group or in
 * `.vitrine`, and abandoned temporary files. Symlinks are not followed.
 */
export function findMarkedFiles(
  { root, appDir }: Project,
  known = new Set<string>(),
  inApp = filesUnder(root, `${appDir}/`),
): string[] {
  const mayBeOurs = (path: string) =>
    (/\/\([^/]+\)\//.test(path) && /\.([jt]sx?|txt|vitrine-tmp)$|ignore$/.test(path)) ||
    path.includes(`/${LIVE}/`)
  const staged = ["", "public/"]
    .flatMap((folder) => filesUnder(root, folder, false))
    .filter((path) => stagedBy(path) !== undefined)
  const candidates = [
    ...inApp.filter((path) => !known.has(path) && mayBeOurs(path)),
    ...filesUnder(root, `${HOME}/`, false),
    ...staged,
  ]
  const isOurs = (path: string) =>
    stagedBy(path) === undefined ? readMarker(readAppFile(root, path)?.text ?? "") : isAbandoned(path)
  return candidates.filter((path) => !known.has(path) && isOurs(path)).sort()
}

/** False for a component whose preview page the user has taken over, or that has none. */
export function hasGeneratedPreview(project: Project, folder: string, slug: string): boolean {
  if (project.standalone) return true
  const page = readAppFile(project.root, `${folder}/preview/${slug}/page.${pageExtension(project)}`)
  return readMarker(page?.text ?? "") !== undefined
}

/**
 * Whether the user has taken over or added a file of the pages. Those are all the files in the docs' folder
 * except previews and git-ignored data.
 */
export function hasOwnPages(root: string, folder: string): boolean {
  const inFolder = readdirSync(join(root, folder), { withFileTypes: true })
  return inFolder
    .filter(({ name }) => name !== "preview" && name !== LIVE)
    .flatMap((entry) => {
      const path = `${folder}/${entry.name}`
      return entry.isDirectory() ? filesUnder(root, `${path}/`) : path
    })
    .some((path) => /\.([jt]sx?|mdx?)$/.test(path) && !readMarker(readAppFile(root, path)?.text ?? ""))
}

/** `folder` is empty, or ends with a slash. */
export function filesUnder(root: string, folder: string, deep = true): string[] {
  try {
    return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
      const path = folder + entry.name
      if (entry.isDirectory())
        return deep && entry.name !== "node_modules" ? filesUnder(root, `${path}/`) : []
      return entry.isFile() ? [path] : []
    })
  } catch (error) {
    if (/^(ENOENT|ENOTDIR)$/.test((error as NodeJS.ErrnoException).code ?? "")) return []
    throw error
  }
}

/**
 * Finds the group and route of an install that has no settings file, such as one by the earlier tool that
 * used this marker.
 */
export function routeOfInstall(project: Project): { group?: string; route?: string } {
  const layouts = findMarkedFiles(project).flatMap((path) => {
    const [, group, route] = /.*?\/\(([\w-]+)\)((?:\/[a-z\d-][\w-]*)+)\/layout\.[\w.-]+$/i.exec(path) ?? []
    return group && route ? [{ group, route }] : []
  })
  return layouts.sort((a, b) => a.route.length - b.route.length)[0] ?? {}
}
