import { expect, test } from "vitest"
import { withColorsOf } from "./rounding.ts"

const gradient = (color) => ({
  styles: [{ "background-image": `linear-gradient(${color} 0%, rgb(0, 0, 0) 100%)` }],
})

test.each([
  ["rgba(22, 37, 86, 0.3)", true],
  ["rgba(22, 38, 86, 0.3)", false],
  ["rgba(22, 36, 86, 0.4)", false],
])("%s counts as the baseline's colour: %s", (color, isSame) => {
  const [before, after] = [gradient("rgba(22, 36, 86, 0.3)"), gradient(color)]
  expect(withColorsOf(after, before)).toEqual(isSame ? after : before)
})

test("a colour that both sides have stays, beside one that is near it", () => {
  const both = { styles: [{ color: "rgb(9, 9, 9)" }, { color: "rgb(10, 10, 10)" }] }
  expect(withColorsOf(both, both)).toEqual(both)
})
