import { LAYOUT_PATH, type Project } from "@vitrine/manifest"
import { withSyntax } from "../code/syntax.ts"
import { changeOf, removalOf } from "../disk/change.ts"
import {
  docsFolder,
  HOME,
  SETTINGS_FILE,
  type Settings,
  settingsText,
  shellFolder,
} from "../disk/settings.ts"
import { urlPattern } from "../disk/url-pattern.ts"
import { pageExtension } from "../generate/generated-file.ts"
import { packageFile, template } from "../generate/templates.ts"
import { findMarkedFiles } from "../marked-files.ts"
import { UNCHECKED, withoutMarker } from "../marker.ts"
import { WRAPPER_FILE } from "../next-config/wrapper.ts"
import { cacheFiles, unmarkedBeside } from "../uninstall.ts"
import { type Ejection, openSourceCopy } from "./source-copy.ts"

/** Copies the pages' source beside the routes, makes the routes import that copy, and removes every marker. */
export function planEject(project: Project, settings: Settings): Ejection {
  const { root } = project
  const folder = docsFolder(project, settings)
  const shell = `${shellFolder(project, settings)}/`

  return withSyntax((syntax) => {
    const copy = openSourceCopy(syntax, project, folder)
    const marked = findMarkedFiles(project)
    const routes = marked.flatMap((path) =>
      changeOf(root, path, (text = "") => {
        // Sync will no longer write the git-ignored files, so they must be committed.
        if (path.endsWith(".gitignore")) return undefined
        // The shell is part of the package, so it is removed, and Next compiles the ejected pages itself.
        if (path.startsWith(shell) || path.startsWith(`${folder}${LAYOUT_PATH}/`)) return undefined
        const own = withoutMarker(text)
        return path === WRAPPER_FILE
          ? own
              .replace(/require\(["']next-vitrine\/plugin["']\)/, 'require("./with-docs.cjs")')
              .replace("next-vitrine only", "the rest only")
          : copy.redirected(path, own)
      }),
    )

    const { changes: copies, packages } = copy.finish()

    const pattern = urlPattern(project, folder)
    const place = JSON.stringify({
      extension: pageExtension(project),
      pattern,
      path: pattern.replace(/\[.*?\]/g, "en"),
      hasProxy: project.proxy !== undefined,
    })
    const changes = [
      ...copies,
      ...changeOf(root, `${HOME}/docs-config.cjs`, () => UNCHECKED + packageFile("dist/docs-config.cjs")),
      ...changeOf(
        root,
        `${HOME}/with-docs.cjs`,
        () => UNCHECKED + template("wrapper/with-docs.cjs").replace(/(?<=const DOCS = ).*/, () => place),
      ),
      ...routes,
      ...changeOf(root, SETTINGS_FILE, () => settingsText(settings, true)),
      ...cacheFiles(root).flatMap((path) => removalOf(root, path)),
    ]
    return { root, folder, changes, kept: unmarkedBeside(root, marked), packages }
  })
}
