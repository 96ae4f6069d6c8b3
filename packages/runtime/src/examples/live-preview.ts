import type { Control, Example, OldStyles, Replay, Route, Theme, Values, View } from "@vitrine/manifest"
import { type ElementType, Fragment } from "react"

/** By slug, the modules of the components that an example may render. */
export type ComponentModules = Record<string, () => Record<string, unknown>>

export type Loader = () => Promise<{ default: ElementType; vitrineModules?: ComponentModules }>

/** The stage sets this property on an example's container, and the tracer reads it. */
export interface Shows {
  vitrineShows?: { name: string; modules?: ComponentModules }
}

export type ExampleData = Pick<
  Example,
  | "id"
  | "base"
  | "source"
  | "props"
  | "room"
  | "opens"
  | "triggers"
  | "startsHidden"
  | "caller"
  | "inParent"
  | "hasPlay"
  | "isTestOnly"
  | "theme"
>

/** The part of a preview that the server can send to the browser. */
export interface PreviewData {
  slug: string
  name: string
  controls: Control[]
  presets: Values
  /** The names of the props that take a function. */
  handlers: string[]
  serverPreviews?: boolean
  /** Why it has no examples to show. */
  neverDraws?: string
  /** Only the baseline has the component. */
  isRemoved?: boolean
  route: Route
  switches: Theme["switches"]
  examples: ExampleData[]
}

/** What sync generates for each component. */
export interface LivePreview extends PreviewData {
  wrapper?: Loader
  /** The providers that a composed screen needs. An example includes its own. */
  providers?: () => Promise<{ default: ElementType[] }>
  /** Present only if the component has a prop that takes an icon. */
  icons?: () => Promise<LiveIcons>
  before?: () => Promise<{ before: LiveOldSide }>
  /** An example whose caller runs on the server has no `load`. */
  examples: (ExampleData & {
    load?: Loader
    loadReplay?: () => Promise<{ replay: LiveReplay }>
    /** For a server component's story: its decorators, hooks and `play` function. */
    loadInBrowser?: Loader
  })[]
}

/** What sync generates for the baseline's side of a preview. Code that is absent here is the same on both sides. */
export interface LiveOldSide {
  /** Why it cannot be shown. */
  reason?: string
  styles?: OldStyles
  controls?: Control[]
  component?: Loader
  examples?: Record<string, { load?: Loader; reason?: string }>
}

export type LiveReplay = Replay<ElementType>

export interface LiveIcons {
  icons: { name: string; Icon: ElementType }[]
  switches: Theme["switches"]
}

/** What sync may set on an example's function. */
export interface ExampleStatics {
  /** The providers for the example's own hooks. */
  Around?: ElementType
  /** The closed panels between a caller and the component. */
  unfolds?: unknown[]
  /**
   * Runs a story's loaders and hooks, lets `Around` render it, and runs its `play` function. Resolves to the
   * message of a failed play. The signal runs the hooks' clean-up.
   */
  run?(canvas: HTMLElement, play: View["play"], signal: AbortSignal): Promise<string | undefined>
}

export interface Modules {
  Component: ElementType
  Example: ElementType
  Wrapper?: ElementType
  all?: ComponentModules
  replay?: LiveReplay
}

export async function loadReplay(
  preview: LivePreview,
  id: string | undefined,
): Promise<LiveReplay | undefined> {
  return (await preview.examples.find((example) => example.id === id)?.loadReplay?.())?.replay
}

export async function loadModules(
  preview: LivePreview,
  component: Loader,
  id: string | undefined,
  replay?: LiveReplay,
): Promise<Modules> {
  const example = preview.examples.find((candidate) => candidate.id === id)
  if (!example) throw new Error(`${preview.name} has no example to show.`)
  const [own, shown, wrapper] = await Promise.all([component(), example.load?.(), preview.wrapper?.()])
  if (wrapper && !wrapper.default) throw new Error("The config's `wrapper` has no default export.")
  return {
    Component: own.default,
    Example: shown?.default ?? Fragment,
    Wrapper: wrapper?.default,
    all: shown?.vitrineModules,
    replay,
  }
}
