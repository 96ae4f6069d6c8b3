import { deflateSync } from "fflate"
import { readScreenQuery, screenQuery } from "../../packages/screen/src/link.ts"
import { parseScreen } from "../../packages/screen/src/parse.ts"
import { expect, open, shown, styleOf, test } from "./docs.ts"
import { EVERY_PIECE, SETTINGS } from "./settings-screen.ts"

const stageOf = (page) => page.locator("[data-vitrine-stage]")

async function openScreen(page, jsx, more = "") {
  await page.goto(`/-docs/preview/-screen?${screenQuery(jsx)}${more}`)
  await expect(stageOf(page)).toHaveAttribute("data-status", "shown")
}

// The build has type-checked both pages, as it does any file of the app.
test("a page that is handed over looks as its screen does, and opens as that screen again", async ({
  page,
}) => {
  const pictures = async () => {
    await expect(stageOf(page)).toHaveAttribute("data-status", "shown")
    const taken = []
    for (const width of [390, 1280]) {
      await page.setViewportSize({ width, height: 800 })
      await page.evaluate(
        () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
      )
      taken.push((await page.screenshot({ animations: "disabled" })).toString("base64"))
    }
    return taken
  }
  for (const [slug, jsx, view] of [
    ["settings", SETTINGS, ""],
    ["every-piece", EVERY_PIECE, "&_mode=dark"],
  ]) {
    await openScreen(page, jsx, view)
    await expect(page.locator("[data-vitrine-marker]")).toHaveCount(0)
    const composed = await pictures()
    await page.goto(`/-docs/preview/screen--${slug}?${view}`)
    expect((await pictures()).map((picture, index) => picture === composed[index])).toEqual([true, true])

    await open(page, `/screens/${slug}`)
    const link = await page.getByRole("link", { name: "Open in the composer" }).getAttribute("href")
    const reopened = readScreenQuery(new URL(link, page.url()).searchParams).jsx
    expect(parseScreen(reopened).nodes).toEqual(parseScreen(jsx).nodes)
  }
})

test("a committed screen is listed, and shows each state in a fresh page", async ({ page }) => {
  await open(page, "/screens")
  await page.getByRole("link", { name: "Customer" }).click()
  const frame = await shown(page, "Customer screen")
  await expect(frame.getByText("Recent orders")).toBeVisible()
  await frame.locator("body").evaluate(() => Object.assign(window, { isSamePage: true }))
  await page.getByRole("radio", { name: "Empty" }).check()
  await expect(frame.getByText("They have not ordered yet.")).toBeVisible()
  await expect(page).toHaveURL(/screens\/customer\?_example=empty$/)
  expect(await frame.locator("body").evaluate(() => window.isSamePage)).toBeUndefined()
})

test("pieces take tokens that the app's CSS lacks, in any mode, and tried ones", async ({ page }) => {
  const jsx = `<Stack background="fuchsia-950" radius="4xl" padding={14}><Text size="9xl" color="primary">Big</Text></Stack>`
  const text = page.getByText("Big")
  await openScreen(page, jsx)
  const isEmitted = await page.evaluate(
    () => getComputedStyle(document.body).getPropertyValue("--text-9xl") !== "",
  )
  expect(isEmitted).toBe(false)
  await expect(text).toHaveCSS("font-size", "128px")
  await expect(text.locator("..")).toHaveCSS("border-radius", "32px")
  await expect(text.locator("..")).toHaveCSS("padding", "56px")
  await expect(text.locator("..")).toHaveCSS("background-color", /^oklch/)
  const light = await styleOf(text, "color")

  await openScreen(page, jsx, "&_mode=dark&_try=--radius-4xl:5px")
  await expect(text).not.toHaveCSS("color", light)
  await expect(text.locator("..")).toHaveCSS("border-radius", "5px")
  await openScreen(page, jsx, "&_try=--primary:%23102030")
  await expect(text).toHaveCSS("color", "rgb(16, 32, 48)")
})

