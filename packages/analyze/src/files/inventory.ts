import { type Dirent, readdirSync, realpathSync, statSync } from "node:fs"
import { sep } from "node:path"
import { appPath } from "../project/paths.ts"
import { findWorkspaces, type Workspace } from "../project/workspaces.ts"

/**
 * The files of an app and of its workspace packages. The cache, the scripts and the styles all use this list.
 */
export interface Inventory {
  workspaces: Workspace[]
  /** Relative to the app, with forward slashes, sorted. */
  paths: string[]
  /** The real path of each file that is reached through a symlink. */
  linked: [path: string, real: string][]
  /** Absolute. */
  folders: string[]
}

const IGNORED =
  /^(node_modules|\.(git|next.*|vitrine|turbo|vercel|netlify|cache|yarn|idea|vscode))$|\.(vitrine-tmp|tsbuildinfo|log)$/
/** Sync and Next write these, and nothing in the manifest comes from them. */
const IGNORED_AT_TOP =
  /^(public|out|dist|build|coverage|storybook-static|test-results|next\.config\.\w+|next-env\.d\.ts)$/
/** A file that marks the docs' own folder, a built site, or another app inside this one. */
const OTHER_ROOT_MARKER = /^(layout\.design-system|next\.config|vitrine-site)\.\w+$/

export function takeInventory(root: string, dependents: Workspace[] = []): Inventory {
  const used = findWorkspaces(root)
  const workspaces = [
    ...used,
    ...dependents.filter(({ folder }) => !used.some((each) => each.folder === folder)),
  ]
  const paths = new Set<string>()
  const linked: Inventory["linked"] = []
  const folders = new Set<string>()
  const followed = new Set<string>()

  /** `prefix` is the folder's path from the app. `real` differs from `folder` below a symlink. */
  function walk(top: string, folder: string, prefix: string, real: string) {
    const entries = entriesOf(folder)
    if (folder !== top && entries.some(({ name }) => OTHER_ROOT_MARKER.test(name))) return
    folders.add(folder)
    for (const entry of entries) {
      const { name } = entry
      if (IGNORED.test(name) || (folder === root && IGNORED_AT_TOP.test(name))) continue
      const path = folder + sep + name
      const target = entry.isSymbolicLink() ? realTarget(path) : real + sep + name
      if (!target || (top + sep).startsWith(target + sep)) continue
      const kind = entry.isSymbolicLink() ? statSync(target) : entry
      if (kind.isFile()) {
        paths.add(prefix + name)
        if (target !== path) linked.push([prefix + name, appPath(root, target)])
      } else if (kind.isDirectory() && (target === path || !followed.has(target))) {
        if (target !== path) followed.add(target)
        walk(top, path, `${prefix}${name}/`, target)
      }
    }
  }
  walk(root, root, "", root)
  for (const { folder } of workspaces) walk(folder, folder, `${appPath(root, folder)}/`, folder)
  return { workspaces, paths: [...paths].sort(), linked, folders: [...folders] }
}

/** A folder that cannot be opened, such as a database's volume, holds nothing that Next could compile. */
function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))
  } catch {
    return []
  }
}

/** Undefined for a dangling or circular symlink. */
function realTarget(link: string): string | undefined {
  try {
    return realpathSync(link)
  } catch {
    return undefined
  }
}
