import { createHash } from "node:crypto"
import { MARKER } from "@vitrine/manifest"
import { sidesOfConflict } from "./conflicts.ts"

/**
 * Turns off the app's lint and type check for a generated file. ESLint reports a disable comment that
 * disables nothing, so this turns on a rule that every such file breaks. It also turns off the rules that
 * forbid the comment itself.
 */
export const UNCHECKED = `/* eslint-disable */
/* eslint max-lines: ["warn", 1], eslint-comments/no-unlimited-disable: 0, @eslint-community/eslint-comments/no-unlimited-disable: 0, unicorn/no-abusive-eslint-disable: 0 */
// @ts-nocheck
`

export const hashOfText = (text: string) => createHash("sha256").update(text).digest("hex").slice(0, 12)

/**
 * Adds the marker: a first comment that says that the file is generated. It holds the hash of the generated
 * text, which identifies a file that was only reformatted. A `.txt` file gets no hash: it is never
 * reformatted, and a hash would conflict in every merge.
 */
export function withMarker(path: string, text: string, hash = hashOfText(text), command = "sync"): string {
  if (path.endsWith(".json")) return text
  const isText = path.endsWith(".txt")
  const notice = `${MARKER}${isText ? "" : ` ${hash}`}: written by \`vitrine ${command}\`. Delete this line to make the file yours.`
  if (path.endsWith(".css")) return `/* ${notice} */\n/* stylelint-disable */\n${text}`
  if (isText || path.endsWith("ignore")) return `# ${notice}\n${text}`
  return `// ${notice}\n${UNCHECKED}${withoutLintComments(text)}`
}

/**
 * In code that is copied from the app, ESLint would report a disable comment as unused, or obey an enable
 * comment. An escaped letter hides such a comment from it, and leaves a string's value as it is.
 */
const withoutLintComments = (text: string) => text.replace(/(\/[/*]\s*)eslint(?=[\s-])/g, "$1\\u0065slint")

export function withoutMarker(text: string): string {
  return text.replace(new RegExp(`^.*${MARKER}.*\\r?\\n`), "")
}

/** Undefined for a file of the user's. The hash is empty where the marker has none, or the file has a merge conflict. */
export function readMarker(text: string): { hash: string } | undefined {
  const sides = sidesOfConflict(text)
  if (sides) return sides.every(readMarker) ? { hash: "" } : undefined
  const opening = /^(?:\s*(?:(?:\/\/|#).*|\/\*[\s\S]*?\*\/))+/.exec(text.slice(0, 2000))?.[0] ?? ""
  const found = new RegExp(`${MARKER}(?: ([0-9a-f]{12}))?`).exec(opening)
  return found ? { hash: found[1] ?? "" } : undefined
}
