import {
  type Comparison,
  type Host,
  hostFolder,
  isPageName,
  type Project,
  previewed,
} from "@vitrine/manifest"
import type { Content } from "../generate/generated-file.ts"

/** What a host shows: no page of the app, and a diagnostic for each part of the root layout that it lacks. */
export function hostContent<Full extends Content>(project: Project, content: Full, host: Host): Full {
  const diagnostics = [
    ...content.manifest.diagnostics,
    ...(project.standalone ? [] : (content.host?.leftOut ?? [])),
  ]
  const manifest = { ...content.manifest, pages: undefined, diagnostics }
  const sampleSession = content.host?.sampleSession.length ? content.host.sampleSession : undefined
  const hosted = {
    ...content,
    manifest,
    comparison: withoutPages(content.comparison),
    layoutResponses: content.layoutResponses ?? sampleSession,
  }
  if (host.name !== "build") return hosted

  // A static site imports no server code that it would not render.
  const hasServer = (slug: string) => project.config.serverPreviews && !host.withoutServer?.includes(slug)
  const components = new Map(previewed(manifest).map((component) => [component.slug, component]))
  const previews = content.previews.map((preview) => {
    const { environment, examples = [] } = components.get(preview.slug) ?? {}
    const route = { ...preview.route, generators: undefined, linkedFrom: undefined }
    if (hasServer(preview.slug)) return { ...preview, route }
    if (environment === "server")
      return {
        slug: preview.slug,
        from: { file: `${hostFolder(host)}/lifted/nothing.js` },
        modules: [],
        route,
        isLeftOut: true,
      }
    const served = examples.filter(({ caller }) => caller === "server").map(({ id }) => id)
    return { ...preview, route, modules: preview.modules.filter(({ id }) => !served.includes(id)) }
  })
  return { ...hosted, previews }
}

function withoutPages(comparison: Comparison): Comparison {
  if (!comparison.baseline || !comparison.review?.items) return comparison
  return { ...comparison, review: { items: comparison.review.items.filter(({ name }) => !isPageName(name)) } }
}
