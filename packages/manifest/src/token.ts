export const DOMAINS = [
  "colors",
  "spacing",
  "typography",
  "font",
  "font-weight",
  "tracking",
  "leading",
  "radius",
  "shadows",
  "breakpoint",
  "ease",
  "animate",
  "container",
  "blur",
  "aspect",
  "perspective",
  "other",
] as const

export type Domain = (typeof DOMAINS)[number]

/** What a colour is for, when a theme is generated. One with "none" is left as it is. */
export const COLOR_ROLES = [
  "brand",
  "accent",
  "neutral",
  "success",
  "warning",
  "danger",
  "info",
  "chart",
  "none",
] as const

export type ColorRole = (typeof COLOR_ROLES)[number]

/** A background on which the app's classes put a text colour. */
export interface TextOnSurface {
  /** Absent if the same classes set no opaque background. */
  surface?: string
  /** Set if the classes differ in dark mode. */
  scheme?: "light" | "dark"
  count: number
}

export interface Token {
  /** "--color-primary" */
  name: string
  domain: Domain
  origin: "app" | "package" | "tailwind"
  /**
   * The value in each mode, with every `var()` that the CSS defines substituted. Empty if the token is not
   * set in that mode.
   */
  values: Record<string, string>
  /** The value as its author wrote it, if that is more than a literal or a plain alias. */
  formula?: string
  /** The chain of variables behind the value, for each mode in which the token is an alias. */
  aliases?: Record<string, string[]>
  /**
   * The declarations as written, each with the modes in which it applies. Absent for a single literal on
   * `<html>`.
   */
  declarations?: { modes: string[]; value: string; on?: "body" }[]
  /**
   * For a token in `@theme inline`: whether its utilities contain a copy of its value. False if that value is
   * its own variable.
   */
  inline?: boolean
  /** True if the token is in `@theme` and so has utilities. False for a plain custom property. */
  themed: boolean
  /** A utility class that applies the token, with any prefix: "bg-primary", "tw:rounded-lg". */
  className?: string
  /**
   * The custom property in the browser, if it differs from `name`, as it does with a prefix. A token with a
   * `configKey` has no custom property unless this is set.
   */
  variable?: string
  /** For a value of Tailwind 3's theme, its key there: ["colors", "brand", "500"]. */
  configKey?: string[]
  /** For such a value: whether the page's CSS has copies of it, through `@apply`, `theme()` or Preflight. */
  applied?: boolean
  /** Values declared along with the token, by CSS property: `--text-sm--line-height` gives "line-height". */
  paired?: Record<string, string>
  /** The value uses a variable that is set only at run time, such as one from `next/font`. */
  runtime?: boolean
  /** The value is invalid, or refers to a cycle or an undefined variable. A diagnostic gives the location. */
  broken?: boolean
  /** For a broken colour whose variables all resolve: the modes in which a browser would reject its value. */
  invalidIn?: string[]
  description?: string
  /** The comment that heads the section of the stylesheet in which the token is declared. */
  group?: string
  file?: string
  line?: number
  /** For one of Tailwind's defaults: whether the app's source uses it. */
  used?: boolean
  /**
   * How many times the app's source refers to this token, or to one that is derived from it. Absent for zero.
   */
  references?: number
  /** The slugs of the components that refer to it. */
  usedBy?: string[]
  /** For a colour that the app uses for text. */
  shownOn?: TextOnSurface[]
  /** The role that the config gives a colour, or its ramp. */
  role?: ColorRole
}

export interface Theme {
  /** With "css" only plain custom properties were read, and `note` says why. */
  reader: "tailwind" | "css" | "none"
  /** What could not be read, and what to do about it. */
  note?: string
  /** The stylesheet that the tokens were read from. */
  entry?: string
  /** Set for Tailwind 3. `config` is the file of its theme, if the app has one. */
  tailwind3?: { config?: string }
  /** As the app declares it: "tw" for Tailwind 4, and "tw-" for Tailwind 3. */
  prefix?: string
  /** How to turn on each mode. "default" has an entry too, usually an empty one. */
  switches: Record<string, ModeSwitch>
  /** The `@keyframes` rules that animation tokens refer to, as CSS text. */
  keyframes: Record<string, string>
  /** The multiples of `--spacing` that the app's source uses, in ascending order. */
  spacingSteps?: number[]
  /**
   * The classes that the app's CSS uses in `@apply`, and the variants that it uses in `@variant`, written as
   * "md:".
   */
  applied?: string[]
}

/** The conditions under which a mode's selectors match. */
export interface ModeSwitch {
  marks: ModeMark[]
  /** The mode responds to `prefers-color-scheme: dark`. */
  prefersDark?: boolean
  /** The page's `color-scheme` is dark in this mode, so `light-dark()` uses its second colour. */
  colorScheme?: "dark"
}

/** A class or an attribute that turns a mode on. */
export type ModeMark =
  | { on: "html" | "body"; kind: "class"; name: string }
  | { on: "html" | "body"; kind: "attribute"; name: string; value: string }
