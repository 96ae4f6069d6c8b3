import type { App } from "./app-reader.ts"
import { paged } from "./paged.ts"

/** Those whose name, folder or description has every word come first. Unless one is so named, others that do the same follow. */
export async function listComponents(app: App, query: string, cursor: string | undefined) {
  const words = query.toLowerCase().split(/\s+/)
  const hasWords = (text: string) => words.every((word) => text.toLowerCase().includes(word))
  const literal = app.manifest.components.filter(({ name, group, description }) =>
    hasWords(`${name} ${group} ${description ?? ""}`),
  )
  const isNamed = !query.trim() || literal.some(({ name, group }) => hasWords(`${name} ${group}`))
  const ranked = isNamed ? [] : await (await import("./search-components.ts")).searchComponents(app, query)
  const components = [
    ...new Set([...ranked.filter((each) => literal.includes(each)), ...literal, ...ranked]),
  ].map(({ name, slug, importPath, description, deprecated }) => ({
    name,
    slug,
    import: importPath,
    description: description?.split("\n")[0]?.slice(0, 140),
    deprecated,
  }))
  return paged("components", components, cursor, isNamed ? undefined : 10)
}
