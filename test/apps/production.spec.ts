import { rmSync } from "node:fs"
import { join } from "node:path"
import { expect, test } from "@playwright/test"
import { finishEject } from "../support/eject.ts"
import { readFiles } from "../support/files.ts"
import { QUIET, serving, smallApp } from "../support/next-app.ts"
import { expectScreen } from "../support/screen.ts"

const CHIP = `export const Chip = ({ tone = "calm" }: { tone?: "calm" | "loud" }) => <b className="text-brand">{tone} chip</b>`
const DOT = `<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7" />`
const FILES = {
  "next.config.mjs": `export default { ${QUIET}, typedRoutes: true, generateBuildId: () => "fixed" }\n`,
  "app/globals.css": `@import "tailwindcss";\n@source "../app";\n@theme { --color-brand: #4a6b2f; --color-spare: #123456; }`,
  "components/chip.tsx": CHIP,
  "components/chip.md": "Few words. ![A dot](dot.svg)\n\n```jsx do\n<Chip />\n```",
  "components/dot.svg": DOT,
  "components/spare.tsx": `export const Spare = () => <i>Spare</i>`,
  "app/page.tsx": `import { Chip } from "@/components/chip"\nexport default function Home() { return <Chip /> }`,
}

const shipped = (app) => readFiles(join(app.root, ".next/static"))
const statusOf = async (url) => (await fetch(url)).status

test("production ships the same bytes as before with no docs and no package, and uninstall leaves every file as it was", async () => {
  const app = smallApp(FILES)
  app.build()
  const own = () => Object.entries(readFiles(app.root)).filter(([path]) => !/^(\.next\/|next-env)/.test(path))
  const [before, ownBefore] = [shipped(app), own()]
  expect(Object.keys(before).filter((path) => /\.(js|css)$/.test(path)).length).toBeGreaterThan(3)

  app.vitrine("sync", "--visibility", "preview")
  rmSync(join(app.root, ".next"), { recursive: true })
  // A deleted component leaves a stale import in the generated files.
  rmSync(join(app.root, "components/spare.tsx"))
  await app.withoutPackage(async () => {
    expect(app.build({ VERCEL_ENV: "production" }).output).not.toContain("Vitrine")
    expect(shipped(app)).toEqual(before)
    expect(Object.values(readFiles(join(app.root, ".next/server"))).join()).not.toContain(btoa(DOT))
    await serving(app.serve("start"), async ({ url }) => {
      expect(await statusOf(url)).toBe(200)
      for (const path of ["", "/preview/chip", "/export/manifest"])
        expect(await statusOf(`${url}/-docs${path}`)).toBe(404)
    })
  })

  app.write({ "components/spare.tsx": FILES["components/spare.tsx"] })
  await serving(app.serve("dev"), async ({ url }) =>
    expect(await statusOf(`${url}/-docs/preview/chip`)).toBe(200),
  )
  app.vitrine("uninstall", "--yes")
  expect(own()).toEqual(ownBefore)
  app.build()
})

test("ejected docs build and serve with the package removed", async ({ page }) => {
  const app = smallApp(FILES)
  app.vitrine("sync", "--visibility", "everywhere")
  const { output, stdout } = app.vitrine("eject", "--yes", "--json")
  expect(output).toMatch(/npm i -D .*culori@\d/)
  finishEject(app, JSON.parse(stdout).packages)
  await app.withoutPackage(async () => {
    app.build()
    await serving(app.serve("start"), async ({ url }) => {
      await page.goto(`${url}/-docs/components/chip?tone=loud`)
      await expect(page.frameLocator('iframe[title="Chip preview"]').getByText("loud chip")).toBeVisible()
      await page.getByRole("button", { name: "Inspect" }).click()
      await expect(page.locator(".v-inspect")).toContainText(/drawn by Chip.*--color-brand/)
      await expect(page.locator("#guidelines")).toContainText("Few words.")
      await page.getByAltText("A dot").scrollIntoViewIfNeeded()
      await expect(page.getByAltText("A dot")).toHaveJSProperty("naturalWidth", 7)
      await expectScreen(page, `${url}/-docs`, "<Chip />", "calm chip")
    })
  })
})

test("a static export holds the docs", async () => {
  const app = smallApp({ ...FILES, "next.config.mjs": `export default { ${QUIET}, output: "export" }\n` })
  app.vitrine("sync", "--visibility", "everywhere")
  app.build()
  const out = readFiles(join(app.root, "out"))
  const [image] = /[\da-f]{16}-svg/.exec(out["-docs/components/chip.html"])
  expect(out[`-docs/images/${image}.svg`]).toBe(DOT)
  expect(Object.keys(out)).toEqual(
    expect.arrayContaining([
      "-docs.html",
      "-docs/components/chip.html",
      "-docs/preview/chip.html",
      "-docs/tokens/colors.html",
      "-docs/export/search",
    ]),
  )
})
