import { beforeEach, expect, test, vi } from "vitest"
import { queueLoad } from "./load-queue.ts"
import { endOfScroll } from "./scrolling.ts"

beforeEach(() => void vi.stubGlobal("window", new EventTarget()))

test("frames load two at a time, and only once the main ones have", async () => {
  const started = []
  const take = (name, isMain) => queueLoad(() => started.push(name), isMain)
  const [light, a, dark, b, c] = [take("light", true), take("a"), take("dark", true), take("b"), take("c")]
  const after = async (giveUp) => {
    giveUp()
    await Promise.resolve()
    return started.join(" ")
  }
  expect(await after(light)).toBe("light dark")
  expect(await after(dark)).toBe("light dark a b")
  expect(await after(a)).toBe("light dark a b c")
  await after(b)
  await after(c)
})

test("a frame waits until the page has stopped scrolling", async () => {
  queueLoad(() => {})()
  window.dispatchEvent(new Event("scroll"))
  const start = vi.fn()
  const giveUp = queueLoad(start)
  expect(start).not.toHaveBeenCalled()
  await endOfScroll()
  expect(start).toHaveBeenCalledOnce()
  giveUp()
})
