import { expect, test, vi } from "vitest"
import { combined } from "./annotations.ts"
import { createLifecycle } from "./lifecycle.ts"

/** The order that Storybook documents for its hooks. */
test("hooks run from the preview file to the story, and back again after the play", async () => {
  vi.stubGlobal("window", {})
  const calls = []
  const level = (name) => ({
    loaders: () => ({ [name]: calls.push(`load ${name}`) }),
    beforeEach() {
      calls.push(`before ${name}`)
      return () => calls.push(`clean ${name}`)
    },
    afterEach: () => calls.push(`after ${name}`),
  })
  const play = ({ loaded }) => calls.push(`play ${Object.keys(loaded)}`)
  const story = [level("preview"), level("meta"), { ...level("story"), play }].reduce(combined, {})
  const loadPlayer = async () => ({ openPlayer: () => ({ play: (run) => run() }) })
  const lifecycle = createLifecycle(story, { loadPlayer })
  lifecycle.subscribe(() => {
    calls.push(lifecycle.read().context ? "render" : "unmount")
    lifecycle.onCommit()
  })

  await lifecycle.run({}, undefined)
  await lifecycle.end()
  expect(calls).toEqual([
    ...["load preview", "load meta", "load story", "before preview", "before meta", "before story"],
    ...["render", "play preview,meta,story", "after story", "after meta", "after preview"],
    ...["unmount", "clean story", "clean meta", "clean preview"],
  ])
})
