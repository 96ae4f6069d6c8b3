import { readFileSync } from "node:fs"
import { join } from "node:path"
import { expect, test } from "@playwright/test"
import { globSync } from "tinyglobby"
import { QUIET, serving, smallApp } from "../support/next-app.ts"

const BASELINE = "vitrine-verify-baseline.json"
const PRIVATE = "night-owls"
const chart = (name, data) => `"use client"
  import { Pie, PieChart } from "recharts"
  export const ${name} = () => <figure>Sales<PieChart width={200} height={200}><Pie data={${data}} dataKey="sold" animationBegin={0} /></PieChart></figure>`

const client = (code) => `"use client"\nimport { useEffect, useState } from "react"\n${code}`
const SPINNER = `<span className="block size-4 animate-spin rounded-full border-2 border-t-transparent" />`

const FILES = {
  // Nothing reads the server's output while `verify` runs, so the layout's noise would fill the pipe.
  "next.config.mjs": `export default { ${QUIET}, logging: { browserToTerminal: false, incomingRequests: { ignore: [/api/] } } }`,
  "app/layout.tsx": `export default ({ children }: { children: React.ReactNode }) => children`,
  "app/[locale]/layout.tsx": `import "../globals.css"\nimport { NoiseProvider } from "@/lib/noise"\nexport default ({ children }: { children: React.ReactNode }) => <html lang="en"><body><NoiseProvider>{children}</NoiseProvider></body></html>`,
  // It fails again and again while each preview is judged, and none of that is the preview's flaw.
  "lib/noise.jsx": client(`export function NoiseProvider({ children }) {
    useEffect(() => {
      const timer = setInterval(async () => {
        const text = await (await fetch("/api/session")).text()
        console.error("No session", text, String(Math.random()))
      }, 400)
      return () => clearInterval(timer)
    }, [])
    return children
  }`),
  "app/api/[...path]/route.js": `export const GET = ({ url }) => url.endsWith("/larks") ? Response.json(["Ada"]) : Response.json(null, { status: 404 })`,
  "app/[locale]/teams/layout.tsx": `import { Suspense } from "react"\nimport { Where } from "@/ui/where"\nexport default ({ children }: { children: React.ReactNode }) => <><Suspense><Where /></Suspense>{children}</>`,
  "app/[locale]/teams/[team]/page.tsx": `import { readFileSync } from "node:fs"
    export const generateStaticParams = () => [{ locale: "en", team: readFileSync(process.cwd() + "/team.txt", "utf8") }]
    export default () => <a href="/teams/larks?tab=people">Larks</a>`,
  "team.txt": PRIVATE,
  "ui/where.tsx": `"use client"
    import { useParams, usePathname, useSearchParams, useSelectedLayoutSegment } from "next/navigation"
    export function Where() {
      const { locale, team } = useParams()
      return <p>{[locale, team, usePathname(), useSearchParams(), useSelectedLayoutSegment()].join(" ")}</p>
    }`,

  "ui/torn.tsx": `export const Torn = () => <img src="data:image/png,torn" alt="A field" className="transition delay-500 starting:opacity-0" width={80} height={80} />`,
  "ui/torn.examples.tsx": `import { Torn } from "./torn"\nexport const First = () => <div><Torn /></div>`,
  "ui/no-sales.tsx": chart("NoSales", "[]"),
  "ui/sales.tsx": chart("Sales", "[{ sold: 2 }, { sold: 3 }]"),
  "ui/squeezed.tsx": `export const Squeezed = () => <p className="w-4">Sown under glass in March</p>`,
  "ui/wrapped.tsx": `export const Wrapped = () => <div><p className="w-32">Sown under glass in March, and planted out after the last frost</p><code>NaN</code></div>`,
  "ui/total.tsx": `export const Total = () => <p>Total: {Number("many")}</p>`,
  "ui/pale.tsx": `export const Pale = () => <div className="size-20 bg-white" />`,
  "ui/faint.tsx": `export const Faint = () => <div className="size-20 bg-gray-100" />`,
  "ui/cover.tsx": `export const Cover = ({ src }: { src: string }) => <img src={src} alt="A cover" width={80} height={80} />`,
  "ui/cover.examples.tsx": `import { Cover } from "./cover"\nexport const Lost = () => <Cover src="/covers/of/lost.png" />`,
  "ui/tracker.tsx": `import Script from "next/script"\nexport const Tracker = () => <Script id="count">{"window.counted = true"}</Script>`,

  "ui/roster.jsx": client(`const cache = {}
  export function Roster({ team = "owls" }) {
    const [names, setNames] = useState([])
    useEffect(() => { (cache[team] ??= fetch("/api/teams/" + team + "?key=secret").then((r) => (r.ok ? r.json() : []))).then(setNames) }, [team])
    return <p>{names.join() || "Nobody yet"}</p>
  }`),
  "ui/roster.examples.jsx": `import { Roster } from "./roster"
    export const First = () => <Roster />
    export const FromCache = () => <div><Roster /></div>`,
  "ui/greeting.jsx": client(
    `export function Greeting() { console.error(new Error("MISSING_MESSAGE: home.hello")); return <p>home.hello</p> }`,
  ),
  "ui/feed.jsx": `export const Feed = () => <div><h2>Feed</h2>${SPINNER}</div>`,
  "ui/members.jsx": client(`export function Members({ team }) {
    const [names, setNames] = useState()
    useEffect(() => { if (team) fetch("/api/teams/" + team).then((r) => r.json()).then(setNames) }, [team])
    return names ? <p>{names}</p> : <div className="animate-pulse"><div className="h-4 w-40 bg-gray-200" /></div>
  }`),
  "ui/members.examples.jsx": `import { Members } from "./members"
    export const Bare = () => <Members />
    export const Lost = () => <Members team="owls" />
    export const Found = () => <Members team="larks" />`,
  // This has a spinner, a pulse, a write and errors, and no flaw.
  "ui/jobs.jsx": client(`export function Jobs() {
    useEffect(() => {
      fetch("/api/seen", { method: "POST" }).then((r) => r.json()).then(({ id }) => id || console.error("No id"))
      fetch("/api/old", { signal: AbortSignal.abort() }).catch(() => {})
    }, [])
    return <div>{["Sowing"].map((job) => <p className="flex gap-2">${SPINNER}{job}</p>)}<div className="size-2 animate-pulse bg-gray-400" /></div>
  }`),
  "ui/send.jsx": `export const Send = ({ loading }) => <button type="button" aria-label="Send">{loading ? ${SPINNER} : "Send"}</button>`,
  "ui/send.examples.jsx": `import { Send } from "./send"\nexport const First = () => <Send loading />`,

  // Each of these draws nothing until it is nudged.
  "ui/to-top.tsx": `"use client"
    import { useEffect, useState } from "react"
    export function ToTop() {
      const [isShown, setIsShown] = useState(false)
      useEffect(() => addEventListener("scroll", () => setIsShown(scrollY > 400)), [])
      return isShown ? <p>Back to the top</p> : null
    }`,
  "ui/basket.tsx": `"use client"
    import { createContext, useContext } from "react"
    const State = createContext({ isOpen: false, count: 2 })
    export const Basket = () => { const { isOpen, count } = useContext(State); return isOpen ? <p>{count} packets</p> : null }`,
  "ui/finder.tsx": `export const Finder = () => <p className="invisible [&.show]:visible">Find a seed</p>`,

  "ui/thrower.tsx": `export function Thrower(): React.ReactElement { throw new Error("Out of beans") }`,
  "ui/nameless.tsx": `export const Nameless = () => <button type="button" className="size-8 bg-black" />`,
}

