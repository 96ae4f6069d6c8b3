// The docs' routes import a few private modules of Next's. If a release moves one, those routes do not
// compile, and under Turbopack neither does any route of the app. So every sync checks them first.
import { createRequire } from "node:module"
import { dirname, join, sep } from "node:path"
import type { Diagnostic } from "@vitrine/manifest"

/** What `packages/runtime/src/adapters` imports, with the exports that it cannot do without. */
export const PRIVATE_MODULES = {
  "next/dist/shared/lib/app-router-context.shared-runtime": ["AppRouterContext", "LayoutRouterContext"],
  "next/dist/shared/lib/head-manager-context.shared-runtime": ["HeadManagerContext"],
  "next/dist/shared/lib/hooks-client-context.shared-runtime": [
    "PathnameContext",
    "PathParamsContext",
    "SearchParamsContext",
  ],
  "next/dist/shared/lib/router-context.shared-runtime": ["RouterContext"],
}

/** An error if the docs cannot run on the app's Next. It is never cached, since Next may be upgraded at any time. */
export function checkNextModules(root: string): Diagnostic | undefined {
  const appRequire = createRequire(join(root, "package.json"))
  const packageJson = resolved(appRequire, "next/package.json")
  // Sync also runs before the app's dependencies are installed.
  if (!packageJson) return undefined
  // Node goes on to a parent folder's node_modules, where a monorepo may have another version of Next.
  const isInAppsNext = (id: string) => resolved(appRequire, id)?.startsWith(dirname(packageJson) + sep)
  const missing = Object.entries(PRIVATE_MODULES).flatMap(([id, names]) =>
    isInAppsNext(id) ? missingExports(appRequire, id, names) : id,
  )
  if (missing.length === 0) return undefined
  const { version }: { version: string } = appRequire(packageJson)
  return {
    severity: "error",
    code: "unsupported-next",
    message: `Next ${version} lacks ${missing.join(" and ")}, so the docs cannot run on it. The app is not affected.\n  Upgrade next-vitrine, or go back to an earlier Next.`,
  }
}

function resolved(appRequire: NodeJS.Require, id: string): string | undefined {
  try {
    return appRequire.resolve(id)
  } catch {
    return undefined
  }
}

function missingExports(appRequire: NodeJS.Require, id: string, names: string[]): string[] {
  try {
    const exported = appRequire(id)
    return names.filter((name) => !(name in exported)).map((name) => `the export ${name} of ${id}`)
  } catch {
    // The bundler may still load what Node cannot, since it supplies a React of its own.
    return []
  }
}
