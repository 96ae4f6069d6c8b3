import { findProject } from "@vitrine/analyze"
import { planImport, planOverrides, readAppTokens } from "@vitrine/analyze/import"
import { applyPlan } from "@vitrine/install"
import { planCssEdits } from "@vitrine/install/edits/css"
import { type ImportEntry, VitrineError } from "@vitrine/manifest"
import type { TokenFile } from "@vitrine/tokens/files"
import { findSources, readSets, type Sources, select } from "@vitrine/tokens/files"
import { isSaved, readSaved } from "@vitrine/tokens/overrides"
import pc from "picocolors"
import { checkMode } from "../inputs/modes.ts"
import { openTokenFiles } from "../inputs/token-files.ts"
import { printEntries } from "../report/import-entries.ts"
import { type CommonOptions, count, EXIT, printJson } from "../terminal/output.ts"

interface ImportOptions extends CommonOptions {
  mode?: string
  theme?: string[]
  write?: boolean
}

type Theme = Awaited<ReturnType<typeof readAppTokens>>

export async function run(options: ImportOptions, ...paths: string[]): Promise<number> {
  const project = await findProject(options.cwd)
  const { files, load } = openTokenFiles(paths, project.root)
  const css = await readAppTokens(project)
  const { mode, entries, edits, leftOut } = files.some(({ document }) => isSaved(document))
    ? fromOverrides(css, files, options)
    : fromTokenFiles(css, findSources(files, css.modes, load), options)
  const changes = planCssEdits(project.root, edits)
  if (options.write) applyPlan({ root: project.root, changes })

  const number = (status: ImportEntry["status"]) => entries.filter((entry) => entry.status === status).length
  const next =
    changes.length === 0
      ? ""
      : options.write
        ? ` Wrote ${changes.map(({ path }) => path).join(", ")}.`
        : " Nothing was written: add --write."
  printEntries(entries, css.theme)
  for (const { name, reason } of leftOut) console.log(`${pc.dim("left out")}  ${pc.bold(name)}: ${reason}.`)
  console.log(
    `${mode ? `In the mode ${mode}` : "As tried"}: ${number("added")} added, ${number("changed")} changed, ${count(number("conflict"), "conflict")}, ${number("unchanged")} the same.${next}`,
  )
  if (options.json)
    await printJson({
      mode,
      tokens: entries,
      leftOut,
      written: options.write ? changes.map(({ path }) => path) : [],
    })
  return number("conflict") > 0 ? EXIT.found : EXIT.done
}

function fromTokenFiles(css: Theme, sources: Sources, options: ImportOptions) {
  const wanted = { mode: options.mode && checkMode(options.mode, css.modes), themes: options.theme ?? [] }
  const { sets, leftOut, unknownMode, ...selected } = select(sources, css.modes, wanted)
  const mode = checkMode(selected.mode, css.modes)
  const { entries, edits } = planImport(css, readSets(sets), mode)
  // A mode that the app lacks may add new tokens, but its values must not replace those of the default mode.
  if (unknownMode && entries.some(({ status }) => status === "changed")) checkMode(unknownMode, css.modes)
  return { mode, entries, edits, leftOut }
}

/** Reads the token overrides that the docs save, in which each value names its mode. */
function fromOverrides(css: Theme, files: TokenFile[], options: ImportOptions) {
  const tried = files.flatMap(({ path, document }) => {
    if (!isSaved(document))
      throw new VitrineError(`${path} cannot go in with a file of tried values.\n  Import each by itself.`)
    if (options.mode || options.theme?.length)
      throw new VitrineError(`${path} names the mode of each value.\n  Leave out --mode and --theme.`)
    const entries = readSaved(document)
    if ("fault" in entries) throw new VitrineError(`${path} ${entries.fault}`)
    return entries
  })
  return { mode: undefined, ...planOverrides(css, tried), leftOut: [] }
}
