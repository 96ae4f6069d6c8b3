// The git-ignored files for `_side=before`.
import type { NotRebuilt, OldRef, RebuiltPreview } from "@vitrine/manifest"
import { importBinding, literal, parsed, specifier } from "../code/print.ts"
import { REMOVED_GROUP } from "../disk/change.ts"
import {
  copiedFolder,
  type GeneratedFile,
  type Generation,
  liveFile,
  livePath,
  pageExtension,
} from "./generated-file.ts"

const NO_BASELINE = "There is no baseline to compare with. The Changes page says why."

/** The slugs of the previews that have a module of their own for the baseline's side. */
export const rebuiltSlugs = ({ oldSide }: Generation) => Object.keys(oldSide?.previews ?? {})

/** The module that a preview loads for its baseline's side. */
export function oldSidePath(generation: Generation, slug: string): string {
  const isRebuilt = Object.hasOwn(generation.oldSide?.previews ?? {}, slug)
  // In a package of ES modules, webpack allows no `require` in a `.js` file.
  return isRebuilt
    ? `${livePath(generation, `before/previews/${slug}`)}x`
    : livePath(generation, "before/shared")
}

export function oldSideFiles(generation: Generation): GeneratedFile[] {
  const { page = { reason: NO_BASELINE }, modules = [], previews = {} } = generation.oldSide ?? {}
  return [
    liveFile(generation, "before/shared", `export const before = ${parsed(page)}\n`),
    ...modules.map(({ name, parts }) => {
      const path = modulePath(generation, name)
      const texts = parts.map((part) =>
        typeof part === "string" ? part : specifierOf(generation, path, part),
      )
      return { path, text: texts.join("") }
    }),
    ...Object.entries(previews).flatMap(([slug, preview]) => previewFiles(generation, slug, preview)),
  ]
}

const modulePath = (generation: Generation, name: string) =>
  `${copiedFolder(generation)}/before/modules/${name}`

function specifierOf(generation: Generation, path: string, to: OldRef): string {
  return specifier(path, "old" in to ? { file: modulePath(generation, to.old) } : to)
}

function previewFiles(
  generation: Generation,
  slug: string,
  old: RebuiltPreview | NotRebuilt,
): GeneratedFile[] {
  const path = oldSidePath(generation, slug)
  if ("reason" in old) return [{ path, text: `export const before = ${literal(old)}\n` }]

  const importer = livePath(generation, `before/components/${slug}`)
  const { line, value } = importBinding(
    "Component",
    old.component.binding,
    specifierOf(generation, importer, old.component.from),
  )
  // With `require`, the side is one bundle, and an example runs only when it is shown.
  const loader = (to: OldRef) => `async () => require(${specifierOf(generation, path, to)})`
  const examples = Object.entries(old.examples).map(
    ([id, example]) =>
      `    ${literal(id)}: ${"reason" in example ? literal(example) : `{ load: ${loader(example)} }`},\n`,
  )
  const text = `import { before as shared } from ${specifier(path, { file: livePath(generation, "before/shared") })}

export const before = {
  ...shared,
  controls: ${old.controls && parsed(old.controls)},
  component: ${loader({ file: importer })},
  examples: {
${examples.join("")}  },
}
`
  return [
    { path: importer, text: `${line}\n\nexport default ${value}\n` },
    { path, text },
  ]
}

/**
 * A route for each removed component, unless the user has taken its page over. The route group keeps these
 * pages apart from the committed ones, which the branch deletes.
 */
export function removedRoutes(
  generation: Generation,
  isTakenOver: (path: string) => boolean,
): GeneratedFile[] {
  const { folder, project, oldSide } = generation
  const page = `page.${pageExtension(project)}`
  const routes = (oldSide?.removed ?? []).flatMap(({ preview: { slug } }) => {
    const path = `${folder}/preview/${REMOVED_GROUP}/${slug}/${page}`
    const text = `"use client"

import { Stage } from "next-vitrine/stage"
import { preview } from ${specifier(path, { file: livePath(generation, `previews/${slug}`) })}

const component = () => Promise.reject(new Error("This branch removes it."))

export default function Page() {
  return <Stage preview={preview} component={component} />
}
`
    return isTakenOver(`${folder}/preview/${slug}/${page}`) ? [] : { path, text }
  })
  return routes.length > 0
    ? [{ path: `${folder}/preview/${REMOVED_GROUP}/.gitignore`, text: "*\n" }, ...routes]
    : []
}
