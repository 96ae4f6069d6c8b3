import { readFileSync } from "node:fs"
import {
  type Component,
  TRACER_SCRIPT_GLOBAL,
  type TracedToken,
  type TracerGlobals,
  tracedComponent,
} from "@vitrine/manifest"
import type { Frame, Page } from "playwright-core"

declare global {
  /** These exist in a page after `installTracer`. */
  var vitrineTracer: TracerGlobals<Element>["vitrineTracer"]
  var vitrineOwners: TracerGlobals<Element>["vitrineOwners"]
  var vitrineForceMode: TracerGlobals<Element>["vitrineForceMode"]
}

/**
 * Lets a loaded page map its elements to these tokens and components. Does nothing if the page has a tracer.
 * The script is evaluated, so the page's Content Security Policy cannot block it.
 */
export async function installTracer(
  page: Page | Frame,
  tokens: TracedToken[],
  components: Component[] = [],
): Promise<void> {
  if (await page.evaluate(() => typeof vitrineTracer === "function")) return
  const script = readFileSync(new URL("ui/trace/script.js", import.meta.url), "utf8")
  const data = JSON.stringify([tokens, components.map(tracedComponent)])
  await page.evaluate(`(() => {${script};${TRACER_SCRIPT_GLOBAL}.install(...${data})})()`)
}
