import { existsSync, realpathSync } from "node:fs"
import { dirname, join, sep } from "node:path"

import { readText } from "./text-file.ts"

export type PackageJson = Record<"dependencies" | "devDependencies" | "peerDependencies", object> & {
  exports?: unknown
}

export interface Workspace {
  name: string
  /** Absolute, with symlinks resolved. */
  folder: string
  exports: unknown
  /** It is not a dependency, but a package that uses this library. Only its uses are read. */
  isDependent?: boolean
}

/** The packages that the app depends on, directly or through each other, whose source is the team's own. */
export function findWorkspaces(root: string): Workspace[] {
  const found: Workspace[] = []
  const folders = new Set([root])
  for (const from of folders) {
    const { dependencies, devDependencies } = readPackageJson(from)
    for (const name of Object.keys({ ...dependencies, ...(from === root && devDependencies) }).sort()) {
      const folder = name === "next-vitrine" ? undefined : findPackage(from, name)
      if (
        !folder ||
        folder.split(sep).includes("node_modules") ||
        folders.has(folder) ||
        root.startsWith(folder + sep)
      )
        continue
      folders.add(folder)
      found.push({ name, folder, exports: readPackageJson(folder).exports })
    }
  }
  return found
}

/** The real folder of a package, resolved as Node resolves it. */
export function findPackage(from: string, name: string): string | undefined {
  const folder = join(from, "node_modules", name)
  if (existsSync(folder)) return realpathSync(folder)
  return dirname(from) === from ? undefined : findPackage(dirname(from), name)
}

/** A missing or invalid package.json lists nothing. Its imports then fail to resolve, and are reported. */
export function readPackageJson(folder: string): PackageJson {
  const { dependencies, devDependencies, peerDependencies, exports } =
    parsed(join(folder, "package.json")) ?? {}
  return {
    dependencies: { ...dependencies },
    devDependencies: { ...devDependencies },
    peerDependencies: { ...peerDependencies },
    exports,
  }
}

function parsed(path: string): Partial<PackageJson> | undefined {
  try {
    return JSON.parse(readText(path))
  } catch {
    return undefined
  }
}
