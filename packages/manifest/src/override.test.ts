import fc from "fast-check"
import { expect, test } from "vitest"
import { formatOverride, parseOverride, withTypedColors } from "./override.ts"
import { decodeView, encodeView } from "./view.ts"

test.each([
  ["--color-brand:#102030", { name: "--color-brand", value: "#102030" }],
  ["ocean+dark/--scrim:rgb(0 0 0 / 50%)", { mode: "ocean+dark", name: "--scrim", value: "rgb(0 0 0 / 50%)" }],
  ["--aspect-wide:calc(16/--x)", { name: "--aspect-wide", value: "calc(16/--x)" }],
])("%s survives a round trip through a URL", (entry, parts) => {
  const view = decodeView(new URLSearchParams(String(encodeView({ try: [entry, "other"] }))))
  expect(view.try).toEqual([entry, "other"])
  expect(parseOverride(entry)).toEqual(parts)
  expect(formatOverride(parts)).toBe(entry)
})

test.each([
  ["?_try=--a:#102030&_try=dark/--a:#fff&_mode=dark", ["--a:#102030", "dark/--a:#fff"], ""],
  ["?_try=--shadow:0 1px #0003", ["--shadow:0 1px #0003"], ""],
  ["?_try=--a:red#fade", ["--a:red"], "#fade"],
])("the hand-typed URL %s keeps its colours", (url, overrides, fragment) => {
  const { search, hash } = withTypedColors(new URL(url, "http://localhost"))
  expect([new URLSearchParams(search).getAll("_try"), hash]).toEqual([overrides, fragment])
})

test("any list of overrides survives a URL in its order, and a long one is packed", () => {
  const text = fc.string({ unit: fc.constantFrom(..."--ab1/ #().é😀") })
  const entry = fc.oneof(
    { arbitrary: fc.tuple(text, text).map((halves) => halves.join(":")), weight: 30 },
    fc.constantFrom("--a:calc(2*3px)", "--a:b:c", ""),
  )
  const property = fc.property(fc.array(entry, { minLength: 1, maxLength: 40, size: "max" }), (entries) => {
    expect(decodeView(new URLSearchParams(String(encodeView({ try: entries })))).try).toEqual(entries)
  })
  fc.assert(property, { seed: 30 })

  const ramp = Array.from(
    { length: 9 },
    (_, at) => `dark/--color-brand-${at + 1}00:oklch(0.${9 - at} 0.1 260)`,
  )
  const plain = new URLSearchParams(ramp.map((each) => ["_try", each]))
  expect(String(encodeView({ try: ramp })).length).toBeLessThan(String(plain).length / 3)
  // Links that were shared in this form must keep working.
  expect(decodeView(new URLSearchParams("_try=1*00--a-100*00%23112233*422*125566")).try).toEqual([
    "--a-100:#112233",
    "--a-200:#556633",
  ])
})
