import type { FigmaConfig, FigmaSet } from "./figma.ts"
import type { Finding, RuleName } from "./health.ts"
import type { ColorRole } from "./token.ts"

/** The default export of `vitrine.config.ts`. Paths and globs are relative to the app. */
export interface Config {
  /** The stylesheet to read tokens from. By default, the one that the root layout imports. */
  cssEntry?: string
  /** Where to look for components. By default, the whole app and the workspace packages that it uses. */
  include?: string[]
  exclude?: string[]
  /** A module whose default export accepts `children` and wraps every preview. */
  wrapper?: string
  /** A folder of Markdown files, each of which becomes a page. */
  guidelines?: string
  /** Lets a deployed build render server components, which may read private data. */
  serverPreviews?: boolean
  /** URLs that a preview may POST to, because the request only reads: "/api/graphql". `*` matches any text. */
  allowRequests?: string[]
  /** A module whose default export signs a browser in. Its named exports do so for other roles. */
  signIn?: string
  /** The GitHub logins whose approvals count. By default, those of all members and collaborators do. */
  reviewers?: string[]
  record?: RecordConfig
  audit?: AuditConfig
  figma?: FigmaConfig
  theme?: {
    /** What a colour or a ramp is for, where its name does not say: `{ "--color-ember": "brand" }`. */
    roles?: Record<string, ColorRole>
  }
  /** Keyed by the path of a component's file. */
  components?: Record<string, ComponentConfig>
}

export interface RecordConfig {
  /** Fields that are not personal data, whatever their name suggests: "city", "store.address". Secrets are never kept. */
  keep?: string[]
  /** More fields to replace, in the same form. */
  replace?: string[]
  /** With "replace", text that a person may have typed is replaced too. */
  freeText?: "keep" | "replace"
  /** Pages that are never opened: "/billing/*". */
  exclude?: string[]
  maxPages?: number
  maxSeconds?: number
}

export interface AuditConfig {
  /** Overrides a rule's severity, or turns the rule off. */
  rules?: Partial<Record<RuleName, Finding["severity"] | "off">>
  /** Files and globs to exclude from the audit. */
  ignore?: string[]
}

export interface ComponentConfig {
  figma?: { url?: string } & FigmaSet
  /** When the component was last pulled from Figma, in ISO 8601. */
  pulledAt?: string
  /** Default props for the component's preview, as JSON values. */
  props?: Record<string, unknown>
}
