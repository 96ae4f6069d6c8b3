import { decodeView, isShowMessage, selectorOf, type View } from "@vitrine/manifest"
import {
  createElement,
  type ElementType,
  Fragment,
  type ReactNode,
  useEffect,
  useSyncExternalStore,
} from "react"
import { RouteOverride } from "../adapters/next-router.tsx"
import type { ExampleStatics } from "../examples/live-preview.ts"
import type { Declared } from "../guard/answers.ts"
import { annotationsOf, combined, type Values } from "./annotations.ts"
import { DecoratedStory, useCurrentStory } from "./decorated-story.tsx"
import { createLifecycle, type LifecycleOptions } from "./lifecycle.ts"
import { routeOf } from "./parameters.ts"
import { PendingRenders } from "./pending-renders.tsx"

interface StoryModule extends LifecycleOptions {
  name: string
  /** The exports of `.storybook/preview`. */
  preview?: Values
  meta?: unknown
  story: unknown
  /** Gets the args, if the meta names no component. */
  component?: ElementType
  /** The providers that sync has found for it. */
  Providers?: ElementType
}

/** A story as the function that the stage renders, with the statics that run it. */
export function storyExample({ preview = {}, Providers = Fragment, ...module }: StoryModule) {
  const levels = [preview, preview.default, module.meta, module.story].map(annotationsOf)
  const story = levels.reduce<ReturnType<typeof combined>>(combined, combined({}, {}))
  const component = story.component ?? module.component
  const route = routeOf(story.parameters)
  const lifecycle = createLifecycle({ ...story, component, name: module.name }, module)

  /** `render` is called and not rendered, so that the stage can apply the controls to its JSX. */
  function Example(): ReactNode {
    const { context } = useCurrentStory()
    const { mounted } = lifecycle.read()
    if (mounted) return mounted
    if (typeof story.render === "function" && !story.render.prototype?.isReactComponent)
      return story.render(context.args, context)
    const type = (story.render as ElementType | undefined) ?? component
    if (!type) throw new Error("The story has no render function, and its meta has no component.")
    return createElement(type, context.args)
  }

  function Around({ children }: { children: ReactNode }) {
    const state = useSyncExternalStore(lifecycle.subscribe, lifecycle.read, lifecycle.read)
    useEffect(() => (state.context ? lifecycle.onCommit() : undefined), [state])
    useEffect(() => followMode(lifecycle.setMode), [])
    if ("error" in state) throw state.error
    if (!state.context) return null
    const decorated = (
      <Providers key={state.mounts}>
        <DecoratedStory context={state.context} update={lifecycle.update} decorators={story.decorators}>
          {children}
        </DecoratedStory>
        <PendingRenders />
      </Providers>
    )
    return route ? <RouteOverride route={route}>{decorated}</RouteOverride> : decorated
  }

  let running: Promise<string | undefined> | undefined
  let ending: ReturnType<typeof setTimeout> | undefined
  const run: ExampleStatics["run"] = (attempt, play, signal) => {
    clearTimeout(ending)
    // React's strict mode unmounts an example and mounts it again at once, which must not end its story.
    signal.addEventListener("abort", () => {
      ending = setTimeout(() => {
        running = undefined
        void lifecycle.end()
      })
    })
    running ??= lifecycle.run(attempt.querySelector<HTMLElement>(selectorOf("size")) ?? attempt, play)
    return running
  }

  const answers = [story.answers, lifecycle.mswHandler, story.parameters.msw].filter(Boolean)
  return Object.assign(Example, { Around, run, answers } satisfies ExampleStatics & Declared)
}

/** Reports the mode that the URL forces, and then each that the docs' page asks for. */
function followMode(onMode: (mode: View["mode"]) => void): () => void {
  const read = (query: string) => onMode(decodeView(new URLSearchParams(query)).mode)
  const onMessage = ({ origin, data }: MessageEvent) =>
    origin === location.origin && isShowMessage(data) && read(data.query)
  read(location.search)
  addEventListener("message", onMessage)
  return () => removeEventListener("message", onMessage)
}
