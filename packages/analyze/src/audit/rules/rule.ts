import type { Domain, Finding, RuleName, Token } from "@vitrine/manifest"
import type { AppStyles } from "../../usage/app-styles.ts"
import type { AppFacts } from "../../usage/read-usage.ts"
import type { StyleUse } from "../../usage/style-uses.ts"
import type { TokenIndex } from "../../usage/token-index.ts"
import type { Literal } from "./literals.ts"

/** The design system that styles are checked against. */
export interface StyleContext {
  tokens: Token[]
  modes: string[]
  index: TokenIndex
  styles: Pick<AppStyles, "ownClasses" | "isSet" | "resizesRoot">
  /** Only for a snippet: whether it brings in a ramp of Tailwind's palette that the rest of the app does not use. */
  isNewToApp?(color: Token): boolean
}

/** The whole app. Its tokens include their reference counts. */
export interface AuditContext extends AppFacts {
  tokens: Token[]
  modes: string[]
  /** Whether a rule of the dark mode sets this variable. */
  isSetInDark(variable: string): boolean
}

/** A report has either a line, or an offset from which the line is computed. */
export type Report = Omit<Finding, "rule" | "severity" | "line"> & ({ line: number } | { start: number })

export interface RuleInfo {
  name: RuleName
  severity: Finding["severity"]
  /** The domain whose adoption its findings count against. */
  domain?: Domain
}

export interface Rule extends RuleInfo {
  check(app: AuditContext): Report[]
}

/** Checks one file or snippet at a time, so its findings are cached for each file. */
export interface StyleRule extends RuleInfo {
  checker(system: StyleContext): (file: { uses: StyleUse[]; literals: Literal[] }) => Report[]
}
