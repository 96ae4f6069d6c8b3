import { useEffect, useReducer } from "react"
import { flushSync } from "react-dom"

/** How long a chain of effects may be, each of which sets the state that the next one waits for. */
const MAX_EFFECTS = 6

const mounted = new Set<() => void>()

/** Draws nothing. It gives `flushRenders` a state to set in the story's React root. */
export function PendingRenders() {
  const [, render] = useReducer((count: number) => count + 1, 0)
  useEffect(() => {
    mounted.add(render)
    return () => void mounted.delete(render)
  }, [])
  return null
}

/**
 * Renders now what effects have set, as `act` would, which a build does not have. React would do it in a later
 * task, and on a busy machine a timer can come first. A synchronous render takes the pending ones with it.
 */
export function flushRenders(): void {
  for (let round = 0; round < MAX_EFFECTS; round++) for (const render of mounted) flushSync(render)
}
