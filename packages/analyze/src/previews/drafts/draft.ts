import type { Component, Diagnostic, Example, Part, Project, Schema, StageSize } from "@vitrine/manifest"
import type * as ts from "typescript/ast"
import type { Family } from "../../components/listing/read-components.ts"
import type { Lookup } from "../../components/lookup.ts"
import type { Member } from "../../components/member.ts"
import type { Query } from "../../components/queries.ts"
import type { Declared } from "../../source/declarations.ts"
import type { Source } from "../../source/open-source.ts"
import type { Side } from "../../source/resolver.ts"
import type { Sites } from "../../usage/sites.ts"
import type { Code } from "../code/code.ts"
import type { Contexts } from "../contexts/contexts.ts"

/** An example before it has a module. */
export interface Draft
  extends Pick<
    Example,
    | "title"
    | "source"
    | "file"
    | "line"
    | "opens"
    | "inParent"
    | "hasPlay"
    | "hasHooks"
    | "isTestOnly"
    | "skipsTest"
    | "theme"
  > {
  jsx: Code
  /** The JSX for the snippet, if `jsx` has extra wrappers that only a preview needs. */
  shown?: Code
  /**
   * The fields of the argument of `storyExample`, which runs a story whole. `jsx` is then used only for the
   * snippet, and to render a server component.
   */
  story?: Code
  /** The component's name in the JSX. */
  tag: string
  stageSize?: StageSize
  /** A component that the user wrote, which renders the example. `jsx` is then used only for the snippet. */
  written?: Code
  /**
   * The providers for the example's own hooks, around `{children}`. Inside its JSX they would be below those
   * hooks.
   */
  around?: Code
  /** The JSX that runs a caller of the component. `jsx` is then used only for the snippet. */
  caller?: { side: Side; runs: Code }
  /** The example shows little of the component, so it comes after the generated ones. */
  weak?: boolean
}

/** The first element that a component renders. */
export interface OutermostTag {
  name: string
  classes: string[]
  /** The member's id, if the tag is one of the app's components. */
  member?: string
}

/** The parameter through which the stage passes the controls' values to an example that runs a caller. */
export const STAGE_PROPS = "vitrineStage"

/**
 * What a source of examples can read about the app. Calls are tracked, so examples stay cached until
 * something that they read changes.
 */
export interface App {
  project: Project
  source: Source
  lookup: Lookup
  /** Reading this makes a cached result depend on the whole list of components. */
  readonly families: Family[]
  familiesNamed(name: string): Family[]
  sites: Sites
  contexts: Contexts
  /** The declarations that refer to this one. */
  referrersOf(declared: Declared): Declared[]
  /** The examples files and the stories. */
  readonly exampleFiles: string[]
  readsPrivateEnv(file: string): boolean
  outermostTagOf(memberId: string): OutermostTag | undefined
  storyFilesOf(family: Family): string[]
  /** The schema of an expression's type. */
  schemaAt(node: ts.Node): Query<Schema>
  diagnostics: Diagnostic[]
}

export type DraftSource = (family: Family, app: App) => Query<Draft[]>

/** Where a family's examples run: in the browser, unless it is a server component. */
export function sideOf({ component }: Family) {
  return component.environment === "server" ? "server" : "client"
}

/** A member's props: those of its family's component, or of one of its parts. */
export function describe({ sites }: App, member: Member): Component | Part | undefined {
  const family = sites.familyOf(member)
  return family?.root === member ? family.component : family?.component.parts[family.parts.indexOf(member)]
}

export function reportLeftOut(
  app: App,
  { title, file, line }: Pick<Draft, "title" | "file" | "line">,
  reason: string,
) {
  const message = `The example "${title}" is left out. It ${reason}.`
  app.diagnostics.push({ severity: "warning", code: "example-left-out", message, file, line })
}
