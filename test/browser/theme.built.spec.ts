import { readFileSync } from "node:fs"
import { vitrine } from "../support/cli.ts"
import { expect, open, shown, test } from "./docs.ts"

/** #14284b and #ec4899, in the notation of the example's ramps. */
const [NAVY, PINK] = [/^oklch\(0\.28\d* 0\.0[67]\d* 26[01]/, /^oklch\(0\.65\d* 0\.21\d* 354/]
const brand = (page) => page.getByRole("textbox", { name: "Brand", exact: true })
const action = (page, mode) =>
  page.frameLocator(`iframe[title="/ in ${mode}"]`).getByRole("link", { name: "Review orders" })

test("a picked colour reaches the app's page in both modes, goes with links, and saves as the command's values", async ({
  page,
  site,
}) => {
  await open(page, "/theme")
  await brand(page).fill("blurple")
  await brand(page).press("Enter")
  await expect(brand(page)).toHaveAccessibleDescription(/"blurple" cannot be read/)
  expect(page.url()).not.toContain("_try")

  await page.getByLabel("Pick a colour: Brand").fill("#14284b")
  const { tried } = vitrine(site.root, "theme", "--brand", "#14284b", "--json").json
  await expect(action(page, "Light")).toHaveCSS("background-color", NAVY)
  const inDark = tried.find(({ name }) => name === "--color-ember-400").value
  await expect(action(page, "Dark")).toHaveCSS("background-color", inDark)
  await expect(page.getByRole("row", { name: /^primary-foreground on primary/ })).toContainText("14.62")

  const download = page.waitForEvent("download")
  await page.getByRole("button", { name: "Save", exact: true }).click()
  expect(JSON.parse(readFileSync(await (await download).path(), "utf8")).tried).toEqual(tried)

  await page.locator('.v-sidebar a[href*="/components/button?"]').click()
  await expect(page).toHaveURL(/components\/button/)
  expect(page.url().length).toBeLessThan(700)
  await page.reload()
  const button = (await shown(page, "Button preview")).locator("[data-vitrine-content] button")
  await expect(button).toHaveCSS("background-color", NAVY)
  await page.getByRole("region", { name: "Tried values" }).getByRole("link", { name: "Theme" }).click()
  await expect(brand(page)).toHaveValue("#14284b")
})

test("a locked token and one that was adjusted stay when the brand colour changes", async ({ page }) => {
  await open(page, "/theme?_only=default&_theme=brand:%2314284b")
  await expect(action(page, "Light")).toHaveCSS("background-color", NAVY)
  const lock = (name) => page.getByRole("button", { name: `Lock ${name}`, exact: true })
  await lock("primary").click()
  await page.getByRole("button", { name: "Adjust --color-primary-foreground" }).click()
  await page.getByRole("textbox", { name: "Try --color-primary-foreground: Light" }).fill("#ffe000")
  await expect(lock("primary-foreground")).toHaveAttribute("aria-pressed", "true")

  await brand(page).fill("#ec4899")
  const step = page.getByRole("button", { name: "Adjust --color-ember-500" }).locator(".v-swatch").first()
  await expect(step).toHaveCSS("--v-color", PINK)
  await expect(action(page, "Light")).toHaveCSS("background-color", NAVY)
  await expect(action(page, "Light")).toHaveCSS("color", "rgb(255, 224, 0)")

  await lock("primary").click()
  await expect(action(page, "Light")).toHaveCSS("background-color", PINK)
  await expect(page.getByText("1 of these ratios is below 4.5:1.")).toBeVisible()
})
