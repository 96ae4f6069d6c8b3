import { readFileSync } from "node:fs"
import { clipboard, expect, open, openComponent, shown, test } from "./docs.ts"

const NAVY = "rgb(16, 32, 48)"
const PRIMARY = "_try=--color-primary:%23102030"
const bar = (page) => page.getByRole("region", { name: "Tried values" })

test("a preview alone shows the values of its mode, and says which it refuses", async ({ page }) => {
  const requests = []
  page.on("request", (request) => requests.push(new URL(request.url()).pathname))
  const tried =
    "_try=--color-page:url(/seen.png)&_try=--color-primary:#102030&_try=dark/--color-primary:#00ff00"
  for (const [mode, color] of [
    ["default", NAVY],
    ["ocean", NAVY],
    ["dark", "rgb(0, 255, 0)"],
  ]) {
    await page.goto(`/-docs/preview/button?_mode=${mode}&${tried}`)
    await expect(page.locator("[data-vitrine-content] button")).toHaveCSS("background-color", color)
  }
  await expect(page.getByText("--color-page is not tried. A value cannot hold url().")).toBeVisible()
  expect(requests).not.toContain("/seen.png")
})

test("a token's page tries a value: aliases, contrast and previews follow, and Back undoes it", async ({
  page,
}) => {
  await open(page, "/tokens/colors")
  const step = page.getByRole("link", { name: "ember-600" })
  const { y } = await step.boundingBox()
  await step.click()
  await page.getByText("See it in use").click()
  const frame = await shown(page, "Button thumbnail")
  expect((await step.boundingBox()).y + (await page.evaluate(() => scrollY))).toBe(y)
  await frame.locator("body").evaluate(() => Object.assign(window, { isSame: true }))

  const field = page.getByRole("textbox", { name: /^Try --color-ember-600/ })
  await field.fill("12px")
  await expect(field).toHaveAccessibleDescription("It takes a colour, such as #102030.")
  expect(page.url()).not.toContain("_try")
  await field.fill("#102030")
  await expect(frame.locator("[data-vitrine-content] button")).toHaveCSS("background-color", NAVY)
  expect(await frame.locator("body").evaluate(() => window.isSame)).toBe(true)
  await expect(page.locator("#color-primary")).toContainText("#102030")
  const grade = page
    .locator("#contrast li.v-token-row", { hasText: "on primary" })
    .locator(".v-badge")
    .first()
  await expect(grade).toHaveText("AA")

  await page.goBack()
  await expect(bar(page)).toHaveCount(0)
  await expect(grade).toHaveText("Fails")
  await expect(frame.locator("[data-vitrine-content] button")).not.toHaveCSS("background-color", NAVY)
})

test("the values go along with links, and the bar copies, saves, removes and resets them", async ({
  page,
}) => {
  await open(page, `?${PRIMARY}&_try=dark/--radius-control:0px&_try=--text-body:blue`)
  await expect(bar(page)).toContainText("Trying 2 values")
  await expect(bar(page)).toContainText("It takes a length")
  await expect(page.getByTitle("--color-primary", { exact: true }).locator(".v-swatch")).toHaveCSS(
    "--v-color",
    "#102030",
  )
  await expect(page.locator(".v-glance-row").first()).toHaveCSS("font-family", /^Inter/)
  await page
    .getByRole("navigation", { name: "Design system" })
    .getByRole("link", { name: /^Button/ })
    .click()
  const button = (await shown(page, "Button preview")).getByRole("button")
  await expect(button).toHaveCSS("background-color", NAVY)
  await expect(page.getByRole("link", { name: "Open the preview alone" })).toHaveAttribute("href", /_try=/)

  await bar(page).getByRole("button", { name: "Copy as CSS" }).click()
  await expect
    .poll(() => clipboard(page))
    .toContain(":root.dark {\n  --primary: #102030;\n  --radius-control: 0px;\n}")
  const download = page.waitForEvent("download")
  await bar(page).getByRole("button", { name: "Save" }).click()
  expect(JSON.parse(readFileSync(await (await download).path(), "utf8")).tried).toEqual([
    { name: "--color-primary", value: "#102030" },
    { name: "--radius-control", mode: "dark", value: "0px" },
  ])

  await bar(page).getByRole("button", { name: "Remove --color-primary" }).click()
  await expect(button).not.toHaveCSS("background-color", NAVY)
  await expect(bar(page)).toContainText("Trying 1 value")
  await bar(page).getByRole("button", { name: "Reset all" }).click()
  await expect(page).toHaveURL(/components\/button$/)
})

test("a shadow, which is compiled into its class, can be tried", async ({ page }) => {
  const frame = await openComponent(page, "button", "Button", "?_try=--shadow-control:0 7px 9px red")
  await expect(frame.getByRole("button")).toHaveCSS("box-shadow", /rgb\(255, 0, 0\) 0px 7px 9px/)
})

