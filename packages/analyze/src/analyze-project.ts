import type { Manifest, Preview, Project } from "@vitrine/manifest"
import { readComponents } from "./components/read-components.ts"
import { readPreviews } from "./previews/read-previews.ts"
import { openSource } from "./source/open-source.ts"
import { readTokens } from "./tokens/read-tokens.ts"
import { findSites } from "./usage/sites.ts"

export interface Analysis {
  manifest: Manifest
  /** The code behind the examples, for each component that can have a preview route. */
  previews: Preview[]
}

export async function analyzeProject(project: Project): Promise<Analysis> {
  const source = openSource(project)
  try {
    const { modes, theme, tokens, ...css } = await readTokens(
      project,
      source.stylesheetsOf(project.rootLayout),
    )
    const found = readComponents(project, source)
    const sites = findSites(source, found.families)
    const { components, previews, diagnostics } = readPreviews(project, source, found.families, sites)
    const manifest: Manifest = {
      version: 1,
      name: project.name,
      modes,
      theme,
      tokens,
      components,
      icons: found.icons,
      diagnostics: [...source.diagnostics, ...css.diagnostics, ...found.diagnostics, ...diagnostics],
    }
    return { manifest, previews }
  } finally {
    source.close()
  }
}