const FLAWS = {
  roster: ["a failed request (GET /api/teams/owls: 404)"],
  greeting: ["a console error (MISSING_MESSAGE: home.hello)"],
  feed: ["a spinner that never ends"],
  torn: ["a broken image"],
  "no-sales": ["a chart with no data"],
  squeezed: ["text squeezed to one word a line"],
  total: ["a missing value in its text"],
  pale: ["nothing that stands out from the background"],
}
const CHOSEN = { cover: "basic", members: "found", roster: "first", send: "first" }

test("a preview is on its route and is judged honestly, and only new failures fail verify @slow", async ({
  page,
}) => {
  const app = smallApp(FILES)
  app.vitrine("sync", "--visibility", "preview")
  const verify = (url, ...flags) => {
    const { status, stdout, output } = app.tryVitrine("verify", "--json", "--url", url, ...flags)
    const previews = status === 2 ? [] : JSON.parse(stdout).previews
    const having = (field) =>
      Object.fromEntries(previews.flatMap((each) => (each[field] ? [[each.slug, each[field]]] : [])))
    return { status, output, having }
  }
  const stage = page.locator("[data-vitrine-stage]")

  await serving(app.serve("dev", { VITRINE_WATCH: "0" }), async ({ url, log }) => {
    const first = verify(url, "--a11y", "--update-baseline")
    expect(first.having("flaws")).toEqual(FLAWS)
    expect(first.having("example")).toMatchObject(CHOSEN)
    expect(first.having("status")).toMatchObject({ tracker: "skipped", thrower: "error", torn: "shown" })
    expect(first.having("status")).toMatchObject({ "to-top": "shown", basket: "shown", finder: "shown" })
    expect(first.status).toBe(0)
    expect(JSON.parse(readFileSync(join(app.root, BASELINE), "utf8"))).toEqual({
      version: 1,
      previews: { nameless: { "a11y button-name": 1 }, thrower: { error: 1 } },
    })

    // Five previews are the fewest for which the tour is used. The build below gets a second full run.
    const known = verify(url, "--a11y", "--only", "nameless", "thrower", "wrapped", "faint", "send")
    expect([known.status, known.having("known")]).toEqual([0, { thrower: true }])
    await page.goto(`${url}/de/-docs/preview/where?_mode=default`)
    await expect(stage).toHaveText(`de ${PRIVATE} /de/teams/${PRIVATE} tab=people ${PRIVATE}`)
    // It had a page of its own only in the first run, while its violation was new.
    expect(log().match(/GET \S+preview\/nameless /g)).toHaveLength(1)
    await page.goto("about:blank")
  })

  app.build({ VERCEL_ENV: "preview" })
  const shipped = globSync([".next/static/**", "app/**/-docs/**"], { cwd: app.root, dot: true })
  expect(shipped.filter((file) => readFileSync(join(app.root, file), "utf8").includes(PRIVATE))).toEqual([])
  await serving(app.serve("start", { VERCEL_ENV: "preview" }), async ({ url }) => {
    await page.goto(`${url}/en/-docs/preview/where`)
    await expect(stage).toHaveText("en larks /en/teams/larks tab=people larks")
    const asked = await page.request.get(
      `${url}/en/-docs/preview/-params?of=app/[locale]/teams/[team]/page.tsx`,
    )
    expect(await asked.text()).not.toContain(PRIVATE)

    // Both of its examples are tried, and the viewer sees only the first.
    await page.addInitScript(() => {
      const seen = new Set()
      Object.assign(window, { seen })
      new MutationObserver(() => {
        const image = document.querySelector("body:last-of-type [data-vitrine-size] img")
        if (image) seen.add(image.parentElement.matches("[data-vitrine-size]") ? "basic" : "first")
      }).observe(document, { childList: true, subtree: true })
    })
    await page.goto(`${url}/en/-docs/preview/torn`)
    await expect(stage.first()).toHaveAttribute("data-flaws", JSON.stringify(FLAWS.torn))
    expect(await page.evaluate("[...seen]")).toEqual(["first"])
    await page.goto(`${url}/en/-docs/components/torn`)
    await expect(page.getByText("This preview has a broken image.")).toBeVisible()
    await page.goto(`${url}/en/-docs/components/members?_example=bare`)
    await expect(page.getByText("This preview has a loading skeleton in place of content.")).toBeVisible()
    await page.goto(`${url}/en/-docs/components/tracker`)
    await expect(page.getByText("Tracker draws nothing of its own")).toBeVisible()
    await page.goto(`${url}/en/-docs/components`)
    await expect(page.getByText("Draws nothing. It only adds scripts")).toBeAttached()
    await page.goto(`${url}/en/-docs/preview/tracker`)
    await expect(stage).toHaveAttribute("data-status", "skipped")

    const built = verify(url, "--a11y")
    expect(built.having("flaws")).toEqual(FLAWS)
    expect(built.having("example")).toMatchObject(CHOSEN)
    expect([built.status, built.having("known")]).toEqual([0, { thrower: true }])

    app.write({ [BASELINE]: JSON.stringify({ version: 1, previews: {} }) })
    expect(verify(url, "--only", "nameless").status).toBe(0)
    expect(verify(url, "--only", "nameless", "--a11y")).toMatchObject({
      status: 1,
      output: expect.stringContaining("button-name"),
    })
    app.write({ [BASELINE]: "{" })
    expect(verify(url)).toMatchObject({
      status: 2,
      output: expect.stringContaining("verify --update-baseline"),
    })
  })
})
