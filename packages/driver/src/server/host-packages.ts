import { findPackage } from "@vitrine/analyze"
import { type Manifest, type Project, VitrineError } from "@vitrine/manifest"
import { packageCommands } from "@vitrine/sync/package-commands"

/** The packages that the standalone host needs, and that the project does not have. */
export function missingPackages({ root }: Project, { theme }: Manifest): string[] {
  const next = findPackage(root, "next")
  const hasTailwind4 = theme.reader === "tailwind" && !theme.tailwind3
  const needed = {
    "next-vitrine": root,
    next: root,
    react: next ?? root,
    "react-dom": next ?? root,
    // pnpm may have it only for a shared config, from which Next finds it too.
    ...(hasTailwind4 && {
      "@tailwindcss/postcss": findPackage(root, "@tailwindcss/postcss") ? root : (next ?? root),
    }),
  }
  return Object.entries(needed).flatMap(([name, from]) => (findPackage(from, name) ? [] : name))
}

export async function checkHostPackages(project: Project, manifest: Manifest): Promise<void> {
  const missing = missingPackages(project, manifest)
  if (missing.length === 0) return
  const { add } = await packageCommands(project.root)
  throw new VitrineError(
    `The standalone docs run on the project's own Next, and ${project.root} lacks ${missing.join(", ")}.\n  Install its dependencies, or run: ${add(...missing)}`,
  )
}
