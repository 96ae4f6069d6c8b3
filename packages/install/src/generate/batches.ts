import { batchesOf } from "@vitrine/manifest"
import { type GeneratedFile, type Generation, livePath, pageExtension } from "./generated-file.ts"
import { browserOnly, previewEntries, servedExamples } from "./live.ts"
import { sourceOf } from "./routes.ts"

/**
 * A git-ignored route for each batch of thumbnails. `takenOver` has the paths of the files that the user
 * has taken over: a component whose preview page is one of them is left out, so that its card shows that page.
 */
export function batchFiles(generation: Generation, takenOver: string[]): GeneratedFile[] {
  const pageOf = (slug: string) =>
    `${generation.folder}/preview/${slug}/page.${pageExtension(generation.project)}`
  const entries = new Map(previewEntries(generation).flat())
  for (const component of generation.manifest.components)
    if (servedExamples(component).length > 0) entries.delete(component.slug)
  return batchesOf(generation.manifest).flatMap(({ slug, members }) => {
    const name = slug.slice(1)
    const lines = members.flatMap((member) =>
      takenOver.includes(pageOf(member)) ? [] : (entries.get(member) ?? []),
    )
    return [
      { path: `${livePath(generation, name)}x`, text: `export const previews = ${browserOnly(lines)}` },
      {
        path: pageOf(slug),
        text: sourceOf(generation, "preview/batch/page.tsx").replace("/_live/batch.", `/_live/${name}.`),
      },
    ]
  })
}
