import { rmSync } from "node:fs"
import { posix } from "node:path"
import { CACHE_FILE, HOSTS_FOLDER, type Host, hostFolder, type Project } from "@vitrine/manifest"
import { changeOf } from "./disk/change.ts"
import { resolveInside } from "./disk/resolve-inside.ts"
import { docsFolder, type Settings, shellFolder } from "./disk/settings.ts"
import type { Content, GeneratedFile } from "./generate/generated-file.ts"
import { IGNORE_FILES } from "./generate/wrapper.ts"
import { hostedProject } from "./host/hosted-project.ts"
import { filesUnder } from "./marked-files.ts"
import { withMarker } from "./marker.ts"
import { agentsChanges, type Plan, type PlanOptions, routeChanges, settingsChanges } from "./plan.ts"

/** A host may run in a project that was never synced, so the cache hides itself from git and from Tailwind. */
const CACHE_IGNORES = [".gitignore", ".ignore"].map((name) => ({
  path: `${posix.dirname(CACHE_FILE)}/${name}`,
  text: "*\n",
}))

/** Works out the files of a standalone host. Only with `savesSettings` is any of them outside the cache. */
export async function planHost(
  own: Project,
  settings: Settings,
  content: Content,
  target: Host,
  options: PlanOptions & { savesSettings: boolean },
): Promise<Plan> {
  const { root } = own
  const project = hostedProject(own, target)
  const folder = docsFolder(project, settings)
  const home = hostFolder(target)
  const findStale = (wanted: Set<string>) =>
    [
      ...["app", "lifted"].flatMap((name) => filesUnder(root, `${home}/${name}/`)),
      ...filesUnder(root, `${home}/`, false).filter((path) => path.includes(".config.")),
    ].filter((path) => !wanted.has(path))
  const generation = { ...content, project, settings, folder, target }
  const { changes, written } = await routeChanges(generation, options, findStale)

  const create = ({ path, text }: GeneratedFile) =>
    changeOf(root, path, (before) => before ?? withMarker(path, text))
  const saved = options.savesSettings
    ? [
        ...IGNORE_FILES.flatMap(create),
        ...settingsChanges(root, settings),
        ...(await agentsChanges(root, content)),
      ]
    : []
  return {
    root,
    folder,
    shellFolder: shellFolder(project, settings),
    changes: [...CACHE_IGNORES.flatMap(create), ...saved, ...changes],
    kept: [],
    written,
  }
}

/** Removes one host, or all of them, with all that Next has written there. Links are not followed. */
export function removeHosts(root: string, host?: Host): void {
  rmSync(resolveInside(root, host ? hostFolder(host) : HOSTS_FOLDER), {
    recursive: true,
    force: true,
    maxRetries: 5,
  })
}
