import type { Guideline } from "@vitrine/manifest"

const MAX_EXCERPT_LENGTH = 200

/** The guidelines that contain every word of the query, each with the first line that contains the first word. */
export function searchGuidelines(guidelines: Guideline[], query: string) {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean)
  return guidelines.flatMap(({ markdown, group: _, ...guideline }) => {
    const text = `${guideline.title}\n${guideline.description ?? ""}\n${markdown}`.toLowerCase()
    if (!words.every((word) => text.includes(word))) return []
    const [first] = words
    const line = first && markdown.split("\n").find((each) => each.toLowerCase().includes(first))
    return { ...guideline, excerpt: line?.slice(0, MAX_EXCERPT_LENGTH) }
  })
}
