// The types of `next-vitrine/playwright`.
import type { Fixtures, Locator, PlaywrightTestArgs } from "@playwright/test"
import type { Json, PreviewEvent, Write } from "@vitrine/manifest"

export interface OpenOptions {
  /** Applied on top of the example's own. */
  props?: Record<string, Json | undefined>
  /** An example's id, title or export. By default, the first that works. */
  example?: string
  mode?: string
  /** Mock responses, as an example's `answers`. A function runs in the test's own process. */
  answers?: Record<string, unknown>
  /** With `false`, the example's own `play` function does not run first. */
  play?: boolean
}

export interface OpenPreview {
  /** The example's container. A dialog or a menu is usually outside it, in `page`. */
  root: Locator
  /** All that the Events tab would list so far. */
  events(): Promise<PreviewEvent[]>
  /** The requests and server actions so far that would have changed data. */
  writes(): Promise<Write[]>
}

export interface VitrineFixtures {
  /** The docs' path under `baseURL`, or their whole URL. By default, "/-docs". */
  docsPath: string
  /** Opens a component, by its name or its slug, in the test's page. */
  preview(component: string, options?: OpenOptions): Promise<OpenPreview>
}

export const fixtures: Fixtures<VitrineFixtures, object, PlaywrightTestArgs>
