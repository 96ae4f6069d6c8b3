import { cpSync, existsSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { expect } from "@playwright/test"
import { readFiles } from "./files.ts"
import { repository } from "./install-package.ts"

/** Checks that nothing of Vitrine's is left, and installs just the packages that eject names, with their dependencies. */
export function finishEject({ root }, packages) {
  const isTied = (text) =>
    /design-system-docs-route |(from|import|require)[ (]["']next-vitrine/.test(text) || text.includes(root)
  const tied = Object.entries(readFiles(root)).filter(([, text]) => isTied(text))
  expect(tied.map(([path]) => path)).toEqual([])

  const names = new Set(Object.keys(packages))
  for (const name of names) {
    const folder = join(repository, "node_modules", name)
    cpSync(folder, join(root, "node_modules", name), { recursive: true })
    const { dependencies = {} } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"))
    for (const needed of Object.keys(dependencies))
      if (!existsSync(join(folder, "node_modules", needed))) names.add(needed)
  }
}
