import { type Cached, guessAddress } from "@vitrine/analyze"
import { docsFolder, hasGeneratedPreview, type Settings, urlPattern } from "@vitrine/install"
import {
  type Component,
  type Example,
  type Host,
  isScreen,
  LAYOUT_PATH,
  type Project,
  TEST_TOUR_SLUG,
  VitrineError,
} from "@vitrine/manifest"
import { sync } from "@vitrine/sync"
import type { BrowserContext } from "playwright-core"
import { getWithSecret, hideSecret, suggestSecret } from "../browser/bypass.ts"
import { type Session, TIME_LIMIT_MS } from "../browser/session.ts"
import { movedTo, type StorageState } from "../browser/storage-state.ts"
import type { SignedInApp } from "./app-server.ts"
import { type DevServer, startDevServer } from "./dev-server.ts"
import { checkRootLayout, findBuiltDocs, findDocs, RootLayoutError } from "./find-docs.ts"
import { loadHost } from "./host.ts"
import { checkHostPackages } from "./host-packages.ts"
import { withOwnAddress } from "./own-address.ts"
import { signInTo } from "./site-login.ts"

/** An app's running docs, and a browser context for them. */
export interface Site {
  context: BrowserContext
  /** The URL of the docs, with no trailing slash. A restart changes its port. */
  url: string
  /** The next step if the app asks for a login. */
  loginAdvice: string
  /** Whether the driver started the server. */
  isOwn: boolean
  /** Whether that server is the standalone host, which has none of the app's pages. */
  isStandalone: boolean
  /** How the app's root layout failed, if that is why the host serves the docs. */
  layoutFailure?: string
  /** The slugs to look for in the tour: the one page that can show any client preview, with no further compile or load. */
  tour: Set<string>
  tourPath: string
  isResponding(): Promise<boolean>
  /** Restarts the driver's own server. For any other, only checks that the docs still open. */
  restart(): Promise<void>
}

export interface SiteOptions {
  /** A running app, or its docs. Without it, the driver starts `next dev`. */
  url?: string
  /** The slugs to show in the tour. It compiles every component, so for a few previews their own routes are faster. */
  tour?: string[]
  /** The tour holds only the examples that are tests. */
  isForTests?: boolean
  /** Added to the environment of `next dev`. */
  env?: Record<string, string>
  /** The caller has just synced the app, so the docs' pages are not opened unless something fails. */
  isJustSynced?: boolean
  /** Starts the standalone host without trying the app. */
  isStandalone?: boolean
  /** The analysis to write the standalone host from, if one is needed. */
  analyzed?: Cached
  /** Takes the place of the session's sign-in, once the app is running. */
  signIn?(origin: string): Promise<StorageState | undefined>
  /** The standalone host passes the requests that are not for the docs to this app, with its session. */
  app?: SignedInApp
  /** Previews get the server's own responses, and no stored ones. */
  isRecording?: boolean
}

/** A key of the guard's settings, which are in the data of every preview's page, even if the root layout withholds it. */
export const PREVIEW_KEY = "allowRequests"

/**
 * Those of the components whose wanted examples the tour can show. It renders nothing on the server, no
 * `play` function, which needs a fresh page, and no preview whose route the user has taken over.
 */
export function tourSlugs(
  project: Project,
  settings: Settings,
  components: Component[],
  wanted: (examples: Example[]) => Example[] = (all) => all,
): string[] {
  const folder = docsFolder(project, settings)
  const needsServer = ({ environment, examples }: Component) =>
    environment === "server" || wanted(examples).some(({ caller, hasPlay }) => caller === "server" || hasPlay)
  return components
    .filter((each) => !each.neverDraws && !needsServer(each) && !isScreen(each))
    .map(({ slug }) => slug)
    .filter((slug) => hasGeneratedPreview(project, folder, slug))
}

/** For a command's summary, which is read long after the notice of the fallback. */
export const SHOWN_IN_HOST = "The app's root layout fails, so these ran in the standalone host."

export const DRIVER_HOST: Host = { name: "driver" }

/**
 * Throws if the docs do not open. A project with no App Router gets the standalone host, and so does an app
 * whose root layout fails, unless the caller needs the app itself.
 */
export async function openSite(
  session: Session,
  project: Project,
  settings: Settings,
  options: SiteOptions = {},
): Promise<Site> {
  if (options.url) return open(session, project, settings, options)
  if (project.standalone || options.isStandalone) return openHost(session, project, settings, options)
  const stops: (() => unknown)[] = []
  const defer: Session["defer"] = (stop) => {
    stops.push(stop)
    session.defer(stop)
  }
  try {
    return await open({ ...session, defer }, project, settings, options)
  } catch (error) {
    if (!(error instanceof RootLayoutError) || options.isRecording) throw error
    for (const stop of stops) await stop()
    const layoutFailure = hideSecret(error.failure)
    console.error(
      `${layoutFailure}\nGoing on in the standalone host, with that layout's styles and providers.`,
    )
    return Object.assign(await openHost(session, project, settings, options), { layoutFailure })
  }
}

