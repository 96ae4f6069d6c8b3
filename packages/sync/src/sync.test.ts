import { execFileSync } from "node:child_process"
import { existsSync, readFileSync, rmSync } from "node:fs"
import { join } from "node:path"
import { analyzeCached, findProject } from "@vitrine/analyze"
import { chooseSettings } from "@vitrine/install"
import { SHELL_DATA_FILE } from "@vitrine/manifest"
import { createJiti } from "jiti"
import { expect, onTestFinished, test, vi } from "vitest"
import { writeFiles } from "../../../test/support/files.ts"
import { tempApp } from "../../../test/support/temp-app.ts"
import { sync } from "./sync.ts"

const DOCS = "app/(design-system)/-docs"
const chip = (props) => ({ "ui/chip.tsx": `export const Chip = (props: { ${props} }) => <b />` })
const settings = chooseSettings(undefined, {})

test("a cached sync writes what a cold one would, and restores deleted files", async () => {
  const root = tempApp({ ...chip("wide?: boolean"), "ui/tile.tsx": "export const Tile = () => <i />" })
  const project = await findProject(root)
  let last = await sync(project, settings)
  async function again() {
    const cache = await analyzeCached(project, { earlier: last.cache })
    last = await sync(project, settings, { cache, held: last.syncCache })
    const cold = { cache: await analyzeCached(project, { earlier: "none" }), dryRun: true }
    rmSync(join(root, ".vitrine/cache/sync"), { force: true })
    expect((await sync(project, settings, cold)).plan.changes).toEqual([])
    return last.plan.changes.map(({ path }) => path)
  }

  const { written } = last.syncCache
  expect(await again()).toEqual([])
  // Nothing was generated, or the record would be a new one.
  expect(last.plan.written).toBe(written)

  const tile = last.cache.analysis.manifest.components[1]
  writeFiles(root, chip(`tone: "a" | "b"`))
  expect(await again()).toContain(`${DOCS}/_vitrine/component-map/chip.txt`)
  expect(last.cache.analysis.manifest.components[1]).toBe(tile)

  rmSync(join(root, DOCS, "preview/tile/component.ts"))
  expect(await again()).toContain(`${DOCS}/preview/tile/component.ts`)
})

test("an edit in a large app rewrites only its own module of data, and `trustsWritten` leaves the other files unchecked", async () => {
  const tiles = Array.from({ length: 105 }, (_, n) => `export const Tile${n + 100}x = () => <i />`)
  const root = tempApp({
    ...Object.fromEntries(tiles.map((text, n) => [`ui/tile-${n + 100}x.tsx`, text])),
    "ui/zip.tsx": "export const Zip = () => <b />",
  })
  const project = await findProject(root)
  let last = await sync(project, settings)
  async function again(options) {
    const cache = await analyzeCached(project, { earlier: last.cache })
    last = await sync(project, settings, { cache, held: last.syncCache, ...options })
    return last.plan.changes.map(({ path }) => path.slice(DOCS.length + 1))
  }

  const lost = "preview/zip/component.ts"
  rmSync(join(root, DOCS, lost))
  writeFiles(root, { "ui/zip.tsx": "export const Zip = (props: { open?: boolean }) => <b />" })
  const changed = await again({ trustsWritten: true })
  const modules = (paths) => paths.filter((path) => path.startsWith("_live/components"))
  expect(modules(changed)).toEqual([expect.stringMatching(/^_live\/components-\d\.ts$/)])
  expect(changed).not.toContain(lost)
  expect(await again()).toContain(lost)

  // A component that joins the head of the list moves no other into a different module.
  writeFiles(root, { "ui/anchor.tsx": "export const Anchor = () => <u />" })
  expect(modules(await again())).toEqual(["_live/components.ts"])

  const { docs } = await createJiti(import.meta.url).import(join(root, DOCS, "_live/components.ts"))
  expect(docs.manifest.components).toEqual(JSON.parse(JSON.stringify(last.manifest.components)))

  // The shell shows what a build does, and a sync that finds nothing changed puts its data back.
  const { site } = await createJiti(import.meta.url).import(join(root, DOCS, "_live/site.ts"))
  const shellData = () => JSON.parse(readFileSync(join(root, SHELL_DATA_FILE), "utf8"))
  expect(shellData()).toEqual({ version: 1, docs: site })
  rmSync(join(root, SHELL_DATA_FILE))
  expect(await again()).toEqual([])
  expect(shellData().docs).toEqual(site)
})

