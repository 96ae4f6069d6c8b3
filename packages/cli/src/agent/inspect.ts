import { findClassLines } from "@vitrine/analyze/lookup"
import { hideSecretIn, installTracer, unlessHung } from "@vitrine/driver"
import { sourcePositions } from "@vitrine/driver/look"
import { docsFolder } from "@vitrine/install"
import { VitrineError } from "@vitrine/manifest"
import type { Locator, Page } from "playwright-core"
import type { App } from "./app-reader.ts"
import type { Answer } from "./paged.ts"
import type { RenderRequest } from "./render.ts"
import { pictureOf, show, treeOf } from "./show.ts"
import { targetOf } from "./target.ts"
import { settingsOf, type Viewer } from "./viewer.ts"

export interface InspectRequest extends RenderRequest {
  selector: string
}

const MAX = { parents: 5, treeLines: 25 }

/** One of the elements that a selector matches. The cursor steps through the others. */
export async function inspect(app: App, viewer: Viewer, request: InspectRequest): Promise<Answer> {
  const { project, manifest } = app
  const target = targetOf(app, request)
  if (target.failure) throw new VitrineError(target.failure)
  const view = await viewer.view(app)
  const { outcome, page, notes } = await show(app, view, target, true)
  if (!page || outcome.status !== "shown")
    throw new VitrineError(`It is not shown. ${hideSecretIn(outcome).message}`)

  const index = Number(request.cursor ?? 0)
  const read = async () => {
    const { matches, total } = await visibleMatches(page, request.selector, index)
    await installTracer(page, manifest.tokens, manifest.components)
    const found = await matches
      .nth(index)
      .evaluate(
        (element, mode) => ({ ...vitrineInspect.describe(element, mode), owners: vitrineOwners(element) }),
        target.mode,
      )
    return { ...found, total, png: request.picture ? await pictureOf(page, found.box) : undefined }
  }
  const { tag, text, classes, box, styles, frames, owners, total, png } = await unlessHung(
    read(),
    view.limitMs,
  )

  const positions = await sourcePositions(view.site, project.root, frames)
  const generated = `${docsFolder(project, settingsOf(project))}/`
  const mapped = frames.flatMap(({ owner }, at) => {
    const position = positions[at]
    return position && !position.file.startsWith(generated) ? { owner, ...position } : []
  })
  // With no source maps, only the line of each component's declaration is known.
  const declared = owners.flatMap(({ slug, name }) => {
    const { file, line } = manifest.components.find((each) => each.slug === slug) ?? {}
    return file ? { owner: name, file, line } : []
  })
  const places = mapped.length > 0 ? mapped : declared
  const styleFiles = manifest.components
    .filter(({ file }) => places.some((place) => place.file === file))
    .flatMap(({ usage }) => usage?.files ?? [])
  const lines = await findClassLines(app, classes, [...places, ...styleFiles.map((file) => ({ file }))])
  const [first, ...parents] = places.map(({ owner, file, line = 1 }) => ({ owner, at: `${file}:${line}` }))

  const data = {
    total,
    element: `<${tag}>${text}`,
    component: first?.owner,
    source: first?.at,
    within: parents.slice(0, MAX.parents).map(({ owner, at }) => [owner, at].filter(Boolean).join(" ")),
    box,
    classes: classes.join(" "),
    styles: styles.map(({ label, value, className, notes }) => {
      const written = className && [className, lines.get(className)].filter(Boolean).join(" at ")
      return [`${label}: ${value}`, written, ...notes].filter(Boolean).join("; ")
    }),
    notes: notes.length > 0 ? notes : undefined,
    nextCursor: index + 1 < total ? String(index + 1) : undefined,
    link: target.linkFrom(view.docsUrl),
  }
  return { data: hideSecretIn(data), pictures: png && [{ title: tag, png }] }
}

/** A line of the accessibility tree, such as `button "Save"`, is a selector too. */
async function visibleMatches(
  page: Page,
  selector: string,
  index: number,
): Promise<{ matches: Locator; total: number }> {
  const [, role, name] = /^(?:- )?([a-z]+) ("(?:[^"\\]|\\.)*")/.exec(selector) ?? []
  const matches = page.locator(role ? `role=${role}[name=${name}]` : selector).filter({ visible: true })
  const total = await matches.count().catch(() => {
    throw new VitrineError(
      `"${selector}" is not a selector. Give CSS, text=Save, or a line of the tree: button "Save".`,
    )
  })
  if (index < total) return { matches, total }
  const tree = (await treeOf(page)).slice(0, MAX.treeLines).join("\n")
  const problem = total > 0 ? `Only ${total} match ${selector}.` : `Nothing visible matches ${selector}.`
  throw new VitrineError(hideSecretIn(`${problem} The page has:\n${tree}`))
}
