import type { Example } from "./example.ts"
import type { FigmaSet } from "./figma.ts"
import type { Json, Schema } from "./schema.ts"

export interface Component {
  slug: string
  name: string
  file: string
  line?: number
  description?: string
  deprecated?: boolean
  /** The folder that the sidebar lists the component under: "ui", "dashboard/crm". */
  group: string
  /** The export that provides the component. */
  binding: Binding
  /** The import specifier: "@/components/ui/button". */
  importPath: string
  /**
   * "server": async, or needs server-only code. "client": has the directive or calls hooks. "shared": runs in
   * either.
   */
  environment: "server" | "client" | "shared"
  /** The component's own props, without those inherited from React's DOM types. */
  props: Prop[]
  /** The inherited DOM props that get a control: `children`, `disabled`, `placeholder`. */
  domProps: Prop[]
  /**
   * The component accepts an element's attributes, such as an `svg`'s, although none of them gets a control.
   */
  takesAttributes?: boolean
  /**
   * The HTML elements that the component renders, from the outermost to the parent of its children:
   * `["div", "table"]`. "?" stands for elements that its source does not show, such as a library's. Absent if
   * none is known.
   */
  html?: string[]
  /** Set if the props type is a union: the props of each branch. */
  branches?: PropBranch[]
  parts: Part[]
  /** Why the component has no preview route, such as a syntax error in a file that it imports. */
  problem?: string
  /** Why the component renders nothing visible: "It only adds scripts or head tags to the page." */
  neverDraws?: string
  /** The best example is first. */
  examples: Example[]
  /** The providers that the component needs and the root layout lacks, outermost first. */
  providers?: Provider[]
  /** Prop values from the config, which apply on top of every example. */
  presets?: Record<string, Json>
  figma?: { url: string }
  /** From the config: how the component maps to its component set in Figma. */
  figmaSet?: FigmaSet
  pulledAt?: string
  usage?: ComponentUsage
}

export interface ComponentUsage {
  /**
   * The tokens that the component's own classes and styles refer to. Indirect ones are in each token's
   * `aliases`.
   */
  tokens: string[]
  /** `composes` has the slugs of the components that this one renders, and `usedBy` of those that render it. */
  composes: string[]
  usedBy: string[]
  /** The routes whose page or layouts use the component, directly or not: "/orders/[id]". */
  routes: string[]
  /** How many times the component's tag appears in the app. */
  count: number
  /** For each prop with options, how many uses select each option. */
  options: Record<string, Record<string, number>>
  /**
   * For each prop with options, how many uses pass a value that is not known statically. Absent if none does.
   */
  unknownOptions?: Record<string, number>
  /** The component's file, and any other file that its styles come from. */
  files: string[]
  /** The CSS variables and class values in the component that match no token. */
  unresolved: string[]
}

export interface Part {
  /** "DialogTrigger", "Card.Header" */
  name: string
  binding: Binding
  description?: string
  props: Prop[]
  domProps: Prop[]
  takesAttributes?: boolean
  html?: string[]
}

export interface Binding {
  /** "default", or the name of the export. */
  export: string
  /** The member of that export, for `Card.Header` and `Tabs.Root`. */
  member?: string
  /** The name under which a library's entry point offers that export, if it is another. */
  publicName?: string
}

/** The specifier and export with which to import a component. */
export interface Origin {
  importPath: string
  binding: Binding
}

export interface Provider {
  name: string
  /**
   * The provider's element without children: `<SidebarProvider defaultOpen />`. Absent if it needs other
   * code.
   */
  jsx?: string
  /** Absent if the provider is not exported. */
  origin?: Origin
}

export interface Prop {
  name: string
  /** The type as TypeScript prints it. */
  type: string
  required: boolean
  /** The default value, if it is JSON and known statically. */
  default?: Json
  /** In source order. */
  options?: (string | number)[]
  description?: string
  deprecated?: boolean
  /** A library declares the prop, and the app only forwards it. */
  fromLibrary?: boolean
  schema: Schema
}

export interface PropBranch {
  required: string[]
  optional: string[]
  /** The literal values that select this branch: `{ type: "single" }`. */
  fixed: Record<string, string | number | boolean>
}

/** An icon that the app imports from a package. */
export type LibraryIcon = Omit<Icon, "file">

/** One of the app's own icons. All icons share one page. */
export interface Icon {
  name: string
  file: string
  binding: Binding
  importPath: string
}

/** Whether an icon's name contains every word of the filter. */
export function matchesIcon(name: string, filter: string): boolean {
  const words = filter.toLowerCase().split(/[\s-]+/)
  return words.every((word) => name.toLowerCase().includes(word))
}