test("git is asked for the baseline again only when a commit or a branch has changed", async () => {
  onTestFinished(vi.unstubAllEnvs)
  for (const name of ["CI", "GITHUB_BASE_REF", "VITRINE_BASE"]) vi.stubEnv(name, "")
  const root = tempApp(chip("wide?: boolean"))
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=A", "-c", "user.email=a@example.com", ...args], { cwd: root })
  const commit = (subject) => [git("add", "-A"), git("commit", "-qm", subject)]
  async function outline() {
    await sync(await findProject(root), settings)
    return readFileSync(join(root, DOCS, "_live/outline.ts"), "utf8")
  }
  git("init", "-qb", "main")
  await outline()
  commit("First subject")
  expect(await outline()).toContain("First subject")

  const { PATH } = process.env
  vi.stubEnv("PATH", "")
  writeFiles(root, chip("tall?: boolean"))
  expect(await outline()).toContain("Chip.tall")

  vi.stubEnv("PATH", PATH)
  commit("Second subject")
  const after = await outline()
  expect(after).toContain("Second subject")
  expect(after).not.toContain("Chip.tall")
})

test("a batch's route is git-ignored, and leaves out a component whose preview page is taken over", async () => {
  const component = (name) => [`ui/${name.toLowerCase()}.tsx`, `export const ${name} = () => <i />`]
  const root = tempApp(Object.fromEntries(["Ant", "Bee", "Cow"].map(component)))
  const project = await findProject(root)
  const members = () => readFileSync(join(root, DOCS, "_live/batch-1.tsx"), "utf8").match(/(?<=^ {2}")\w+/gm)
  const { plan } = await sync(project, settings)
  expect(plan.changes.find(({ path }) => path.includes("/preview/-batch-1/")).live).toBe(true)
  expect(readFileSync(join(root, DOCS, ".gitignore"), "utf8")).toContain("/preview/-batch-*/")
  expect(members()).toEqual(["ant", "bee", "cow"])

  writeFiles(root, { [`${DOCS}/preview/bee/page.design-system.tsx`]: "export default () => <p>Mine</p>" })
  await sync(project, settings)
  expect(members()).toEqual(["ant", "cow"])
})

test("the tests' route is git-ignored, holds only the tests, and goes with the last of them", async () => {
  const root = tempApp({
    "ui/ant.tsx": "export const Ant = () => <i />",
    "ui/bee.tsx": "export const Bee = () => <i />",
    "ui/bee.stories.tsx": `import { Bee } from "./bee"
      export default { component: Bee }
      export const Wrapped = { decorators: [(Story) => <p><Story /></p>] }
      export const Untested = { tags: ["!test"] }`,
  })
  const read = (path) => readFileSync(join(root, DOCS, path), "utf8")
  const { plan } = await sync(await findProject(root), settings)
  const route = plan.changes.filter(({ path }) => path.includes("/preview/-tests/"))
  expect(route.map(({ live }) => live)).toEqual([true, true])
  expect(read("preview/-tests/.gitignore")).toMatch(/^\*$/m)
  expect(read("_live/tests.tsx").match(/examples\/[\w/]+/g)).toEqual(["examples/bee/wrapped"])
  expect(read("_live/examples/bee/wrapped.tsx")).toMatch(/^"use no memo"\n\nimport /m)

  rmSync(join(root, "ui/bee.stories.tsx"))
  await sync(await findProject(root), settings)
  expect(existsSync(join(root, DOCS, "preview/-tests"))).toBe(false)
})
