import { existsSync, readFileSync } from "node:fs"
import { resolve } from "node:path"
import { findProject } from "@vitrine/analyze"
import { planImport, readAppTokens } from "@vitrine/analyze/import"
import { applyPlan } from "@vitrine/install"
import { planCssEdits } from "@vitrine/install/edits/css"
import { decodeText, type ImportEntry, isJsonObject, type Json, VitrineError } from "@vitrine/manifest"
import { readDtcg } from "@vitrine/manifest/dtcg/read"
import { type ParseError, parse, printParseErrorCode } from "jsonc-parser"
import pc from "picocolors"
import { checkMode } from "../modes.ts"
import { type CommonOptions, count, EXIT, printJson } from "../output.ts"

interface ImportOptions extends CommonOptions {
  mode?: string
  write?: boolean
}

const COLOURS = { added: pc.green, changed: pc.yellow, conflict: pc.red, skipped: pc.dim, unchanged: pc.dim }

export async function run(options: ImportOptions, file = ""): Promise<number> {
  const project = await findProject(options.cwd)
  const document = readJson(existsSync(file) ? file : resolve(project.root, file), file)
  const incoming = readDtcg(document, file)
  const css = await readAppTokens(project)
  const mode = checkMode(options.mode ?? modeOf(document), css.modes)
  const { entries, edits } = planImport(css, incoming, mode)
  const changes = planCssEdits(project.root, edits)
  if (options.write) applyPlan({ root: project.root, changes })

  const number = (status: ImportEntry["status"]) => entries.filter((entry) => entry.status === status).length
  const next =
    changes.length === 0
      ? ""
      : options.write
        ? ` Wrote ${changes.map(({ path }) => path).join(", ")}.`
        : " Nothing was written: add --write."
  for (const entry of entries) if (entry.status !== "unchanged") console.log(lineOf(entry))
  console.log(
    `In the mode ${mode}: ${number("added")} added, ${number("changed")} changed, ${count(number("conflict"), "conflict")}, ${number("unchanged")} the same.${next}`,
  )
  if (options.json)
    await printJson({ mode, tokens: entries, written: options.write ? changes.map(({ path }) => path) : [] })
  return number("conflict") > 0 ? EXIT.found : EXIT.done
}

function lineOf({ status, name, before, after, reason, file, line }: ImportEntry): string {
  const place = file ? pc.dim(`  ${file}${line ? `:${line}` : ""}`) : ""
  return `${COLOURS[status](status.padEnd(8))}  ${pc.bold(name)}  ${[before, after].filter(Boolean).join(" → ")}${place}${reason ? `\n          ${reason}.` : ""}`
}

function readJson(path: string, file: string): Json {
  let text: string
  try {
    text = decodeText(readFileSync(path)).text
  } catch (error) {
    throw new VitrineError(
      `${file} could not be read (${(error as NodeJS.ErrnoException).code}).\n  Give the path of a DTCG token file.`,
    )
  }
  const errors: ParseError[] = []
  const document = parse(text, errors, { allowTrailingComma: true })
  const [fault] = errors
  if (!fault) return document
  throw new VitrineError(
    `${file}:${text.slice(0, fault.offset).split("\n").length}  is not JSON: ${printParseErrorCode(fault.error)}.\n  Mend it, or export it again. Nothing was written.`,
  )
}

/** Our own export names its mode, and so does Figma's. */
function modeOf(document: Json): string | undefined {
  const extensions = isJsonObject(document) && isJsonObject(document.$extensions) ? document.$extensions : {}
  const mode = isJsonObject(extensions.vitrine) ? extensions.vitrine.mode : extensions["com.figma.modeName"]
  return typeof mode === "string" && !/^mode 1$|^value$/i.test(mode) ? mode.toLowerCase() : undefined
}
