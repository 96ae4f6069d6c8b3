import { stripVTControlCharacters } from "node:util"
import {
  LAYOUT_PATH,
  type Manifest,
  SHELL_ASSETS,
  SHELL_DATA_ID,
  SITE_FILE,
  type SiteRecord,
  VitrineError,
} from "@vitrine/manifest"
import type { BrowserContext, Page } from "playwright-core"
import { getWithSecret } from "../browser/bypass.ts"

/** A class that is in the data of every docs page, even if the root layout renders its children only in the browser. */
const DOCS_CLASS = "v-frame"
const THROWN_WITHIN_MS = 30_000

/** The app fails around every preview, so the standalone host may still show them. */
export class RootLayoutError extends VitrineError {
  /** One sentence, with no next step. */
  readonly failure: string

  constructor(failure: string, advice: string) {
    super(`${failure}\n  ${advice}`)
    this.failure = failure
  }
}

export function checkAddress(flag: string, value: string | undefined): void {
  if (value !== undefined && !/^https?:\/\//.test(URL.canParse(value) ? value : ""))
    throw new VitrineError(
      `${flag} cannot be "${value}".\n  Give the app's address, such as http://localhost:3000.`,
    )
}

/** Runs `work` in a page that blocks the shell's scripts. The overview would make Next compile previews that nobody needs. */
async function withoutShell<Result>(context: BrowserContext, work: (page: Page) => Promise<Result>) {
  const page = await context.newPage()
  await page.route(`**${SHELL_ASSETS}/**`, (route) => route.abort())
  const result = await work(page)
  await page.close()
  return result
}

/** Throws if the docs are not at this address. Returns their URL after any redirect, with no trailing slash. */
export function findDocs(
  context: BrowserContext,
  address: URL,
  loginAdvice: string,
): Promise<{ url: string; isShell: boolean }> {
  const next = "Check that the app is running with the docs on."
  return withoutShell(context, async (page) => {
    const response = await page.goto(address.href, { waitUntil: "commit" }).catch((error: Error) => {
      throw new VitrineError(
        `${address.origin} could not be opened: ${error.message.split("\n")[0]}\n  ${next}`,
      )
    })
    const html = (await response?.text()) ?? ""
    const isShell = html.includes(`id="${SHELL_DATA_ID}"`)
    if (!isShell && !html.includes(DOCS_CLASS)) {
      const login = loginIn(page, address.href, response?.status())
      const { pathname } = new URL(page.url())
      const advice =
        response?.ok() && /^[\w/-]+$/.test(pathname)
          ? loginAdvice.replaceAll("/login", pathname)
          : loginAdvice
      if (login) throw new VitrineError(`${login}\n  ${advice}`)
      const cause = response?.ok()
        ? "is not a docs page"
        : `answered ${await describeErrorPage(page, response?.status())}`
      // Without the shell, the docs' own pages render inside the root layout.
      if (response?.status() === 500) throw new RootLayoutError(`${page.url()} ${cause}.`, next)
      throw new VitrineError(`${page.url()} ${cause}.\n  ${next}`)
    }
    // Closing a page just as its navigation commits can hang forever.
    if (isShell) await page.waitForLoadState("domcontentloaded")
    const { origin, pathname } = new URL(page.url())
    return { url: origin + pathname.replace(/\/$/, ""), isShell }
  })
}

/** Where the docs are, if a site that `vitrine build` wrote is served at this address. */
export async function findBuiltDocs(context: BrowserContext, address: URL): Promise<URL | undefined> {
  const base = address.origin + address.pathname.replace(/\/$/, "")
  const record: Partial<SiteRecord> | undefined = await getWithSecret(
    context,
    `${base}/${SITE_FILE}`,
    THROWN_WITHIN_MS,
  )
    .then((response) => response.json())
    .catch(() => undefined)
  return typeof record?.docs === "string" && record.docs.startsWith("/")
    ? new URL(`${base}${record.docs}/`)
    : undefined
}

/** Says so if a page was refused, or redirected away from the docs. The query is left out, since it may hold a secret. */
export function loginIn(page: Page, asked: string, status: number | undefined): string | undefined {
  const [from, to] = [new URL(asked), new URL(page.url())]
  if (status === 401 || status === 403)
    return `${from.origin}${from.pathname} answered ${status}, so it may need a login.`
  // A proxy may add a locale, or remove one.
  const lastOf = ({ pathname }: URL) => pathname.split("/").findLast(Boolean)
  if (lastOf(from) === lastOf(to)) return undefined
  return `${from.origin}${from.pathname} redirected to ${to.origin === from.origin ? "" : to.origin}${to.pathname}, so it may need a login.`
}

/** Throws if the root layout fails. The shell would still load, but no preview would. */
export function checkRootLayout(context: BrowserContext, docs: string): Promise<void> {
  return withoutShell(context, async (page) => {
    // Next's page for a render error does not hold the message. Its scripts throw the error when they run.
    const thrown = page.waitForEvent("pageerror").catch(() => undefined)
    const response = await page.goto(docs + LAYOUT_PATH, { waitUntil: "domcontentloaded" })
    if (response?.ok()) return
    const status = String(response?.status())
    const failure = await describeErrorPage(page, response?.status())
    const error =
      failure === status &&
      status !== "404" &&
      (await Promise.race([thrown, page.waitForTimeout(THROWN_WITHIN_MS).catch(() => undefined)]))
    throw new RootLayoutError(
      `The app's root layout answered ${error ? `${status}: ${error.message}` : failure}`,
      `Every preview renders inside it. Open ${page.url()} to see the error, or run \`vitrine dev\` for the docs without it.`,
    )
  })
}

/** The HTTP status, and the error's message if Next's error page holds one. */
export async function describeErrorPage(page: Page, status: number | undefined): Promise<string> {
  await page.waitForLoadState("domcontentloaded")
  const reason = await page.evaluate(
    () =>
      JSON.parse(document.getElementById("__NEXT_DATA__")?.textContent ?? "{}").err?.message ??
      document.querySelector("[data-next-error-message]")?.getAttribute("data-next-error-message"),
  )
  return reason ? `${status}: ${stripVTControlCharacters(String(reason)).slice(0, 600)}` : String(status)
}

/** The manifest that a site exports. A page fetches it, so that the request carries the bypass secret. */
export async function servedManifest(site: { context: BrowserContext; url: string }): Promise<Manifest> {
  const address = `${site.url}/export/manifest`
  const text = await withoutShell(site.context, async (page) => {
    await page.goto(site.url, { waitUntil: "commit" })
    return page.evaluate(async (from) => (await fetch(from)).text(), address).catch(() => "")
  })
  const manifest = text.startsWith("{") ? JSON.parse(text) : undefined
  if (manifest?.version === 1) return manifest
  throw new VitrineError(
    `${address} gave no manifest that this release can read.\n  Check that it opens in a browser, and update next-vitrine.`,
  )
}
