import { resolve } from "node:path"
import type { Project } from "@vitrine/manifest"
import { openFiles, ownFiles } from "../files/app-files.ts"
import { appPath } from "../project/paths.ts"
import { isExampleFile } from "../source/file-names.ts"
import { withoutGenerated } from "../tokens/generated-folders.ts"

/**
 * The scripts and images that spell one of these hex colours, as a chart's options or a logo do. It is a search of
 * their text, which is enough for a list of places to look at. `except` has the files that define the tokens.
 */
export function filesWithColors(
  project: Project,
  colors: string[],
  except: (string | undefined)[],
): string[] {
  if (colors.length === 0) return []
  const files = openFiles(project.root)
  const paths = ownFiles(files, /\.([cm]?[jt]sx?|svg)$/).map((file) => resolve(project.root, file))
  return withoutGenerated(project, paths)
    .map((path) => appPath(project.root, path))
    .filter((file) => !except.includes(file) && !isExampleFile(file))
    .filter((file) => {
      const text = files.textOf(file).toLowerCase()
      return colors.some((color) => text.includes(color))
    })
}
