// What stories import from Storybook and its add-ons, apart from the test API.
import { useCallback } from "react"
import { logEvent } from "../guard/events.ts"
import type { Decorator, Values } from "./annotations.ts"
import { useCurrentStory } from "./decorated-story.tsx"

export function action(name: string) {
  return (...args: unknown[]) => logEvent(name, args)
}

export function linkTo(...target: unknown[]) {
  return () => logEvent("linkTo", target)
}

export function useArgs() {
  const { context, update } = useCurrentStory()
  const initial = context.initialArgs as Values
  const updateArgs = useCallback((args: Values) => update({ args }), [update])
  const resetArgs = (names = Object.keys(context.args)) =>
    updateArgs(Object.fromEntries(names.map((name) => [name, initial[name]])))
  return [context.args, updateArgs, resetArgs]
}

export function useGlobals() {
  const { context, update } = useCurrentStory()
  return [context.globals, useCallback((globals: Values) => update({ globals }), [update])]
}

export function useParameter(name: string, fallback?: unknown) {
  return useCurrentStory().context.parameters[name] ?? fallback
}

/** The guard answers with a story's MSW handlers, so the add-on has nothing to set up. */
export function initialize() {}

export const mswLoader = initialize

export const mswDecorator: Decorator = (Story) => Story()

/** The stage applies the mode that a story's theme names. */
export const withThemeByClassName = () => mswDecorator

export const withThemeByDataAttribute = withThemeByClassName
