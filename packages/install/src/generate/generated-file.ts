import {
  type Component,
  type Docs,
  type Host,
  type HostSource,
  hostFolder,
  type OldSide,
  type Preview,
  type Project,
  previewed,
  type RecordedResponse,
} from "@vitrine/manifest"
import { literal } from "../code/print.ts"
import { LIVE } from "../disk/change.ts"
import type { Settings } from "../disk/settings.ts"

/** What the analyzer found. */
export interface Content extends Omit<Docs, "route" | "builtAt"> {
  previews: Preview[]
  layoutResponses?: RecordedResponse[]
  oldSide?: OldSide
  host?: HostSource
}

export interface Generation extends Content {
  project: Project
  settings: Settings
  /** "app/(design-system)/-docs" */
  folder: string
  /** Set if the files are for a standalone host. */
  target?: Host
}

export interface HostGeneration extends Generation {
  host: HostSource
  target: Host
  /** The value for a parameter of the root layout. */
  locale: string
}

export interface GeneratedFile {
  path: string
  /** Without its marker. */
  text: string
}

/** Next serves `page.design-system.tsx` only while this is among its `pageExtensions`. */
export function pageExtension({ language }: Pick<Project, "language">): string {
  return `design-system.${language}x`
}

export function livePath({ folder, project }: Generation, name: string): string {
  return `${folder}/${LIVE}/${name}.${project.language}`
}

/**
 * The folder for code that is copied from the project, and so may have types. A host keeps it out of `app`,
 * where a TypeScript file would make Next install TypeScript.
 */
export function copiedFolder({ folder, target }: Generation): string {
  return target ? `${hostFolder(target)}/lifted` : `${folder}/${LIVE}`
}

export function liveFile(generation: Generation, name: string, text: string): GeneratedFile {
  return { path: livePath(generation, name), text }
}

export function builtAtFile(generation: Generation, time: Date): GeneratedFile {
  return liveFile(generation, "built-at", `export const builtAt = ${literal(time.toISOString())}\n`)
}

/**
 * Returns a function that calls `make` for each component that has a preview. Results are cached by the
 * component's identity, which the watcher keeps while the component is unchanged. So besides its arguments,
 * `make` may read only the project and what `sharedBy` returns.
 */
export function forEachPreview<Made>(
  make: (generation: Generation, component: Component, preview: Preview) => Made,
  sharedBy?: (generation: Generation) => unknown,
) {
  let known = new WeakMap<Component, { preview: Preview; made: Made }>()
  let knownFor = ""
  return (generation: Generation): Made[] => {
    const shared = JSON.stringify([generation.project, generation.folder, sharedBy?.(generation)])
    if (shared !== knownFor) [known, knownFor] = [new WeakMap(), shared]
    const components = new Map(previewed(generation.manifest).map((component) => [component.slug, component]))
    return generation.previews.flatMap((preview) => {
      const component = components.get(preview.slug)
      if (!component) return []
      const earlier = known.get(component)
      const made = earlier?.preview === preview ? earlier.made : make(generation, component, preview)
      known.set(component, { preview, made })
      return [made]
    })
  }
}

/** Caches `print` by the identity of the component. */
export function perComponent<Text>(print: (component: Component) => Text): (component: Component) => Text {
  const known = new WeakMap<Component, Text>()
  return (component) => {
    const text = known.get(component) ?? print(component)
    known.set(component, text)
    return text
  }
}

const lastMade = new Map<string, { chunks: string[]; file: GeneratedFile }>()

/**
 * Caches a large file that `print` makes from these chunks alone. While they are the same, it is not printed
 * or hashed again.
 */
export function fileOfChunks(path: string, chunks: string[], print: () => string): GeneratedFile {
  const last = lastMade.get(path)
  const isSame =
    last?.chunks.length === chunks.length && last.chunks.every((chunk, at) => chunk === chunks[at])
  const file = last && isSame ? last.file : { path, text: print() }
  lastMade.set(path, { chunks, file })
  return file
}
