import type { View } from "@vitrine/manifest"
import type { ReactNode } from "react"
import type { MswHandler } from "../guard/answers.ts"
import {
  type Combined,
  globalsOf,
  type Hook,
  listOf,
  mappedArgs,
  type StoryContext,
  type Values,
} from "./annotations.ts"
import { currentLine } from "./lines.ts"
import { configureTest } from "./parameters.ts"
import { flushRenders } from "./pending-renders.tsx"
import type { LoadPlayer } from "./player.ts"
import { onRouterCall } from "./router-calls.ts"
import { action } from "./storybook-api.ts"

interface RenderState {
  /** Absent until the story may render. */
  context?: StoryContext
  /** The JSX that a play has passed to `mount()`. */
  mounted?: ReactNode
  /** How often a play has called `mount()`. */
  mounts?: number
  /** What a loader or a hook has thrown. */
  error?: unknown
}

const nextTask = () => new Promise((resolve) => setTimeout(resolve))

export interface LifecycleOptions {
  /** The play renders the story itself, by calling `mount()`. */
  takesMount?: boolean
  loadPlayer?: LoadPlayer
}

/** Runs a story in Storybook's order: loaders, `beforeEach`, render, `play`, `afterEach`, and then the clean-up. */
export function createLifecycle(story: Combined, { takesMount, loadPlayer }: LifecycleOptions) {
  let state: RenderState = {}
  const listeners = new Set<() => void>()
  const setState = (next: RenderState) => {
    state = next
    for (const listener of listeners) listener()
  }
  let onCommit = () => {}
  let handlers: MswHandler[] = []
  let cleanUps: unknown[] = []
  let aborter = new AbortController()
  let preparing: Promise<void> | undefined
  const context = contextOf(story)
  context.msw = {
    use: (...added: MswHandler[]) => handlers.unshift(...added),
    resetHandlers: (...kept: MswHandler[]) => (handlers = kept),
  }
  const defaultTheme = context.globals.theme

  async function prepare() {
    context.abortSignal = aborter.signal
    const { navigation } = Object(story.parameters.nextjs)
    if (navigation) onRouterCall(navigation, aborter.signal)
    await configureTest(context)
    for (const hook of listOf(story.beforeAll)) cleanUps.push(await hook(context))
    for (const loader of story.loaders) Object.assign(context.loaded, await loader(context))
    for (const hook of story.beforeEach) cleanUps.push(await hook(context))
  }

  async function render(changes?: RenderState) {
    await new Promise<void>((resolve) => {
      onCommit = resolve
      setState({ ...changes, context: { ...context } })
    })
    // Effects may set state, and React's strict mode runs them twice.
    await nextTask()
    if (loadPlayer) flushRenders()
  }

  function update(changes: { args?: Values; globals?: Values }) {
    // A play has destructured these objects, and must see their new values.
    Object.assign(context.args, mappedArgs(changes.args ?? {}, context.argTypes))
    Object.assign(context.globals, changes.globals)
    if (state.context) setState({ ...state, context: { ...context, args: { ...context.args } } })
  }

  async function run(canvasElement: HTMLElement, mode: View["play"]): Promise<string | undefined> {
    const { signal } = aborter
    const play = mode === "off" ? undefined : story.play
    const hasHooks = story.loaders.length + story.beforeEach.length > 0
    context.canvasElement = canvasElement
    try {
      const player = (mode !== "off" || hasHooks ? await loadPlayer?.() : undefined)?.openPlayer({
        canvasElement,
        currentLine,
        flushRenders,
        startsPaused: mode === "paused",
        ignoresUnhandledErrors: Boolean(Object(story.parameters.test).dangerouslyIgnoreUnhandledErrors),
      })
      Object.assign(context, player?.context, {
        step: (label: string, body: Hook) => player?.step(label, () => body(context)),
        async mount(mounted?: ReactNode) {
          await render({ mounted, mounts: (state.mounts ?? 0) + 1 })
          return context.canvas
        },
      })
      preparing ??= prepare()
      await preparing
      if (signal.aborted) return undefined
      if (!play || !takesMount) await render()
      if (mode === "off") return undefined
      return await player?.play(async () => {
        await play?.(context)
        for (const hook of story.afterEach.toReversed()) await hook(context)
      })
    } catch (error) {
      setState({ error })
      // The stage reports the error when it is rendered, and unmounts the story.
      return new Promise(() => {})
    }
  }

  /** Answers with the handlers that a hook or a play has given to `msw.use()`. */
  const mswHandler: MswHandler & { info: object } = {
    info: {},
    async run(request) {
      // The root layout may ask before the story runs. A loader may ask too, so this cannot wait for them all.
      preparing ??= prepare()
      await Promise.race([preparing.catch(() => {}), nextTask()])
      for (const handler of handlers.filter((each) => "info" in each)) {
        const result = await handler.run({ ...request, request: request.request.clone() })
        if (result?.response) return result
      }
      return null
    },
  }

  return {
    run,
    update,
    mswHandler: [...story.beforeEach, story.play].some((hook) => /\bmsw\b/.test(String(hook))) && mswHandler,
    read: () => state,
    subscribe(listener: () => void) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    onCommit: () => onCommit(),
    /** A decorator may apply `globals.theme`, so that follows a mode which the viewer has chosen. */
    setMode(mode: string | undefined) {
      const theme = mode === "default" ? "light" : (mode ?? defaultTheme)
      if (defaultTheme !== undefined && theme !== context.globals.theme) update({ globals: { theme } })
    },
    async end() {
      const pending = cleanUps.reverse()
      aborter.abort()
      ;[aborter, preparing, cleanUps, handlers] = [new AbortController(), undefined, [], []]
      setState({})
      for (const cleanUp of pending) if (typeof cleanUp === "function") await cleanUp()
    },
  }
}

function contextOf(story: Combined): StoryContext {
  const { title = "", name, argTypes, parameters, tags, component } = story
  const actions = Object.entries(argTypes).flatMap(([key, type]) =>
    type?.action ? [[key, action(type.action)]] : [],
  )
  const initialArgs = mappedArgs({ ...Object.fromEntries(actions), ...story.args }, argTypes)
  const id = [title, name].map((text) => String(text).toLowerCase().replace(/\W+/g, "-")).join("--")
  const context: StoryContext = {
    ...{ id, title, name, story: name, kind: title, viewMode: "story" },
    ...{ argTypes, parameters, tags, component, initialArgs },
    args: { ...initialArgs },
    globals: globalsOf(story),
    loaded: {},
  }
  return Object.assign(context, { context })
}
