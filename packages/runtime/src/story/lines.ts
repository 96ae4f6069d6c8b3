// Sync copies a `play` function with a call before each statement, so that a step knows its line in the user's
// file. A stack trace would name a line of the bundle, and a build has no source map.
import type { SourceLine } from "@vitrine/manifest"

let current: SourceLine | undefined

export const currentLine = () => current

export function lineMarker(file: string): (line: number) => void {
  return (line) => {
    current = { file, line }
  }
}
