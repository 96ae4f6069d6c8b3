import { expect, test } from "vitest"
import { describeCalls, describeError } from "./describe.ts"

const changedLines = (text) =>
  text
    .split("\n")
    .filter((line) => /^[-+] {2}/.test(line))
    .map((line) => line.replace(/\s+/g, " "))

test("a diff marks the matcher that does not match, and not the one that does", () => {
  const expected = [{ id: expect.any(Number), name: expect.stringContaining("Oak") }]
  const actual = [{ id: 7, name: "Elm" }]
  const marked = ['- "name": StringContaining "Oak",', '+ "name": "Elm",']
  expect(changedLines(describeError({ message: "Differs", expected, actual }))).toEqual(marked)
  expect(changedLines(describeCalls([actual], expected).join("\n"))).toEqual(marked)
})
