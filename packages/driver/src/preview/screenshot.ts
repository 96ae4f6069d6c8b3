import { type Clip, VIEWPORT } from "@vitrine/runtime/compare/for-driver"
import type { Page } from "playwright-core"

const RETAKES = { apartMs: 300, max: 10 }

/** A part of a page that is already still. The part may reach past the viewport. */
export function screenshot(page: Page, clip: Clip): Promise<Buffer> {
  const { width, height } = page.viewportSize() ?? VIEWPORT
  const fits = clip.x + clip.width <= width && clip.y + clip.height <= height
  return page.screenshot({ clip, fullPage: !fits, caret: "initial" })
}

/**
 * The viewport of a page that is not pinned, retaken until two screenshots are equal. Nothing else shows
 * that a script has finished animating a canvas. If no two are equal, returns the last.
 */
export async function stableScreenshot(page: Page): Promise<Buffer> {
  const take = () => page.screenshot({ animations: "disabled" })
  let last = await take()
  for (let retakes = 0; retakes < RETAKES.max; retakes++) {
    await page.waitForTimeout(RETAKES.apartMs)
    const next = await take()
    if (next.equals(last)) break
    last = next
  }
  return last
}