async function openHost(session: Session, project: Project, settings: Settings, options: SiteOptions) {
  const { analyzed: cache, isForTests } = options
  const { manifest, blocker } = await sync(project, settings, { host: DRIVER_HOST, cache, isForTests })
  if (blocker) throw new VitrineError(blocker.message)
  await checkHostPackages(project, manifest)
  for (const { code, file, line, message } of manifest.diagnostics)
    if (code === "left-out-of-host") console.error(`  ${file}${line ? `:${line}` : ""}  ${message}`)
  const { app } = options
  const withApp: SiteOptions | undefined = app && {
    env: { ...options.env, __VITRINE_APP: app.origin },
    signIn: async (origin) => app.storageState && movedTo(origin, app.storageState, app.origin),
  }
  // The host has no login of its own.
  const site = open(
    { ...session, signIn: undefined },
    project,
    settings,
    { ...options, ...withApp },
    DRIVER_HOST,
  )
  return site
    .then((opened) => Object.assign(opened, app && { loginAdvice: app.loginAdvice }))
    .catch((error) => {
      if (!(error instanceof RootLayoutError)) throw error
      throw new VitrineError(
        `${error.failure.replace("The app's root layout", "The standalone host")}\n  The cause is in a stylesheet, a font, a provider or the config's \`wrapper\`. Run \`vitrine dev\` to see the whole error.`,
      )
    })
}

async function open(
  session: Session,
  project: Project,
  settings: Settings,
  { url, tour = [], isForTests, env, isJustSynced, analyzed, signIn, isRecording }: SiteOptions,
  host?: Host,
): Promise<Site> {
  const { newContext, defer, ending } = session
  const { pathname } = new URL(guessAddress(project, urlPattern(project, docsFolder(project, settings))).url)
  let server: DevServer | undefined
  let restarting: Promise<void> | undefined

  /** Returns where the docs should be, before any redirect. */
  async function start(): Promise<URL> {
    if (url) {
      const given = new URL(url)
      return given.pathname.includes(settings.route) ? given : new URL(pathname + given.search, given)
    }
    await server?.stop()
    const own = await withOwnAddress(project)
    ending.throwIfAborted()
    const variables = { ...own.env, ...env }
    server = host
      ? loadHost(project, host, variables).start(own.port)
      : startDevServer(project.root, own.port, variables)
    defer(server.stop)
    return new URL(pathname, await server.url)
  }

  function explain(error: unknown): never {
    throw url ? suggestSecret(error) : error
  }

  /** The address may be that of a static site's folder, with a base path of its own. */
  async function orBuiltSite(error: unknown) {
    const built = url && (await findBuiltDocs(context, new URL(url)))
    if (!built) throw error
    return findDocs(context, built, loginAdvice)
  }

  async function restart() {
    const docs = await findDocs(context, await start(), loginAdvice).catch(orBuiltSite)
    if (docs.isShell) await checkRootLayout(context, docs.url)
    site.url = docs.url
  }

  const address = await start()
  const { storageState, loginAdvice } = signIn
    ? { storageState: await signIn(address.origin), loginAdvice: "Sign in before you close the window." }
    : await signInTo(session, address.origin, { url, isRequired: isRecording })
  const { allowRequests = [] } = project.config
  const context = await newContext({ storageState, guard: { allowRequests, isRecording } })
  const site: Site = {
    context,
    loginAdvice,
    url: address.href,
    isOwn: !url,
    isStandalone: host !== undefined,
    tour: new Set(),
    tourPath: `/preview/${isForTests ? TEST_TOUR_SLUG : "-all"}`,
    async isResponding() {
      await restarting
      ending.throwIfAborted()
      return getWithSecret(context, site.url, TIME_LIMIT_MS / 6).then(
        () => true,
        () => false,
      )
    },
    restart() {
      restarting ??= restart()
        .catch(explain)
        .then(() => (restarting = undefined))
      return restarting
    },
  }

  // The docs' own page would be one more route to compile. If the tour answers, that has found them too.
  let state = site.isOwn && tour.length > 0 ? await tourState(site) : "absent"
  let isShell = false
  if (state === "absent" && !isJustSynced) {
    const docs = await findDocs(context, address, loginAdvice).catch(orBuiltSite).catch(explain)
    site.url = docs.url
    isShell = docs.isShell
    if (tour.length > 0) state = await tourState(site)
  }
  // Some releases of Next now and then start with only part of the app's routes, and answer 404 to the rest.
  if (state === "absent" && isShell && site.isOwn && (await isLayoutMissing(site))) {
    await site.restart()
    if (tour.length > 0) state = await tourState(site)
  }
  // The tour renders nothing on the server, so what threw is likely to be the root layout.
  if (state === "threw") await checkRootLayout(context, site.url).catch(explain)
  // The tour renders in the root layout, so that needs no check of its own.
  if (state === "served") site.tour = new Set(tour)
  // Under Turbopack, a route that fails to compile makes every other fail until the server restarts.
  else if (state !== "absent" && site.isOwn) await site.restart()
  else if (isShell || analyzed?.analysis.previews.length)
    await checkRootLayout(context, site.url).catch(explain)
  return site
}

async function isLayoutMissing({ context, url }: Site): Promise<boolean> {
  const response = await getWithSecret(context, url + LAYOUT_PATH, TIME_LIMIT_MS).catch(() => undefined)
  return response?.status() === 404
}

/** If the tour is served after a redirect, as to a locale, the site's URL follows it. */
async function tourState(site: Site): Promise<"served" | "absent" | "threw" | "failed"> {
  const { context, url, tourPath } = site
  // No request compiles more than this one.
  const response = await getWithSecret(context, url + tourPath, 2 * TIME_LIMIT_MS).catch(() => undefined)
  if (response && [401, 403, 404].includes(response.status())) return "absent"
  if (!response?.ok()) return (await response?.text())?.includes('id="__next_error__"') ? "threw" : "failed"
  if (!(await response.text()).includes(PREVIEW_KEY)) return "absent"
  const { origin, pathname } = new URL(response.url())
  if (pathname.includes(tourPath)) site.url = origin + pathname.slice(0, pathname.lastIndexOf(tourPath))
  return "served"
}