test("the changes page draws the old value beside the new, and loads only what is near", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 400 })
  await open(page, "/changes#review-button")
  const solid = async (side) => (await shown(page, `Button ${side}`)).locator("button.bg-primary")
  await expect(await solid("before")).toHaveCSS("color", "rgb(255, 255, 255)")
  await expect(await solid("after")).toHaveCSS("color", "rgb(217, 138, 74)")
  await expect(page.locator("#review-button .v-causes")).toContainText("#ffffff → #d98a4a")
  await expect(page.locator(".v-entry").last().locator("iframe")).toHaveCount(0)
})

test("a page of the app that forbids frames shows the values, follows its links and changes nothing", async ({
  page,
}) => {
  const writes = []
  page.on(
    "request",
    (request) =>
      (request.method() !== "GET" || request.url().includes("/api/")) && writes.push(request.url()),
  )
  await page.route(/\/(orders|settings)$/, async (route) => {
    const response = await route.fetch()
    const policy = "frame-ancestors 'none'; object-src 'none'"
    await route.fulfill({
      response,
      headers: { ...response.headers(), "x-frame-options": "DENY", "content-security-policy": policy },
    })
  })
  await open(page, `/pages?${PRIMARY}&_page=/settings&_mode=dark`)
  const frame = page.frameLocator('iframe[title="The app\'s page"]')
  await expect(frame.locator("html")).toHaveClass(/dark/)
  await frame.getByRole("link", { name: "Orders" }).click()
  await expect(page).toHaveURL(/_page=%2Forders/)
  const button = frame.getByRole("button", { name: "New order" })
  await expect(button).toHaveCSS("background-color", NAVY)
  const isHydrated = (element) => Object.keys(element).some((key) => key.startsWith("__reactFiber"))
  await expect.poll(() => button.evaluate(isHydrated)).toBe(true)
  await button.click()
  await expect(frame.getByRole("dialog")).toBeVisible()

  await frame.locator("body").evaluate(async () => {
    localStorage.setItem("written", "yes")
    await fetch("/api/orders", { method: "DELETE" })
  })
  await expect(page.locator(".v-app-status")).toContainText("DELETE /api/orders: Not sent")
  await frame.locator("body").evaluate(() => void setTimeout(() => location.assign("/api/sign-out")))
  await expect(page.getByText("It tried to go to another address")).toBeVisible()
  expect(await page.evaluate(() => localStorage.getItem("written"))).toBeNull()
  expect(writes).toEqual([])
})

test("a link opens no other site, no route unasked, and nothing but a page", async ({ page }) => {
  await open(page, "/pages?_page=javascript:top.ran=true")
  await expect(page.getByText("That is no page of this app")).toBeVisible()
  await open(page, "/pages?_page=/icon.svg")
  await expect(page.getByText("/icon.svg is not among the app's pages")).toBeVisible()
  await expect(page.locator("iframe")).toHaveCount(0)
  await page.getByRole("button", { name: "Open it anyway" }).click()
  await expect(page.getByText("The server gave no page for it.")).toBeVisible()
})

test("a link with a value for Light shows it in a dark appearance, and a value can be for every mode", async ({
  page,
}) => {
  await open(page, "/tokens/colors#color-primary")
  await page.getByRole("textbox", { name: "Try --color-primary: Light" }).fill("#102030")
  await expect(page).toHaveURL(/_mode=default/)
  await page
    .getByRole("navigation", { name: "Design system" })
    .getByRole("link", { name: /^Button/ })
    .click()
  await shown(page, "Button preview")
  await bar(page).getByRole("button", { name: "Copy the link" }).click()
  await expect.poll(() => clipboard(page)).toContain("_mode=default")

  await page.emulateMedia({ colorScheme: "dark" })
  await page.reload()
  await expect((await shown(page, "Button preview")).getByRole("button")).toHaveCSS("background-color", NAVY)

  await open(page, "/tokens/colors#color-primary")
  await page.getByRole("textbox", { name: "Try --color-primary: Every mode" }).fill("#102030")
  for (const mode of ["Light", "Ocean dark"])
    await expect(page.getByRole("textbox", { name: `Try --color-primary: ${mode}` })).toHaveValue("#102030")
})

test("a colour's details show its values whole, on a phone and on a wide screen", async ({ page }) => {
  await open(page, "/tokens/colors#color-warning-foreground")
  const values = page.locator(".v-token-details :is(.v-value, .v-copies) .v-truncate")
  await expect(values.filter({ hasText: "oklch(" })).toHaveCount(4)
  for (const width of [390, 1440]) {
    await page.setViewportSize({ width, height: 800 })
    const cut = (all) => all.flatMap((each) => (each.scrollWidth > each.clientWidth ? each.textContent : []))
    expect(await values.evaluateAll(cut), `at ${width} px`).toEqual([])
  }
})
