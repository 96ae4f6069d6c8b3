import { clipboard, expect, openComponent, test } from "./docs.ts"

const row = (page, property) => page.locator(`.v-inspect-row[data-property="${property}"]`)
const owner = (page) => page.locator(".v-inspect-owner")

async function clickOn(page, locator) {
  const { x, y, width, height } = await locator.boundingBox()
  await page.mouse.click(x + width / 2, y + height / 2)
}

test("pointing names the component and the tokens, flags what is outside the system, and runs no handler", async ({
  page,
}) => {
  // At this width the frame is scaled down.
  const frame = await openComponent(page, "tasting-note", "TastingNote", "?_width=1024")
  await page.getByRole("button", { name: "Inspect", exact: true }).click()
  await expect(owner(page)).toHaveText("<div> drawn by Card in TastingNote")

  await clickOn(page, frame.getByRole("button"))
  await expect(owner(page)).toHaveText("<button> drawn by Button in TastingNote")
  await expect(page).toHaveURL(/_inspect=\d/)
  const withButton = page.url()
  await expect(row(page, "background-color")).toContainText(
    /bg-primary.*--color-primary.*--primary.*--color-\w+-\d+/,
  )
  await expect(row(page, "padding-right")).toContainText(/Padding x.*16px.*px-4.*--spacing× 4/)
  await expect(row(page, "box-shadow")).toHaveCount(0)
  await expect(page.getByRole("img", { name: /^margin/ })).toHaveAccessibleName(/padding 0 16 0 16/)
  await row(page, "background-color").getByRole("button", { name: "Copy --color-primary" }).click()
  await expect.poll(() => clipboard(page)).toBe("var(--color-primary)")

  // It lies inside Card.Body, which did not write it.
  await clickOn(page, frame.getByText("Touched"))
  await expect(owner(page)).toHaveText("<p> drawn by TastingNote")
  await expect(page.getByText("2 values outside the system")).toBeVisible()
  await expect(row(page, "margin-bottom")).toContainText(
    /mb-\[17px\].*Outside the system.*16px.*--spacing× 4/,
  )
  await expect(row(page, "color")).toContainText(/Set inline.*Same as.*#211a16.*--color-/)
  await page.getByRole("button", { name: "Copy CSS" }).click()
  await expect
    .poll(() => clipboard(page))
    .toContain("margin-bottom: 17px; /* mb-[17px], outside the system, nearest --spacing × 4 */")
  await expect(frame.getByText("Touched 0 times")).toBeVisible()

  // The page throttles its writes to the URL.
  await expect(page).not.toHaveURL(withButton)
  await page.reload()
  await expect(owner(page)).toHaveText("<p> drawn by TastingNote")
})

test("the keyboard alone reaches each element, and Escape gives the preview back", async ({ page }) => {
  const frame = await openComponent(page, "tasting-note", "TastingNote")
  const toggle = page.getByRole("button", { name: "Inspect", exact: true })
  await toggle.press("Enter")
  await expect(page.getByRole("application")).toBeFocused()
  const steps = {
    ArrowRight: "<div> drawn by Card.Body",
    ArrowDown: "<p>",
    End: "<button>",
    ArrowLeft: "Card.Body",
  }
  for (const [key, text] of Object.entries(steps)) {
    await page.keyboard.press(key)
    await expect(owner(page)).toContainText(text)
  }
  await page.keyboard.press("Escape")
  await expect(toggle).toBeFocused()
  await expect(frame.getByText("Touched 0 times")).toBeVisible()
  await clickOn(page, frame.getByText("Touched"))
  await expect(frame.getByText("Touched 0 times")).toBeHidden()
})

test("it follows the mode that is pointed at, and a value that is tried from it", async ({ page }) => {
  const light = await openComponent(
    page,
    "button",
    "Button",
    "?variant=solid&_mode=default&_compare=dark&_inspect=true",
  )
  const background = row(page, "background-color")
  const aliases = () => background.locator(".v-inspect-alias").last()
  const inLight = await aliases().textContent()
  await page.getByRole("application", { name: /second mode/ }).press("Home")
  await expect(aliases()).not.toHaveText(inLight)
  await page.getByRole("application", { name: /Button preview/ }).press("Home")

  await background.getByRole("button", { name: "Try another value for --color-primary" }).click()
  await background.getByRole("textbox").first().fill("#102030")
  await expect(light.getByRole("button")).toHaveCSS("background-color", "rgb(16, 32, 48)")
  await expect(background.locator(".v-inspect-value")).toContainText("#102030")
  await expect(page).toHaveURL(/_try=/)
})

test("what a portal draws can be pointed at", async ({ page }) => {
  const frame = await openComponent(page, "dialog", "Dialog", "?_inspect=true")
  await expect(owner(page)).toBeVisible()
  await expect(async () => {
    await clickOn(page, frame.getByRole("dialog").getByRole("heading"))
    await expect(owner(page)).toContainText(/<h2> drawn by Dialog/, { timeout: 1000 })
  }).toPass()
})

test("a border in the current colour names its own class, and then the text's token", async ({ page }) => {
  await openComponent(page, "alert", "Alert", "?tone=warning&_inspect=true")
  await expect(row(page, "border-top-color")).toContainText(
    /border-current\/15.*follows the text.*text-warning-foreground.*--color-warning-foreground15%/,
  )
  await page.getByRole("button", { name: "Copy CSS" }).click()
  await expect
    .poll(() => clipboard(page))
    .toContain("/* border-current/15, currentColor → --color-warning-foreground 15%")
})
