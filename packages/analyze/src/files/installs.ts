import { existsSync, readdirSync, statSync } from "node:fs"
import { delimiter, dirname, join } from "node:path"

const INSTALL_RECORDS = [
  "package-lock.json",
  "pnpm-lock.yaml",
  "yarn.lock",
  "bun.lock",
  "bun.lockb",
  "node_modules/.package-lock.json",
  "node_modules/.modules.yaml",
]

/** pnpm gives each command its own package's folders. `next` and `vitrine` must still share a cache. */
const OF_ONE_BIN = /[\\/]\.pnpm[\\/](?!node_modules$)/

/**
 * Changes with every install, and whenever a new package becomes resolvable from these folders. No lockfile
 * lists a package that was linked by hand, or that is found only through NODE_PATH.
 */
export function installState(folders: string[]): string[] {
  const above = new Set(folders)
  for (const folder of above) above.add(dirname(folder))
  const records = [...above].flatMap((folder) =>
    INSTALL_RECORDS.flatMap((name) => {
      const stats = statSync(join(folder, name), { throwIfNoEntry: false })
      return stats ? `${name} ${stats.size} ${stats.mtimeMs}` : []
    }),
  )
  const searched = [...above].map((folder) => join(folder, "node_modules"))
  const extra = new Set(
    process.env.NODE_PATH?.split(delimiter).filter((path) => path && !OF_ONE_BIN.test(path)),
  )
  return [...records, ...[...searched, ...extra].flatMap(packagesIn)]
}

function packagesIn(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const { name } = entry
      const path = `${folder}/${name}`
      if (name.startsWith(".") || (entry.isSymbolicLink() && !existsSync(path))) return []
      return name.startsWith("@") ? packagesIn(path).map((inner) => `${name}/${inner}`) : [name]
    })
  } catch {
    return []
  }
}
