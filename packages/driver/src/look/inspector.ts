import { readFileSync } from "node:fs"
import { INSPECTOR_SCRIPT_GLOBAL, type InspectorScript } from "@vitrine/manifest"
import type { Page } from "playwright-core"

declare global {
  /** It exists in a page after `installInspector`. */
  var vitrineInspect: InspectorScript<Element>
  var vitrineScripts: { inspector(): InspectorScript<Element>; axe(): void }
}

/**
 * Gives each document of a page the inspector and axe, as functions that have not run. V8 keeps such a script
 * compiled from one load to the next, and the page's Content Security Policy cannot block it.
 */
export async function preloadScripts(page: Page): Promise<void> {
  const read = (path: string) => readFileSync(new URL(`ui/${path}`, import.meta.url), "utf8")
  await page.addInitScript(`if (window === top) globalThis.vitrineScripts = {
    inspector() {${read("inspect/script.js")};return ${INSPECTOR_SCRIPT_GLOBAL}},
    axe() {${read("axe.min.js")}\n},
  }`)
}

/** Runs both once, so that `findViolations` need not send axe to the page. */
export function installInspector(page: Page): Promise<void> {
  return page.evaluate(() => {
    if ("vitrineInspect" in window) return
    globalThis.vitrineInspect = vitrineScripts.inspector()
    vitrineScripts.axe()
  })
}
