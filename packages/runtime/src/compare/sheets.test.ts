import { controlsOf, statesOf } from "@vitrine/manifest"
import { expect, test } from "vitest"
import { matricesOf } from "./sheets.ts"

const flag = (name, more = {}) => ({ name, type: "", required: false, schema: { kind: "boolean" }, ...more })
const choice = (name, ...options) => flag(name, { schema: { kind: "enum", options } })
const componentWith = (...props) => ({ props, domProps: [] })
const titlesOf = (component) => matricesOf([component, component]).map(({ title }) => title)

test("the matrices hold the visual props, however many others come before them", () => {
  const plumbing = [
    ...["excludeFromTabOrder", "autoFocus", "hidden", "inert", "suppressHydrationWarning"].map((name) =>
      flag(name),
    ),
    choice("translate", "yes", "no"),
  ]
  const own = [flag("slim", { deprecated: true }), flag("isSelected"), choice("size", "sm", "md")]
  expect(titlesOf(componentWith(...plumbing, ...own))).toEqual(["size × isSelected", "slim"])
})

test("a state is shot even where there are more switches than matrices", () => {
  const switches = Array.from({ length: 20 }, (_, at) => flag(`with${at}`))
  const titles = titlesOf(componentWith(...switches, flag("checked")))
  expect(titles).toHaveLength(6)
  expect(titles[0]).toBe("checked × with0")
})

test.each([
  [["defaultChecked", "checked"], { name: "Checked", values: { checked: true } }],
  [["defaultChecked"], { name: "Checked", values: { defaultChecked: true } }],
  [["isSelected"], { name: "Selected", values: { isSelected: true } }],
])("a control with %j has a state for being on", (names, state) => {
  expect(statesOf(controlsOf(componentWith(...names.map((name) => flag(name))))).at(-1)).toEqual(state)
})
