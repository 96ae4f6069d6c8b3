import { clipboard, expect, open, openComponent, shown, styleOf, test } from "./docs.ts"

async function reveal(page, id, title) {
  await page.locator(`#${id}`).scrollIntoViewIfNeeded()
  return shown(page, title)
}

test("a control changes the component, the code and the URL, and a reload and Back restore it", async ({
  page,
}) => {
  const button = (await openComponent(page, "button", "Button")).getByRole("button")
  const solid = await styleOf(button, "backgroundColor")
  await button.evaluate(() => Object.assign(window, { sameDocument: true }))

  await page.getByRole("radio", { name: "danger" }).check()
  await expect(page).toHaveURL(/variant=danger/)
  await expect(button).toHaveClass(/bg-danger/)
  await expect(page.getByRole("tabpanel")).toContainText('variant="danger"')
  expect(await button.evaluate(() => window.sameDocument)).toBe(true)

  await page.reload()
  await expect(button).toHaveClass(/bg-danger/)
  await page.goBack()
  await expect(button).toHaveCSS("background-color", solid)
})

test("text and switches apply, and Reset undoes them", async ({ page }) => {
  const button = (await openComponent(page, "button", "Button")).getByRole("button")
  await page.getByLabel("children", { exact: true }).fill("Save & close")
  await page.getByRole("switch", { name: "disabled" }).check()
  await expect(button).toHaveText("Save & close")
  await expect(button).toBeDisabled()
  await page.getByRole("button", { name: "Reset", exact: true }).click()
  await expect(button).toBeEnabled()
  await expect(page).toHaveURL(/button$/)
})

test("numbers, colours, dates and JSON each have a control, and bad JSON says why", async ({ page }) => {
  const progress = await openComponent(page, "progress", "Progress", "?max=100")
  await page.getByLabel("value", { exact: true }).fill("37")
  await expect(progress.getByRole("progressbar")).toHaveAttribute("aria-valuenow", "37")

  const swatch = await openComponent(page, "roast-swatch", "RoastSwatch")
  await page.getByLabel("Pick color").fill("#4a6b2f")
  await expect(swatch.locator(".rounded-full")).toHaveCSS("background-color", "rgb(74, 107, 47)")

  const date = await openComponent(page, "delivery-date", "DeliveryDate")
  await page.getByLabel("date", { exact: true }).fill("2031-07-04")
  await expect(date.locator("time")).toContainText("Jul 4")

  await openComponent(page, "select", "Select")
  await page.getByLabel("options", { exact: true }).fill('[{ "value": 1 }]')
  await expect(page.locator(".v-field-error")).toContainText("options[0]")
})

