import { chmodSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { expect, test } from "@playwright/test"
import { findChromium } from "../../dist/chromium.js"
import { readFiles } from "../support/files.ts"
import { commitAndBranch } from "../support/git.ts"
import { serving, smallApp } from "../support/next-app.ts"
import { PLANTED, SIGN_IN, SIGNED_IN_APP, writesIn } from "../support/signed-in-app.ts"

const recordingsOf = (app) => readFiles(app.root, ".vitrine/recordings/")
const withPlanted = (files) => Object.keys(files).filter((path) => PLANTED.test(files[path]))

function signedInApp(files) {
  const app = smallApp({ ...SIGNED_IN_APP, ...files })
  app.vitrine("sync", "--visibility", "preview")
  return app
}

test("an app with a login is recorded without a write or a secret, and replays with its API stopped", async ({
  page,
}) => {
  const app = signedInApp(SIGN_IN)
  const first = app.vitrine("record", "/", "--json")
  const { recorded, missed, replaced } = JSON.parse(first.stdout)
  expect(recorded).toEqual(
    expect.arrayContaining([
      { slug: "task-list", example: "as-on-the-home-page", page: "/" },
      { slug: "order-row", example: "as-on-the-home-page-2", page: "/" },
      { slug: "order-card", example: "as-on-orders-o-1", page: "/orders/o_1" },
    ]),
  )
  expect(missed).toEqual(["notes", "task-count"])
  expect(replaced.map(({ kind }) => kind)).toEqual(["address", "email", "name", "phone", "secret"])
  expect(first.output).toMatch(
    /change data as it renders them: \/counted[\s\S]*Free text.*is kept.*Seed data/,
  )
  expect(first.output).not.toMatch(PLANTED)
  expect(writesIn(app)).toEqual([])
  // A page and two previews ask for the tasks, and Strict Mode sends each request twice at once.
  expect(readFileSync(join(app.root, "data/task-requests.log"), "utf8")).toMatch(/^(GET ){1,2}$/)
  const recordings = recordingsOf(app)
  expect(withPlanted({ ...readFiles(app.root, ".vitrine/"), ...readFiles(app.root, "app/") })).toEqual([])

  await serving(app.serve("dev", { ANY_ORIGIN: "1", VITRINE_WATCH: "0" }), async ({ url }) => {
    app.vitrine("record", "/", "--url", url)
    expect(recordingsOf(app)).toEqual(recordings)
    const cli = join(app.root, "node_modules/next-vitrine/dist/cli.js")
    const nothing = app.node([cli, "record", "/nowhere", "--url", url])
    expect(nothing.output).toMatch(/answered 404[\s\S]*No page of the app loaded/)
    expect(nothing.status).toBe(2)
    app.vitrine("record", "/", "--url", url, "--as", "admin")
    expect(recordingsOf(app)).toMatchObject(recordings)

    app.write({ "window.sh": `#!/bin/sh\nexec "${findChromium()}" --headless "$@"\n` })
    chmodSync(join(app.root, "window.sh"), 0o755)
    const headed = app.node([cli, "record", "--headed", "--url", url, "--as", "person"], {
      CHROMIUM_PATH: join(app.root, "window.sh"),
    })
    expect(headed.status, headed.output).toBe(0)
    // A person's use of the app is not guarded.
    expect(writesIn(app)).toContain("seen")
  })
  expect(withPlanted(recordingsOf(app))).toEqual([])

  app.replace(".vitrine/recordings/order-card.json", /"time": "\d{4}/g, '"time": "2001')
  app.write({
    "components/who-am-i.examples.tsx": `import { WhoAmI } from "./who-am-i"
      export const Auditor = () => <WhoAmI />
      Auditor.answers = { "GET /api/me": { user: { name: "Someone", role: "auditor" } } }`,
    "components/notes.examples.tsx": `import { Notes } from "./notes"
      export const Mocked = () => <Notes />
      Mocked.answers = { "ACTION listNotes": () => [{ text: "Oil the scale", at: new Date(0) }] }`,
    "components/team-badge.tsx": `export const TeamBadge = ({ teamId }: { teamId: string }) => <p>Badge of {teamId}</p>`,
  })
  const stopped = { API_STOPPED: "1", VERCEL_ENV: "preview" }
  app.build(stopped)
  await serving(app.serve("start", stopped), async ({ url }) => {
    const loaded = []
    page.on("response", (response) => loaded.push(response.text().catch(() => "")))
    for (const [address, text] of [
      ["order-card", "Twelve sacks, o_1, 2025-03-14, 12 beans, seen in 2001"],
      ["order-card?title=Six+sacks", "Six sacks, o_1"],
      ["order-row?_example=as-on-the-home-page-2", "Row of One grinder"],
      ["team-title", "Night shift"],
      ["team-badge", "Badge of t_42"],
      ["who-am-i", "Someone is a signed-in auditor"],
      ["who-am-i?_example=as-on-the-home-page", /^\w+ \w+ is a signed-in member$/],
      ["who-am-i?_example=as-on-the-home-page-for-admin", "is a signed-in admin"],
      ["notes", "Oil the scale 1970"],
      ["notes?_example=as-on-the-home-page-for-person", "Descale on Friday 2025"],
    ]) {
      await page.goto(`${url}/-docs/preview/${address}`)
      await expect(page.getByText(text), address).toBeVisible()
    }
    expect((await Promise.all(loaded)).join()).not.toContain("Count the sacks")
    await page.goto(`${url}/-docs/preview/task-count`)
    await expect(page.getByText("2 open tasks")).toBeVisible()
  })

  await serving(app.serve("dev", stopped), async ({ url }) => {
    await page.goto(`${url}/-docs/components/task-list`)
    const frame = page.frameLocator('iframe[title="TaskList preview"]')
    await expect(frame.getByText("Count the sacks")).toBeVisible()
    for (const [label, text] of Object.entries({
      Loading: "Fetching tasks",
      Empty: "No tasks",
      Failed: "Tasks failed",
      Loaded: "Count the sacks",
    })) {
      await page.getByLabel("Requests").selectOption({ label })
      await expect(frame.getByText(text)).toBeVisible()
    }
    await page.goto("about:blank")
    app.write({ "sign-in.mjs": `export default () => { throw new Error("No database") }` })
    expect(app.vitrine("verify", "--url", url, "--only", "task-list").output).toMatch(
      /1 of 1[\s\S]*No database[\s\S]*signed out/,
    )
  })

  app.build()
  const production = { ...readFiles(app.root, ".next/static/"), ...readFiles(app.root, ".next/server/") }
  expect(Object.keys(production).filter((path) => production[path].includes("Count the sacks"))).toEqual([])
})

test("a login or a gate with no session is named with the next step, and both sides of a visual diff sign in @slow", async ({
  page,
}) => {
  const app = signedInApp({})
  const expectToFail = (args, message) => {
    const { status, output } = app.tryVitrine(...args)
    expect([status, output]).toEqual([2, expect.stringMatching(message)])
    expect(output).not.toMatch(PLANTED)
  }
  const saved = (value) =>
    JSON.stringify({ cookies: [{ name: "sid", value, domain: "127.0.0.1", path: "/" }], origins: [] })
  app.write({ "data/member.json": saved("c00kie-of-member"), "data/nobody.json": saved("c00kie-of-nobody") })

  await serving(app.serve("dev", { VITRINE_WATCH: "0" }), async ({ url }) => {
    const verify = ["verify", "--url", url, "--only", "who-am-i"]
    expectToFail(
      verify,
      /redirected to \/login[\s\S]*signIn: "sign-in.mjs"[\s\S]*export default async function/,
    )
    expect(app.vitrine(...verify, "--storage-state", "data/member.json").output).toContain("1 of 1")

    await page.context().addCookies([{ name: "sid", value: "c00kie-of-nobody", url }])
    await page.goto(`${url}/-docs/components/who-am-i`)
    await expect(page.getByText("Gate, in the app's root layout, does not render its children")).toBeVisible()
    await page.goto("about:blank")
    expectToFail(
      [...verify, "--storage-state", "data/nobody.json"],
      /`Gate`, in the app's root layout[\s\S]*was not accepted/,
    )

    app.write(SIGN_IN)
    expectToFail(
      [...verify, "--as", "mistyped"],
      /sign-in.mjs could not sign in as mistyped: .*Timeout.*waiting for getByLabel\('Nothing'\)/,
    )
  })

  commitAndBranch(app.root)
  app.replace("components/who-am-i.tsx", "<p>", '<p className="p-8">')
  const { stdout, output } = app.vitrine("diff", "--visual", "--json")
  expect(JSON.parse(stdout).visual).toContainEqual(
    expect.objectContaining({ slug: "who-am-i", status: "changed" }),
  )
  expect(output).not.toMatch(PLANTED)
})
