import { cpSync, mkdtempSync, realpathSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join, relative } from "node:path"
import { pathToFileURL } from "node:url"
import { expect, test } from "@playwright/test"
import { readFiles, writeFiles } from "../support/files.ts"
import { commitAll, git } from "../support/git.ts"
import { npmInstall, pinned, repository } from "../support/install-package.ts"
import { appAt, QUIET, serving, smallApp } from "../support/next-app.ts"
import { expectScreen } from "../support/screen.ts"

const preview = (page, name) => page.frameLocator(`iframe[title="${name} preview"]`)

test("a fresh clone with a locale root, a proxy, a base path, cacheComponents and headers that forbid frames builds its docs", async ({
  page,
}) => {
  const app = smallApp({
    "next.config.mjs": `export default async () => ({
      ${QUIET}, basePath: "/shop", trailingSlash: true, cacheComponents: true,
      headers: async () => [{ source: "/(.*)", headers: [{ key: "X-Frame-Options", value: "DENY" }, { key: "Content-Security-Policy", value: "img-src *, frame-ancestors 'none', frame-src 'none'" }] }],
    })\n`,
    "proxy.ts": `
      import { type NextRequest, NextResponse } from "next/server"
      export function proxy({ nextUrl }: NextRequest) {
        if (nextUrl.pathname.startsWith("/en")) return
        const url = nextUrl.clone()
        url.pathname = "/en" + url.pathname
        return NextResponse.rewrite(url)
      }
      export const config = { matcher: ["/((?!_next|.*\\\\..*).*)"] }`,
    "app/layout.tsx": null,
    "app/page.tsx": null,
    "app/globals.css": `@import "tailwindcss";\n:root { --ink: #010101; }\n@media (prefers-color-scheme: dark) { :root { --ink: #fefefe; } }\nbody { color: var(--ink); }`,
    "app/[locale]/layout.tsx": `
      import "../globals.css"
      export const generateStaticParams = () => [{ locale: "en" }]
      export default function Layout({ children }: { children: React.ReactNode }) {
        return <html lang="en"><body><aside>Site menu</aside><main className="max-w-40">{children}</main></body></html>
      }`,
    "app/[locale]/page.tsx": `export default function Home() { return <h1>Home</h1> }`,
    "components/stock.tsx": `import "server-only"\nexport async function Stock({ size = "small", note = "none" }: { size?: "small" | "large"; note?: string }) { return <p>{size}, {note}, {typeof window}</p> }`,
    "components/chip.tsx": "export const Chip = () => <b>A chip</b>",
    "components/torn.tsx": `// @ts-nocheck\nimport "./nowhere"\nexport const Torn = () => <p />`,
    "vitrine.config.ts": "export default { serverPreviews: true }",
  })
  expect(app.vitrine("sync", "--visibility", "preview").output).toContain("/shop/en/-docs")
  git(app.root, "init")
  commitAll(app.root, "Start")
  git(app.root, "clean", "-fdX", "app", ".vitrine")

  app.build({ NETLIFY: "true", CONTEXT: "deploy-preview" })
  await serving(app.serve("start"), async ({ url }) => {
    await page.goto(`${url}/shop/-docs/components/stock/?size=large&note=free&_mode=dark`)
    const text = preview(page, "Stock").getByText("large, none, undefined")
    await expect(text).toBeVisible()
    await expect(text).toHaveCSS("color", "rgb(254, 254, 254)")
    await expect(page.getByText("Site menu")).toBeHidden()
    await page.getByRole("link", { name: /^Colors/ }).click()
    await expect(page.locator("#ink")).toContainText("#fefefe")
    expect((await fetch(`${url}/shop/en/`)).headers.get("x-frame-options")).toBe("DENY")
    const served = async (path) => (await fetch(`${url}/shop/en/-docs/${path}`)).text()
    expect(await served("")).toContain('href="/shop/en/-docs/export/manifest"')
    expect(await served("components/stock/")).toContain('href="/shop/en/-docs/preview/stock')
    await expectScreen(page, `${url}/shop/-docs`, "<Chip />", "A chip")
  })
})

test("installed from git, it serves a JavaScript app on Next 15 and webpack @slow", async ({ page }) => {
  const home = realpathSync(mkdtempSync(join(tmpdir(), "vitrine-git-")))
  try {
    const source = join(home, "source")
    cpSync(repository, source, {
      recursive: true,
      filter: (path) =>
        !/(^|[\\/])(node_modules|dist|\.git|\.next|test-results)$/.test(relative(repository, path)),
    })
    git(source, "init")
    commitAll(source, "Source")

    const root = join(home, "an app (é)")
    npmInstall(root, {
      next: "15.5",
      ...pinned("react", "react-dom", "tailwindcss", "@tailwindcss/postcss"),
      "next-vitrine": `git+${pathToFileURL(source)}`,
    })
    writeFiles(root, {
      "next.config.js": `module.exports = () => ({ pageExtensions: ["js", "jsx"] })\n`,
      "postcss.config.mjs": `export default { plugins: { "@tailwindcss/postcss": {} } }`,
      "src/app/globals.css": `@import "tailwindcss";`,
      "src/app/layout.js": `import "./globals.css"\nexport default function Layout({ children }) { return <html lang="en"><body>{children}</body></html> }`,
      "src/app/page.js": `export default function Home() { return <h1 className="bg-[#123456]">Home</h1> }`,
      "src/components/tag.jsx": `export default function Tag({ label = "New" }) { return <b className="p-4">{label}</b> }`,
    })
    const app = appAt(root)
    app.vitrine("sync")
    expect(Object.keys(readFiles(root)).filter((path) => /\.[cm]?tsx?$/.test(path))).toEqual([])
    await serving(app.serve("dev"), async ({ url }) => {
      await page.goto(`${url}/-docs/components/tag?label=Fresh`)
      await expect(preview(page, "Tag").getByText("Fresh")).toHaveCSS("padding-top", "16px")
      // Webpack must find the built-in libraries too: axe by its URL, and recharts as a module.
      await page.goto(`${url}/-docs/components/tag?_tab=accessibility`)
      await expect(page.getByText(/^\d+ rules? passed$/)).toBeVisible()
      await expectScreen(page, `${url}/-docs`, '<Tag label="Composed" />', "Composed")
      await page.goto(`${url}/-docs/health`)
      await expect(page.locator(".recharts-bar-rectangle").first()).toBeAttached()
    })
  } finally {
    rmSync(home, { recursive: true, force: true, maxRetries: 5 })
  }
})
