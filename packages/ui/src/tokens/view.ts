import type { ReactNode } from "react"
import type { Sheet, ShownToken } from "./sheet.ts"

export interface ViewProps {
  sheet: Sheet
  tokens: ShownToken[]
  mode: string
  /** The sample text. */
  text: string
  /** The id that the URL's fragment names. */
  target: string
}

export interface SampleProps extends Omit<ViewProps, "tokens" | "target"> {
  token: ShownToken
  /** In the chosen mode. */
  value: string
}

/** How one domain's tokens are drawn. */
export interface DomainView {
  lead: string
  /** A declaration to start from, for an app that has none. */
  starter: string
  View(props: ViewProps): ReactNode
  /** Its samples are text, which the viewer can edit. */
  takesText?: boolean
  /** Its samples lie on the mode's background. */
  onCanvas?: boolean
}
