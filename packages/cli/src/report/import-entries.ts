import type { ImportEntry, Theme } from "@vitrine/manifest"
import { printConfigEdits } from "@vitrine/tokens/config-edits"
import pc from "picocolors"

const COLORS = { added: pc.green, changed: pc.yellow, conflict: pc.red, skipped: pc.dim, unchanged: pc.dim }

/** Prints what becomes of each token, and then the one edit for those that are in Tailwind 3's config. */
export function printEntries(entries: ImportEntry[], { tailwind3 }: Theme): void {
  for (const entry of entries) if (entry.status !== "unchanged") console.log(lineOf(entry))
  const inConfig = entries.flatMap(({ configEdit }) => configEdit ?? [])
  if (inConfig.length === 0) return
  const file = tailwind3?.config ?? "tailwind.config.js"
  console.log(
    `\nVitrine does not edit Tailwind's config. Merge this into ${file}:\n\n${printConfigEdits(inConfig)}\n`,
  )
}

function lineOf({ status, name, mode, before, after, reason, file, line }: ImportEntry): string {
  const place = file ? pc.dim(`  ${file}${line ? `:${line}` : ""}`) : ""
  return `${COLORS[status](status.padEnd(8))}  ${pc.bold(name)}${mode ? ` in ${mode}` : ""}  ${[before, after].filter(Boolean).join(" → ")}${place}${reason ? `\n          ${reason}.` : ""}`
}
