// Types for stories after Storybook is uninstalled, so that the app's type check still passes.
// biome-ignore-all lint/suspicious/noExplicitAny: Storybook's own types allow any value in these places

declare module "next-vitrine/storybook/csf" {
  import type { PlayContext } from "next-vitrine/test"
  import type { ComponentProps, JSXElementConstructor, ReactElement, ReactNode } from "react"

  type Values = Record<string, any>
  type OneOrMore<Item> = Item | Item[]
  /** The props of a component or of a meta's component, or else the type itself. */
  type ArgsOf<Subject> = 0 extends 1 & Subject
    ? any
    : Subject extends JSXElementConstructor<any>
      ? ComponentProps<Subject>
      : Subject extends { component?: infer Component extends JSXElementConstructor<any> }
        ? ComponentProps<Component>
        : Subject extends { title?: string; render?: any }
          ? any
          : Subject

  export type Args = Values
  export type StoryContext<Props = any> = PlayContext<Props> & Values
  export type Decorator<Props = any> = (
    Story: (changes?: Values) => ReactElement,
    context: StoryContext<Props>,
  ) => ReactNode

  interface Annotations<Props>
    extends Partial<Record<"argTypes" | "parameters" | "globals", Values>>,
      Partial<
        Record<"loaders" | "beforeEach" | "afterEach", OneOrMore<(context: StoryContext<Props>) => unknown>>
      > {
    args?: Partial<Props>
    tags?: string[]
    render?(args: Props, context: StoryContext<Props>): ReactNode
    decorators?: OneOrMore<Decorator<Props>>
    play?(context: StoryContext<Props>): unknown
  }

  export interface Meta<Subject = any> extends Annotations<ArgsOf<Subject>> {
    id?: string
    title?: string
    component?: JSXElementConstructor<ArgsOf<Subject>>
    subcomponents?: Values
    includeStories?: string[] | RegExp
    excludeStories?: string[] | RegExp
  }
  export type StoryObj<Subject = any> = Annotations<ArgsOf<Subject>> & { name?: string; storyName?: string }
  export type StoryFn<Subject = any> = StoryObj<Subject> &
    ((args: ArgsOf<Subject>, context: StoryContext) => ReactNode)
  export type Preview = Annotations<any> & Values
  export type StorybookConfig = Values

  interface FactoryStory {
    input: StoryObj
    composed: Required<StoryObj>
    play(context: StoryContext): Promise<void>
    extend(story: StoryObj): FactoryStory
    test(name: string, body: StoryObj["play"]): void
    test(name: string, overrides: StoryObj, body: StoryObj["play"]): void
  }
  interface FactoryPreview {
    type<_Types>(): FactoryPreview
    meta(meta: Meta): { input: Meta; story(story?: StoryObj | StoryObj["render"]): FactoryStory }
  }
  export function definePreview(preview: Preview): FactoryPreview
}

declare module "@storybook/nextjs" {
  export * from "next-vitrine/storybook/csf"
}

declare module "@storybook/nextjs-vite" {
  export * from "next-vitrine/storybook/csf"
}

declare module "@storybook/experimental-nextjs-vite" {
  export * from "next-vitrine/storybook/csf"
}

declare module "@storybook/react" {
  export * from "next-vitrine/storybook/csf"
}

declare module "@storybook/react-vite" {
  export * from "next-vitrine/storybook/csf"
}

declare module "@storybook/react-webpack5" {
  export * from "next-vitrine/storybook/csf"
}

declare module "storybook/test" {
  export * from "next-vitrine/test"
}

declare module "@storybook/test" {
  export * from "next-vitrine/test"
}

declare module "@storybook/testing-library" {
  export * from "next-vitrine/test"
}

declare module "@storybook/jest" {
  export * from "next-vitrine/test"
}

// Any other import of Storybook has the type `any`.
declare module "storybook/*"
declare module "storybook-*"
declare module "@storybook/*"
declare module "@storybook-community/*"
declare module "msw-storybook-addon"
