import {
  type GuidelineBodies,
  type GuidelineImages,
  type Health,
  type HostSource,
  type Manifest,
  type Preview,
  type Project,
  RECORDINGS_FOLDER,
  type RecordedResponse,
} from "@vitrine/manifest"
import { audit } from "./audit/audit.ts"
import { readLibraryIcons } from "./components/listing/library-icons.ts"
import { readComponents } from "./components/listing/read-components.ts"
import { withRenderedHtml } from "./components/listing/rendered-html.ts"
import { withPulledAt } from "./components/pulled-at.ts"
import type { AppFiles } from "./files/app-files.ts"
import { ABSENT } from "./files/hashes.ts"
import { findGuidelines } from "./guidelines/find-guidelines.ts"
import { borrowedNotice } from "./host/borrowed-styles.ts"
import { readHostSource } from "./host/read-host.ts"
import { isBorrowed, pageStylesheets } from "./host/stylesheets.ts"
import { readPreviews } from "./previews/read-previews.ts"
import { withNeverDraws } from "./previews/renders-nothing.ts"
import { pagePatterns } from "./previews/routes/app-pages.ts"
import { withRoutes } from "./previews/routes/choose-routes.ts"
import { readTestFiles, type TestFile } from "./previews/stories/test-files.ts"
import type { Compiler } from "./source/compiler.ts"
import { openSource } from "./source/open-source.ts"
import { readCachedTokens } from "./tokens/cached-tokens.ts"
import { withConfiguredRoles } from "./tokens/configured-roles.ts"
import { readStyles } from "./usage/app-styles.ts"
import { joinLinks } from "./usage/links.ts"
import { readPageTokens } from "./usage/page-tokens.ts"
import { type AppFacts, readComponentUsage, withScreenUsage, withTokenUsage } from "./usage/read-usage.ts"
import { joinRoutes } from "./usage/routes.ts"
import { joinSites, openSites } from "./usage/sites.ts"
import { readTokenUses } from "./usage/token-uses.ts"

export interface Analysis {
  manifest: Manifest
  /** The examples' code, for each component that can have a preview route. */
  previews: Preview[]
  testFiles: TestFile[]
  health: Health
  /** The names of the tokens that every preview inherits from the page. */
  pageTokens: string[]
  bodies?: GuidelineBodies
  images?: GuidelineImages
  /** The recorded responses for the root layout of every example that has none of its own. */
  layoutResponses?: RecordedResponse[]
  host: HostSource
}

/** Each step computes only the results that are not already cached in `files.results`. */
export async function analyzeProject(
  project: Project,
  files: AppFiles,
  compiler: Compiler,
): Promise<Analysis> {
  const source = openSource(project, files, compiler)
  // These steps need no types, so they run while the compiler builds its program and resolves props.
  const css = await readCachedTokens(project, files, () => pageStylesheets(project, source, files))
  source.warmUp()
  const styles = readStyles(files, source, css)
  const tokenUses = readTokenUses(source, styles)
  const links = joinLinks(source)
  const routes = joinRoutes(project, source, links)

  const found = readComponents(project, source)
  const sites = joinSites(source, found)
  const examples = readPreviews(project, source, found, openSites(source, found, sites), links)

  const app: AppFacts = { project, source, families: found.families, sites, links, routes, styles, tokenUses }
  const usages = readComponentUsage(app)
  const screens = withScreenUsage(app, examples.screens)
  const configured = withConfiguredRoles(withTokenUsage(css.markedTokens(), usages, app), project.config)
  const [modes, tokens] = [css.modes(), configured.tokens]
  const manifest: Manifest = {
    version: 1,
    name: project.name,
    appVersion: project.version,
    modes,
    theme: css.theme,
    tokens,
    components: withPulledAt(
      files,
      withNeverDraws(app, withRenderedHtml(source, found, examples.components)),
    ).map((component) => ({
      ...component,
      usage: usages.get(component.slug),
    })),
    icons: found.icons,
    libraryIcons: readLibraryIcons(project, source, found.icons),
    pages: pagePatterns(project, routes),
    screens: screens.length > 0 ? screens : undefined,
    appDir: project.appDir,
    diagnostics: [source, css, styles, found, examples, configured].flatMap(({ diagnostics }) => diagnostics),
  }
  const previews = withRoutes(app, examples.previews, screens)
  // Imported late, so that an app without recordings does not load their validator.
  const recorded =
    files.hashOf(`./${RECORDINGS_FOLDER}`) === ABSENT
      ? undefined
      : (await import("./recordings/with-recordings.ts")).withRecordings(
          { project, files, source },
          manifest.components,
          previews,
        )
  manifest.components = recorded?.components ?? manifest.components
  manifest.diagnostics.push(...(recorded?.diagnostics ?? []))
  const written = findGuidelines(project, files, manifest.components)
  // Imported late, so that an app without guidelines does not load the Markdown parser.
  const guidelines =
    written.length > 0
      ? (await import("./guidelines/read-guidelines.ts")).readGuidelines(written, files, manifest)
      : undefined
  manifest.guidelines = guidelines?.list
  manifest.diagnostics.push(...(guidelines?.diagnostics ?? []))
  const isSetInDark = (variable: string) => css.setInDark.includes(variable)
  const host = readHostSource(project, source, files, css.theme.entry)
  // A library has no root layout that could have imported its stylesheet.
  if (project.standalone === "library")
    manifest.diagnostics = manifest.diagnostics.filter(({ code }) => code !== "css-entry-guessed")
  const { entry, tailwind3 } = css.theme
  if (entry && isBorrowed(project, source, files, entry))
    manifest.diagnostics.push(borrowedNotice(entry, tailwind3?.config))
  if (project.standalone) manifest.diagnostics.push(...host.leftOut)
  const { config } = project
  const ignore = [...(config.audit?.ignore ?? []), ...host.dependents]
  const audited = { ...project, config: { ...config, audit: { ...config.audit, ignore } } }
  return {
    host,
    manifest,
    previews: recorded?.previews ?? previews,
    testFiles: readTestFiles(source),
    layoutResponses: recorded?.layoutResponses,
    health: audit({ ...app, project: audited, tokens, modes, isSetInDark }, files, css),
    pageTokens: readPageTokens(project, styles, css.stylesheets()),
    bodies: guidelines?.bodies,
    images: guidelines?.images,
  }
}
