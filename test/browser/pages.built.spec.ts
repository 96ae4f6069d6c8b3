import { appAt } from "../support/next-app.ts"
import { clipboard, expect, open, openComponent, shown, test } from "./docs.ts"

test("colours show every mode with its alias chain, and can be filtered, copied and linked to", async ({
  page,
}) => {
  await open(page, "/tokens/colors#color-primary")
  const primary = page.locator("#color-primary")
  await expect(primary).toHaveAttribute("data-targeted", "")
  const details = page.getByRole("region", { name: "Details of primary" })
  await expect(details.locator(".v-mode-name")).toHaveText(["Light", "Dark", "Ocean", "Ocean dark"])
  await expect(details).toContainText("→ --primary")
  await details.getByRole("button", { name: "Copy bg-primary" }).click()
  await expect.poll(() => clipboard(page)).toBe("bg-primary")
  await details.getByText(/^Used by/).click()
  await expect(details.getByRole("link", { name: "Button" })).toBeVisible()
  await expect(
    page.locator("#contrast li.v-token-row", { hasText: "on primary" }).locator(".v-badge").first(),
  ).toHaveText("Fails")

  await page.getByLabel("Filter by name or value").fill("danger")
  await expect(primary).toHaveCount(0)
  await expect(page.locator("#color-danger")).toBeVisible()
  await expect(page).toHaveURL(/_filter=danger/)
})

test("other domains are drawn at work, and an empty one says how to add a token", async ({ page }) => {
  await open(page, "/tokens/typography")
  await page.getByLabel("Sample text").fill("Espresso")
  await expect(page.locator("#text-display .v-specimen")).toHaveText("Espresso")
  await expect(page.locator("#text-display .v-specimen")).toHaveCSS("font-size", "38px")
  await expect(page.locator("#text-display")).toContainText("2.375rem · 38px")

  await open(page, "/tokens/spacing")
  await expect(page.locator("#spacing-gutter .v-bar:visible")).toHaveCSS("width", "16px")

  await page.emulateMedia({ reducedMotion: "reduce" })
  await open(page, "/tokens/ease")
  await expect(page.locator("#ease-settle .v-moving")).toHaveCSS("animation-name", "none")
  await page.getByRole("button", { name: "Replay --ease-settle" }).click()
  await expect(page.locator("#ease-settle .v-moving")).toHaveCSS("animation-name", "v-slide")

  await open(page, "/tokens/perspective")
  await expect(page.getByText("--perspective-stage")).toBeVisible()
})

test("the keyboard skips the sidebar and works a control", async ({ page }) => {
  const frame = await openComponent(page, "button", "Button")
  await page.keyboard.press("Tab")
  await expect(page.getByRole("link", { name: "Skip to content" })).toBeFocused()
  await page.keyboard.press("Enter")
  const solid = page.getByRole("radio", { name: "solid" })
  for (
    let presses = 0;
    presses < 25 && !(await solid.evaluate((input) => input === document.activeElement));
    presses++
  )
    await page.keyboard.press("Tab")
  await page.keyboard.press("ArrowRight")
  await expect(frame.getByRole("button")).toHaveClass(/bg-accent/)
})

test("the gallery loads only what is on screen, and the icon sheet copies an import", async ({ page }) => {
  await page.setViewportSize({ width: 700, height: 420 })
  await open(page, "/components")
  await shown(page, "Accordion thumbnail")
  await expect(page.locator('iframe[title="Tooltip thumbnail"]')).toHaveCount(0)
  await page.getByLabel("Filter components").fill("badge")
  await expect(page.locator(".v-thumbnail")).toHaveCount(1)

  await open(page, "/icons?_filter=flame")
  const icons = await shown(page, "Icons")
  await icons.getByRole("button").click()
  await expect.poll(() => clipboard(page)).toBe('import { FlameIcon } from "@/components/icons"')
})

test("the changes page names its baseline, flags what breaks, and marks the sidebar", async ({ page }) => {
  await open(page, "/changes")
  await expect(page.getByText("Compared with the merge base with main")).toBeVisible()
  const token = page.locator(".v-change", { hasText: "--color-primary-foreground" })
  await expect(token).toContainText("#d98a4a")
  await expect(token).toContainText("below AA")
  await expect(token.getByRole("link", { name: "Button" })).toBeVisible()
  await expect(page.locator(".v-change", { hasText: "DeliveryDate.label" })).toContainText("breaking")
  const sidebar = page.getByRole("navigation", { name: "Design system" })
  await expect(sidebar.getByRole("link", { name: "Button changed" })).toBeVisible()
  await expect(sidebar.getByRole("link", { name: "Card", exact: true })).toBeVisible()
})

