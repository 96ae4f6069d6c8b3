import { execFileSync } from "node:child_process"
import { existsSync, rmSync } from "node:fs"
import { join } from "node:path"
import { expect, test } from "@playwright/test"
import { MINIMAL_APP } from "../support/files.ts"
import { connectMcp } from "../support/mcp-client.ts"
import { serving, smallApp, WITH_SOURCE_MAPS } from "../support/next-app.ts"

const CHIP = { "ui/chip.tsx": "export const Chip = () => <p>Chip</p>" }

async function withAgent(files, work, ...flags) {
  const app = smallApp({ ...WITH_SOURCE_MAPS, ...CHIP, ...files })
  app.vitrine("sync")
  const mcp = await connectMcp(app.cli(), app.root, ...flags)
  await work({ app, ...mcp }).finally(() => mcp.client.close())
}

/** The processes that are running, each as its id and its parent's. One that has ended may still be listed. */
const processes = () =>
  execFileSync("ps", ["-A", "-o", "pid=,ppid=,stat="], { encoding: "utf8" })
    .split("\n")
    .filter((line) => !line.includes("Z"))
    .map((line) => line.trim().split(/\s+/).map(Number))

function descendantsOf(pid) {
  const [all, found] = [processes(), new Set([pid])]
  for (const parent of found) for (const [child, its] of all) if (its === parent) found.add(child)
  return [...found]
}

test("a preview that hangs or never gets its data times out with its cause, and the next one renders", () =>
  withAgent(
    {
      "ui/spin.tsx": `"use client"\nexport function Spin() {\n  for (let at = 1; at > 0; at = (at % 9) + 1);\n  return <p>Never</p>\n}`,
      "app/slow/page.tsx": "export default async () => <p>{await new Promise<string>(() => {})}</p>",
    },
    async ({ call }) => {
      const errorsOf = async (args) => (await call("render", args)).errors
      expect(await errorsOf({ component: "Chip" })).toEqual([])
      expect(await errorsOf({ component: "Spin" })).toEqual([
        expect.stringContaining("in Spin at ui/spin.tsx:3"),
      ])
      expect(await errorsOf({ path: "/slow" })).toEqual([
        expect.stringMatching(/did not finish in 60 s.*server component/),
      ])
      expect(await call("render", { component: "Chip" })).toMatchObject({ tree: "- paragraph: Chip" })
    },
    ...["--timeout", "60"],
  ))

test("a page that does not compile, and a component that is deleted, do not break the next render", () =>
  withAgent(
    { "app/bad/page.tsx": `import "./gone"\nexport default () => <p>Bad</p>` },
    async ({ app, call }) => {
      expect((await call("render", { path: "/bad" })).errors.join()).toContain("./gone")
      expect((await call("render", { component: "Chip" })).status).toBe("shown")
      app.write({
        "app/bad/page.tsx": "export default () => <p>Mended</p>",
        "ui/pill.tsx": "export const Pill = () => <p>Pill</p>",
      })
      expect((await call("render", { path: "/bad" })).tree).toBe("- paragraph: Mended")
      rmSync(join(app.root, "ui/chip.tsx"))
      expect((await call("render", { component: "Pill" })).tree).toBe("- paragraph: Pill")
    },
  ))

test("a root layout that fails is reported, and is used again once it is mended", () =>
  withAgent(
    { "app/layout.tsx": `export default function Layout(): never { throw new Error("No database") }` },
    async ({ app, call }) => {
      expect(await call("render", { component: "Chip" })).toMatchObject({
        status: "shown",
        notes: [expect.stringContaining("No database")],
      })
      app.write({ "app/layout.tsx": MINIMAL_APP["app/layout.tsx"] })
      expect((await call("render", { path: "/" })).tree).toBe('- heading "Home" [level=1]')
    },
  ))

test("a library with no app renders in the standalone host, also after an edit", () =>
  withAgent(
    { "app/layout.tsx": null, "app/page.tsx": null, "app/globals.css": null, "next.config.mjs": null },
    async ({ app, call }) => {
      expect((await call("render", { component: "Chip" })).tree).toBe("- paragraph: Chip")
      app.write({ "ui/pill.tsx": "export const Pill = () => <p>Pill</p>" })
      expect((await call("render", { component: "Pill" })).tree).toBe("- paragraph: Pill")
    },
  ))

test("a page cannot change the app's data", () =>
  withAgent(
    {
      "app/api/save/route.ts": `import { writeFileSync } from "node:fs"
        export function POST() { writeFileSync("saved.txt", "yes"); return Response.json({}) }`,
      "app/edit/page.tsx": `"use client"
        import { useEffect, useState } from "react"
        export default function Edit() {
          const [state, setState] = useState("Saving")
          useEffect(() => void fetch("/api/save", { method: "POST" }).finally(() => setState("Sent")), [])
          return <p>{state}</p>
        }`,
    },
    async ({ app, call }) => {
      expect((await call("render", { path: "/edit" })).tree).toBe("- paragraph: Sent")
      expect(existsSync(join(app.root, "saved.txt"))).toBe(false)
    },
  ))

test("the user's own next dev takes over from the tools' server, and they use it while it runs", () =>
  withAgent({}, async ({ app, call }) => {
    const portOf = async () => new URL((await call("render", { component: "Chip" })).link).port
    const own = await portOf()
    await serving(app.serve("dev"), async ({ url }) => {
      expect((await fetch(url)).status).toBe(200)
      expect(await portOf()).toBe(new URL(url).port)
      await expect(fetch(`http://localhost:${own}`)).rejects.toThrow()
      app.write({ "ui/pill.tsx": "export const Pill = () => <p>Pill</p>" })
      expect((await call("render", { component: "Pill" })).tree).toBe("- paragraph: Pill")
    })
    expect((await call("render", { component: "Pill" })).status).toBe("shown")
  }))

for (const ending of ["closes", "kills it"])
  test(`no server or browser is left when the client ${ending}`, () =>
    withAgent({}, async ({ client, call, pid }) => {
      await call("render", { component: "Chip" })
      const started = descendantsOf(pid)
      expect(started.length).toBeGreaterThan(3)
      if (ending === "closes") await client.close()
      else process.kill(pid, "SIGKILL")
      const left = () => processes().filter(([each]) => started.includes(each))
      await expect.poll(left, { timeout: 90_000 }).toEqual([])
    }))
