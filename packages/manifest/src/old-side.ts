// What sync rebuilds of the baseline, for previews with `_side=before`.
import type { Binding, Component, Part } from "./component.ts"
import type { Control } from "./controls.ts"
import type { ModuleRef, Preview } from "./example.ts"

/** A module that is the same on both sides, or the name of an `OldModule`. */
export type OldRef = ModuleRef | { old: string }

/** A file as the baseline has it, or an example that imports such files. */
export interface OldModule {
  /** A file name with its extension, unique among the old modules. */
  name: string
  /** Its text, split at the specifiers of its imports. */
  parts: (string | OldRef)[]
}

/** How to turn the CSS of the branch's page into the baseline's. */
export interface OldStyles {
  /** Top-level rules to add after the branch's. A layer of utilities among them replaces the branch's. */
  rules: string[]
  /** The declarations that only the branch has. `selector` includes those of the enclosing rules. */
  remove: { selector: string; property: string }[]
  /** The rules are Tailwind 3's, which has no layers, so they must stay before the stylesheets that follow them. */
  isUnlayered?: boolean
}

/** Why a preview or one of its examples cannot be shown as it was. */
export interface NotRebuilt {
  reason: string
}

/** A component's props, with the options and defaults that they had on the baseline. */
export interface OldProps extends Pick<Component, "props"> {
  parts: Pick<Part, "name" | "props">[]
}

export interface RebuiltPreview {
  component: { from: OldRef; binding: Binding }
  /** Absent if they are the branch's. */
  controls?: Control[]
  /** By the id of the example's module. One that is not listed is the same on both sides. */
  examples: Record<string, { old: string } | NotRebuilt>
}

export interface OldSide {
  /** What applies to every preview. */
  page: { styles?: OldStyles } | NotRebuilt
  /** By slug. A preview that is not listed runs the same code on both sides. */
  previews: Record<string, RebuiltPreview | NotRebuilt>
  modules: OldModule[]
  /** The components that only the baseline has, each with the examples that it had there. */
  removed: { component: Component; preview: Preview }[]
}
