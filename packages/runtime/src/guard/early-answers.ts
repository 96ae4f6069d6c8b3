// The root layout makes its requests before the stage has loaded an example, and may not render the stage
// until they are answered. So the first request waits here, while the guard loads the answers itself.

import type { Replay } from "@vitrine/manifest"
import { decodeView, type RecordedResponse, TRYING } from "@vitrine/manifest"
import { evaluatePageModules } from "../adapters/next-withheld.ts"
import { answererOf, type Declared, firstOf } from "./answers.ts"
import { setClock } from "./clock.ts"
import { exampleAnswerer, recordedAnswerer } from "./recorded-answers.ts"
import type { Guard } from "./state.ts"

type Load<Module> = () => Promise<Module>

/** Generated modules set these as they are evaluated, since the guard is a script outside the app's bundle. */
export interface AnswerGlobals {
  vitrineDefaults?: {
    wrapper?: Load<{ default: unknown }>
    layoutResponses?: Load<{ responses: RecordedResponse[] }>
  }
  /** By slug, the examples of each preview that has answers. */
  vitrineExamples?: Record<
    string,
    { id: string; load?: Load<{ default: unknown }>; loadReplay?: Load<{ replay: Replay }> }[]
  >
}

export function awaitsEarlyAnswers({ earlyAnswers, hasAnswers, isAppPage, isRecording }: Guard): boolean {
  return earlyAnswers !== true && hasAnswers !== false && !isAppPage && !isRecording
}

export async function loadEarlyAnswers(guard: Guard): Promise<void> {
  // The stage reports a module that fails to load, when it loads the same one.
  guard.earlyAnswers ??= load(guard).catch(() => {})
  await guard.earlyAnswers
  guard.earlyAnswers = true
}

async function load(guard: Guard): Promise<void> {
  await evaluatePageModules(document, () => Boolean(guard.hasStage) || guard.hasAnswers === false)
  const { vitrineDefaults: defaults, vitrineExamples } = window as AnswerGlobals
  const [wrapper, layout] = await Promise.all([defaults?.wrapper?.(), defaults?.layoutResponses?.()])
  guard.defaultAnswer = firstOf([
    answererOf([wrapper?.default as Declared | undefined]),
    recordedAnswerer(layout?.responses ?? []),
  ])

  const [, slug = ""] = /\/preview\/([^/]+)\/?$/.exec(location.pathname) ?? []
  const examples = vitrineExamples && Object.hasOwn(vitrineExamples, slug) ? vitrineExamples[slug] : undefined
  const query = new URLSearchParams(location.search)
  const wanted = decodeView(query).example ?? query.get(TRYING)
  const example = examples?.find(({ id }) => id === wanted) ?? examples?.[0]
  if (!example || guard.hasStage) return
  const replay = (await example.loadReplay?.())?.replay
  const module = replay ? undefined : await example.load?.()
  if (guard.hasStage) return
  setClock(replay?.time)
  guard.answer = exampleAnswerer(module?.default, replay, undefined)
}
