import type { Domain, Finding, RuleName, Token } from "@vitrine/manifest"
import type { Family } from "../components/read-components.ts"
import type { Source } from "../source/open-source.ts"
import type { AppStyles } from "../usage/app-styles.ts"
import type { Sites } from "../usage/sites.ts"
import type { StyleUse } from "../usage/style-uses.ts"
import type { TokenIndex } from "../usage/token-index.ts"
import type { Literal } from "./literals.ts"

/** Styles to check, and the system to check them against. A snippet has no more than this. */
export interface Styled {
  tokens: Token[]
  modes: string[]
  index: TokenIndex
  styles: AppStyles
  uses: StyleUse[]
  literals: Literal[]
}

/** The whole app. */
export interface Audited extends Styled {
  source: Source
  families: Family[]
  sites: Sites
  /** Whether a rule of the dark mode sets this variable. */
  isSetInDark(variable: string): boolean
}

/** A place is a line, or an offset from which the line is worked out. */
export type Report = Omit<Finding, "rule" | "severity" | "line"> & ({ line: number } | { start: number })

export interface Rule<Subject = Audited> {
  name: RuleName
  severity: Finding["severity"]
  /** The domain whose adoption its findings count against. */
  domain?: Domain
  check(subject: Subject): Report[]
}
