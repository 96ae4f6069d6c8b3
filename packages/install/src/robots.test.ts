import fc from "fast-check"
import { expect, test } from "vitest"
import { withoutRule, withRule } from "./robots.ts"

test("the rule is added once, and taking it away gives back every byte", () => {
  const lines = fc.array(
    fc.constantFrom("User-agent: *", "User-agent: Googlebot", "Allow: /", "Disallow: /admin", "# Note", ""),
    { minLength: 1 },
  )
  const holds = (list, eol) => {
    const text = list.join(eol)
    const once = withRule(text, "/-docs")
    expect(once.match(/Disallow: \/-docs/g)).toHaveLength(1)
    expect(withRule(once, "/-docs")).toBe(once)
    expect(withoutRule(once)).toBe(text)
  }
  fc.assert(fc.property(lines, fc.constantFrom("\n", "\r\n"), holds), { seed: 2, numRuns: 300 })
})

test("a file that sync made is removed with its rule", () => {
  expect(withoutRule(withRule(undefined, "/-docs"))).toBeUndefined()
})
