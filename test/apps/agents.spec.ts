import { expect, test } from "@playwright/test"
import { MISTAKES } from "../agents/cases.ts"
import { reportOf } from "../agents/report-of.ts"
import { commitAndBranch } from "../support/git.ts"
import { connectMcp } from "../support/mcp-client.ts"
import { smallApp, WITH_SOURCE_MAPS } from "../support/next-app.ts"

const CHIP = `const tones = {
  calm: "bg-moss text-white",
  loud: "bg-black text-white",
}
export const Chip = ({ tone = "calm", label }: { tone?: "calm" | "loud"; label: string }) => (
  <button type="button" className={\`px-3 \${tones[tone]}\`}>{label}</button>
)`

const APP = {
  ...WITH_SOURCE_MAPS,
  "app/globals.css": `@import "tailwindcss";\n@theme { --color-moss: #4a6b2f; }`,
  "ui/chip.tsx": CHIP,
  "ui/chip.examples.tsx": `import { expect } from "next-vitrine/test"
    import { Chip } from "./chip"
    export const Padded = () => <Chip label="Go" />
    Padded.play = ({ canvas }) => expect(getComputedStyle(canvas.getByRole("button")).paddingLeft).toBe("12px")`,
  "ui/search.tsx": `import { Chip } from "./chip"\nexport const Search = () => <p><input /><Chip label="Find" /></p>`,
  "vitrine.config.ts": `export default { signIn: "sign-in.mjs" }`,
  "sign-in.mjs": `export default ({ page, url }) => page.context().addCookies([{ name: "user", value: "Ada", url }])`,
  "app/desk/page.tsx": `import { cookies } from "next/headers"
    export default async () => <h1>Desk of {(await cookies()).get("user")?.value}</h1>`,
}

const sizeOf = (png) => [png.readUInt32BE(16), png.readUInt32BE(20)]

// test/agents has the slower cases.
test("an agent renders, inspects and checks its work, and nothing outlives its client", async () => {
  const app = smallApp(APP)
  app.vitrine("sync")
  commitAndBranch(app.root)
  const { client, call } = await connectMcp(app.cli(), app.root)
  let link = ""
  try {
    const chip = await call("render", { component: "Chip", props: { label: "Save" }, picture: true })
    expect(chip).toMatchObject({
      status: "shown",
      errors: [],
      flaws: [],
      violations: [],
      outside: [],
      tree: '- button "Save"',
    })
    expect(Math.max(...sizeOf(chip.pictures[0]))).toBeLessThan(120)
    link = chip.link
    expect(link).toMatch(/\/-docs\/components\/chip\?label=Save$/)

    const inspected = await call("inspect", { component: "Search", selector: 'button "Find"' })
    expect(inspected).toMatchObject({
      component: "Chip",
      source: "ui/chip.tsx:6",
      within: ["Search ui/search.tsx:2"],
    })
    expect(inspected.styles).toContain("Background: #4a6b2f; bg-moss at ui/chip.tsx:2; --color-moss")

    const desk = await call("render", { path: "/desk?tab=1" })
    expect([desk.tree, desk.pictures]).toEqual(['- heading "Desk of Ada" [level=1]', undefined])

    // No file of the app has these classes.
    const wide = await call("render", {
      jsx: `<div className="w-128 bg-[#4a6b2f]"><Chip label="Go" /></div>`,
      width: 375,
    })
    expect(wide.flaws).toEqual([
      expect.stringMatching(/overflows the width of 375 px by 137 px, from <div class="w-128/),
    ])
    expect(wide.outside).toEqual([expect.stringContaining("bg-moss has that value")])

    for (const name of ["an image with no alt", "a state that is set on every render"])
      expect(await reportOf(app, call, MISTAKES[name])).toContainEqual(
        expect.stringMatching(MISTAKES[name].cause),
      )

    app.replace("ui/chip.tsx", "px-3", "px-[13px]")
    app.write({ "app/till/page.tsx": `export default function Till(): never { throw new Error("No till") }` })
    const changes = await call("check_changes")
    expect.soft(changes.previews).toMatchObject([
      { name: "Chip", flaws: [expect.stringContaining("a play function that fails")] },
      { name: "Trial", message: expect.stringContaining("Too many re-renders") },
      { name: "/till", message: expect.stringContaining("No till") },
    ])
    expect
      .soft(changes.tests)
      .toEqual([
        { name: "chip/padded", at: "ui/chip.examples.tsx:4", message: expect.stringContaining("13px") },
      ])
    // Search's input had no label before either.
    expect.soft(changes.violations).toEqual([])
    expect.soft(changes.drift).toEqual([expect.stringMatching(/^ui\/chip\.tsx:6 px-\[13px\]/)])
    expect.soft(changes.looks).toContainEqual({
      name: "Chip",
      status: "changed",
      causes: [expect.stringContaining("13px")],
    })
    expect.soft(changes.link).toMatch(/\/-docs\/changes$/)

    // The command finds the server that is running.
    const { status, stdout } = app.tryVitrine("render", "Search", "--json")
    expect([status, JSON.parse(stdout).violations[0].rule]).toEqual([1, "label"])
    expect(new URL(JSON.parse(stdout).link).port).toBe(new URL(link).port)
  } finally {
    await client.close()
  }
  await expect
    .poll(() =>
      fetch(link).then(
        () => "up",
        () => "down",
      ),
    )
    .toBe("down")
})
