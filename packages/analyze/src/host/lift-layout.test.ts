import { expect, test } from "vitest"
import { analyzeFiles } from "../../../../test/support/analysis.ts"
import { NO_APP } from "../../../../test/support/library.ts"

const PARTS = {
  "lib/db.ts": `import "server-only"\nexport async function getCart() { return [] }`,
  "parts/cart.tsx": `"use client"
    import { createContext } from "react"
    const Cart = createContext(null)
    export const CartProvider = ({ cart, children }) => <Cart value={cart}>{children}</Cart>`,
  "parts/navbar.tsx": `import { getCart } from "@/lib/db"
    export async function Navbar() { return <nav>{await getCart()}</nav> }`,
}

async function lifted(files) {
  const { host, diagnostics } = await analyzeFiles({ ...PARTS, ...files })
  const imports = JSON.stringify(host.modules.map((module) => module.imports))
  const code = host.modules.map(({ body }) => body).join("\n")
  return { ...host, diagnostics, imports, code }
}

test("a root layout gives its styles, fonts, attributes and providers, and neither its chrome nor its data", async () => {
  const host = await lifted({
    "app/layout.tsx": `import "./globals.css"
      import localFont from "next/font/local"
      import { getCart } from "@/lib/db"
      import { CartProvider } from "@/parts/cart"
      import { Navbar } from "@/parts/navbar"
      const house = localFont({ src: "./house.woff2", variable: "--font-house" })
      export default async function Layout({ children }) {
        const cart = await getCart()
        return <html lang="nl" className={house.variable}><body className="bg-white">
          <CartProvider cart={cart}><Navbar />{children}<div id="modal" /></CartProvider>
        </body></html>
      }`,
  })
  expect(host).toMatchObject({ stylesheets: ["app/globals.css"], hasHtml: true })
  for (const kept of ['lang="nl"', "house.variable", "/app/./house.woff2", "<CartProvider", 'id="modal"'])
    expect(host.code).toContain(kept)
  expect(host.imports).toContain("parts/cart.tsx")
  expect(host.imports).not.toMatch(/navbar|lib\/db/)
  expect(host.leftOut).toMatchObject([
    { file: "app/layout.tsx", line: 8, message: expect.stringMatching(/^getCart /) },
  ])
  // The docs inside the app lack nothing.
  expect(host.diagnostics).toEqual([])
})

test("a server component around the page is opened for the providers in it, and a gate is named", async () => {
  const host = await lifted({
    "parts/shell.tsx": `import { CartProvider } from "./cart"
      import { Navbar } from "./navbar"
      export async function Shell({ children }) { return <CartProvider cart={[1]}><Navbar />{children}</CartProvider> }`,
    "node_modules/auth/package.json": `{ "name": "auth", "main": "index.js" }`,
    "node_modules/auth/index.js": "export const SignedIn = () => null",
    "app/layout.tsx": `import { SignedIn } from "auth"
      import { Shell } from "@/parts/shell"
      export default ({ children }) => <html><body><SignedIn><Shell>{children}</Shell></SignedIn></body></html>`,
  })
  expect(host.code).toContain("<CartProvider")
  expect(host.imports).not.toMatch(/navbar|shell|"auth"/)
  expect(host.leftOut.map(({ message }) => message)).toEqual([expect.stringContaining("<SignedIn>")])
})

test("the Pages Router gives `_document`'s attributes, and `_app`'s styles, providers and wrappers", async () => {
  const host = await lifted({
    ...NO_APP,
    "styles/site.css": `@import "tailwindcss";`,
    "lib/i18n.tsx": "export const withLocale = (App) => (props) => <App {...props} />",
    "pages/_document.tsx": `import { Head, Html, Main, NextScript } from "next/document"
      const fonts = ["/house.woff2"]
      export default () => <Html data-theme="night">
        <Head>{fonts.map((font) => <link key={font} rel="preload" as="font" href={font} />)}</Head>
        <body><Main /><NextScript /></body></Html>`,
    "pages/_app.tsx": `import "../styles/site.css"
      import { withLocale } from "@/lib/i18n"
      import { CartProvider } from "@/parts/cart"
      const App = ({ Component, pageProps }) => <CartProvider cart={pageProps.cart}><Component /></CartProvider>
      export default withLocale(App)`,
  })
  expect(host).toMatchObject({ stylesheets: ["styles/site.css"], hasHtml: true, leftOut: [] })
  for (const kept of [
    '<html data-theme="night"',
    "/house.woff2",
    "fonts.map(",
    "<CartProvider",
    "withLocale(Vitrine.Slot)",
  ])
    expect(host.code).toContain(kept)
  expect(host.imports).not.toContain("next/document")
})

test("`pageProps` has the messages of the default locale", async () => {
  const host = await lifted({
    ...NO_APP,
    "node_modules/next-intl/package.json": `{ "name": "next-intl", "main": "index.js" }`,
    "node_modules/next-intl/index.js": "export const IntlProvider = () => null",
    "next.config.js": `module.exports = { i18n: { locales: ["en", "nl"], defaultLocale: "nl" } }`,
    "messages/en.json": "{}",
    "messages/nl.json": "{}",
    "pages/_app.tsx": `import { IntlProvider } from "next-intl"
      export default ({ Component, pageProps }) => <IntlProvider messages={pageProps.messages}><Component /></IntlProvider>`,
  })
  expect(host.modules.find(({ id }) => id === host.pageProps).body).toContain("/messages/nl.json")
})

test("an `_app` that cannot be read is reported, with the way to add its providers", async () => {
  const { diagnostics } = await lifted({ ...NO_APP, "pages/_app.tsx": `export { default } from "elsewhere"` })
  expect(diagnostics).toContainEqual(
    expect.objectContaining({ file: "pages/_app.tsx", message: expect.stringContaining("`wrapper`") }),
  )
})
