import { posix } from "node:path"
import type { Analysis } from "@vitrine/analyze"
import { filesBesidePreviews } from "@vitrine/analyze/copies"
import { isLockfile } from "@vitrine/driver/copies"
import { type Component, type Manifest, type Project, previewed } from "@vitrine/manifest"
import { authoredOf, type Both, type Subject } from "@vitrine/runtime/compare"

/** The branch's components that a change may affect: their slugs, or the reason why it may affect all. */
export type Affected = { slugs: string[] } | { all: string }

/** Files that every preview depends on, though none imports them. */
const GLOBAL: ((file: string, project: Project) => boolean)[] = [
  (file) => /(?<!\.module)\.(s?css|sass)$/.test(file),
  (file, { appDir }) => file.startsWith(`${appDir}/`) && /\/layout\.[jt]sx?$/.test(file),
  isLockfile,
  (file) =>
    /^(next|postcss|tailwind|vitrine|adhd)\.config\.\w+$|^[jt]sconfig\.json$/.test(posix.basename(file)),
  // Any component or stylesheet may name one by its URL.
  (file) => file.startsWith("public/") && file !== "public/robots.txt",
]

/** `changed` are paths relative to the app, `isNear` tells them from another app's, and `imports` is what each script loads. */
export function findAffected(
  changed: string[],
  isNear: (file: string) => boolean,
  project: Project,
  { manifest, previews }: Analysis,
  imports: Map<string, string[]>,
): Affected {
  const components = previewed(manifest)
  const loadedBy = (files: string[], enters = (_file: string) => true) => {
    const loaded = new Set(files)
    for (const file of loaded) for (const next of imports.get(file) ?? []) if (enters(next)) loaded.add(next)
    return loaded
  }

  // The layout's providers are around every preview. Its header and the like are hidden there.
  const hidden = filesBesidePreviews(manifest)
  const { rootLayout, config } = project
  const around = loadedBy(
    [rootLayout, ...(config.wrapper ? [config.wrapper] : [])],
    (file) => !hidden.has(file),
  )
  const global = changed.find(
    (file) => around.has(file) || (isNear(file) && GLOBAL.some((isGlobal) => isGlobal(file, project))),
  )
  if (global) return { all: `${global} changed` }

  // Content that the server reads from the disk is not in the import graph.
  const imported = new Set([...imports].flat(2))
  const mayBeRead = changed.some(
    (file) => isNear(file) && !imported.has(file) && /\.(mdx?|json|ya?ml|csv|txt)$/.test(file),
  )
  const modulesOf = new Map(previews.map(({ slug, modules }) => [slug, modules]))
  const isAffected = (component: Component) => {
    const { slug, file, examples, environment } = component
    const shot = [...examples.slice(0, 1), ...authoredOf(component)]
    if (mayBeRead && (environment === "server" || shot.some(({ caller }) => caller === "server"))) return true
    const modules =
      modulesOf.get(slug)?.filter((module) => shot.some(({ id, base = id }) => base === module.id)) ?? []
    const loaded = loadedBy([
      file,
      ...authoredOf(component).flatMap((example) => example.file ?? []),
      ...modules.flatMap((module) => module.imports.flatMap(({ from }) => ("file" in from ? from.file : []))),
    ])
    return changed.some((each) => loaded.has(each))
  }
  return { slugs: components.filter(isAffected).map(({ slug }) => slug) }
}

/** The affected components, and any whose manifest entries differ. A deployment may differ in ways that git does not show. */
export function subjectsOf([before, after]: Both<Manifest>, affected: Affected): Subject[] {
  const drawn = (manifest: Manifest) => previewed(manifest).filter(({ neverDraws }) => !neverDraws)
  const left = new Set(drawn(before))
  const take = (test: (old: Component) => boolean) => {
    const found = [...left].find(test)
    if (found) left.delete(found)
    return found
  }
  // A slug can pass to another component of the same name, so components are matched by file first.
  const kept = drawn(after)
    .map((component) => ({
      component,
      old: take(({ name, file }) => name === component.name && file === component.file),
    }))
    .map(({ component, old }) => ({ component, old: old ?? take(({ slug }) => slug === component.slug) }))

  const looks = (component: Component) =>
    JSON.stringify([
      component.props.map(({ name, options }) => [name, options]),
      !component.problem,
      authoredOf(component).map(({ id }) => id),
    ])
  const wanted = kept.filter(
    ({ component, old }) =>
      "all" in affected || affected.slugs.includes(component.slug) || !old || looks(old) !== looks(component),
  )
  return [
    ...wanted.map(
      ({ component, old }): Subject => ({
        slug: component.slug,
        name: component.name,
        sides: [old, component],
      }),
    ),
    ...[...left].map((old): Subject => ({ slug: old.slug, name: old.name, sides: [old, undefined] })),
  ]
}