test("the frame takes a new screen with no reload, and tells of clicks and of what fails alone", async ({
  page,
}) => {
  await open(page, "/tokens/radius")
  await page.evaluate(() => {
    window.told = {}
    addEventListener("message", ({ data }) => Object.assign(window.told, { [data?.vitrine]: data }))
    const frame = Object.assign(document.createElement("iframe"), {
      title: "Screen",
      src: "/-docs/preview/-screen",
    })
    frame.style.cssText =
      "position: fixed; inset: 0; z-index: 9999; width: 900px; height: 600px; display: block"
    document.querySelector("#vitrine").append(frame)
  })
  const frame = page.frameLocator("iframe[title=Screen]")
  const told = (name) => expect.poll(() => page.evaluate((name) => window.told[name], name))
  const show = (jsx, more = "") =>
    page.evaluate(
      (query) =>
        document
          .querySelector("iframe[title=Screen]")
          .contentWindow.postMessage({ vitrine: "show", query, trusted: [] }),
      `${screenQuery(jsx)}${more}`,
    )
  await told("status").toMatchObject({ status: "blank" })
  await frame.locator("body").evaluate(() => Object.assign(window, { isSamePage: true }))

  const card = (first) =>
    `<Card><Card.Body className="p-77">${first}<Button disabled>Save</Button><RoastQueue /></Card.Body></Card>`
  await show(card("<Faulty />"), "&_pick=true&_select=0.0.1")
  await told("faults").toMatchObject({
    faults: [
      { path: [0, 0, 0], message: "Faulty failed: No roast today" },
      { path: [0, 0], message: expect.stringContaining("no p-77") },
    ],
  })
  await expect(frame.getByText("is a server component")).toBeVisible()
  await expect(frame.getByRole("button", { name: "Save" })).toHaveCSS("outline-width", "2px")
  await frame.getByText("No roast today").click()
  await told("select").toMatchObject({ path: [0, 0, 0] })

  const posts = []
  page.on("request", (request) => request.method() === "POST" && posts.push(request.url()))
  await show(card("<Tally />"))
  await frame.getByRole("button", { name: "7 sacks" }).click()
  await told("event").toMatchObject({ note: expect.stringContaining("Not sent") })
  await told("faults").toMatchObject({ faults: [{ severity: "warning" }] })
  expect(posts).toEqual([])
  expect(await frame.locator("body").evaluate(() => window.isSamePage)).toBe(true)
})

test("a hostile link runs nothing and reaches no other host, and the rest of it shows", async ({
  page,
  site,
}) => {
  const run = "top.ran = true"
  const elsewhere = []
  // Nothing leaves the machine even if the check fails.
  await page.route(
    (url) => url.origin !== new URL(site.url).origin,
    (route) => {
      elsewhere.push(route.request().url())
      return route.abort()
    },
  )
  await openScreen(
    page,
    `<Stack>
      {(${run})}
      <script>{"${run}"}</script>
      <iframe srcDoc="<script>${run}</script>" />
      <img src="/none" alt="" onError="${run}" />
      <img src="https://elsewhere.test/a.png" alt="" />
      <div dangerouslySetInnerHTML={{ __html: "<img src=x onerror='${run}'>" }} style={{ background: "url(//elsewhere.test)" }} />
      <RawNote body="&lt;img src=x onerror='${run}'&gt;" href="javascript:${run}" />
      <RawNote as="script" body="${run}" />
      <Button asChild onClick={() => (${run})}><a href=" java&#9;script:${run}">Press</a></Button>
      <Text>{"<img src=x onerror='${run}'>"}</Text>
    </Stack>`,
  )
  const drawn = page.locator("[data-vitrine-content]")
  await expect(drawn.getByText("<img src=x")).toBeVisible()
  await page.getByText("Press").click()
  await page.getByRole("link", { name: "More" }).first().click()
  await expect(
    drawn.locator('script, iframe, [onerror], [href*="script"], [src*="elsewhere"], [style*="url"]'),
  ).toHaveCount(0)
  expect([await page.evaluate(() => window.ran), elsewhere]).toEqual([undefined, []])
})

test("a screen past a limit is refused, from a compressed link too", async ({ page }) => {
  const bomb = Buffer.from(deflateSync(new Uint8Array(5_000_000))).toString("base64url")
  for (const [query, limit] of [
    [`_z=${bomb}`, "60,000 characters"],
    [screenQuery("<div>".repeat(5000) + "</div>".repeat(5000)), "40 deep"],
  ]) {
    await page.goto(`/-docs/preview/-screen?${query}`)
    await expect(stageOf(page).getByRole("alert")).toContainText(limit)
  }
})
