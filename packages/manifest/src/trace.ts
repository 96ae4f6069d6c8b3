import type { Component, Part } from "./component.ts"
import type { Suggestion } from "./health.ts"
import type { Token } from "./token.ts"

/** The fields of a token that the tracer needs. */
export type TracedToken = Pick<
  Token,
  | "name"
  | "domain"
  | "origin"
  | "values"
  | "formula"
  | "aliases"
  | "themed"
  | "className"
  | "variable"
  | "paired"
  | "configKey"
  | "applied"
>

/** The fields that are needed to recognise a component in a page. */
export interface TracedComponent extends Pick<Component, "slug" | "name" | "binding"> {
  parts: Pick<Part, "name" | "binding">[]
  composes?: string[]
}

export function tracedComponent({ slug, name, binding, parts, usage }: Component): TracedComponent {
  const named = parts.map((part) => ({ name: part.name, binding: part.binding }))
  return { slug, name, binding, parts: named, composes: usage?.composes }
}

/** These slugs and those of every component that they render, breadth first, up to about `limit`. */
export function withComposed(
  slugs: string[],
  composesOf: (slug: string) => string[] | undefined,
  limit = 60,
): string[] {
  const reached = new Set(slugs)
  for (const slug of reached) {
    if (reached.size >= limit) break
    for (const other of composesOf(slug) ?? []) reached.add(other)
  }
  return [...reached]
}

/** Where one CSS property of a rendered element gets its value. */
export interface StyleTrace {
  /** The physical longhand that was requested: "padding-left". */
  property: string
  /** The computed value: "12px". */
  value: string
  /** The declaration that wins the cascade. Absent if the browser's own styles or the initial value apply. */
  declaration?: WinningDeclaration
  /** The tokens in the value, main one first. A shadow may also have a colour token and a ring token. */
  tokens: TokenRead[]
  /**
   * Set if the value is hard-coded although the design system has tokens for it. Keywords and zeros do not
   * count.
   */
  outside?: { nearest?: NearestToken }
}

export interface WinningDeclaration {
  /** May be a logical property, or a shorthand that contains a `var()`: "padding-inline". */
  property: string
  /** The value as written: "calc(var(--spacing) * 3)". */
  value: string
  /** The class that applies the declaration: "hover:bg-primary/90". */
  className?: string
  /** Absent for an inline style, and for an SVG attribute. */
  selector?: string
  /** For an inherited value, how many levels up the declaring ancestor is. */
  inherited?: number
}

export interface TokenRead {
  /**
   * The name in the manifest: "--color-primary" for `bg-primary`, even if `@theme inline` compiles that to
   * `--primary`.
   */
  token: string
  /** The chain of variables behind the token on this element: ["--primary", "--blue-600"]. */
  aliases: string[]
  /**
   * The class that names the token. It differs from the declaration's class if the value goes through a
   * `--tw-*` variable.
   */
  className?: string
  /** The multiplier of the token: 3 for `calc(var(--spacing) * 3)`, and -3 for `-mt-3`. */
  times?: number
  /** The opacity modifier, from 0 to 1: 0.9 for `bg-primary/90`. */
  opacity?: number
  /** The value is compiled into the utility, so setting the token's variable in the page has no effect. */
  compiled?: true
  /** The value is one of the token's paired values, such as the line height that `text-sm` sets. */
  paired?: true
  /**
   * The token is the text colour, used through `currentColor`. `className` is the class that does so:
   * "border-current/15".
   */
  followsText?: { className?: string }
}

export interface NearestToken {
  token: string
  /** The multiplier, for a step of `--spacing`. */
  times?: number
  /** The value in the page's current mode. */
  value: string
  confidence: Suggestion["confidence"]
}

export type Pseudo = "::before" | "::after" | "::placeholder"

/** The component of the app that rendered an element. */
export interface Owner {
  slug: string
  /** The component's name, or its part's: "CardHeader". */
  name: string
  /** Whether the element is the outermost one that the component renders. */
  isRoot: boolean
  /**
   * The element may instead belong to a component nested in this one, because a build keeps no record of
   * server components.
   */
  orWithin?: true
}

/**
 * Maps the elements of one document to their tokens. A tracer caches what it reads, so create a new one after
 * the page, its mode or its size changes. `Target` is the DOM's `Element`.
 */
export interface Tracer<Target> {
  /** Returns one trace for each property, in the same order. */
  trace(element: Target, properties: readonly string[], pseudo?: Pseudo): StyleTrace[]
}
