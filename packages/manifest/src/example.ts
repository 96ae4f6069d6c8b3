import type { Replay } from "./recording.ts"
import type { Route } from "./route.ts"
import type { Json } from "./schema.ts"

/** Where an example comes from, most reliable source first. */
export const EXAMPLE_SOURCES = [
  "examples",
  "jsdoc",
  "story",
  "recording",
  "caller",
  "usage",
  "composed",
  "generated",
] as const

export type ExampleSource = (typeof EXAMPLE_SOURCES)[number]

/** Whether the team wrote this as an example. Vitrine finds or generates the others. */
export const isAuthored = ({ source }: Pick<Example, "source">) =>
  source === "examples" || source === "jsdoc" || source === "story"

/**
 * How much space an example gets. "fit": centred at its own size. "narrow": a form's width. "wide": the full
 * width. "box": the full width and a height. "page": the whole frame, with no margin.
 */
export type StageSize = "fit" | "narrow" | "wide" | "box" | "page"

export interface Example {
  /** Kebab-case, and unique within its component. URLs pass it as `_example`. */
  id: string
  title: string
  source: ExampleSource
  file?: string
  line?: number
  /** The JSON props that the example passes to the component. They are the controls' initial values. */
  props: Record<string, Json>
  /** The example's JSX, as an engineer would write it. */
  code: string
  scope?: ExampleScope
  /** The component's own element within `code`, so that it can be printed with other props. */
  element?: ExampleElement
  room: StageSize
  /** The event that the preview fires on the trigger, for an overlay that no prop can open. */
  opens?: "click" | "hover" | "contextmenu"
  /** The elements that open the overlay, as found in the source. */
  triggers?: Trigger[]
  /** The component's first state that is initially false controls visibility, as `isOpen` does. */
  startsHidden?: boolean
  /**
   * The example shows a part inside its parent. A library may render such a part itself, from the part's
   * props.
   */
  inParent?: boolean
  /**
   * Set if the example runs one of the app's components to get real props: where that caller runs. `code` is
   * then the JSX as the caller writes it, and the props are the ones that it passes at run time.
   */
  caller?: "client" | "server"
  /** For a recording: the id of the example whose module renders it, with the recorded props applied. */
  base?: string
  /** It has a `play` function, which runs once it has rendered. */
  hasPlay?: boolean
  /** It has loaders or a `beforeEach`, which run before it renders. */
  hasHooks?: boolean
  /** It is a test and not documentation, so it is shown only when a link names it. */
  isTestOnly?: boolean
  /** Its story has the tag `!test`. */
  skipsTest?: boolean
  /** The theme that a story's `globals` choose. */
  theme?: string
}

/** Whether `vitrine test` runs it. As in Storybook, a story with no `play` function passes if it renders. */
export const isTest = ({ source, hasPlay, skipsTest }: Example) =>
  !skipsTest && (source === "story" || (source === "examples" && hasPlay === true))

/** The route under `preview/` that can show any test in the browser. No component can have this slug. */
export const TEST_TOUR_SLUG = "-tests"

/** The mode that an example's theme names. The light mode of most apps is their default one. */
export function modeOfTheme(theme: string | undefined, modes: string[]): string | undefined {
  return [theme, theme === "light" && "default"].find((name): name is string => modes.includes(name || ""))
}

/** Identifies one JSX element in React's tree. */
export interface Trigger {
  /** The HTML tag. Absent for a component, because a build minifies its name. */
  tag?: string
  /** The prop that sets the open state: "onClick". */
  handler: string
  /** The element's props that are string literals. */
  literals: Record<string, string>
  /** The element's first text child. */
  text?: string
}

/** What an example's `code` needs in order to compile in its own file, in the app's language (TS or JS). */
export interface ExampleScope {
  imports: string[]
  /** Top-level statements. */
  declarations?: string[]
  /** The wrapping function's parameter, for values that have no literal form: `{ order }: { order: Order }`. */
  parameter?: string
  /** Statements inside the wrapping function. */
  locals?: string[]
  /** The code calls a hook or passes a function, so the file needs "use client". */
  isClient?: boolean
}

export interface ExampleElement {
  /** Offsets in the example's `code`. */
  start: number
  end: number
  tag: string
  /** `code` is the whole attribute, `size="sm"`. A spread has no name. */
  attributes: { name?: string; code: string }[]
  /** The source between the tags. Absent for a self-closing element. */
  children?: string
}

/** A file of the app, or a specifier that resolves from anywhere in the app. */
export type ModuleRef = { file: string } | { package: string }

/**
 * The module that renders an example, in the app's language. Its default export takes no props and returns
 * JSX. The preview applies the controls to the first element of the component in that JSX.
 */
export interface ExampleModule {
  id: string
  /** `clause` is the text between `import` and `from`. A side-effect import has none. */
  imports: { clause?: string; from: ModuleRef }[]
  body: string
  /** The file starts with "use client". */
  isClient?: boolean
  /** The file starts with "use no memo", which turns the React Compiler off. */
  skipsCompiler?: boolean
}

/** The id of the module with those parts of a server component's story that run in the browser. */
export const browserModuleOf = (exampleId: string) => `${exampleId}.browser`

/** The id of the module that default-exports a list of provider components. No example can have this id. */
export const PROVIDERS_MODULE = "_providers"

/** What the installer needs for one component's preview route. */
export interface Preview {
  slug: string
  /** The module that exports the component. */
  from: ModuleRef
  /** One module for each example, and one for the component's providers if it has any. */
  modules: ExampleModule[]
  route: Route
  /** By the id of the example. Recorded data is never in the manifest. */
  replays?: Record<string, Replay>
  /** An example may declare mock responses, which the root layout's requests must wait for. */
  hasAnswers?: boolean
  /** A static site has none of this server component's code. */
  isLeftOut?: boolean
}
