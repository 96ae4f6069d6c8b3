// Finds our block in AGENTS.md. The rest of that file is the team's.
import { VitrineError } from "@vitrine/manifest"
import { lineEndOf } from "../disk/app-file.ts"

export const AGENTS_FILE = "AGENTS.md"

const FORMAT_VERSION = 1
export const BEGIN = `<!-- BEGIN:vitrine v${FORMAT_VERSION} -->`
export const END = "<!-- END:vitrine -->"

const MARKERS = /^<!-- (?:BEGIN:vitrine v(\d+)|END:vitrine) -->(?=\r?$)/gm

/** The block's offsets. "damaged" if its markers are not one pair, and "newer" if a later release wrote it. */
export function findBlock(text = ""): { start: number; end: number } | "absent" | "damaged" | "newer" {
  const [first, last, ...rest] = text.matchAll(MARKERS)
  if (!first) return "absent"
  if (!first[1] || !last || last[1] || rest.length > 0) return "damaged"
  return Number(first[1]) > FORMAT_VERSION
    ? "newer"
    : { start: first.index, end: last.index + last[0].length }
}

export const hasBlock = (text: string | undefined) => typeof findBlock(text) === "object"

export function withBlock(text: string | undefined, block: string): string {
  const found = findBlock(text)
  if (found === "newer")
    throw new VitrineError(`${AGENTS_FILE} has a block from a newer Vitrine.\n  Update next-vitrine.`)
  if (found === "damaged")
    throw new VitrineError(
      `${AGENTS_FILE} has Vitrine's markers, but not one ${BEGIN} and then one ${END}.\n  Delete the block, and run this again.`,
    )
  const eol = lineEndOf(text ?? "")
  const own = block.replaceAll("\n", eol)
  if (!text) return own + eol
  if (found !== "absent") return text.slice(0, found.start) + own + text.slice(found.end)
  // A file with no final line break gets none, so that removing the block restores it exactly.
  return text.endsWith("\n") ? text + eol + own + eol : text + eol + eol + own
}

/** The file as it was without the block. Undefined if it held nothing else. */
export function withoutBlock(text: string | undefined): string | undefined {
  const found = findBlock(text)
  if (text === undefined || typeof found !== "object") return text
  const [before, after] = [text.slice(0, found.start), text.slice(found.end)]
  const rest = before ? before.replace(/(\r?\n){1,2}$/, "") + after : after.replace(/^(\r?\n){1,2}/, "")
  return rest.trim() === "" ? undefined : rest
}