test("the changes page names what looks different, at the variant and in the modes where it does", async ({
  page,
}) => {
  await open(page, "/changes?_filter=badge#review-badge")
  const badge = page.locator("#review-badge")
  await expect(badge.locator(".v-causes li")).toHaveText([
    "text-transform none → uppercase, from dark:uppercase",
  ])
  await expect(badge.getByRole("radiogroup", { name: "View of Badge" })).toContainText("tone info")
  await expect(badge.getByRole("radiogroup", { name: "Mode of Badge" })).toHaveText("DarkOcean dark")
  const [before, after] = [await shown(page, "Badge before"), await shown(page, "Badge after")]
  await expect(before.locator(".bg-info")).toHaveCSS("text-transform", "none")
  await expect(after.locator(".bg-info")).toHaveCSS("text-transform", "uppercase")

  // What a reviewer types in Vercel's toolbar is no shortcut.
  const comment = await page.evaluateHandle(() => {
    const toolbar = document.body.appendChild(document.createElement("vercel-live-feedback"))
    const box = toolbar.attachShadow({ mode: "closed" }).appendChild(document.createElement("textarea"))
    box.focus()
    return box
  })
  await page.keyboard.type("just 3 px")
  expect(await comment.evaluate((box) => box.value)).toBe("just 3 px")
  await expect(page).not.toHaveURL(/_layout/)

  await badge.focus()
  await page.keyboard.press("2")
  await page.keyboard.press("ArrowRight")
  await expect(badge.getByRole("slider")).toHaveValue("60")
  await page.keyboard.press("i")
  await expect(badge.locator(".v-inspect")).toContainText("bg-info")
  await expect(badge.getByRole("application")).toHaveCount(2)

  // Skeleton has a new wrapper, and no other edit.
  await open(page, "/changes?_filter=skeleton#review-skeleton")
  await expect(page.locator(".v-review-folds").getByRole("heading", { name: "Skeleton" })).toBeVisible()
  await expect(page.locator(".v-review-folds summary")).toHaveText([/reached and the same/])
})

test("marks survive a reload, and give a comment that passes the check for what looks right", async ({
  page,
  site,
}) => {
  await open(page, "/changes?_filter=shipped#review-shipped")
  await expect((await shown(page, "Shipped before")).getByText("Shipped in")).toBeVisible()
  await page.locator("#review-shipped").getByRole("button", { name: "Looks right" }).click()
  await open(page, "/changes?_filter=retired#review-retired")
  await page.locator("#review-retired").getByRole("button", { name: "Needs work" }).click()
  await page.getByLabel("Note").fill("Keep it")
  await page.getByRole("button", { name: "Finish" }).click()
  await page.getByRole("button", { name: "Copy the comment" }).click()
  const comment = await clipboard(page)
  expect(comment).toContain("Needs work: Keep it")
  const app = appAt(site.root)
  app.write({ ".next/comment.md": comment })
  const { review } = JSON.parse(app.vitrine("diff", "--json", "--approvals", ".next/comment.md").stdout)
  const approved = review.flatMap(({ name, approved }) => (approved ? name : []))
  expect(approved).toContain("shipped")
  for (const name of ["retired", "button", "page:/"]) expect(approved).not.toContain(name)

  await page.evaluate(() => localStorage.clear())
  await page.getByLabel("Paste an earlier comment").fill(comment)
  await expect(page.getByText(/Restored \d+ marks\.$/)).toBeVisible()
  await expect(page.getByLabel("Note")).toHaveValue("Keep it")
})

test("a health chart leads to its list, by its bars and by its table", async ({ page }) => {
  await open(page, "/health")
  const chart = page.locator(".v-chart", { hasText: "Findings by rule" })
  await chart.getByText("As a table").click()
  await chart.getByRole("link", { name: "hard-coded-color" }).click()
  await expect(page.locator(".v-found")).toHaveText([/bg-\[#fbf9f4\] is a hard-coded colour/])

  const bar = chart.locator(".recharts-bar-rectangle").first()
  await expect(async () => {
    await bar.hover()
    await bar.click()
    await expect(page).toHaveURL(/_rule=unused-component/, { timeout: 5000 })
  }).toPass()
})
