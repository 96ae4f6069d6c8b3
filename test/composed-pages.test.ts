import { spawnSync } from "node:child_process"
import { fileURLToPath } from "node:url"
import { expect, test } from "vitest"
import { analyzeCached, findProject } from "../packages/analyze/src/index.ts"
import { catalogOf } from "../packages/screen/src/catalog.ts"
import { checkScreen } from "../packages/screen/src/check.ts"
import { bestExample } from "../packages/screen/src/example.ts"
import { pageCode } from "../packages/screen/src/page.ts"
import { parseScreen } from "../packages/screen/src/parse.ts"
import { partParentsOf } from "../packages/screen/src/part-parents.ts"
import { printScreen } from "../packages/screen/src/print.ts"
import { addNear } from "../packages/ui/src/compose/model/fitting.ts"
import { insertionOf, unavailableReason, unusableReason } from "../packages/ui/src/compose/model/offers.ts"
import { withCells } from "../packages/ui/src/compose/model/table-rows.ts"
import { readFiles, writeFiles } from "./support/files.ts"
import { tempFolder } from "./support/temp-app.ts"

const repository = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url))

test("each component of the example, with each of its parts added, gives a page with no fault that compiles", async () => {
  const sources = Object.entries(readFiles(repository("example"))).filter(
    ([path]) => !/^\.|\(design-system\)/.test(path),
  )
  const root = tempFolder({
    ...Object.fromEntries(sources.map(([path, text]) => [path, Buffer.from(text, "latin1")])),
    "components/saver.tsx": `"use client"
      export const Saver = (props: { onSave: () => Promise<void>; isTaken: (name: string) => boolean }) => <b onClick={props.onSave} />`,
    "tsconfig.pages.json": JSON.stringify({
      extends: "./tsconfig.json",
      compilerOptions: { incremental: false },
      include: ["composed"],
    }),
  })
  const { manifest } = (await analyzeCached(await findProject(root))).analysis
  const catalog = catalogOf(manifest)
  const parents = partParentsOf(manifest.components, catalog)
  const offers = manifest.components.map((component) => {
    const jsx = bestExample(component, catalog)
    return { slug: component.slug, jsx, refusal: unusableReason(component, jsx) }
  })

  const faults = []
  for (const { slug } of offers) {
    const family = catalog.entries.filter((entry) => entry.slug === slug)
    if (unavailableReason(family[0], offers)) continue
    let nodes = []
    for (const entry of family) {
      const added = parseScreen(insertionOf(entry, catalog, offers)).nodes
      nodes = withCells(catalog, addNear({ nodes, selected: [0] }, { catalog, parents, added })).nodes
    }
    faults.push(...checkScreen(printScreen(nodes), catalog).faults.map(({ message }) => message))
    writeFiles(root, { [`composed/${slug}.tsx`]: pageCode(nodes, catalog) })
  }
  expect(faults).toEqual([])
  expect(Object.keys(readFiles(`${root}/composed`))).toEqual(
    expect.arrayContaining(["table.tsx", "card.tsx", "saver.tsx"]),
  )
  const tsc = [repository("node_modules/typescript/bin/tsc"), "-p", "tsconfig.pages.json"]
  expect(spawnSync(process.execPath, tsc, { cwd: root, encoding: "utf8" })).toMatchObject({
    status: 0,
    stdout: "",
  })
})
