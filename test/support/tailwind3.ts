import { mkdirSync, symlinkSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"

export const DIRECTIVES = "@tailwind base;\n@tailwind components;\n@tailwind utilities;\n"

/** Makes the real Tailwind 3 this app's `tailwindcss`. The repository has it under an alias. */
export function installTailwind3(root) {
  const installed = fileURLToPath(new URL("../../node_modules/tailwindcss-3", import.meta.url))
  mkdirSync(join(root, "node_modules"), { recursive: true })
  symlinkSync(installed, join(root, "node_modules/tailwindcss"), "junction")
  return root
}
