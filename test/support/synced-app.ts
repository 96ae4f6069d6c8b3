import { vitrine } from "./cli.ts"
import { readFiles } from "./files.ts"
import { tempApp } from "./temp-app.ts"

export const DOCS = "app/(design-system)/-docs"
export const CHIP = { "ui/chip.tsx": "export const Chip = (props: { wide?: boolean }) => <i />" }
export const committed = (root) =>
  Object.fromEntries(Object.entries(readFiles(root)).filter(([path]) => !/\/_live\/|\/cache\//.test(path)))

export function synced(files = CHIP, ...flags) {
  const root = tempApp(files)
  const { status, stderr } = vitrine(root, "sync", ...flags)
  if (status !== 0) throw new Error(stderr)
  return root
}
