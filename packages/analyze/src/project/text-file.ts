import { readFileSync } from "node:fs"
import { decodeText } from "@vitrine/manifest"

/** A source file's text, whatever its encoding, without a byte-order mark. */
export function readText(path: string): string {
  return decodeText(readFileSync(path)).text
}
