import { readdirSync } from "node:fs"
import { join } from "node:path"
import type { Encoding, Project } from "@vitrine/manifest"
import { readAppFile } from "./app-file.ts"
import { componentMapFiles } from "./generate/component-map.ts"
import { type Content, type GeneratedFile, type Generation, LIVE } from "./generate/generated-file.ts"
import { builtAtFile, liveFiles } from "./generate/live.ts"
import { routeFiles } from "./generate/routes.ts"
import { wrapperFiles } from "./generate/wrapper.ts"
import { findMarkedFiles } from "./marked-files.ts"
import { readMarker, withMarker } from "./marker.ts"
import { NEW_CONFIG, patchConfig } from "./next-config/patch.ts"
import { ROBOTS_FILE, withoutRule, withRule } from "./robots.ts"
import { checkRouteIsFree, urlPattern } from "./route-clash.ts"
import { docsFolder, SETTINGS_FILE, type Settings, savedSettings, settingsText } from "./settings.ts"
import { withSyntax } from "./syntax.ts"

export interface Change {
  path: string
  /** Undefined where the file is new. */
  before?: string
  /** Undefined where the file is removed. */
  after?: string
  encoding: Encoding
  /** Git-ignored, and so no part of what `--check` compares. */
  live: boolean
}

export interface Plan {
  root: string
  /** "app/(design-system)/-docs" */
  folder: string
  /** In an order in which no file is written before those that it imports. */
  changes: Change[]
  /** Files that sync would write, had the user not made them theirs. */
  kept: string[]
  /** The app makes its own robots.txt in this file, so sync adds no rule. */
  robotsRoute?: string
}

export interface PlanOptions {
  /** Renews the build time even if nothing else has changed. */
  stamp?: boolean
}

/** Works out every change that a sync makes. It reads the app and writes nothing. */
export function planInstall(
  project: Project,
  settings: Settings,
  content: Content,
  options: PlanOptions = {},
): Plan {
  const { root } = project
  const folder = docsFolder(project, settings)
  const saved = savedSettings(root)
  const marked = findMarkedFiles(project, [settings.group, saved?.group ?? settings.group])
  checkRouteIsFree(project, folder, new Set(marked))

  return withSyntax((syntax) => {
    const generation: Generation = { ...content, project, settings, folder, syntax }
    const changes: Change[] = []
    const kept: string[] = []
    const edit = (path: string, rewrite: (text: string | undefined) => string | undefined) => {
      const { text: before, encoding = "utf-8" } = readAppFile(root, path) ?? {}
      const after = rewrite(before)
      if (after !== before) changes.push({ path, before, after, encoding, live: path.includes(`/${LIVE}/`) })
    }
    const generate = ({ path, text }: GeneratedFile) =>
      edit(path, (before) => {
        const after = withMarker(path, text)
        if (before === undefined || path.includes(`/${LIVE}/`)) return after
        const marker = readMarker(before)
        if (!marker) kept.push(path)
        // With the same hash, only a formatter or a CRLF checkout can have changed the file.
        return marker && marker.hash !== readMarker(after)?.hash ? after : before
      })

    const builtAt = builtAtFile(generation, new Date())
    const files = [wrapperFiles, liveFiles, componentMapFiles, routeFiles].flatMap((list) => list(generation))
    const wanted = new Set([builtAt, ...files].map(({ path }) => path))
    for (const path of marked) if (!wanted.has(path)) edit(path, () => undefined)
    files.forEach(generate)
    if (options.stamp || changes.length > 0 || !marked.includes(builtAt.path)) generate(builtAt)

    if (JSON.stringify(saved) !== JSON.stringify(settings)) edit(SETTINGS_FILE, () => settingsText(settings))
    const robotsRoute = readdirSync(join(root, project.appDir)).find((name) => name.startsWith("robots."))
    const disallowed = urlPattern(project, folder).replace(/\[.*?\]/g, "*")
    const hidden = settings.visibility === "dev" || robotsRoute
    edit(ROBOTS_FILE, (text) => (hidden ? withoutRule(text) : withRule(text, disallowed)))
    const config = project.nextConfig ?? NEW_CONFIG.path
    edit(config, (text) =>
      text === undefined ? NEW_CONFIG.text : patchConfig(config, syntax.parse(config, text)),
    )

    return { root, folder, changes, kept, robotsRoute: robotsRoute && `${project.appDir}/${robotsRoute}` }
  })
}

export function kindOf({ before, after }: Change): "added" | "changed" | "removed" {
  return before === undefined ? "added" : after === undefined ? "removed" : "changed"
}
