import { createRequire } from "node:module"
import { join } from "node:path"
import postcss from "postcss"
import { expect, test } from "vitest"
import { vitrine } from "../../../../test/support/cli.ts"
import { writeFiles } from "../../../../test/support/files.ts"
import { LIBRARY } from "../../../../test/support/library.ts"
import { DIRECTIVES, installTailwind3 } from "../../../../test/support/tailwind3.ts"
import { tempFolder } from "../../../../test/support/temp-app.ts"

test("the host's Tailwind 3 config finds the project's classes, though its path has brackets", async () => {
  const root = installTailwind3(
    writeFiles(join(tempFolder({}), "ui (old)"), {
      ...LIBRARY,
      "src/styles.css": DIRECTIVES,
      "tailwind.config.cjs": `module.exports = { content: ["./extra/*.html", "!./extra/draft.html"] }`,
      "extra/page.html": `<p class="underline">`,
      "extra/draft.html": `<p class="uppercase">`,
    }),
  )
  expect(vitrine(root, "sync").status).toBe(0)

  const tailwind = createRequire(import.meta.url)("tailwindcss-3")
  const config = join(root, ".vitrine/cache/host/dev/tailwind.config.ts")
  const { css } = await postcss(tailwind({ config })).process("@tailwind utilities", { from: undefined })
  expect(css.match(/\.(bg-black|underline|uppercase)\b/g)).toEqual([".bg-black", ".underline"])
})
