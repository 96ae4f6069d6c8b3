import { existsSync, realpathSync } from "node:fs"
import { dirname, join } from "node:path"
import type { Project } from "@vitrine/manifest"
import { globSync } from "tinyglobby"
import { readText } from "./text-file.ts"
import { readPackageJson, type Workspace } from "./workspaces.ts"

/** The other packages of a library's monorepo that depend on it. */
export function findDependents({ root, name, standalone }: Project): Workspace[] {
  const top = standalone === "library" ? monorepoOf(dirname(root)) : undefined
  if (!top) return []
  const manifests = globSync("*/**/package.json", {
    cwd: top,
    deep: 4,
    ignore: "**/{node_modules,dist,build,out}/**",
  })
  return manifests.sort().flatMap((path) => {
    const folder = realpathSync.native(join(top, dirname(path)))
    const { dependencies, devDependencies } = readPackageJson(folder)
    const isOutside = ![
      [folder, root],
      [root, folder],
    ].some(([a = "", b = ""]) => join(a, "/").startsWith(join(b, "/")))
    return isOutside && name in { ...dependencies, ...devDependencies }
      ? { name: dirname(path), folder, exports: {}, isDependent: true }
      : []
  })
}

/** The nearest folder that declares workspaces. The search ends at a git repository's root. */
function monorepoOf(folder: string): string | undefined {
  const has = (file: string) => existsSync(join(folder, file))
  if (
    has("pnpm-workspace.yaml") ||
    (has("package.json") && readText(join(folder, "package.json")).includes('"workspaces"'))
  )
    return folder
  return has(".git") || dirname(folder) === folder ? undefined : monorepoOf(dirname(folder))
}
