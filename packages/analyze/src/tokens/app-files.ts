import { dirname, join, resolve, sep } from "node:path"
import type { Project } from "@vitrine/manifest"
import { globSync } from "tinyglobby"

const NOT_SOURCE = ["**/node_modules/**", "public/**", "out/**", "dist/**", "build/**", "coverage/**"]

/** The app's own files that match a glob, as sorted absolute paths. */
export function findAppFiles(project: Project, glob: string): string[] {
  const files = globSync(glob, { cwd: project.root, ignore: NOT_SOURCE, followSymbolicLinks: false })
  return withoutGenerated(
    project,
    files.map((file) => join(project.root, file)),
  ).sort()
}

/**
 * Leaves out the folders that hold a `.ignore`, as Vitrine's own do. They mention every token, and an
 * explicit `@source` makes Tailwind's scanner enter them.
 */
export function withoutGenerated(project: Project, files: string[]): string[] {
  const appDir = join(project.root, project.appDir)
  const folders = globSync("*/**/.ignore", { cwd: appDir, dot: true, ignore: "**/node_modules/**" }).map(
    (file) => join(appDir, dirname(file)) + sep,
  )
  return files.filter((file) => !folders.some((folder) => resolve(file).startsWith(folder)))
}
