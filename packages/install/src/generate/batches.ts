import { batchesOf, previewed } from "@vitrine/manifest"
import { type GeneratedFile, type Generation, livePath, pageExtension } from "./generated-file.ts"
import { browserOnlyList, previewEntries, servedExamples } from "./live.ts"
import { sourceOf } from "./routes.ts"

const pageOf = ({ folder, project }: Generation, slug: string) =>
  `${folder}/preview/${slug}/page.${pageExtension(project)}`

/** By slug, the previews that need no route of their own. */
function entriesOf(generation: Generation): Map<string, string> {
  const entries = new Map(previewEntries(generation).flat())
  for (const component of previewed(generation.manifest))
    if (servedExamples(component).length > 0) entries.delete(component.slug)
  return entries
}

/** In a static site, a batch's page takes the place of its previews' own pages. */
export function withoutBatchedPages(generation: Generation, files: GeneratedFile[]): GeneratedFile[] {
  if (generation.target?.name !== "build") return files
  const entries = entriesOf(generation)
  const batched = batchesOf(generation.manifest).flatMap(({ members }) =>
    members.filter((slug) => entries.has(slug)),
  )
  const pages = new Set(batched.map((slug) => pageOf(generation, slug)))
  return files.filter(({ path }) => !pages.has(path))
}

/**
 * A git-ignored route for each batch of thumbnails. `takenOver` has the paths of the files that the user
 * has taken over: a component whose preview page is one of them is left out, so that its card shows that page.
 */
export function batchFiles(generation: Generation, takenOver: string[]): GeneratedFile[] {
  const entries = entriesOf(generation)
  const page = `preview/batch/${generation.target?.name === "build" ? "static-page" : "page"}.tsx`
  return batchesOf(generation.manifest).flatMap(({ slug, members }) => {
    const name = slug.slice(1)
    const lines = members.flatMap((member) =>
      takenOver.includes(pageOf(generation, member)) ? [] : (entries.get(member) ?? []),
    )
    return [
      { path: `${livePath(generation, name)}x`, text: `export const previews = ${browserOnlyList(lines)}` },
      {
        path: pageOf(generation, slug),
        text: sourceOf(generation, page).replace("/_live/batch.", `/_live/${name}.`),
      },
    ]
  })
}
