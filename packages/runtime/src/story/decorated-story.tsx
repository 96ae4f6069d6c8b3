import { createContext, type ReactNode, useContext, useMemo } from "react"
import type { Decorator, StoryContext, Values } from "./annotations.ts"

interface Current {
  context: StoryContext
  update(changes: { args?: Values; globals?: Values }): void
}

/** The story's context, as the decorators around this point have changed it. */
export const CurrentStory = createContext<Current | undefined>(undefined)

const Inner = createContext<ReactNode>(null)

/** A decorator may pass these on. Storybook ignores its changes to the others. */
const CHANGEABLE = ["args", "globals", "loaded"]

function WithChanges({ changes }: { changes: Values }) {
  const current = useContext(CurrentStory)
  const inner = useContext(Inner)
  const changed = Object.entries(changes).filter(([name]) => CHANGEABLE.includes(name))
  const value =
    current && changed.length > 0
      ? { ...current, context: { ...current.context, ...Object.fromEntries(changed) } }
      : current
  return <CurrentStory.Provider value={value}>{inner}</CurrentStory.Provider>
}

/** It uses no hooks, since a decorator may call it as well as render it. */
const Story = (changes: Values = {}) => <WithChanges changes={changes} />

function Applied({ decorator }: { decorator: Decorator }) {
  "use no memo"
  return decorator(Story, useCurrentStory().context)
}

/** A story inside its decorators, of which the first is the innermost. */
export function DecoratedStory(props: Current & { decorators: Decorator[]; children: ReactNode }) {
  const { context, update, decorators, children } = props
  const current = useMemo(() => ({ context, update }), [context, update])
  const decorated = decorators.reduce<ReactNode>(
    (inner, decorator) => (
      <Inner.Provider value={inner}>
        <Applied decorator={decorator} />
      </Inner.Provider>
    ),
    children,
  )
  return <CurrentStory.Provider value={current}>{decorated}</CurrentStory.Provider>
}

export function useCurrentStory(): Current {
  const current = useContext(CurrentStory)
  if (!current) throw new Error("Storybook's hooks work only in a story or in a decorator.")
  return current
}
