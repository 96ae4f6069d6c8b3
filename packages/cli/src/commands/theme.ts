import { analyzeCached, findProject, guessAddress } from "@vitrine/analyze"
import { filesWithColors, newModes, planOverrides, readAppTokens } from "@vitrine/analyze/import"
import { applyPlan, chooseSettings, docsFolder, savedSettings, urlPattern } from "@vitrine/install"
import { planCssEdits } from "@vitrine/install/edits/css"
import { type CssEdit, encodeView, formatOverride, type Project, THEME, type Tried } from "@vitrine/manifest"
import {
  formatOptions,
  generateTheme,
  type NewMode,
  type ThemeOptions,
  withModes,
} from "@vitrine/tokens/theme"
import { printEntries } from "../report/import-entries.ts"
import { printTheme } from "../report/theme.ts"
import { type CommonOptions, count, EXIT, formatDiagnostic, printJson } from "../terminal/output.ts"

interface Options extends CommonOptions, ThemeOptions {
  name?: string
  write?: boolean
}

export async function run({ cwd, json, name, write, ...options }: Options): Promise<number> {
  const project = await findProject(cwd)
  const { manifest } = (await analyzeCached(project)).analysis
  const css = await readAppTokens(project)
  const added = name === undefined || css.modes.includes(name) ? [] : newModes(css, name)
  const isNewDark = added[0]?.name === "dark"
  const theme = generateTheme(withModes(manifest, added), options, { mode: name, isNewDark })

  const selectors = new Map(added.map((mode) => [mode.name, mode.selector]))
  const { entries, edits } = planOverrides(withModes(css, added), theme.tried.map(formatOverride), selectors)
  const changes = planCssEdits(project.root, isNewDark ? withDarkScheme(edits) : edits)
  const conflicts = entries.filter(({ status }) => status === "conflict")
  // Half of a theme would put one brand's text on another's surfaces.
  const isWritten = write && conflicts.length === 0
  if (isWritten) applyPlan({ root: project.root, changes })

  const link = isWritten
    ? linkTo(project, name)
    : linkTo(
        project,
        added.length > 0 ? undefined : name,
        inPlaceOfCopied(theme.tried, added),
        name ? undefined : options,
      )
  for (const diagnostic of manifest.diagnostics)
    if (diagnostic.code === "unknown-role-token") console.error(formatDiagnostic(diagnostic))
  printEntries(entries, css.theme)
  const copies = filesWithColors(
    project,
    theme.replaced,
    css.tokens.map(({ file }) => file),
  )
  printTheme(theme, copies, added, css.modes)
  const files = changes.map(({ path }) => path)
  const outcome =
    conflicts.length > 0
      ? `${count(conflicts.length, "value")} must be set by hand${files.length > 0 ? ", so nothing is written. Do that, and run this again" : ""}.`
      : files.length === 0
        ? "The app has this theme already."
        : isWritten
          ? `Wrote ${count(theme.tried.length, "value")} to ${files.join(", ")}.`
          : `${count(theme.tried.length, "value")} would change. Nothing was written: add --write.`
  console.log(`\n${outcome}\nSee it, while the docs are running: ${link}`)
  if (json) {
    const { tried, pairs, level, weakened, notes, roles } = theme
    const written = isWritten ? files : []
    await printJson({
      tried,
      pairs,
      link,
      level,
      weakened,
      left: roles.unknown,
      copies,
      notes,
      tokens: entries,
      written,
    })
  }
  return conflicts.length > 0 ? EXIT.found : EXIT.done
}

/** Form controls and scrollbars follow `color-scheme`, and no token. */
function withDarkScheme(edits: CssEdit[]): CssEdit[] {
  const rule = edits.find((edit) => edit.kind === "add")
  return rule ? [{ ...rule, property: "color-scheme", value: "dark" }, ...edits] : edits
}

/** The app lacks a new mode until it is written, so a link shows its values in the modes that it was copied from. */
function inPlaceOfCopied(tried: Tried[], added: NewMode[]): Tried[] {
  return tried.map((each) => ({
    ...each,
    mode: added.find(({ name }) => name === each.mode)?.copyOf ?? each.mode,
  }))
}

function linkTo(project: Project, mode?: string, tried: Tried[] = [], options?: ThemeOptions): string {
  const settings = chooseSettings(savedSettings(project.root), {})
  const { url } = guessAddress(project, urlPattern(project, docsFolder(project, settings)))
  const query = encodeView({ mode, try: tried.map(formatOverride) })
  if (options) query.set(THEME, formatOptions(options))
  return `${url}/theme${query.size > 0 ? `?${query}` : ""}`
}
