import fc from "fast-check"
import { expect, test } from "vitest"
import { cropOf } from "./crop.ts"

const between = (min, max) => fc.integer({ min, max })

test("a side shows the whole width of its content, and the first difference however far down it is", () => {
  const clip = fc.record({
    x: between(0, 500),
    y: between(0, 300),
    width: between(20, 1500),
    height: between(20, 3000),
  })
  const property = fc.property(
    clip,
    between(0, 100),
    between(320, 1200),
    fc.boolean(),
    (clip, percent, available, isSideBySide) => {
      const top = clip.y + (clip.height * percent) / 100
      const { frame, height, scroll, isStacked } = cropOf({ clip, width: 1080, top }, available, isSideBySide)
      const room = isSideBySide && !isStacked ? available / 2 : available
      expect(frame.left + clip.x * frame.scale).toBeGreaterThanOrEqual(-1)
      expect(frame.left + (clip.x + clip.width) * frame.scale).toBeLessThanOrEqual(room + 1)
      const y = frame.top + (top - scroll) * frame.scale
      expect(y).toBeGreaterThanOrEqual(-1)
      expect(y).toBeLessThanOrEqual(height + 1)
    },
  )
  fc.assert(property, { seed: 26, numRuns: 300 })
})
