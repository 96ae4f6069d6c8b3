// `next-vitrine/playwright`. It imports no Playwright, and so works with the version and the browsers of the
// team's own suite.
import {
  ACTION_METHOD,
  ATTRIBUTE,
  type Component,
  controlsOf,
  type Example,
  encodeProps,
  encodeView,
  FIXTURE_ANSWERS,
  type Json,
  type Manifest,
  nearNames,
  PREVIEW_EVENT,
  type PreviewEvent,
  parseValue,
  previewed,
  type ShowMessage,
  selectorOf,
  type Values,
  writeOf,
} from "@vitrine/manifest"
import type { Page } from "playwright-core"

interface OpenOptions {
  props?: Values
  example?: string
  mode?: string
  answers?: Record<string, unknown>
  play?: boolean
}

/** A response as it crosses from Node to the page. */
type Answer = { json: unknown } | { status: number; headers: [string, string][]; bytes: number[] }

interface Asked {
  method: string
  url: string
  headers: [string, string][]
  body: string
}

const ANSWER_BINDING = "vitrineAnswer"
const EVENTS = "vitrineEvents"

const manifests = new Map<string, Manifest>()

/** For `test.extend()`. */
export const fixtures = {
  docsPath: ["/-docs", { option: true }],
  async preview({ page, docsPath }: { page: Page; docsPath: string }, use: (open: unknown) => Promise<void>) {
    const docs = docsPath.replace(/\/$/, "")
    let answers: Record<string, unknown> = {}
    await page.exposeFunction(ANSWER_BINDING, (key: string, asked: Asked | Json[]) =>
      answerOf(answers[key], asked),
    )

    await use(async (name: string, options: OpenOptions = {}) => {
      const manifest = manifests.get(docs) ?? (await fetchManifest(page, docs))
      manifests.set(docs, manifest)
      const component = componentNamed(manifest, name)
      const query = queryOf(manifest, component, options)
      answers = options.answers ?? {}
      // Each call adds a script, and the last one replaces what the others have set.
      await page.addInitScript(setUpPage, {
        keys: Object.keys(answers),
        names: {
          answers: FIXTURE_ANSWERS,
          binding: ANSWER_BINDING,
          events: EVENTS,
          type: PREVIEW_EVENT,
          action: ACTION_METHOD,
        },
        show: { vitrine: "show", query, trusted: Object.keys(options.props ?? {}) } satisfies ShowMessage,
        attempt: selectorOf("attempt"),
      })
      await page.goto(`${docs}/preview/${component.slug}?${query}`)

      const stage = page.locator(`${selectorOf("stage")}${selectorOf("status")}`)
      await stage.waitFor({ state: "attached" })
      const [status, message] = await Promise.all(
        [ATTRIBUTE.status, ATTRIBUTE.message].map((each) => stage.getAttribute(each)),
      )
      if (status === "error" || status === "skipped")
        throw new Error(`${component.name} did not render. ${message}`)
      const failure = await page.evaluate(() => Reflect.get(window, "vitrinePlay")?.state.failure?.message)
      if (failure) throw new Error(`The play function of ${component.name}'s example failed. ${failure}`)

      const events = () => page.evaluate((key): PreviewEvent[] => Reflect.get(window, key), EVENTS)
      return {
        root: page.locator(selectorOf("attempt")),
        events,
        writes: async () => (await events()).flatMap((event) => writeOf(event) ?? []),
      }
    })
  },
}

async function fetchManifest(page: Page, docs: string): Promise<Manifest> {
  const response = await page.request.get(`${docs}/export/manifest`, { timeout: 0 })
  const text = await response.text()
  if (response.ok() && text.startsWith("{")) return JSON.parse(text)
  throw new Error(
    `${response.url()} answered ${response.status()}, and not with Vitrine's manifest.\n  Check that the app runs with the docs on, and set docsPath if they are not at ${docs}.`,
  )
}

function unknown(what: string, name: string, known: string[]): Error {
  const [near] = nearNames(name, known)
  const next = near ? `Did you mean ${near}?` : `There are: ${known.slice(0, 20).join(", ") || "none"}.`
  return new Error(`There is no ${what} "${name}".\n  ${next}`)
}

