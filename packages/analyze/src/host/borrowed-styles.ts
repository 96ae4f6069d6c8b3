// Many libraries have Tailwind's classes and no stylesheet, which they leave to their users.
import type { Diagnostic, Project } from "@vitrine/manifest"
import { type AppFiles, ownFiles } from "../files/app-files.ts"
import { readPackageJson } from "../project/package-json.ts"
import { appPath } from "../project/paths.ts"
import type { Source } from "../source/open-source.ts"

const ROOT_LAYOUT = /^(src\/)?(app\/([([][^/]+\/)?layout|pages\/_app)\.\w+$/

/**
 * For such a library: the stylesheets of an app that uses it, or else Tailwind's own. Tailwind 3 always gets its
 * own, since its theme is in a config.
 */
export function borrowedStylesheets(project: Project, source: Source, files: AppFiles): string[] {
  if (project.config.cssEntry || ownFiles(files, /(?<!\.module)\.css$/).length > 0) return []
  const { dependencies, devDependencies, peerDependencies } = readPackageJson(project.root) ?? {}
  const packages = Object.keys({ ...dependencies, ...devDependencies, ...peerDependencies })
  if (!packages.some((name) => name.includes("tailwind"))) return []

  const ofTailwind = (name: string) => {
    const target = source.resolve("package.json", `tailwindcss/${name}`)
    return target.kind === "asset" ? [target.file] : []
  }
  const ofApps = files.workspaces.flatMap(({ folder, isDependent }) => {
    const app = `${appPath(project.root, folder)}/`
    return source.files
      .filter((file) => isDependent && file.startsWith(app) && ROOT_LAYOUT.test(file.slice(app.length)))
      .map((layout) => source.stylesheetsOf(layout))
  })
  const choices = [ofTailwind("tailwind.css"), ...ofApps, ofTailwind("index.css")]
  return choices.find((sheets) => sheets.length > 0) ?? []
}

export function borrowedNotice(entry: string, config: string | undefined): Diagnostic {
  const theme = config ? `, with ${config}` : ""
  const used = entry.includes("node_modules/")
    ? `Tailwind's own${theme || ", with its default theme"}`
    : entry
  return {
    severity: "warning",
    code: "no-stylesheet",
    message: `This library has no stylesheet, so its previews get ${used}. If they need another, name it as \`cssEntry\` in vitrine.config.ts.`,
    file: "package.json",
  }
}
