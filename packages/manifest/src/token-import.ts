/** What importing one token of a file comes to. */
export interface ImportEntry {
  name: string
  /** Its path in the file: "color.brand-500". */
  path: string
  status: "added" | "changed" | "unchanged" | "conflict" | "skipped"
  before?: string
  after?: string
  reason?: string
  /** The token that it is an alias of, where that is what stands in the way. */
  follows?: string
  file?: string
  line?: number
}

export type CssEdit = { file: string; property: string; value: string } & (
  | { kind: "set"; line: number }
  /** At the end of the rule that holds another declaration, or else of a top-level block, which is made if need be. */
  | { kind: "add"; beside?: { line: number; property: string }; block?: "@theme" | ":root"; comment?: string }
)
