import type { Diagnostic, Project, Theme } from "@vitrine/manifest"
import { appPath } from "../project/paths.ts"
import { type CompiledTheme, compileTheme, readPlainCss } from "./compile-theme.ts"
import { findConfig, sharedConfig } from "./config-modules.ts"
import { findPageStyles, type Stylesheets, tailwindVersion } from "./entry.ts"
import { reasonOf } from "./skip-errors.ts"
import { nodesIn, type Stylesheet } from "./stylesheet.ts"
import { type ClassSource, findTailwind, resolveWithoutTailwind, type Tailwind } from "./tailwind.ts"
import { findTailwind3, openTailwind3 } from "./tailwind3.ts"

const PLAIN_ONLY = "Only plain custom properties are shown."
const NOTES = {
  noStylesheet:
    "No stylesheet was found. Import one in the root layout, or set cssEntry in vitrine.config.ts, then run vitrine sync.",
  noLibraryStylesheet:
    "No stylesheet was found. If this library has one, name it as cssEntry in vitrine.config.ts.",
  noTailwind: `This app's CSS does not use Tailwind. ${PLAIN_ONLY}`,
  tailwind3: `This app's CSS is written for Tailwind 3, which is not installed, so its theme is missing. ${PLAIN_ONLY} Install tailwindcss@3, then run vitrine sync.`,
  notInstalled: `Tailwind 4 is not installed, so its defaults and classes are missing. ${PLAIN_ONLY} Install tailwindcss with @tailwindcss/turbopack or @tailwindcss/postcss, then run vitrine sync.`,
  failed: (error: unknown) =>
    `Tailwind could not compile the theme: ${reasonOf(error)}. ${PLAIN_ONLY} Mend that, then run vitrine sync.`,
}

export interface ThemeSource {
  about: Pick<Theme, "reader" | "note" | "entry" | "tailwind3">
  compiled: CompiledTheme
  sheets: Stylesheet[]
  tailwind?: ClassSource
  /** The app's own files that Tailwind has loaded, or failed to load. */
  modules?: Set<string>
}

/** Reads the page's CSS with the best reader that works, and says why if that is not Tailwind. */
export async function readTheme(
  project: Project,
  stylesheets: Stylesheets,
  diagnostics: Diagnostic[],
): Promise<ThemeSource> {
  let tailwind: Tailwind | undefined
  let failure = NOTES.notInstalled
  try {
    tailwind = findTailwind(project.root)
  } catch (error) {
    failure = NOTES.failed(error)
  }

  const resolveImport = tailwind?.resolveImport ?? resolveWithoutTailwind
  const styles = await findPageStyles(project, stylesheets, {
    root: project.root,
    resolveImport,
    diagnostics,
  })
  if (!styles) {
    const compiled = readPlainCss([])
    return {
      about: {
        reader: "none",
        note: project.standalone === "library" ? NOTES.noLibraryStylesheet : NOTES.noStylesheet,
      },
      compiled,
      sheets: [],
    }
  }

  const { sheets } = styles
  const entry = styles.entry.file
  const plain = (note: string): ThemeSource => ({
    about: { reader: "css", note, entry },
    compiled: readPlainCss(sheets),
    sheets,
  })
  const version = tailwindVersion(styles.entry)
  // Both versions have `@tailwind utilities`.
  const hasTheme = nodesIn(styles.entry).some(({ node }) => node.type === "atrule" && node.name === "theme")
  const installed = version && !hasTheme ? findTailwind3(project.root) : undefined
  if (installed) {
    const { root } = project
    const modules = new Set<string>()
    const configPath =
      (await findConfig(root, styles.entry)) ??
      (project.standalone === "library" ? sharedConfig(root) : undefined)
    const config = configPath && appPath(root, configPath)
    try {
      const tailwind = await openTailwind3(installed, { root, configPath, modules })
      // Imported late, so that other apps do not load its parser.
      const { compileConfig } = await import("./compile-config.ts")
      const compiled = await compileConfig({ ...styles, root, configPath }, tailwind, diagnostics)
      const about = { reader: "tailwind" as const, entry, tailwind3: { config } }
      return { about, compiled, sheets, tailwind, modules }
    } catch (error) {
      const message = NOTES.failed(error)
      diagnostics.push({ severity: "error", code: "tailwind-unavailable", message, file: config ?? entry })
      return { ...plain(message), modules }
    }
  }
  if (version !== 4) return plain(version === 3 ? NOTES.tailwind3 : NOTES.noTailwind)

  if (tailwind) {
    try {
      const compiled = await compileTheme(styles, tailwind, diagnostics)
      return { about: { reader: "tailwind", entry }, compiled, sheets, tailwind, modules: tailwind.modules }
    } catch (error) {
      failure = NOTES.failed(error)
    }
  }
  diagnostics.push({ severity: "error", code: "tailwind-unavailable", message: failure, file: entry })
  return { ...plain(failure), modules: tailwind?.modules }
}
