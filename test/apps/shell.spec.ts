import { lookup } from "node:dns/promises"
import { cpSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { expect, test } from "@playwright/test"
import { shown } from "../browser/docs.ts"
import { MINIMAL_APP } from "../support/files.ts"
import { repository } from "../support/install-package.ts"
import { QUIET, serving, smallApp } from "../support/next-app.ts"
import { recordOf, writingFiles } from "../support/writes.ts"

const FONT = "node_modules/next/dist/next-devtools/server/font/geist-latin.woff2"
const SITE = "app/[locale]/(design-system)/-docs/(site)"

/** A hidden locale, a login, and a policy with a nonce. */
const PROXY = `import { NextResponse } from "next/server"
  export function proxy(request) {
    if (request.cookies.has("signed-out")) return new NextResponse("Sign in", { status: 401 })
    const nonce = btoa(crypto.randomUUID())
    const policy = "default-src 'self'; script-src 'nonce-N' 'strict-dynamic' 'unsafe-eval'; style-src 'self' 'nonce-N'; frame-ancestors 'none'".replaceAll("-N", "-" + nonce)
    const headers = new Headers(request.headers)
    headers.set("content-security-policy", policy)
    const init = { request: { headers }, headers: { "content-security-policy": policy } }
    if (request.nextUrl.pathname.startsWith("/en")) return NextResponse.next(init)
    const url = request.nextUrl.clone()
    url.pathname = "/en" + url.pathname
    return NextResponse.rewrite(url, init)
  }
  export const config = { matcher: ["/((?!_next|api).*)"] }`

const FILES = {
  ...writingFiles("/shop"),
  "next.config.mjs": `export default { ${QUIET}, basePath: "/shop", trailingSlash: true }\n`,
  "proxy.js": PROXY,
  "app/layout.tsx": null,
  "app/page.tsx": null,
  "app/globals.css": `@import "tailwindcss";
    @theme inline { --font-sans: var(--font-house), serif; }
    @theme { --color-moss: #4a6b2f; --text-hero: 3rem; }`,
  "app/visit.jsx": `"use client"
    import { useEffect } from "react"
    export default function Visit() {
      useEffect(() => void (window !== top && fetch("/shop/api/write/visit/", { method: "POST" })), [])
      return null
    }`,
  "app/[locale]/layout.jsx": `import "../globals.css"
    import localFont from "next/font/local"
    import { cookies } from "next/headers"
    import Visit from "../visit"
    const house = localFont({ src: "../house.woff2", variable: "--font-house" })
    export default async function Layout({ children }) {
      if ((await cookies()).has("no-database")) throw new Error("The database is down")
      return <html lang="en"><body><Visit /><div className={house.variable + " font-sans"}>{children}</div></body></html>
    }`,
  "app/[locale]/page.jsx": `export default function Home() { return <h1>Home</h1> }`,
  "components/chip.tsx": `/** Ends no </script><script>top.ran = true</script> <!-- early. */
    export const Chip = ({ label = "A chip" }: { label?: string }) => <b className="bg-moss">{label}</b>`,
}

test("next dev serves the pages built, under the app's proxy, with its fonts and without its root layout", async ({
  page,
  context,
}) => {
  const app = smallApp(FILES)
  cpSync(join(repository, FONT), join(app.root, "app/house.woff2"))
  app.vitrine("sync")
  await serving(app.serve("dev", { VITRINE_WATCH: "0" }), async ({ url, log }) => {
    const docs = `${url}/shop/-docs`
    // Next takes requests before it has loaded its config.
    expect(await (await fetch(`${docs}/`)).text()).toContain("/_next/static/vitrine/shell/main.js")
    const link = (name) => page.getByRole("navigation").getByRole("link", { name })
    const withCookie = async (name, work) => {
      await context.addCookies([{ name, value: "1", url }])
      await work()
      await context.clearCookies({ name })
    }

    await test.step("links, Back and titles, with no page loaded twice", async () => {
      await page.goto(`${docs}/components/chip/?label=Moss`)
      await expect((await shown(page, "Chip preview")).getByText("Moss")).toBeVisible()
      await expect(
        page.getByText("Ends no </script><script>top.ran = true</script> <!-- early."),
      ).toBeVisible()
      await page.evaluate(() => {
        window.stayed = true
        scrollTo(0, 200)
      })
      await expect(link(/^Colors/)).toHaveAttribute("href", "/shop/-docs/tokens/colors/")
      await page.setViewportSize({ width: 1280, height: 300 })
      await link(/^Colors/).click()
      await expect(page).toHaveURL(`${docs}/tokens/colors/`)
      await expect(page).toHaveTitle(/^Colors · /)
      expect(await page.evaluate(() => scrollY)).toBe(0)
      await page.setViewportSize({ width: 1280, height: 800 })
      await page.goBack()
      await expect(page.getByRole("textbox", { name: "label" })).toHaveValue("Moss")
      expect(await page.evaluate(() => [window.stayed, window.ran])).toEqual([true, undefined])
    })

    await test.step("specimens are in the font that the layout loads, which writes nothing", async () => {
      await link(/^Typography/).click()
      await expect(page.locator(".v-specimen").first()).toBeVisible()
      await expect(page.locator(".v-specimen").first()).toHaveCSS("font-family", /^house, /)
      const loaded = () =>
        [...document.fonts].filter(({ status }) => status === "loaded").map(({ family }) => family)
      await expect.poll(() => page.evaluate(loaded)).toContain("house")
      await link(/^Font families/).click()
      await expect(page.locator("#font-sans")).toContainText(/"house", "house Fallback", serif/)
      expect(recordOf(app.root, { messages: [] }).seen()).toEqual([])
    })

    await withCookie("no-database", async () => {
      await page.goto(`${docs}/tokens/typography/`)
      await expect(page.getByText("The app's root layout did not load")).toBeVisible()
      await expect(page.locator("#text-hero .v-specimen")).toBeVisible()
      await link(/^Colors/).click()
      await expect(page.locator("#color-moss")).toContainText("#4a6b2f")
      await link("Chip").click()
      await expect(
        page.getByText(/root layout fails.*The database is down.*next-vitrine dev/).first(),
      ).toBeVisible()
    })

    await test.step("the proxy's login covers the data, and only the shell's own files are served", async () => {
      const get = (path, headers) => fetch(`${url}/shop${path}`, { headers })
      const cookie = "signed-out=1"
      expect((await get("/-docs/", { cookie })).status).toBe(401)
      const assets = "/_next/static/vitrine"
      expect((await get(`${assets}/shell/main.js`, { cookie })).status).toBe(200)
      expect((await get("/_next/static/VITRINE/-docs/a.js", { cookie })).status).toBe(404)
      expect((await get("/-docs/-shell/")).status).toBe(404)
      for (const name of ["shell/gone.js", "..%2F..%2Fpackage.json", "pages/layout.js", "-docs/a.js"])
        expect([name, (await get(`${assets}/${name}`, { cookie })).status]).toEqual([name, 404])
      expect(log()).not.toContain(assets)
      expect(log()).not.toContain("OPTIONS")
    })

    await test.step("a page that is taken over is served at once, and so is the shell when it is given back", async () => {
      const path = `${SITE}/icons/page.design-system.tsx`
      const generated = readFileSync(join(app.root, path), "utf8")
      app.write({ [path]: "export default function Page() { return <h1>Our own icons</h1> }" })
      await page.goto(`${docs}/icons/`)
      await expect(page.getByRole("heading", { name: "Our own icons" })).toBeVisible()
      await expect(link(/^Colors/)).toBeVisible()
      await page.goto("about:blank")
      app.write({ [path]: generated })
      expect(await (await fetch(`${docs}/icons/`)).text()).toContain("/_next/static/vitrine/shell/main.js")
    })

    await test.step("verify names a root layout that fails", async () => {
      app.replace("app/[locale]/layout.jsx", '(await cookies()).has("no-database")', "cookies")
      await expect.poll(async () => (await fetch(`${url}/shop/en/`)).status).toBe(500)
      const { status, output } = app.tryVitrine("verify", "--url", `${docs}/`)
      expect([status, output]).toEqual([2, expect.stringContaining("answered 500: The database is down")])
    })
  })
})

test("the docs open with custom page extensions and i18n, and say why not on a host that next dev refuses", async ({
  page,
}) => {
  const app = smallApp({
    "next.config.mjs": `export default { ${QUIET}, pageExtensions: ["page.tsx", "page.ts"], i18n: { locales: ["en", "fr"], defaultLocale: "en" } }\n`,
    "app/layout.tsx": null,
    "app/page.tsx": null,
    "app/layout.page.tsx": MINIMAL_APP["app/layout.tsx"],
    "app/page.page.tsx": `import { Chip } from "@/ui/chip"\nexport default function Home() { return <Chip label="Used at home" /> }`,
    "ui/chip.tsx": `export const Chip = ({ label }: { label: string }) => <b className="p-4">{label}</b>`,
  })
  app.vitrine("sync")
  await serving(app.serve("dev"), async ({ url }) => {
    const chip = page.frameLocator('iframe[title="Chip preview"]').getByText("Used at home")
    const { address, family } = await lookup("localhost")
    await page.goto(
      `${url.replace("localhost", family === 6 ? `[${address}]` : address)}/-docs/components/chip`,
    )
    await expect(page.getByRole("alert")).toContainText("allowedDevOrigins")
    await page.getByRole("link").click()
    await expect(chip).toHaveCSS("padding-top", "16px")
  })
})
