// Storybook's Component Story Format: the fields of a story, and how they combine with its meta's and the
// preview file's.
import type { ElementType, ReactNode } from "react"

export type Values = Record<string, unknown>

export interface StoryContext extends Values {
  args: Values
  argTypes: Record<string, ArgType | undefined>
  parameters: Values
  globals: Values
  loaded: Values
  component?: ElementType
}

interface ArgType {
  action?: string
  mapping?: Values
}

export type Hook = (context: StoryContext) => unknown
export type Decorator = (
  Story: (update?: Partial<StoryContext>) => ReactNode,
  context: StoryContext,
) => ReactNode
type OneOrMore<Item> = Item | Item[]

/** One level: the preview file, a meta or a story. */
export interface Annotations {
  title?: string
  name?: string
  storyName?: string
  component?: ElementType
  render?: (args: Values, context: StoryContext) => ReactNode
  args?: Values
  argTypes?: StoryContext["argTypes"]
  parameters?: Values
  globals?: Values
  initialGlobals?: Values
  globalTypes?: Record<string, { defaultValue?: unknown }>
  tags?: string[]
  decorators?: OneOrMore<Decorator>
  loaders?: OneOrMore<Hook>
  beforeAll?: OneOrMore<Hook>
  beforeEach?: OneOrMore<Hook>
  afterEach?: OneOrMore<Hook>
  play?: Hook
  /** An example's mock responses. */
  answers?: unknown
}

export const listOf = <Item>(value: OneOrMore<Item> | undefined): Item[] => [value ?? []].flat() as Item[]

/** Merges plain objects by key. Any other value replaces the one before it, unless it is undefined. */
export function merged(general: unknown, own: unknown): unknown {
  if (!isPlainObject(general) || !isPlainObject(own)) return own === undefined ? general : own
  return Object.fromEntries(
    Object.keys({ ...general, ...own }).map((key) => [key, merged(general[key], own[key])]),
  )
}

function isPlainObject(value: unknown): value is Values {
  const isObject = typeof value === "object" && value !== null
  return isObject && Object.getPrototypeOf(value) === Object.prototype
}

/** Two levels as one. The own level's decorators are inside the general one's, and its hooks run later. */
export function combined(general: Annotations, own: Annotations) {
  const defined = Object.entries(own).filter(([, value]) => value !== undefined)
  return {
    ...general,
    ...(Object.fromEntries(defined) as Annotations),
    args: { ...general.args, ...own.args },
    argTypes: merged(general.argTypes ?? {}, own.argTypes) as StoryContext["argTypes"],
    parameters: merged(general.parameters ?? {}, own.parameters) as Values,
    globals: { ...general.globals, ...own.globals },
    tags: [...listOf(general.tags), ...listOf(own.tags)],
    decorators: [...listOf(own.decorators), ...listOf(general.decorators)],
    loaders: [...listOf(general.loaders), ...listOf(own.loaders)],
    beforeEach: [...listOf(general.beforeEach), ...listOf(own.beforeEach)],
    afterEach: [...listOf(general.afterEach), ...listOf(own.afterEach)],
  }
}

export type Combined = ReturnType<typeof combined>

/** A story is an object, a function with fields, or the result of a factory. */
export function annotationsOf(value: unknown): Annotations {
  if (typeof value === "function") return { ...value, render: value as Annotations["render"] }
  const object: Annotations & { _tag?: string; input?: Annotations } = Object(value)
  return (object._tag && object.input) || object
}

/** The default of each of the toolbar's globals, under the values that the levels set. */
export function globalsOf({ globalTypes = {}, initialGlobals, globals }: Combined): Values {
  const defaults = Object.entries(globalTypes).map(([name, type]) => [name, type?.defaultValue])
  return { ...Object.fromEntries(defaults), ...initialGlobals, ...globals }
}

/** Replaces each arg that is a key of its `mapping`. */
export function mappedArgs(args: Values, argTypes: StoryContext["argTypes"]): Values {
  const map = (value: unknown, mapping: Values): unknown =>
    Array.isArray(value)
      ? value.map((item) => map(item, mapping))
      : typeof value !== "object" && Object.hasOwn(mapping, String(value))
        ? mapping[String(value)]
        : value
  const entries = Object.entries(args).map(([name, value]) => {
    const mapping = argTypes[name]?.mapping
    return [name, mapping ? map(value, mapping) : value]
  })
  return Object.fromEntries(entries)
}
