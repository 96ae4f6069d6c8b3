import type { RequestState } from "@vitrine/manifest"
import type { Modules } from "../examples/live-preview.ts"
import { exampleAnswerer } from "../guard/recorded-answers.ts"
import { guardOf } from "../guard/state.ts"

/** Gives the guard an example's mock responses. */
export function applyAnswers(
  { Example, Wrapper, replay }: Modules,
  requestState: RequestState | undefined,
): void {
  const guard = guardOf(window)
  if (!guard) return
  const answer = exampleAnswerer(Example, replay, guard.isRecording ? undefined : Wrapper)
  Object.assign(guard, { answer, requestState, hasStage: true })
}