function componentNamed(manifest: Manifest, name: string): Component {
  const all = previewed(manifest)
  const bySlug = all.filter(({ slug }) => slug === name)
  const [found, ...others] = bySlug.length > 0 ? bySlug : all.filter((each) => each.name === name)
  if (!found)
    throw unknown(
      "component",
      name,
      all.map((each) => each.name),
    )
  if (others.length === 0) return found
  const slugs = [found, ...others].map(({ slug }) => slug).join(", ")
  throw new Error(`Several components are named ${name}.\n  Give one of their slugs: ${slugs}.`)
}

function queryOf(
  { theme }: Manifest,
  component: Component,
  { props = {}, example, mode, play }: OpenOptions,
): string {
  const controls = controlsOf(component)
  const encoded = encodeProps(controls, props)
  for (const name of Object.keys(props)) {
    const control = controls.find((each) => each.name === name)
    if (!control)
      throw unknown(
        `prop of ${component.name} that takes JSON and is named`,
        name,
        controls.map((each) => each.name),
      )
    const parsed = encoded.has(name) ? parseValue(control, encoded.get(name) ?? "") : undefined
    if (parsed && "reason" in parsed)
      throw new Error(`${component.name} cannot take this value: ${parsed.reason}.`)
  }
  const modes = Object.keys(theme.switches)
  if (mode !== undefined && !modes.includes(mode)) throw unknown("mode", mode, modes)
  const view = encodeView({
    example: example && exampleNamed(component, example).id,
    mode,
    play: play === false ? "off" : undefined,
  })
  return String(new URLSearchParams([...encoded, ...view]))
}

/** By its id, its title or the name of its export. */
function exampleNamed({ name: owner, examples }: Component, name: string): Example {
  const letters = (text: string) => text.toLowerCase().replace(/[^\p{L}\d]/gu, "")
  const found =
    examples.find(({ id }) => id === name) ?? examples.find(({ title }) => letters(title) === letters(name))
  if (!found)
    throw unknown(
      `example of ${owner} named`,
      name,
      examples.map(({ id }) => id),
    )
  return found
}

async function answerOf(given: unknown, asked: Asked | Json[]): Promise<Answer> {
  const args = Array.isArray(asked)
    ? asked
    : [new Request(asked.url, { ...asked, body: asked.body || undefined })]
  const answer = await (typeof given === "function" ? given(...args) : given)
  if (!(answer instanceof Response)) return { json: answer }
  const bytes = [...new Uint8Array(await answer.clone().arrayBuffer())]
  return { status: answer.status, headers: [...answer.headers], bytes }
}

/** Runs in the page, before its own scripts. */
function setUpPage(options: {
  keys: string[]
  names: Record<"answers" | "binding" | "events" | "type" | "action", string>
  show: ShowMessage
  attempt: string
}) {
  const { keys, names, show, attempt } = options
  const ask = (key: string, asked: unknown): Promise<Answer> => Reflect.get(window, names.binding)(key, asked)
  const answerer = (key: string) =>
    key.startsWith(`${names.action} `)
      ? async (...args: unknown[]) => Object(await ask(key, JSON.parse(JSON.stringify(args)))).json
      : async (request: Request) => {
          const { method, url, headers } = request
          const answer = await ask(key, { method, url, headers: [...headers], body: await request.text() })
          if (!("status" in answer)) return answer.json
          return answer.status === 0
            ? Response.error()
            : new Response(answer.bytes.length > 0 ? new Uint8Array(answer.bytes) : null, answer)
        }
  const events: unknown[] = []
  Object.assign(window, {
    [names.answers]: Object.fromEntries(keys.map((key) => [key, answerer(key)])),
    [names.events]: events,
  })
  addEventListener(names.type, (event) => events.push((event as CustomEvent).detail))

  // A link's props are held back if they could be markup. These are the test's own, so it vouches for them as
  // the docs' page does. The stage listens once it has rendered.
  if (show.trusted.length === 0 || location.search !== `?${show.query}`) return
  const timer = setInterval(() => {
    if (!document.querySelector(attempt)) return
    clearInterval(timer)
    if (Reflect.get(window, names.events) === events) postMessage(show, location.origin)
  }, 10)
}
