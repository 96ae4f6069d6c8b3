import { readFileSync } from "node:fs"
import {
  type FoundUse,
  RECORDER_SCRIPT_GLOBAL,
  REPLAY_BINDING,
  type RecordableComponent,
  type RecordedResponse,
  type RecorderGlobals,
  type Replay,
  VitrineError,
} from "@vitrine/manifest"
import type { BrowserContext, Page } from "playwright-core"
import { unlessHung } from "../browser/hang.ts"
import { TIME_LIMIT_MS } from "../browser/session.ts"

declare global {
  /** It exists in the pages of a context after `installRecorder`. */
  var vitrineRecorder: RecorderGlobals["vitrineRecorder"]
}

export interface RecorderSetup {
  components: RecordableComponent[]
  /** The app's files that may export a component or a provider. */
  modules: string[]
}

/** `replayFor` is called when a stage in one of the context's pages is about to render an example. */
export async function installRecorder(
  context: BrowserContext,
  { components, modules }: RecorderSetup,
  replayFor: (slug: string, page: Page) => Replay | undefined = () => undefined,
): Promise<void> {
  const script = readFileSync(new URL("ui/record/script.js", import.meta.url), "utf8")
  await context.exposeBinding(REPLAY_BINDING, ({ page }, slug) =>
    JSON.stringify(replayFor(slug, page) ?? null),
  )
  await context.addInitScript(
    `if (window === top) {${script};${RECORDER_SCRIPT_GLOBAL}.install(...${JSON.stringify([components, modules])})}`,
  )
}

/** The app's components in a page that React has rendered. */
export async function findUses(page: Page): Promise<FoundUse[]> {
  const uses = await unlessHung(
    page.evaluate(() => JSON.stringify(vitrineRecorder.findUses() ?? null)),
    TIME_LIMIT_MS,
  )
  if (uses !== "null") return JSON.parse(uses)
  throw new VitrineError(
    `${new URL(page.url()).origin} is a build, in which components cannot be told apart.\n  Give --url the address of \`next dev\`, or leave it out.`,
  )
}

/** Whether React has taken over the page. */
export const isHydrated = (page: Page) =>
  page.evaluate(() =>
    [document.body, document.getElementById("__next")].some((root) =>
      Object.keys(root ?? {}).some((name) => name.startsWith("__react")),
    ),
  )

/** The responses of the current replay that its example has asked for. */
export async function usedResponses(page: Page): Promise<RecordedResponse[]> {
  return JSON.parse(await page.evaluate(() => JSON.stringify(vitrineRecorder.used)))
}
