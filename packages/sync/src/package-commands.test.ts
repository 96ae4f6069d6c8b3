import { join } from "node:path"
import { expect, test } from "vitest"
import { tempFolder } from "../../../test/support/temp-app.ts"
import { packageCommands } from "./package-commands.ts"

const LISTED = JSON.stringify({ devDependencies: { "next-vitrine": "*" } })

test.each([
  ["the app", { "web/package.json": LISTED }, "pnpm remove next-vitrine"],
  ["the root", { "package.json": LISTED }, "cd .. && pnpm remove next-vitrine"],
])(
  "at a monorepo's root, each command goes to its folder, where %s lists the package",
  async (_, files, last) => {
    const top = tempFolder({ "pnpm-lock.yaml": "", "package.json": "{}", "web/package.json": "{}", ...files })
    const { add, remove } = await packageCommands(join(top, "web"), top)
    expect([add("culori"), remove("next-vitrine")]).toEqual(["cd web && pnpm add -D culori", last])
  },
)
