import { rmSync, writeFileSync } from "node:fs"
import { createRequire } from "node:module"
import { join } from "node:path"
import { expect, open, test } from "./docs.ts"

test("the keyboard finds a component, a prop, and a token by its value", async ({ page }) => {
  await open(page, "/tokens/radius")
  const search = async (text) => {
    await page.keyboard.press("ControlOrMeta+k")
    await page.getByRole("combobox", { name: /^Search/ }).fill(text)
    await expect(page.getByRole("option", { selected: true }).and(page.locator(".v-result"))).toBeVisible()
    await page.keyboard.press("Enter")
  }
  await search("#d98a4a")
  await expect(page).toHaveURL(/tokens\/colors#color-primary-foreground$/)
  await search("button size")
  await expect(page.locator("#prop-Button-size")).toHaveAttribute("data-targeted", "")
  await search("badge")
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Badge")
})

test("the overview offers the exports, and an unknown slug offers near names", async ({ page, request }) => {
  await open(page, "/components/buton")
  await expect(page.getByText("vitrine sync")).toBeVisible()
  await expect(page.locator(".v-near").getByRole("link", { name: "Button" })).toBeVisible()

  await open(page, "")
  await expect(page.getByText("Internal, not indexed")).toBeVisible()
  const links = page.locator("#downloads").getByRole("link", { name: "Dark", exact: true })
  const extensionsAt = async (index) =>
    (await (await request.get(await links.nth(index).getAttribute("href"))).json()).$extensions
  expect(await extensionsAt(0)).toEqual({ "com.figma.modeName": "dark" })
  expect(await extensionsAt(1)).toEqual({ vitrine: { mode: "dark" } })
  expect(await (await request.get("/-docs/export/llms")).text()).toContain("### Button")
})

const PAGES = [
  "",
  "/components?_filter=bu",
  "/components/button",
  "/guidelines/writing",
  "/components/tasting-note?_inspect=2",
  "/icons",
  "/screens",
  "/screens/customer",
  "/compose",
  "/changes",
  "/pages?_token=--color-primary",
  "/tokens/colors?_try=--color-primary:teal&_try=--color-page:1px#color-primary",
  "/health",
  "/nowhere",
]
const TOKEN_PAGES = ["colors", "spacing", "font", "shadows", "animate", "breakpoint"].map(
  (domain) => `/tokens/${domain}`,
)

test("every page is noindex, passes axe in light and dark, fits a phone, logs no error and stays on its host", async ({
  page,
  site,
}) => {
  const faults = []
  page.on(
    "console",
    (message) => message.type() === "error" && faults.push(`${page.url()} logs ${message.text()}`),
  )
  page.on("pageerror", (error) => faults.push(`${page.url()} throws ${error.message}`))
  page.on(
    "request",
    (request) =>
      /^http/.test(request.url()) &&
      !request.url().startsWith(site.url) &&
      faults.push(`requests ${request.url()}`),
  )

  async function visit(path) {
    await page.setViewportSize({ width: 1280, height: 800 })
    await open(page, path)
    await expect(page.locator('meta[name="robots"]').first()).toHaveAttribute("content", /noindex/)
    await expect(page).toHaveTitle(/design system$/)
    await page.evaluate(() => new Promise((done) => requestIdleCallback(done, { timeout: 2000 })))
  }

  const paths = [...PAGES, ...TOKEN_PAGES]
  // The markup and the styles are the same as in the build, so only the build is put to axe.
  if (site.isDev) {
    const textOf = () => page.locator("#vitrine h1").textContent()
    const titles = []
    for (const path of paths) titles.push(await visit(path).then(textOf))
    // With a file of the user's among them, Next compiles the pages, and React logs its warnings.
    const own = join(site.root, "app/(design-system)/-docs/(site)/own.ts")
    writeFileSync(own, "")
    // The previews are the same as under the shell, and loading them again would take most of the time.
    await page.route("**/-docs/preview/**", (route) => route.fulfill({ contentType: "text/html", body: "" }))
    try {
      for (const [at, path] of paths.entries()) expect(await visit(path).then(textOf)).toBe(titles[at])
      await expect(page.locator("#vitrine-shell-data")).toHaveCount(0)
    } finally {
      rmSync(own)
    }
  }
  for (const path of site.isDev ? [] : paths) {
    await visit(path)
    await page.addScriptTag({ path: createRequire(import.meta.url).resolve("axe-core/axe.min.js") })
    for (const colorScheme of ["dark", "light"]) {
      await page.emulateMedia({ colorScheme })
      const { violations } = await page.evaluate(() => window.axe.run({ iframes: false }))
      faults.push(
        ...violations.map(({ id, nodes }) => `${path} in ${colorScheme}: ${id} at ${nodes[0].html}`),
      )
    }
    await page.setViewportSize({ width: 390, height: 800 })
    await expect
      .poll(() => page.evaluate(() => document.documentElement.scrollWidth), `${path} on a phone`)
      .toBeLessThanOrEqual(390)
  }
  expect(faults).toEqual([])
})

test("a preview's side before has the baseline's code and CSS, and so has a removed component's", async ({
  page,
  site,
}) => {
  const text = page.locator("[data-vitrine-stage] p")
  await page.goto("/-docs/preview/shipped?_side=before")
  await expect(text).toContainText("Shipped in")
  await expect(text).toHaveCSS("padding-left", "52px")
  await expect(text).toHaveCSS("word-spacing", "0px")
  await page.goto("/-docs/preview/shipped")
  await expect(text).toContainText("Shipped during")
  await expect(text).toHaveCSS("word-spacing", "3px")

  await page.goto("/-docs/preview/retired?_side=before")
  await expect(text).toHaveCSS("padding-left", "60px")

  // A deployment renders no server component.
  if (!site.isDev) return
  await page.goto("/-docs/preview/roast-queue?_side=before&_mode=default")
  // React may keep a hidden copy of what the server has streamed for a moment, so the selector has the status.
  await expect(page.locator('[data-vitrine-stage][data-status="shown"]')).toBeAttached()
  await expect(page.locator("html")).not.toHaveCSS("--primary-foreground", "#d98a4a")
  await page.goto("/-docs/preview/roast-queue?_mode=default")
  await expect(page.locator("html")).toHaveCSS("--primary-foreground", "#d98a4a")
})
