import { rmSync } from "node:fs"
import { join } from "node:path"
import { test as base, expect } from "@playwright/test"
import { writeFiles } from "../support/files.ts"
import { commitAndBranch } from "../support/git.ts"
import { exampleApp } from "../support/next-app.ts"
import { handedOver } from "./settings-screen.ts"

/** What example/ is too well behaved to have. */
const AWKWARD = {
  "components/raw-note.tsx": `
    /** Quotes "\` and </script><img src=x onerror="top.ran = true"> stay text. */
    export function RawNote({ body = "Plain", href = "/", as: Tag = "p" }: { body?: string; href?: string; as?: React.ElementType }) {
      return <div className="bg-[#fbf9f4]"><Tag dangerouslySetInnerHTML={{ __html: body }} /><a href={href}>More</a></div>
    }`,
  "components/tasting-note.tsx": `"use client"
    import { useState } from "react"
    import { Button } from "./ui/button"
    import { Card } from "./ui/card"
    export function TastingNote() {
      const [touches, setTouches] = useState(0)
      const touch = () => setTouches(touches + 1)
      return (
        <Card onPointerMove={touch} onClick={touch} onKeyDown={touch} onFocus={touch}>
          <Card.Body>
            <p className="mb-[17px]" style={{ color: "#211a16" }}>Touched {touches} times</p>
            <Button disabled>Rate</Button>
          </Card.Body>
        </Card>
      )
    }`,
  "guidelines/awkward.md": `<img src=x onerror="top.ran = true"> [Run](javascript:top.ran=true) ![A bean](../app/icon.svg)
\n\`\`\`jsx\n<Stack><Buton /><Badge>Still here</Badge></Stack>\n\`\`\``,
  "components/faulty.tsx": `export function Faulty(): React.ReactElement { throw new Error("No roast today") }`,
  "components/dangling.tsx": `// @ts-nocheck\nimport { gone } from "./gone"\nexport const Dangling = () => <p>{gone}</p>`,
  "components/unlabelled.tsx": `export const Unlabelled = () => <button type="button" className="size-8 bg-primary md:bg-danger" />`,
  "components/ui/avatar.examples.tsx": `
    import { Avatar } from "./avatar"
    export function Failing(): React.ReactElement { throw new Error("Not this one") }
    export const Large = () => <Avatar name="Quiet Zebra" size="lg" />`,
  "components/perk.tsx": `export const Perk = ({ icon: Icon, slot }: { icon: React.ComponentType; slot?: string }) => <p slot={slot}><Icon /> Free van</p>`,
  "components/shop/perk.tsx": `export const Perk = () => <p>Free grinding</p>`,
  "lib/tally.tsx": `"use client"
    import { createContext, useContext } from "react"
    const Count = createContext<number | null>(null)
    export const CountProvider = ({ children }: { children: React.ReactNode }) => <Count value={7}>{children}</Count>
    export function useCount() { const count = useContext(Count); if (count === null) throw new Error("No count"); return count }`,
  "components/tally.tsx": `"use client"
    import { useCount } from "@/lib/tally"
    export const Tally = () => <button type="button" onClick={() => fetch("/api/tally", { method: "POST" })}>{useCount()} sacks</button>`,
  "components/shipped.tsx": `export const Shipped = ({ on }: { on: Date; onUndo: () => void }) => <p className="shipped pl-13">Shipped in {on.getUTCFullYear()}</p>`,
  "components/retired.tsx": `export const Retired = () => <p className="pl-15">Gone fishing</p>`,
  "vitrine.config.ts": `export default { guidelines: "guidelines", audit: { ignore: ["components/tasting-note.tsx"] }, components: { "components/ui/button.tsx": { figma: { url: "https://www.figma.com/design/abc" }, pulledAt: "2026-03-14T09:30:00Z" } } }`,
}

export const test = base.extend({
  /** example/ on a branch that changes it, under `next dev` or as a preview build. */
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use, { project }) => {
      const app = exampleApp(AWKWARD)
      writeFiles(app.root, handedOver(JSON.parse(app.vitrine("export").stdout)))
      app.vitrine("sync", "--visibility", "preview")
      commitAndBranch(app.root)
      app.replace("app/styles/semantic.css", /--primary-foreground: [^;]+;/, "--primary-foreground: #d98a4a;")
      app.replace("components/delivery-date.tsx", "format?:", "label: string\n  format?:")
      app.replace("app/page.tsx", "<DeliveryDate ", '<DeliveryDate label="Van" ')
      app.replace("components/shipped.tsx", 'pl-13">Shipped in', 'pl-2">Shipped during')
      app.replace("app/globals.css", "@layer base {", ".shipped { word-spacing: 3px; }\n\n@layer base {")
      app.replace("components/ui/badge.tsx", "text-info-foreground", "text-info-foreground dark:uppercase")
      app.replace("components/ui/skeleton.tsx", /return \((.*)\)\n\}/s, "return <div>$1</div>\n}")
      rmSync(join(app.root, "components/retired.tsx"))
      const isDev = project.name === "dev"
      if (!isDev) app.build({ VERCEL_ENV: "preview" })
      const server = await app.serve(isDev ? "dev" : "start", { VITRINE_WATCH: "0" })
      await use({ ...server, isDev, root: app.root })
      await server.stop()
    },
    { scope: "worker", timeout: 600_000 },
  ],
  baseURL: async ({ site }, use) => use(site.url),
})

export { expect }

/** A frame of the page, by its title, once its stage has shown something. */
export async function shown(page, title) {
  const frame = page.frameLocator(`iframe[title="${title}"]`)
  await expect(frame.locator("[data-vitrine-stage]")).toHaveAttribute("data-status", "shown")
  return frame
}

/** Opens a page of the docs, and waits until it takes input. */
export async function open(page, path) {
  await page.goto(`/-docs${path}`)
  await page.waitForFunction(() => {
    const title = document.querySelector("#vitrine h1")
    return title && Object.keys(title).some((key) => key.startsWith("__reactFiber"))
  })
  // The build time turns local once the sidebar has hydrated. Until then, a streamed copy of it may be there too.
  await page.waitForFunction(() => {
    const times = document.querySelectorAll(".v-sidebar time")
    return times.length === 1 && times[0].textContent.includes(":")
  })
  // React removes its hidden, streamed copy of a page a moment later. Until then a locator matches twice.
  await page.waitForFunction(() => !document.querySelector('div[hidden][id^="S:"]'))
}

export async function openComponent(page, slug, name, query = "") {
  await open(page, `/components/${slug}${query}`)
  return shown(page, `${name} preview`)
}

export const styleOf = (locator, property) =>
  locator.evaluate((element, name) => getComputedStyle(element)[name], property)
export const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText())
