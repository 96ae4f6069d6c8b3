import type { Health, Manifest, Preview, Project } from "@vitrine/manifest"
import { audit } from "./audit/audit.ts"
import { readComponents } from "./components/read-components.ts"
import { readPreviews } from "./previews/read-previews.ts"
import { openSource } from "./source/open-source.ts"
import { readTokens } from "./tokens/read-tokens.ts"
import { readStyles } from "./usage/app-styles.ts"
import { readComponentUsage, withTokenUsage } from "./usage/read-usage.ts"
import { findSites } from "./usage/sites.ts"
import { indexTokens } from "./usage/token-index.ts"

export interface Analysis {
  manifest: Manifest
  /** The code behind the examples, for each component that can have a preview route. */
  previews: Preview[]
  health: Health
}

export async function analyzeProject(project: Project): Promise<Analysis> {
  const source = openSource(project)
  try {
    const css = await readTokens(project, source.stylesheetsOf(project.rootLayout))
    const { families, icons, ...found } = readComponents(project, source)
    const sites = findSites(source, families)
    const { components, previews, diagnostics } = readPreviews(project, source, families, sites)

    const { modes, theme } = css
    const index = indexTokens(css.tokens, css.system)
    const app = {
      project,
      source,
      families,
      sites,
      index,
      styles: readStyles(project, source, css.files, index),
    }
    const usages = readComponentUsage(app)
    const tokens = withTokenUsage(css.tokens, usages, app)
    const manifest: Manifest = {
      version: 1,
      name: project.name,
      appVersion: project.version,
      modes,
      theme,
      tokens,
      components: components.map((component) => ({ ...component, usage: usages.get(component.slug) })),
      icons,
      diagnostics: [...source.diagnostics, ...css.diagnostics, ...found.diagnostics, ...diagnostics],
    }
    const isSetInDark = (variable: string) =>
      css.definitionOf(variable, "dark") !== css.definitionOf(variable, "default")
    return { manifest, previews, health: audit({ ...app, tokens, modes, isSetInDark }, project.config.audit) }
  } finally {
    source.close()
  }
}
