import { posix } from "node:path"
import { CACHE_FILE, HOSTS_FOLDER, type Project } from "@vitrine/manifest"
import { serverRemovals } from "./agents/clients.ts"
import { AGENTS_FILE, withoutBlock } from "./agents/markers.ts"
import { withSyntax } from "./code/syntax.ts"
import { type Change, changeOf, removalOf } from "./disk/change.ts"
import { WRITE_LOCK_FILE } from "./disk/lock.ts"
import { SETTINGS_FILE } from "./disk/settings.ts"
import { figmaRemovals } from "./figma-files.ts"
import { filesUnder, findMarkedFiles } from "./marked-files.ts"
import { unpatchConfig } from "./next-config/unpatch.ts"
import { orphanedTypes } from "./next-types.ts"
import { ROBOTS_FILE, withoutRule } from "./robots.ts"

export interface Removal {
  root: string
  changes: Change[]
  /** The files in the docs' folder that the user has taken over. */
  kept: string[]
}

/** The lock file is excluded, since the process that holds it removes it last. So are the hosts, which `removeHosts` removes. */
export const cacheFiles = (root: string) =>
  filesUnder(root, `${posix.dirname(CACHE_FILE)}/`).filter(
    (path) => path !== WRITE_LOCK_FILE && !path.startsWith(`${HOSTS_FOLDER}/`),
  )

/** The docs' own files that have no marker. */
export function unmarkedBeside(root: string, marked: string[]): string[] {
  const folders = marked
    .filter((path) => path.endsWith("/.gitignore") && path.includes("/("))
    .map((path) => `${posix.dirname(path)}/`)
  return folders.flatMap((folder) => filesUnder(root, folder)).filter((path) => !marked.includes(path))
}

/** Undoes every sync. The config is restored first, so that an interrupted uninstall leaves an app that runs. */
export function planUninstall(project: Project): Removal {
  const { root, nextConfig } = project
  const marked = findMarkedFiles(project)
  const changes = [
    ...(nextConfig && !project.standalone
      ? withSyntax((syntax) =>
          changeOf(root, nextConfig, (text = "") => unpatchConfig(syntax.parse(nextConfig, text))),
        )
      : []),
    ...changeOf(root, ROBOTS_FILE, withoutRule),
    ...changeOf(root, AGENTS_FILE, withoutBlock),
    ...serverRemovals(root, root),
    ...[...marked, ...cacheFiles(root), SETTINGS_FILE].flatMap((path) => removalOf(root, path)),
    ...figmaRemovals(root),
  ]
  return { root, changes: [...changes, ...orphanedTypes(root, changes)], kept: unmarkedBeside(root, marked) }
}