test("the header copies the import and Markdown, and links to Figma", async ({ page }) => {
  await openComponent(page, "button", "Button")
  await page.getByRole("button", { name: "Copy the import" }).click()
  await expect.poll(() => clipboard(page)).toBe('import { Button } from "@/components/ui/button"')
  await page.getByRole("button", { name: "Copy as Markdown" }).click()
  await expect.poll(() => clipboard(page)).toMatch(/^# Button\n[\s\S]*`size\?: "sm" \| "md" \| "lg"`/)
  await expect(page.getByRole("link", { name: "Figma" })).toHaveAttribute(
    "href",
    "https://www.figma.com/design/abc",
  )
  await expect(page.getByText("Pulled from Figma")).toContainText("2026")
  await expect(page.getByRole("row", { name: /^size/ })).toContainText("The height.")
})

test("variants form a matrix, states are forced, and content is stressed", async ({ page }) => {
  await openComponent(page, "button", "Button")
  await expect((await reveal(page, "variants", "Variants")).getByRole("button")).toHaveCount(15)

  const states = await reveal(page, "states", "States")
  const inState = (name) => states.locator(`[data-vitrine-cell="${name}"] button`)
  await expect(inState("Hover")).not.toHaveCSS(
    "background-color",
    await styleOf(inState("Default"), "backgroundColor"),
  )
  await expect(inState("Focus visible")).not.toHaveCSS("outline-style", "none")
  await expect(inState("Active")).not.toHaveCSS("scale", "none")
  await expect(inState("Disabled")).toBeDisabled()
  await expect(inState("Loading")).toHaveAttribute("aria-busy", "true")

  await expect((await reveal(page, "stress", "Very long text")).getByRole("button")).toContainText(
    "a good deal more text",
  )
  await expect((await shown(page, "Empty")).getByRole("button")).toHaveText("")
  await expect((await shown(page, "Right to left")).getByRole("button")).toHaveCSS("direction", "rtl")
})

test("two modes show side by side, and the app's stored theme is left alone", async ({ page }) => {
  const first = await openComponent(page, "button", "Button", "?_mode=ocean")
  const stored = () => page.evaluate(() => JSON.stringify(localStorage))
  const before = await stored()
  await page.getByRole("button", { name: "Compare two modes" }).click()
  const second = await shown(page, "Button in a second mode")
  await expect(page).toHaveURL(/_compare=ocean%2Bdark/)
  await expect(second.locator("body")).not.toHaveCSS(
    "background-color",
    await styleOf(first.locator("body"), "backgroundColor"),
  )
  expect(await stored()).toBe(before)
})

test("the frame's width triggers the app's breakpoints, and axe checks what is in it", async ({ page }) => {
  const button = (await openComponent(page, "unlabelled", "Unlabelled", "?_width=375")).getByRole("button")
  const narrow = await styleOf(button, "backgroundColor")
  await page.getByRole("radio", { name: "lg", exact: true }).check()
  await expect(button).not.toHaveCSS("background-color", narrow)
  await page.getByRole("tab", { name: "Accessibility" }).click()
  await expect(page.getByRole("tabpanel")).toContainText("Buttons must have discernible text")
})

test("a preview has the app's providers and none of its chrome, and its links stay put", async ({ page }) => {
  const price = await openComponent(page, "price", "Price", "?amount=12")
  await expect(price.getByText("$12")).toBeVisible()
  await expect(price.getByRole("navigation")).toHaveCount(0)

  const header = await openComponent(page, "site-header", "SiteHeader", "?_tab=events")
  await header.getByRole("link", { name: "Orders" }).click()
  await expect(page.getByRole("tabpanel")).toContainText('"/orders"')
  await expect(header.locator("[data-vitrine-stage]")).toBeVisible()
})

test("an overlay opens inside its frame", async ({ page }) => {
  await expect(
    (await openComponent(page, "dialog", "Dialog")).getByRole("dialog", { name: "New order" }),
  ).toBeVisible()
})

test("an example that throws gives way, and with none left the page offers a starter", async ({
  page,
  site,
}) => {
  // In dev, Next's error overlay joins the frame at a time of its own, and quotes the message and the source.
  const avatar = await openComponent(page, "avatar", "Avatar")
  await expect(avatar.locator("[data-vitrine-stage]").getByText("QZ")).toBeVisible()
  await expect(page.getByRole("tabpanel")).toContainText("Written as an example")

  await open(page, "/components/faulty")
  const faulty = page.frameLocator('iframe[title="Faulty preview"]')
  if (site.isDev) {
    const overlay = faulty.locator("nextjs-portal")
    await expect(overlay.getByText("No roast today").first()).toBeAttached()
    await expect(overlay).toHaveCSS("display", "none")
  }
  await expect(faulty.locator("[data-vitrine-stage]").getByText("No roast today")).toBeVisible()
  await expect(page.getByText("components/faulty.examples.tsx")).toBeVisible()

  await open(page, "/components/dangling")
  await expect(page.getByText('It imports "./gone", which does not resolve.')).toBeVisible()
})

test("a server component renders on the server in dev, and is held back in a deployed build", async ({
  page,
  site,
}) => {
  await open(page, "/components/roast-queue?limit=2")
  const frame = page.frameLocator('iframe[title="RoastQueue preview"]')
  await expect(frame.locator("[data-vitrine-stage]")).toHaveAttribute(
    "data-status",
    site.isDev ? "shown" : "skipped",
  )
  await expect(frame.getByRole("listitem")).toHaveCount(site.isDev ? 2 : 0)
})

test("a link cannot make a preview run script, until the viewer confirms its text", async ({ page }) => {
  const query = new URLSearchParams({
    body: '<img src="x" onerror="top.ran = true">',
    href: "javascript:top.ran = true",
    as: "script",
    nope: "1",
  })
  await page.goto(`/-docs/preview/raw-note?${query}`)
  await expect(page.getByText("Plain")).toBeVisible()

  const frame = await openComponent(page, "raw-note", "RawNote", `?${query}`)
  await expect(frame.getByText("Plain")).toBeVisible()
  await expect(frame.getByRole("link")).toHaveAttribute("href", "/")
  await expect(page.getByText("Ignored: nope is not a prop")).toBeVisible()
  await expect(page.getByText("</script><img src=x")).toBeVisible()
  expect(await page.evaluate(() => window.ran)).toBeUndefined()

  await page.getByRole("button", { name: "Apply body" }).click()
  await expect.poll(() => page.evaluate(() => window.ran)).toBe(true)
})

test("a stage takes no message from another origin", async ({ page }) => {
  const frame = await openComponent(page, "button", "Button")
  const send = (origin, text) =>
    frame.locator("body").evaluate(
      (_, [origin, text]) => {
        const data = { vitrine: "show", query: `children=${text}`, trusted: [] }
        dispatchEvent(
          new MessageEvent("message", { origin: origin ?? location.origin, source: parent, data }),
        )
      },
      [origin, text],
    )
  await send(undefined, "Own")
  await expect(frame.getByRole("button")).toHaveText("Own")
  await send("https://other.example", "Foreign")
  await frame
    .locator("body")
    .evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 100))))
  await expect(frame.getByRole("button")).toHaveText("Own")
})
