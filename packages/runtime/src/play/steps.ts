import type { PlayFailure, PlayState, PlayStep, SourceLine } from "@vitrine/manifest"
import { describeError } from "./describe.ts"

export type Steps = ReturnType<typeof createSteps>

interface StepOptions {
  /** A `step()`, whose own steps are listed under it. */
  isGroup?: boolean
  /** It is asynchronous, so the play can pause before it. */
  canWait?: boolean
  /** It is listed only if it fails, as a query is. */
  isQuiet?: boolean
  /** It calls a function again and again, whose steps are not listed. */
  retries?: boolean
}

/** Lists the steps of a play as they run, and holds the next one while the play is paused. */
export function createSteps(currentLine: () => SourceLine | undefined, onChange: (state: PlayState) => void) {
  const state: PlayState = {
    status: "running",
    steps: [],
    get at() {
      return currentLine()
    },
  }
  const groups: PlayStep[] = []
  /** Where each error was first seen. It may yet be caught, so it is not the play's failure. */
  const origins = new Map<unknown, Omit<PlayFailure, "message">>()
  /** The waits that are open, each with the title that it started with. */
  const waits = new Map<PlayStep, string>()
  let isPausing = false
  let hasPaused = false
  let release = () => {}

  const isOver = () => state.status === "passed" || state.status === "failed"
  function update<Target extends object>(target: Target, changes: Partial<Target>) {
    if (isOver()) return
    Object.assign(target, changes)
    onChange(state)
  }

  /** A wait's callback has no name, so the title has the last query or assertion that it has reached. */
  function nameWaitAfter(inner: string) {
    const [wait, first] = [...waits].at(-1) ?? []
    if (wait && first) wait.title = first.replace(/^(waitFor\w*\()…/, (_, start) => `${start}() => ${inner}`)
  }

  function track<Result>(title: string, options: StepOptions, call: () => Result): Result | Promise<Result> {
    if (waits.size > 0) nameWaitAfter(title)
    if (waits.size > 0 || isOver()) return call()
    const { isGroup, canWait, isQuiet, retries } = options
    const step: PlayStep = { title, isGroup, depth: groups.length, status: "running", at: currentLine() }
    const around = groups.map((group) => group.title)
    const list = () => update(state, { steps: [...state.steps, step] })
    const end = (status: "passed" | "failed") => {
      if (isGroup) groups.splice(groups.indexOf(step), 1)
      if (retries) waits.delete(step)
      if (!isQuiet || status === "failed") update(step, { status })
    }
    const pass = <Value>(value: Value) => {
      end("passed")
      return value
    }
    const fail = (error: unknown): never => {
      if (!origins.has(error))
        origins.set(error, {
          path: [...around, step.title],
          at: retries || isGroup ? currentLine() : step.at,
        })
      if (isQuiet) list()
      end("failed")
      throw error
    }
    function start() {
      if (isGroup) groups.push(step)
      if (retries) waits.set(step, title)
      try {
        const result = call()
        const isPromise = typeof Object(result).then === "function"
        return isPromise ? Promise.resolve(result).then(pass, fail) : pass(result)
      } catch (error) {
        return fail(error)
      }
    }

    if (!isQuiet) list()
    if (!canWait || !isPausing) return start()
    hasPaused = true
    update(step, { status: "waiting" })
    update(state, { status: "paused" })
    const earlier = release
    return new Promise<void>((resolve) => {
      release = () => {
        earlier()
        resolve()
      }
    }).then(() => {
      update(step, { status: "running" })
      return start()
    })
  }

  function proceed(pausesAgain: boolean) {
    isPausing = pausesAgain
    update(state, { status: "running" })
    release()
  }

  return {
    track,
    hasPaused: () => hasPaused,
    controls: {
      state,
      pause() {
        isPausing = true
      },
      step: () => proceed(true),
      resume: () => proceed(false),
    },
    pass: () => update(state, { status: "passed" }),
    fail(error: unknown) {
      const origin = origins.get(error) ?? { path: groups.map(({ title }) => title), at: currentLine() }
      for (const step of state.steps) if (step.status === "running") step.status = "failed"
      update(state, { status: "failed", failure: { message: describeError(error), ...origin } })
    },
  }
}
