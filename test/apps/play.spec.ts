import { spawn } from "node:child_process"
import { once } from "node:events"
import { existsSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { test as base, expect } from "@playwright/test"
import { fixtures } from "../../dist/playwright.cjs"
import { serving, smallApp } from "../support/next-app.ts"
import { TESTED_APP } from "./tested-app.ts"

const test = base.extend(fixtures).extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  async served({}, use) {
    const app = smallApp(TESTED_APP)
    app.vitrine("sync", "--yes")
    await serving(app.serve("dev", { VITRINE_WATCH: "0" }), ({ url }) => use({ app, url }))
  },
  baseURL: ({ served }, use) => use(served.url),
})

const lineOf = (file, text) => TESTED_APP[file].split("\n").findIndex((line) => line.includes(text)) + 1

test("stories and examples run as tests, on their page and in a Playwright suite", async ({
  page,
  preview,
  served: { app, url },
}) => {
  await test.step("vitrine test reports each failure with its step, line, picture and link", () => {
    const flags = ["--url", url, "--json", "--junit", "junit.xml", "--timeout", "5"]
    const { status, stdout, output } = app.tryVitrine("test", ...flags)
    const { tests, unsupported, skipped } = JSON.parse(stdout)
    const failed = tests.filter((each) => each.status === "failed")
    expect(
      failed.map(({ example, message }) => [example, message]),
      output,
    ).toEqual([
      ["in-portal", expect.stringMatching(/^Unable to find.*\n.*portal. Use screen.getByText\(\)/)],
      ["miscounts", expect.stringContaining("Expected element to have text content")],
      ["hangs", expect.stringContaining("timed out after 5 s")],
      ["throws", "No stock"],
    ])
    expect(tests.length - failed.length).toBe(10)
    expect(status).toBe(1)
    const [inPortal, miscounts, hangs] = failed
    expect(inPortal.steps).toEqual(['waitFor(() => getByText("Note"), { timeout: 100 })'])
    expect(miscounts).toMatchObject({
      file: "ui/counter.stories.jsx",
      line: lineOf("ui/counter.stories.jsx", '"Count 9"'),
      steps: ["check", 'expect(<button "Count 1">).toHaveTextContent("Count 9")'],
      url: `${url}/-docs/components/counter?_example=miscounts&_tab=interactions`,
    })
    expect(existsSync(miscounts.picture)).toBe(true)
    expect(hangs.steps).toEqual(["wait for ever"])
    expect(unsupported.map(({ message }) => message)).toEqual([
      expect.stringMatching(/"Mocked".*Module mocks/),
    ])
    expect(skipped.map(({ title }) => title)).toEqual(["Mocked"])
    expect(readFileSync(join(app.root, "junit.xml"), "utf8")).toMatch(
      /name="vitrine" tests="15" failures="4".* skipped="1"[\s\S]*name="Mocked".*<skipped\/>/,
    )
  })

  const frame = page.frameLocator('iframe[title="Counter preview"]')
  const panel = page.getByRole("tabpanel")
  const press = (name) => panel.getByRole("button", { name }).click()

  await test.step("the link replays the test, which can be stepped through", async () => {
    await page.setViewportSize({ width: 1280, height: 640 })
    await page.goto(`/-docs/components/counter?_example=miscounts&_tab=interactions`)
    await expect(panel.getByRole("alert")).toContainText("Count 9")
    await press("Step through")
    await expect(panel.getByRole("status")).toContainText("Paused")
    await expect(frame.getByRole("button")).toHaveText("Count 0")
    await press("Next step")
    await expect(panel.getByRole("status")).toContainText("Failed")
    await expect(frame.getByRole("button")).toHaveText("Count 1")
  })

  await test.step("another example starts fresh, in its story's theme", async () => {
    await page.getByRole("combobox", { name: "Example" }).selectOption("night")
    await expect(frame.getByRole("button")).toHaveText("Count 0")
    await expect(frame.locator("html")).toHaveClass("dark")
  })

  await test.step("a play types without taking the focus, and a person's steps are recorded", async () => {
    const form = page.frameLocator('iframe[title="Rename preview"]')
    await page.goto(`/-docs/components/rename?_tab=interactions`)
    await expect(panel.getByRole("status")).toContainText("Passed")
    await expect(form.getByLabel("Name")).toHaveValue("Oak")
    expect(await page.evaluate(() => document.activeElement.localName)).toBe("body")

    await press("Record steps")
    await expect(panel.getByRole("status")).toHaveText("Recording")
    await form.getByText("Name").click()
    await page.keyboard.type("Elm {1}")
    await form.getByRole("button").click()
    await expect(panel.locator("pre")).toContainText(`Saves.play = async ({ canvas, userEvent }) => {
        await userEvent.type(await canvas.findByRole("textbox", { name: "Name" }), "Elm {{1}")
        await userEvent.click(await canvas.findByRole("button", { name: "Save" }))
      }`)
  })

  await test.step("the search for a default gives each example a fresh page", async () => {
    await page.goto(`/-docs/preview/visits`)
    await expect(page.locator('[data-vitrine-stage][data-example="sound"]')).toHaveText(
      "Sound: module 0, storage 0",
    )
  })

  await test.step("a preview without a play loads none of the test libraries", async () => {
    const hasLibrary = () =>
      page.evaluate(async () => {
        const scripts = performance.getEntriesByType("resource").filter(({ name }) => name.includes(".js"))
        const texts = await Promise.all(scripts.map(async ({ name }) => (await fetch(name)).text()))
        return texts.some((text) => text.includes("TestingLibraryElementError"))
      })
    await page.goto(`/-docs/preview/rename?_example=blank`)
    await expect(page.getByLabel("Name")).toBeVisible()
    expect(await hasLibrary()).toBe(false)
    await page.goto(`/-docs/preview/rename?_example=saves`)
    await expect(page.getByRole("status")).toHaveText("Saved")
    expect(await hasLibrary()).toBe(true)
  })

  await test.step("the fixture opens a component with props, a mode and answers", async () => {
    const answers = {
      "PATCH /api/trees/:id": async (request) => ({ note: `Got ${(await request.json()).name}` }),
    }
    const options = { example: "Blank", props: { label: "<b>Tree</b>" }, mode: "dark", answers }
    const { root, writes } = await preview("Rename", options)
    await root.getByLabel("<b>Tree</b>").fill("Ash")
    await root.getByRole("button").click()
    await expect(root.getByRole("status")).toHaveText("Got Ash")
    await expect(page.locator("html")).toHaveClass("dark")
    expect(await writes()).toEqual([{ method: "PATCH", url: "/api/trees/7", body: { name: "Ash" } }])
    await expect(preview("Renam")).rejects.toThrow("Did you mean Rename?")
  })

  await test.step("--watch runs again only what an edit reaches", async () => {
    const cli = join(app.root, "node_modules/next-vitrine/dist/cli.js")
    const only = ["--only", "counter/night", "rename"]
    const child = spawn(process.execPath, [cli, "test", "--watch", "--url", url, ...only], { cwd: app.root })
    let log = ""
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (log += chunk))
    try {
      await expect.poll(() => log).toMatch(/2 passed[\s\S]*Watching/)
      app.replace("ui/rename.jsx", '"PATCH"', '"PUT"')
      await expect.poll(() => log).toMatch(/RUN {2}1 test\n[\s\S]*"method": "PUT"[\s\S]*1 failed/)
    } finally {
      child.kill()
      await once(child, "exit")
    }
  })
})
