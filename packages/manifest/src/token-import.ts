import type { Json } from "./schema.ts"

/** A value to set by hand under `theme.extend`, in a Tailwind 3 config. */
export interface ConfigEdit {
  /** ["colors", "brand", "500"] */
  key: string[]
  value: Json
}

/** The result of importing one token from a file. */
export interface ImportEntry {
  name: string
  /** The token's path in the file: "color.brand-500". */
  path: string
  /** Set for a file of saved overrides, which can have values for every mode. */
  mode?: string
  status: "added" | "changed" | "unchanged" | "conflict" | "skipped"
  before?: string
  after?: string
  reason?: string
  /** The token that this one is an alias of, if the alias is what blocks the import. */
  follows?: string
  /** For a conflict whose value belongs in a Tailwind 3 config: the edit to make there. */
  configEdit?: ConfigEdit
  file?: string
  line?: number
}

export type CssEdit = { file: string; property: string; value: string } & (
  | { kind: "set"; line: number; column: number }
  /**
   * Appends a declaration to the rule that contains `beside`, or else to `block`, which is created if needed.
   * `block` lists the preludes, outermost first: ["@theme"], or ["@media …", ":root"].
   */
  | {
      kind: "add"
      beside?: { line: number; column: number; property: string }
      block?: string[]
      /** Create the block at the end of the file, even if a matching block exists. */
      atEnd?: boolean
      comment?: string
      /**
       * The edit only preserves a mode's current value, so another edit of the same property in that rule
       * wins.
       */
      keepsValue?: boolean
    }
)
