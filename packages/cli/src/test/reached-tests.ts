import { posix } from "node:path"
import type { Cached } from "@vitrine/analyze"
import { withSource } from "@vitrine/analyze/imports"
import type { Project } from "@vitrine/manifest"
import type { Test } from "./find-tests.ts"

/** No import leads to these, and any test may depend on them. */
const AFFECTS_ALL = [
  /(^|\/)(package(-lock)?\.json|(pnpm-lock|pnpm-workspace)\.yaml|yarn\.lock|bun\.lockb?)$/,
  /(^|\/)((next|vitrine|postcss|tailwind)\.config\.\w+|[jt]sconfig.*\.json|\.env.*)$/,
  /(?<!\.module)\.(css|scss|sass)$/,
  /^\.vitrine\/recordings\//,
]

/** The tests that import one of these files, however indirectly, or that run inside something which does. */
export function reachedTests(project: Project, analyzed: Cached, tests: Test[], edited: string[]): Test[] {
  if (edited.some((file) => AFFECTS_ALL.some((pattern) => pattern.test(file)))) return tests
  return withSource(project, analyzed, (source) => {
    function reaches(starts: (string | undefined)[]): boolean {
      const files = new Set(starts.filter((file) => file !== undefined).map(posix.normalize))
      for (const file of files) {
        if (edited.includes(file)) return true
        if (!/\.[cm]?[jt]sx?$/.test(file)) continue
        for (const { target } of source.importsOf(file)) if ("file" in target) files.add(target.file)
      }
      return false
    }
    // A preview's GET requests reach the app's own route handlers.
    const handlers = source.files.filter((file) => /(^|\/)route\.[jt]sx?$|(^|\/)pages\/api\//.test(file))
    const { wrapper, signIn } = project.config
    if (reaches([project.rootLayout, project.proxy, wrapper, signIn, ...handlers])) return tests

    const isPreviewReached = reaches(
      ["tsx", "ts", "jsx", "js", "mjs"].map((end) => `.storybook/preview.${end}`),
    )
    return tests.filter(({ component, example }) => {
      const { modules = [] } = analyzed.analysis.previews.find(({ slug }) => slug === component.slug) ?? {}
      const { imports = [] } = modules.find(({ id }) => id === example.id) ?? {}
      const imported = imports.map(({ from }) => ("file" in from ? from.file : undefined))
      return (
        (isPreviewReached && example.source === "story") ||
        reaches([component.file, example.file, ...imported])
      )
    })
  })
}
