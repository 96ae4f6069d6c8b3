import { guessAddress } from "@vitrine/analyze"
import { isLoginPage } from "@vitrine/analyze/app-pages"
import { installTracer, screenshot, unlessHung } from "@vitrine/driver"
import { installInspector, type Loaded } from "@vitrine/driver/look"
import { type Survey, VitrineError } from "@vitrine/manifest"
import { isElement, parseScreen, type ScreenNode } from "@vitrine/screen"
import type { Page } from "playwright-core"
import type { App } from "./app-reader.ts"
import type { Target } from "./target.ts"
import type { View } from "./viewer.ts"

export interface Shown extends Loaded {
  survey?: Survey
  notes: string[]
}

const PICTURE = { margin: 12, maxHeight: 1600 }

/** Loads a target, in its mode and with its classes, and takes a first look at it. `isMeasured` waits for its fonts and images too. */
export async function show(app: App, view: View, target: Target, isMeasured = false): Promise<Shown> {
  const notes = [
    ...target.notes,
    ...(view.signInFailure ? [`This is signed out. ${view.signInFailure}`] : []),
  ]
  const { layoutFailure } = view.site
  if (layoutFailure && target.page) throw new VitrineError(layoutFailure)
  if (layoutFailure) notes.push(`${layoutFailure} This is in the standalone host instead.`)
  let loaded = await view.load(target.subject)
  const { withRecording } = target.page ?? {}
  // The agent may be changing the API too, so a page gets the server's own responses while there are any.
  if (withRecording && loaded.page && loaded.log.failedRequests.size > 0) {
    notes.push(
      `These failed, so the page has its recorded responses: ${[...loaded.log.failedRequests].join(", ")}`,
    )
    loaded = await view.load(withRecording)
  }
  notes.push(...adviceOn(app, view, loaded))
  const { page, settle } = loaded
  if (!page || !settle) return { ...loaded, notes }

  const prepare = async (): Promise<Survey> => {
    if (isMeasured) await settle()
    await installInspector(page)
    if (target.page && target.mode) {
      await installTracer(page, app.manifest.tokens, app.manifest.components)
      const forced = { switches: app.manifest.theme.switches, mode: target.mode }
      await page.evaluate(({ switches, mode }) => vitrineForceMode(switches, mode), forced)
      await settle()
    }
    const survey = () => page.evaluate(() => vitrineInspect.survey())
    const first = await survey()
    if (!target.jsx || !hasClasses(parseScreen(target.jsx).nodes)) return first
    // Tailwind has compiled only the classes in the app's files. All of the page's go in, to keep their order.
    const { compileClasses } = await import("@vitrine/analyze/lookup")
    await page.evaluate((rules) => vitrineInspect.addRules(rules), await compileClasses(app, first.classes))
    await settle()
    return survey()
  }
  return { ...loaded, notes, survey: await unlessHung(prepare(), view.limitMs) }
}

/** The next step, where the cause is how the app was started or signed in to, and not the code that is rendered. */
function adviceOn({ project }: App, { site }: View, { outcome, log }: Loaded): string[] {
  const usual = new URL(guessAddress(project, "/").url).origin
  if (site.isOwn && [...log.errors, ...log.failedRequests].some((line) => line.includes(`${usual}/`)))
    return [
      `The app calls itself at ${usual}, but runs on another port here. Start \`next dev\`, or give the app that address in a variable of its .env file, which Vitrine then adjusts.`,
    ]
  const [, target] = /^It redirects to (\/\S*)\.$/.exec(outcome.message ?? "") ?? []
  return target && isLoginPage(new URL(target, usual)) ? [site.loginAdvice] : []
}

/** The lines of the accessibility tree, without the empty live regions that a root layout keeps for toasts. */
export async function treeOf(page: Page): Promise<string[]> {
  const lines = (await page.locator("body").ariaSnapshot()).split("\n")
  // The name of a row or a cell with children only repeats them.
  return lines
    .filter((line) => !/^- (region ".*"|alert|status|log)$/.test(line))
    .map((line) => line.replace(/^(\s*- )'?(row|cell|gridcell) ".*"((?: \[.*\])?)'?:$/, "$1$2$3:"))
}

const hasClasses = (nodes: ScreenNode[]): boolean =>
  nodes.some(
    (node) => isElement(node) && (/className/i.test(JSON.stringify(node.props)) || hasClasses(node.children)),
  )

/** A picture of a box of the page, with a margin. */
export async function pictureOf(page: Page, box: NonNullable<Survey["painted"]>): Promise<Buffer> {
  const { margin, maxHeight } = PICTURE
  const [x, y] = [Math.max(0, box.x - margin), Math.max(0, box.y - margin)]
  const size = await page.evaluate(() => {
    const { scrollWidth, scrollHeight } = document.documentElement
    return { width: scrollWidth, height: Math.max(scrollHeight, innerHeight) }
  })
  const width = Math.min(box.x + box.width + margin, size.width) - x
  const height = Math.min(box.y + box.height + margin, size.height, y + maxHeight) - y
  return screenshot(
    page,
    width > 0 && height > 0 ? { x, y, width, height } : { x: 0, y: 0, ...(page.viewportSize() ?? size) },
  )
}
