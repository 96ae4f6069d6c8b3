// Ejects the docs of a project with no App Router: the standalone host becomes a Next app in a folder of the project.
import { lstatSync } from "node:fs"
import { join } from "node:path"
import { type Host, hostFolder, LAYOUT_PATH, type Project, VitrineError } from "@vitrine/manifest"
import { withSyntax } from "../code/syntax.ts"
import { changeOf, removalOf } from "../disk/change.ts"
import { SETTINGS_FILE, type Settings, settingsText } from "../disk/settings.ts"
import { packageFile } from "../generate/templates.ts"
import { hostedProject } from "../host/hosted-project.ts"
import { findMarkedFiles } from "../marked-files.ts"
import { UNCHECKED, withoutMarker } from "../marker.ts"
import type { Plan } from "../plan.ts"
import { cacheFiles } from "../uninstall.ts"
import { libraryRanges } from "./libraries.ts"
import { type Ejection, openSourceCopy } from "./source-copy.ts"

/** Its folder is named as the route group would be, and must be new. */
export function hostToEject({ root }: Project, { group }: Settings): Host {
  if (lstatSync(join(root, group), { throwIfNoEntry: false }))
    throw new VitrineError(
      `${join(root, group)} exists, and the docs would go there.\n  Move it, or choose another name with \`vitrine sync --group <name>\`.`,
    )
  return { name: "ejected", folder: group }
}

/** `plan` would write that host. */
export function planHostEject(project: Project, settings: Settings, host: Host, plan: Plan): Ejection {
  const { root, nextConfig } = project
  const folder = hostFolder(host)
  const isWanted = (path: string) =>
    path.startsWith(`${folder}/`) &&
    !path.endsWith("ignore") &&
    !path.startsWith(`${plan.folder}${LAYOUT_PATH}/`)
  const added = {
    "host-config.cjs": UNCHECKED + packageFile("dist/ejected-host-config.cjs"),
    "react-is.cjs": UNCHECKED + packageFile("dist/react-is.cjs"),
    ".gitignore": "/node_modules/\n/public\n",
    // Tailwind would otherwise ship the classes that the docs mention to the project's users.
    ".ignore": "*\n",
  }

  return withSyntax((syntax) => {
    const copy = openSourceCopy(syntax, hostedProject(project, host), plan.folder)
    const files = plan.changes
      .filter(({ path }) => isWanted(path))
      .map((change) => ({
        ...change,
        after: copy.redirected(change.path, withoutMarker(change.after ?? "")),
      }))
    const { changes: copies, packages } = copy.finish()
    return {
      root,
      folder,
      changes: [
        ...copies,
        ...files,
        ...Object.entries(added).flatMap(([name, text]) => changeOf(root, `${folder}/${name}`, () => text)),
        ...changeOf(root, SETTINGS_FILE, () => settingsText(settings, true)),
        ...[
          ...findMarkedFiles(project).filter((path) => path.endsWith(".gitignore")),
          ...cacheFiles(root),
        ].flatMap((path) => removalOf(root, path)),
      ],
      kept: [],
      packages: {
        ...packages,
        ...(nextConfig?.endsWith("ts") && { jiti: libraryRanges().jiti }),
      },
    }
  })
}
