import { existsSync, readdirSync, statSync } from "node:fs"
import { join } from "node:path"
import { CACHE_FILE, type Project } from "@vitrine/manifest"

import { AGENTS_FILE, hasBlock } from "./agents/markers.ts"
import { readAppFile } from "./disk/app-file.ts"
import { type Change, changeOf, removalOf } from "./disk/change.ts"
import {
  docsFolder,
  SETTINGS_FILE,
  type Settings,
  savedSettings,
  settingsText,
  shellFolder,
} from "./disk/settings.ts"
import { urlPattern } from "./disk/url-pattern.ts"
import { builtAtFile, type Content, type Generation } from "./generate/generated-file.ts"
import { filesUnder, findMarkedFiles } from "./marked-files.ts"
import { hashOfText, withMarker } from "./marker.ts"
import { NEW_CONFIG, WRAPPER_NAME, WRAPPER_PATH } from "./next-config/wrapper.ts"
import { orphanedTypes } from "./next-types.ts"
import { ROBOTS_FILE, withoutRule, withRule } from "./robots.ts"
import { checkRouteIsFree } from "./route-clash.ts"
import { isIntact, type Written } from "./written.ts"

export interface Plan {
  root: string
  /** "app/(design-system)/-docs" */
  folder: string
  shellFolder: string
  /** In an order in which no file is written before those that it imports. */
  changes: Change[]
  /** Files that sync would write, but that the user has taken over. */
  kept: string[]
  /** The app makes its own robots.txt in this file, so sync adds no rule. */
  robotsRoute?: string
  /** Pass this through `asApplied`, and then to the next plan. */
  written: Written
}

export interface PlanOptions {
  /** Renews the build time even if nothing else has changed. */
  stamp?: boolean
  /** Changes whenever the project or the content does. */
  version?: string
  written?: Written
  /** Assumes that the disk matches `written`, and leaves checking every file to a later plan. */
  trustsWritten?: boolean
  /** For a host: the value for a parameter of the root layout. */
  locale?: string
}

/** Works out every change that a sync makes. It reads the app and writes nothing. */
export async function planInstall(
  project: Project,
  settings: Settings,
  content: Content,
  options: PlanOptions = {},
): Promise<Plan> {
  const { root } = project
  const folder = docsFolder(project, settings)

  const changes: Change[] = []
  const edit = (path: string, rewrite: Parameters<typeof changeOf>[2]) =>
    changes.push(...changeOf(root, path, rewrite))

  const generation: Generation = { ...content, project, settings, folder }
  const generated = await routeChanges(generation, options, (wanted) =>
    findStaleFiles(project, folder, wanted),
  )
  changes.push(...generated.changes, ...settingsChanges(root, settings))

  const robotsRoute = readdirSync(join(root, project.appDir)).find((name) => name.startsWith("robots."))
  const disallowed = urlPattern(project, folder).replace(/\[.*?\]/g, "*")
  const hidden = settings.visibility === "dev" || robotsRoute
  edit(ROBOTS_FILE, (text) => (hidden ? withoutRule(text) : withRule(text, disallowed)))

  changes.push(...(await agentsChanges(root, content)))
  changes.push(...(await configChanges(project)), ...orphanedTypes(root, changes))
  const { written } = generated
  return {
    root,
    folder,
    shellFolder: shellFolder(project, settings),
    changes,
    kept: written.kept,
    written,
    robotsRoute: robotsRoute && `${project.appDir}/${robotsRoute}`,
  }
}

export const settingsChanges = (root: string, settings: Settings) =>
  JSON.stringify(savedSettings(root)) === JSON.stringify(settings)
    ? []
    : changeOf(root, SETTINGS_FILE, () => settingsText(settings))

/** The changes to the generated files, with the removal of those that `findStale` returns. */
export async function routeChanges(
  generation: Generation,
  options: PlanOptions,
  findStale: (wanted: Set<string>) => string[],
) {
  const { root } = generation.project
  const generated = await generatedChanges(generation, options)
  const builtAt = builtAtFile(generation, new Date())
  const current = new Set([builtAt.path, ...Object.keys(generated.written.files)])
  const trusted = options.trustsWritten && options.written
  const isAllKnown = trusted && Object.keys(trusted.files).every((path) => current.has(path))
  const stale = isAllKnown ? [] : findStale(current)
  // A stale route is removed before what it imports, and a stale module after everything that imported it.
  const isRoute = (path: string) => /\/(page|layout|route)\.[\w.-]+$/.test(path)
  const removals = (paths: string[]) => paths.flatMap((path) => removalOf(root, path))
  const changes = [
    ...removals(stale.filter(isRoute)),
    ...generated.changes,
    ...removals(stale.filter((each) => !isRoute(each))),
  ]
  if (options.stamp || changes.length > 0 || !existsSync(join(root, builtAt.path)))
    changes.unshift(...changeOf(root, builtAt.path, () => withMarker(builtAt.path, builtAt.text)))
  return { changes, written: generated.written }
}

/** With nothing to generate, the code that would do it is not even loaded. */
async function generatedChanges(generation: Generation, options: PlanOptions) {
  const { written } = options
  const version = options.version
    ? hashOfText(JSON.stringify([options.version, generation.settings, generation.target, options.locale]))
    : ""
  if (version && written?.version === version && isIntact(generation.project.root, written))
    return { changes: [], written }
  const { planGenerated } = await import("./plan-generated.ts")
  return planGenerated(generation, version, options)
}

/** Returns the generated files that are no longer wanted. Throws if the app itself serves the docs' route. */
function findStaleFiles(project: Project, folder: string, wanted: Set<string>): string[] {
  const inApp = filesUnder(project.root, `${project.appDir}/`)
  const stale = findMarkedFiles(project, wanted, inApp)
  checkRouteIsFree(project, folder, new Set(stale), inApp)
  return stale
}

/** Only `vitrine agents` adds the block. Sync renews one that is there. */
export async function agentsChanges(root: string, { manifest }: Content): Promise<Change[]> {
  const isFile = statSync(join(root, AGENTS_FILE), { throwIfNoEntry: false })?.isFile()
  if (!isFile || !hasBlock(readAppFile(root, AGENTS_FILE)?.text)) return []
  return (await import("./agents/block.ts")).blockChanges(root, manifest)
}

/** The compiler is loaded only where it is needed, since starting it takes longer than all the rest of a plan. */
async function configChanges({ root, nextConfig = NEW_CONFIG.path }: Project): Promise<Change[]> {
  const text = readAppFile(root, nextConfig)?.text
  if (text === undefined) return changeOf(root, nextConfig, () => NEW_CONFIG.text)
  const lines = text.split("\n").filter((line) => !/^\s*(\/\/|\/?\*)/.test(line))
  if (
    [WRAPPER_PATH, `${WRAPPER_NAME}(`].every((sign) => lines.some((line) => line.includes(sign))) &&
    isUnchanged(root, nextConfig)
  )
    return []
  const [{ withSyntax }, { patchConfig }] = await Promise.all([
    import("./code/syntax.ts"),
    import("./next-config/patch.ts"),
  ])
  return withSyntax((syntax) =>
    changeOf(root, nextConfig, () => patchConfig(nextConfig, syntax.parse(nextConfig, text))),
  )
}

/** Whether the config is no newer than the last sync, which parsed it. */
function isUnchanged(root: string, config: string): boolean {
  const [own, last] = [config, CACHE_FILE].map(
    (path) => statSync(join(root, path), { throwIfNoEntry: false })?.ctimeMs,
  )
  return own !== undefined && last !== undefined && own <= last
}
