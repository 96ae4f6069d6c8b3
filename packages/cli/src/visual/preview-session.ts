import {
  hideSecret,
  installTracer,
  NO_STAGE,
  NoOutcomeError,
  type Outcome,
  type Preview,
  type PreviewTab,
  type Site,
  screenshot,
} from "@vitrine/driver"
import type { View } from "@vitrine/manifest"
import {
  type PreviewSession,
  queryOf,
  type Rendered,
  readSnapshot,
  type Scene,
  SNAPSHOT_OPTIONS,
  type TraceRequest,
} from "@vitrine/runtime/compare"
import type { Page } from "playwright-core"

/** Another view of the same preview needs no page load. */
export function previewSession(site: Site, tab: PreviewTab): PreviewSession {
  let current: { slug: string; preview: Preview } | undefined

  async function read(slug: string, preview: Preview, view: View, width: number): Promise<Rendered> {
    current = { slug, preview }
    await preview.setWidth(width)
    // Flaws matter only while the stage is choosing an example.
    const outcome = await preview
      .wait({ animations: "freeze", ignoresFlaws: view.example !== undefined })
      .catch((error): Outcome => {
        if (error instanceof NoOutcomeError) return { status: "error", message: error.message }
        throw error
      })
    const message = outcome.message && hideSecret(outcome.message)
    if (outcome === NO_STAGE) current = undefined
    if (outcome === NO_STAGE || preview.failure) return { ...outcome, message }
    return { ...outcome, message, scene: await sceneOf(preview.page, view.mode) }
  }

  return {
    async render(component, view, width, values) {
      const { slug, problem } = component
      if (problem) return { status: "error", message: problem }
      const query = queryOf(component, view, values)
      if (current?.slug === slug) {
        // A menu closes when its window is resized, so that comes first.
        await current.preview.setWidth(width)
        if (!current.preview.failure) await current.preview.show(query)
        return read(slug, current.preview, view, width)
      }
      const inTour = await tab.openInTour(slug, query)
      const rendered = inTour && (await read(slug, inTour, view, width))
      if (rendered && rendered.status !== "error") return rendered

      const alone = await tab.open(slug, query)
      // Under Turbopack, a route that fails to compile makes every other fail until the server restarts.
      if (alone.failure?.httpStatus === 500 && site.isOwn) await site.restart()
      return read(slug, alone, view, width)
    },
  }
}

/** Reads a page that has settled. */
export async function sceneOf(page: Page, mode: string | undefined): Promise<Scene> {
  return {
    snapshot: JSON.parse(hideSecret(await page.evaluate(readSnapshot, SNAPSHOT_OPTIONS))),
    picture: (clip) => screenshot(page, clip),
    async trace(requests, tokens) {
      await installTracer(page, tokens)
      return JSON.parse(await page.evaluate(traceNodes, { requests, mode }))
    },
  }
}

/** Runs in the page. */
function traceNodes({ requests, mode }: { requests: TraceRequest[]; mode?: string }): string {
  const tracer = vitrineTracer(mode)
  const traces = requests.map(({ node, pseudo, properties }) => {
    const element = vitrineSnapshotElements[node]
    return element ? tracer.trace(element, properties, pseudo) : []
  })
  return JSON.stringify(traces)
}
