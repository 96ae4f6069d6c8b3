import { analyzeCached, findProject } from "@vitrine/analyze"
import { expect, test } from "vitest"
import { tempApp } from "../../../../test/support/temp-app.ts"
import { findLeftOut } from "./left-out.ts"

test("a story that cannot run is skipped, and one that its file only exports again is not", async () => {
  const root = tempApp({
    "ui/chip.tsx": "export const Chip = (props: { wide?: boolean }) => <i />",
    "ui/shared.ts": "export const Wide = { args: { wide: true } }",
    "ui/chip.stories.tsx": `import { Chip } from "./chip"
      export default { component: Chip }
      export { Wide } from "./shared"
      export const Lazy = { loaders: [() => import("./shared")] }`,
  })
  const { analysis } = await analyzeCached(await findProject(root))
  expect(analysis.manifest.components[0].examples.map(({ title }) => title)).toContain("Wide")
  expect(findLeftOut(analysis, undefined).skipped).toEqual([{ file: "ui/chip.stories.tsx", title: "Lazy" }])
})
