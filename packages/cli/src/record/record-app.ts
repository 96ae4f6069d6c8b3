import { type Cached, readEnv } from "@vitrine/analyze"
import { appRoutesOf } from "@vitrine/analyze/app-pages"
import { readForRecording } from "@vitrine/analyze/for-recording"
import { openPool, withOtherIds } from "@vitrine/analyze/recordings"
import { openSite, type SignIn, tourSlugs, withSession } from "@vitrine/driver"
import { openApp, type RecorderSetup, reuseResponses, sessionSecrets } from "@vitrine/driver/record"
import type { Settings } from "@vitrine/install"
import type { Component, Project, Recording } from "@vitrine/manifest"
import { crawl } from "./crawl.ts"
import { recordPerson } from "./person.ts"
import { secretsInEnv } from "./private/env-secrets.ts"
import { openScrubber } from "./private/scrub.ts"
import type { Candidates } from "./try-component.ts"
import { tryRecordings } from "./try-recordings.ts"
import { candidatesFor, collectUses } from "./uses.ts"

export interface RecordOptions {
  project: Project
  settings: Settings
  analyzed: Cached
  paths: string[]
  url?: string
  headed?: boolean
  signIn?: SignIn
}

/** An app sends a viewer who is signed in away from these, but only once Next has compiled them. */
const FOR_SIGNED_OUT = /\/(log-?in|sign-?(in|up)|register)$/i

/** Finds each component's uses in the running app, and tries them in its preview. It writes nothing. */
export async function recordApp({
  project,
  settings,
  analyzed,
  paths,
  url,
  headed = false,
  signIn,
}: RecordOptions) {
  const { manifest, previews } = analyzed.analysis
  const { config } = project
  const components = manifest.components.filter(({ problem, neverDraws }) => !problem && !neverDraws)
  const { writingPages, modules } = readForRecording(project, analyzed)
  const setup: RecorderSetup = { modules, components: components.map(recordable) }
  const routes = appRoutesOf(project, manifest)
  const uses = collectUses(components, routes, headed)
  const under = (base: URL, path: string) => {
    const prefix = base.pathname.replace(/\/$/, "")
    return new URL(
      `${path}/`.startsWith(`${prefix}/`) ? path : prefix + path.replace(/^\/$/, prefix ? "" : "/"),
      base,
    )
  }

  const options = { urls: [url], signIn, isUnseen: true }
  const { tried, notes, origin } = await withSession(options, async (session) => {
    const withPerson = (origin: string) =>
      recordPerson(session, setup, {
        start: under(new URL(routes.basePath, origin), paths[0] ?? "/"),
        routes,
        config: config.record ?? {},
        uses,
      })
    // No caller is the base of a recording.
    const tour = tourSlugs(project, settings, components, () => [])
    const own = { url, signIn: headed ? withPerson : undefined }
    // A Pages Router app has no docs inside it, so its previews are in the standalone host.
    const separate = project.standalone && (await openApp(session, project, own))
    const site = await openSite(session, project, settings, {
      ...(separate ? { app: separate, analyzed } : own),
      tour,
      isRecording: true,
    })
    await reuseResponses(await session.browser)
    const { origin, pathname: docs } = new URL(site.url)
    const app = separate ?? {
      origin,
      storageState: await site.context.storageState({ indexedDB: true }),
      loginAdvice: site.loginAdvice,
    }
    // The docs' address has the base path, and a locale if the app has one.
    const home = new URL(app.origin + docs.slice(0, docs.lastIndexOf(settings.route)))
    const isSignedIn = Boolean(signIn && app.storageState?.cookies.length)
    const staticPages = routes.pages.filter(
      (page) => !page.includes("[") && !(isSignedIn && FOR_SIGNED_OUT.test(page)),
    )
    const notes = headed
      ? []
      : await crawl(session, app, setup, {
          ...{ routes, docs, writingPages, config, onVisit: uses.add },
          named: paths.map((path) => under(home, path)),
          others:
            paths.length > 0 ? [] : [...new Set(["/", ...staticPages])].map((path) => under(home, path)),
        })

    const responses = [...uses.responses.values()]
    const found = [...uses.bySlug.values()].flatMap((known) =>
      [...known.values()].map(({ recording }) => recording),
    )
    const pool = openPool([
      ...found,
      ...found.slice(0, 1).map(({ time }) => ({ time, props: {}, responses })),
    ])
    const candidates = new Map<Component, Candidates>()
    for (const component of components) {
      const { route } = previews.find(({ slug }) => slug === component.slug) ?? {}
      const own = candidatesFor(
        component,
        [...(uses.bySlug.get(component.slug)?.values() ?? [])],
        pool,
        route,
      )
      const [best] = own
      if (best) candidates.set(component, { found: own, withOtherIds: () => withOtherIds(pool, best) })
    }
    const writes = responses.filter(({ request }) => headed && !request.startsWith("GET "))
    return { tried: await tryRecordings(site, setup, candidates, writes), notes, origin: home.origin }
  })

  // The pages' other responses may show that a text in a recording is a person's name.
  const everything: [Recording, string][] = [
    ...[...tried].flatMap(([{ name }, { recordings }]) =>
      recordings.map((each): [Recording, string] => [each, name]),
    ),
    ...components.flatMap(({ slug, name }) =>
      [...(uses.bySlug.get(slug)?.values() ?? [])].map(({ recording }): [Recording, string] => [
        recording,
        name,
      ]),
    ),
    [{ time: "", props: {}, responses: [...uses.responses.values()] }, ""],
  ]
  const secrets = [...sessionSecrets, ...secretsInEnv(readEnv(project.root))].sort(
    (a, b) => b.length - a.length,
  )
  const scrubber = openScrubber(everything, { config: config.record ?? {}, secrets, origin })
  return { components, tried, scrubber, notes, pages: uses.pages, reached: new Set(uses.bySlug.keys()) }
}

function recordable({ slug, name, file, binding, props, domProps, takesAttributes }: Component) {
  const declared = [...props, ...domProps].map((prop) => prop.name)
  return {
    slug,
    name,
    file,
    binding,
    props: declared,
    takesAttributes: Boolean(takesAttributes) || domProps.some((prop) => prop.name !== "children"),
  }
}
