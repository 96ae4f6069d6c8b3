import { readFileSync } from "node:fs"
import { AXE_SCOPE } from "@vitrine/manifest/axe-scope"
import type Axe from "axe-core"
import type { Page } from "playwright-core"
import { ANIMATION_MS } from "./wait.ts"

/** One of axe's rules, and the HTML of each element that violates it. */
export interface Violation {
  rule: string
  impact?: string
  help: string
  url: string
  elements: string[]
  /** What axe measured on the first element, such as a contrast ratio. Only if it was asked for. */
  detail?: string
}

/** Runs axe on the preview in a page. */
export async function findViolations(page: Page, withDetail = false): Promise<Violation[]> {
  // Evaluated, since the app's Content Security Policy may refuse a <script>.
  if (!(await page.evaluate(() => "axe" in window)))
    await page.evaluate(readFileSync(new URL("ui/axe.min.js", import.meta.url), "utf8"))
  const { violations, isFading } = await runAxe(page, withDetail)
  if (!isFading) return violations
  await page.waitForTimeout(ANIMATION_MS)
  return (await runAxe(page, withDetail)).violations
}

/** Text that a script is still fading in fails the contrast rule. `isFading` says that this may be the cause. */
function runAxe(page: Page, withDetail: boolean): Promise<{ violations: Violation[]; isFading: boolean }> {
  return page.evaluate(
    async ({ context, options, withDetail }) => {
      for (const animation of document.getAnimations())
        if (Number.isFinite(animation.effect?.getComputedTiming().endTime) && animation.playbackRate !== 0)
          animation.finish()
      const axe: typeof Axe = Reflect.get(window, "axe")
      let hasChanged = false
      const observer = new MutationObserver(() => (hasChanged = true))
      observer.observe(document.body, { subtree: true, attributeFilter: ["style", "class"] })
      const found = await axe.run(context, { ...options, resultTypes: ["violations"] })
      const faint = found.violations.find(({ id }) => id === "color-contrast")?.nodes ?? []
      if (faint.length > 0) await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
      observer.disconnect()
      const isTranslucent = (element: Element | null): boolean =>
        element !== null &&
        (getComputedStyle(element).opacity !== "1" || isTranslucent(element.parentElement))
      // A fade may wait for its turn, and a selector that is not text leads into a shadow root.
      const isFading = faint.some(
        ({ target: [selector] }) =>
          hasChanged || typeof selector !== "string" || isTranslucent(document.querySelector(selector)),
      )
      const violations = found.violations.map(({ id, impact, help, helpUrl, nodes }) => ({
        rule: id,
        impact: impact ?? undefined,
        help,
        url: helpUrl,
        elements: nodes.map(({ html }) => html),
        detail: withDetail && nodes[0]?.any.length === 1 ? nodes[0].any[0]?.message : undefined,
      }))
      return { violations, isFading }
    },
    { ...AXE_SCOPE, withDetail },
  )
}
