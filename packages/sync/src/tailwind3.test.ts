import { createRequire } from "node:module"
import { join } from "node:path"
import { findProject } from "@vitrine/analyze"
import { chooseSettings } from "@vitrine/install"
import { buildSync } from "esbuild"
import postcss from "postcss"
import { expect, test } from "vitest"
import { DOCS } from "../../../test/support/synced-app.ts"
import { CONTENT, tailwind3App } from "../../../test/support/tailwind3-app.ts"
import { sync } from "./sync.ts"

test("Tailwind 3 finds no token's class in the docs' files, and their data still loads", async () => {
  // Enough components for their list to be split into modules.
  const chips = Array.from({ length: 60 }, (_, at) => [
    `ui/chip-${at}.tsx`,
    `export const Chip${at} = () => <i className="p-4" />`,
  ])
  const root = tailwind3App({
    "tailwind.config.js": `module.exports = { ${CONTENT} }`,
    ...Object.fromEntries(chips),
  })
  const require = createRequire(join(root, "package.json"))
  async function utilities() {
    const plugin = require("tailwindcss")({ content: [join(root, "{app,ui}/**/*.{ts,tsx}")] })
    return (await postcss(plugin).process("@tailwind utilities;", { from: undefined })).css
  }
  await sync(await findProject(root), chooseSettings(undefined, {}))
  // A plain word in the docs' code, such as "outline", is still taken for a class.
  expect((await utilities()).match(/^\.\S+-\S+/gm)).toEqual([".p-4"])

  const outfile = join(root, "site.cjs")
  buildSync({ entryPoints: [join(root, DOCS, "_live/site.ts")], bundle: true, platform: "node", outfile })
  expect(require(outfile).site.manifest.components).toHaveLength(60)
})

test("Tailwind 3 compiles the stage's stylesheet, as it does under webpack", async () => {
  const require = createRequire(import.meta.url)
  const css = buildSync({ entryPoints: [require.resolve("../../runtime/src/stage/stage.css")], write: false })
  const compiled = await postcss(require("tailwindcss-3")({ content: [{ raw: "flex" }] })).process(
    css.outputFiles[0].text,
    { from: undefined },
  )
  expect(compiled.css).toContain("focus-visible")
})
