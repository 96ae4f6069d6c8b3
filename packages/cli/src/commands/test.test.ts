import { readFileSync } from "node:fs"
import { join } from "node:path"
import { analyzeCached, findProject } from "@vitrine/analyze"
import { expect, test } from "vitest"
import { vitrine } from "../../../../test/support/cli.ts"
import { writeFiles } from "../../../../test/support/files.ts"
import { commitAndBranch } from "../../../../test/support/git.ts"
import { synced } from "../../../../test/support/synced-app.ts"
import { tempApp } from "../../../../test/support/temp-app.ts"
import { findTests, nameOf } from "../test/find-tests.ts"
import { reachedTests } from "../test/reached-tests.ts"

const stories = (name) =>
  `import { fn } from "storybook/test"\nimport { ${name} } from "./${name.toLowerCase()}"
  export default { component: ${name}, args: { onPick: fn() } }\nexport const Basic = {}`

const APP = {
  "lib/price.ts": "export const price = 3",
  "lib/unused.ts": "export const unused = 1",
  "lib/stock.ts": "export const stock = 1",
  "app/api/stock/route.ts": `import { stock } from "@/lib/stock"\nexport const GET = () => Response.json(stock)`,
  "ui/chip.tsx": `import { price } from "../lib/price"\nexport const Chip = () => <i>{price}</i>`,
  "ui/chip.stories.tsx": stories("Chip"),
  "ui/tag.tsx": "export const Tag = () => <b />",
  "ui/tag.stories.tsx": stories("Tag"),
}

test("an app with no tests fails, unless that is allowed", () => {
  const root = synced()
  expect(vitrine(root, "test")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("No tests found"),
  })
  expect(vitrine(root, "test", "--pass-with-no-tests", "--json")).toMatchObject({
    status: 0,
    json: { tests: [] },
  })
})

test("a mistyped flag is refused, a branch that reaches no test passes, and one that breaks a tested component fails", () => {
  const root = synced(APP)
  expect(vitrine(root, "test", "--only", "chip/basci")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Did you mean chip/basic?"),
  })
  expect(vitrine(root, "test", "--timeout", "soon").status).toBe(2)

  commitAndBranch(root)
  writeFiles(root, { "lib/unused.ts": "export const unused = 2" })
  expect(vitrine(root, "test", "--changed")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("reach none of the 2 tests"),
  })

  writeFiles(root, { "lib/price.ts": "export const cost = 3" })
  const { status, json } = vitrine(
    root,
    "test",
    "--changed",
    "--json",
    "--junit",
    join(root, "out/junit.xml"),
  )
  expect([status, json.tests, json.unsupported]).toEqual([1, [], []])
  expect(json.errors).toMatchObject([
    { file: "ui/chip.stories.tsx", message: expect.stringMatching(/ui\/chip.tsx:1.*does not export price/) },
  ])
  expect(readFileSync(join(root, "out/junit.xml"), "utf8")).toContain('tests="1" failures="0" errors="1"')
})

test("an edit reaches the tests that import it, or all of them if it is around every preview", async () => {
  const project = await findProject(tempApp(APP))
  const analyzed = await analyzeCached(project)
  const reachedBy = (file) =>
    reachedTests(project, analyzed, findTests(analyzed.analysis, undefined), [file]).map(nameOf)
  expect(reachedBy("lib/price.ts")).toEqual(["chip/basic"])
  expect(reachedBy("ui/tag.stories.tsx")).toEqual(["tag/basic"])
  expect(reachedBy("lib/unused.ts")).toEqual([])
  for (const file of [
    "app/layout.tsx",
    "app/globals.css",
    "lib/stock.ts",
    "package.json",
    ".storybook/preview.ts",
  ])
    expect(reachedBy(file), file).toEqual(["chip/basic", "tag/basic"])
})
