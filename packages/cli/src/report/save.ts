import { mkdirSync, writeFileSync } from "node:fs"
import { dirname } from "node:path"
import { VitrineError } from "@vitrine/manifest"

/** Writes what a flag asked for. */
export function save(path: string, text: string | Uint8Array, flag = "--out") {
  try {
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, text)
  } catch (error) {
    throw new VitrineError(
      `${path} could not be written (${(error as NodeJS.ErrnoException).code}).\n  Give ${flag} a place that you may write to.`,
    )
  }
}
