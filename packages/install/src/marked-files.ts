import { readdirSync } from "node:fs"
import { join } from "node:path"
import type { Project } from "@vitrine/manifest"
import { readAppFile } from "./app-file.ts"
import { isAbandoned, stagedBy } from "./apply.ts"
import { readMarker } from "./marker.ts"
import { HOME } from "./settings.ts"

/**
 * The files that an earlier sync left, wherever the root layout was at the time: those with the marker
 * in a route group of one of these names. Symlinks are not followed.
 */
export function findMarkedFiles({ root, appDir }: Project, groups: string[]): string[] {
  const inGroup = (path: string) => groups.some((group) => path.includes(`/(${group})/`))
  const candidates = [...filesUnder(root, appDir).filter(inGroup), ...filesUnder(root, HOME)]
  const isOurs = (path: string) =>
    stagedBy(path) === undefined ? readMarker(readAppFile(root, path)?.text ?? "") : isAbandoned(path)
  return candidates.filter(isOurs).sort()
}

function filesUnder(root: string, folder: string): string[] {
  try {
    return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
      const path = `${folder}/${entry.name}`
      if (entry.isDirectory()) return entry.name === "node_modules" ? [] : filesUnder(root, path)
      return entry.isFile() ? [path] : []
    })
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return []
    throw error
  }
}
