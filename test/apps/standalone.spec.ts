import { execFile } from "node:child_process"
import { existsSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { promisify } from "node:util"
import { expect, test } from "@playwright/test"
import { shown } from "../browser/docs.ts"
import { cleanEnv } from "../support/cli.ts"
import { finishEject } from "../support/eject.ts"
import { serveFiles } from "../support/file-server.ts"
import { readFiles } from "../support/files.ts"
import { commitAndBranch, git } from "../support/git.ts"
import { LIBRARY } from "../support/library.ts"
import { QUIET, serving, smallApp } from "../support/next-app.ts"
import { PAGES_APP } from "../support/pages-app.ts"

const MOSS = "rgb(74, 107, 47)"
const SECRET = "sk_0123456789abcdef0123"

/** Its navigation bar cannot reach its shop. */
const SHOP = {
  ".env": `SHOP_SECRET=${SECRET}\n`,
  "public/bean.svg": `<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8" />`,
  "app/globals.css": `@import "tailwindcss";\n@theme { --color-moss: #4a6b2f; }`,
  "app/layout.tsx": `import "./globals.css"
    import { Navbar } from "@/components/navbar"
    import { CurrencyProvider } from "@/lib/currency"
    export default function Layout({ children }) {
      return <html lang="nl"><body><CurrencyProvider code="EUR"><Navbar />{children}</CurrencyProvider></body></html>
    }`,
  "lib/currency.tsx": `"use client"
    import { createContext, useContext } from "react"
    const Currency = createContext("none")
    export const CurrencyProvider = ({ code, children }) => <Currency value={code}>{children}</Currency>
    export const useCurrency = () => useContext(Currency)`,
  "lib/buy.ts": `"use server"\nexport async function buy() { return process.env.SHOP_SECRET }`,
  "components/navbar.tsx": `export async function Navbar() {
      if (process.env.SHOP_SECRET) throw new Error("The shop is closed")
      return <nav>Shop</nav>
    }`,
  "components/price.tsx": `"use client"
    import Image from "next/image"
    import { buy } from "@/lib/buy"
    import { useCurrency } from "@/lib/currency"
    export function Price({ cost = 4 }: { cost?: number }) {
      return <button className="bg-moss p-2" onClick={() => buy()}><Image src="/bean.svg" alt="Bean" width={8} height={8} />{cost} {useCurrency()}</button>
    }`,
}

const statuses = ({ previews }) => Object.fromEntries(previews.map(({ slug, status }) => [slug, status]))

test("an app whose root layout fails is verified in the host, and built for a plain file server", async ({
  page,
}) => {
  const app = smallApp({
    ...SHOP,
    // With three components or more, the site's previews share a page.
    "components/tag.tsx": `export const Tag = () => <b>Fair trade<img src="/bean.svg" alt="Seal" />
      <img srcSet="/bean.svg 1x, /bean.svg?large 2x" alt="Stamp" /><video poster="/bean.svg" /><svg><use href="/bean.svg#bean" /></svg></b>`,
    "components/stock.tsx": `import Link from "next/link"
      export const Stock = () => <Link href="/stock" className="bg-[url(/bean.svg)]">In stock</Link>`,
  })
  app.vitrine("sync")
  commitAndBranch(app.root)
  app.replace("components/price.tsx", "p-2", "p-6")

  await test.step("verify falls back, and says so", () => {
    const { stdout, output } = app.vitrine("verify", "--json", "--only", "price")
    expect(JSON.parse(stdout)).toMatchObject({
      previews: [{ slug: "price", status: "shown" }],
      layoutFailure: expect.stringContaining("The shop is closed"),
    })
    expect(output).toContain("standalone host")
  })

  const out = `${app.root}-site`
  const status = git(app.root, "status", "--porcelain")
  const built = JSON.parse(app.vitrine("build", "--json", "--out", `${out}/ds`, "--base-path", "ds").stdout)
  expect(built.leftOut).toEqual([{ slug: "navbar", reason: expect.stringContaining("serverPreviews") }])
  expect(Object.values(readFiles(out)).filter((text) => text.includes(SECRET))).toEqual([])
  expect(git(app.root, "status", "--porcelain")).toBe(status)

  await serving(serveFiles(out), async ({ url }) => {
    await test.step("the site has controls, providers, pictures and the baseline's side", async () => {
      await page.goto(`${url}/ds/`)
      await page.getByRole("navigation").getByRole("link", { name: "Price" }).click()
      const frame = await shown(page, "Price preview")
      await expect(frame.locator("html")).toHaveAttribute("lang", "nl")
      await expect(frame.getByRole("button")).toHaveCSS("background-color", MOSS)
      await expect(frame.getByAltText("Bean")).toHaveJSProperty("naturalWidth", 8)
      await page.getByRole("spinbutton", { name: "cost" }).fill("9")
      await expect(frame.getByRole("button")).toHaveText("9 EUR")
      await expect(frame.getByRole("button")).toHaveCSS("padding", "24px")
      await page.goto(`${url}/ds/-docs/preview/price?_side=before`)
      await expect(page.getByRole("button")).toHaveCSS("padding", "8px")
    })

    await test.step("the composer loads each component from its preview's address", async () => {
      await page.goto(
        `${url}/ds/-docs/compose/?${new URLSearchParams({ _jsx: "<Stack><Tag /><Stock /></Stack>" })}`,
      )
      const frame = await shown(page, "Screen")
      await expect(frame.getByText("Fair trade")).toBeVisible()
      await expect(frame.getByAltText("Seal")).toHaveJSProperty("naturalWidth", 8)
      await expect(frame.getByAltText("Stamp")).toHaveAttribute(
        "srcset",
        "/ds/bean.svg 1x, /ds/bean.svg?large 2x",
      )
      await expect(frame.locator("video")).toHaveAttribute("poster", "/ds/bean.svg")
      await expect(frame.locator("b use")).toHaveAttribute("href", "/ds/bean.svg#bean")
      await expect(frame.getByText("In stock")).toHaveCSS("background-image", `url("${url}/ds/bean.svg")`)
    })

    // The file server is in this process, so the command must not block it.
    const { stdout } = await promisify(execFile)(
      process.execPath,
      ["node_modules/next-vitrine/dist/cli.js", "verify", "--json", "--url", `${url}/ds`],
      { cwd: app.root, env: cleanEnv },
    )
    expect(statuses(JSON.parse(stdout))).toEqual({
      navbar: "skipped",
      price: "shown",
      stock: "shown",
      tag: "shown",
    })
    expect(stdout).not.toContain("a failed request")
  })
})

test("vitrine dev serves a library that was never synced or built, and follows its edits", async ({
  page,
}) => {
  const app = smallApp({ ...LIBRARY, "next.config.mjs": null })
  await serving(app.serve("standalone"), async ({ url }) => {
    await page.goto(`${url}/components/chip`)
    await expect(page.getByText('import { Chip } from "@acme/ui"').first()).toBeVisible()
    const chip = (await shown(page, "Chip preview")).getByText("A chip")
    await expect(chip).toHaveCSS("background-color", MOSS)
    await expect(page.getByRole("navigation").getByRole("link", { name: "Dot" })).toHaveCount(0)

    const compiled = (side) =>
      Object.values(readFiles(join(app.root, ".vitrine/cache/host/dev/node_modules/.next/dev", side))).join()
    expect(compiled("static").includes("size-2 bg-black"), "Dot is compiled for the browser").toBe(true)
    expect(compiled("server").includes("size-2 bg-black"), "Dot is compiled for the server").toBe(false)

    app.replace("src/index.ts", /$/, `\nexport { Dot } from "./dot"`)
    app.replace("src/chip.tsx", "bg-moss", "bg-moss p-3")
    await expect(page.getByRole("navigation").getByRole("link", { name: "Dot" })).toBeVisible()
    await expect(chip).toHaveCSS("padding", "12px")

    // A new entry point is a new alias in the host's config, so Next restarts on the same port.
    const { exports, ...rest } = JSON.parse(readFileSync(join(app.root, "package.json"), "utf8"))
    app.write({
      "src/tone.ts": `export const tone = "A quiet chip"`,
      "package.json": JSON.stringify({ ...rest, exports: { ...exports, "./tone": "./dist/tone.js" } }),
    })
    app.replace("src/chip.tsx", /^/, `import { tone } from "@acme/ui/tone"\n`)
    app.replace("src/chip.tsx", "{label}", "{tone}")
    await expect(async () => {
      await page.goto(`${url}/preview/chip`)
      await expect(page.getByText("A quiet chip")).toBeVisible({ timeout: 3000 })
    }).toPass()
  })
})

test("a Pages Router app's previews have its `_app`'s provider and a router, though another provider throws as it loads", async ({
  page,
}) => {
  const app = smallApp({
    ...SHOP,
    ...{ "app/layout.tsx": null, "app/page.tsx": null, "app/globals.css": null },
    "site.css": SHOP["app/globals.css"],
    "pages/_app.tsx": `import "../site.css"
      import { CurrencyProvider } from "@/lib/currency"
      import { OldProvider } from "@/lib/old"
      export default ({ Component }) => <OldProvider><CurrencyProvider code="EUR"><Component /></CurrencyProvider></OldProvider>`,
    "lib/old.tsx": `if (!globalThis.oldReact) throw new Error("This needs React 18")
      export const OldProvider = ({ children }) => children`,
    "components/price.tsx": `import { useRouter } from "next/router"
      import { useState } from "react"
      import { useCurrency } from "@/lib/currency"
      export const Price = () => <b className="bg-moss">{useState(4)[0]} {useCurrency()} at {useRouter().pathname}</b>`,
  })
  await serving(app.serve("standalone"), async ({ url }) => {
    await page.goto(`${url}/preview/price`)
    await expect(page.getByText("4 EUR at /")).toHaveCSS("background-color", MOSS)
  })
})

test("a Pages Router app's docs are ejected as an app of their own, which runs with the package removed", async ({
  page,
}) => {
  const app = smallApp({
    ...SHOP,
    ...{ "app/layout.tsx": null, "app/page.tsx": null, "app/globals.css": null, "next.config.mjs": null },
    ".env": "NEXT_PUBLIC_UNIT=kg\n",
    "next.config.ts": `const env: Record<string, string> = { ORIGIN: "Peru" }\nexport default { ${QUIET}, env }`,
    "site.css": SHOP["app/globals.css"],
    "pages/_app.tsx": `import "../site.css"
      import { CurrencyProvider } from "@/lib/currency"
      export default ({ Component }) => <CurrencyProvider code="EUR"><Component /></CurrencyProvider>`,
    "components/price.tsx": `import { useCurrency } from "@/lib/currency"
      export const Price = () => <b className="bg-moss"><img src="/bean.svg" alt="Bean" />{useCurrency()} per {process.env.NEXT_PUBLIC_UNIT} from {process.env.ORIGIN}</b>`,
  })
  const { folder, packages } = JSON.parse(app.vitrine("eject", "--yes", "--json").stdout)
  finishEject(app, packages)

  await app.withoutPackage(() =>
    serving(app.serve("dev", {}, folder), async ({ url }) => {
      await page.goto(`${url}/-docs/components/price`)
      const frame = await shown(page, "Price preview")
      await expect(frame.getByText("EUR per kg from Peru")).toHaveCSS("background-color", MOSS)
      await expect(frame.getByAltText("Bean")).toHaveJSProperty("naturalWidth", 8)
    }),
  )
})

test("a Pages Router app is recorded behind its login, and the host replays it with no API", async ({
  page,
}) => {
  const app = smallApp(PAGES_APP)
  const { stdout, output } = app.vitrine("record", "--json")
  expect(JSON.parse(stdout).recorded, output).toContainEqual(
    expect.objectContaining({ slug: "crew", page: "/teams/night-shift" }),
  )
  expect(Object.values(readFiles(app.root, ".vitrine/recordings/")).join()).not.toContain("c00kie")
  expect(existsSync(join(app.root, "data"))).toBe(false)

  await serving(app.serve("standalone"), async ({ url }) => {
    await page.goto(`${url}/preview/crew`)
    await expect(page.getByText("Crew of night-shift at /teams/[team]: roaster, packer")).toBeVisible()
  })
})
