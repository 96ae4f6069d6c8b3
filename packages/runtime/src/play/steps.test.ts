import { expect, test } from "vitest"
import { createSteps } from "./steps.ts"

const open = () =>
  createSteps(
    () => ({ file: "a.tsx", line: 3 }),
    () => {},
  )

test("a paused play runs one step at a time", async () => {
  const { track, controls } = open()
  const done = []
  controls.pause()
  const first = track("first", { canWait: true }, () => done.push(1))
  expect([controls.state.status, done]).toEqual(["paused", []])
  controls.step()
  await first
  const second = track("second", { canWait: true }, () => done.push(2))
  expect([controls.state.status, done]).toEqual(["paused", [1]])
  controls.resume()
  await second
  track("third", { canWait: true }, () => done.push(3))
  expect([controls.state.status, done]).toEqual(["running", [1, 2, 3]])
})

test("a failure names its step and its groups, and a wait is named after the retries, which are not listed", async () => {
  const { track, controls, fail } = open()
  const check = () =>
    track("expect(1).toBe(2)", {}, () => {
      throw new Error("Not yet")
    })
  await track("Save", { isGroup: true }, async () =>
    track("waitFor(…, { timeout: 9 })", { retries: true }, async () => check()),
  ).catch(fail)
  expect(controls.state.steps.map(({ title, depth, status }) => [title, depth, status])).toEqual([
    ["Save", 0, "failed"],
    ["waitFor(() => expect(1).toBe(2), { timeout: 9 })", 1, "failed"],
  ])
  expect(controls.state.failure).toEqual({
    message: "Not yet",
    path: ["Save", "waitFor(() => expect(1).toBe(2), { timeout: 9 })"],
    at: { file: "a.tsx", line: 3 },
  })
})
