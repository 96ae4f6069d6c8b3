import { controlsOf, statesOf } from "@vitrine/manifest"
import { expect, test } from "vitest"
import { defaultsSheets, matricesOf, openSheets } from "./sheets.ts"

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

test("a limit on cells drops the last matrices, unless their options have changed", () => {
  const props = (...tones) =>
    componentWith(flag("a"), flag("b"), flag("c"), flag("d"), choice("tone", ...tones))
  const titles = (sides, cells) => matricesOf(sides, cells).map(({ title }) => title)
  const [before, after] = [props("x", "y", "z"), props("x", "y", "w")]
  expect(titles([before, before], 11)).toEqual(["tone × a", "b × c"])
  expect(titles([before, before], 3)).toEqual([])
  expect(titles([before, after], 3)).toEqual(["tone × a"])
})

test("a changed default is shot if the example computes that prop", () => {
  const sides = ["Color", "Colour"].map((value) =>
    componentWith(flag("label", { schema: { kind: "string" }, default: value })),
  )
  expect(defaultsSheets(sides, {}, "<Picker />")).toEqual([])
  expect(defaultsSheets(sides, {}, '<Picker label={t("label")} />')).toMatchObject([
    { values: [{ label: "Color" }, { label: "Colour" }] },
  ])
})

test.each([
  [{}, {}, { open: true }],
  [{}, { defaultOpen: true }, undefined],
  [{ opens: "click" }, {}, undefined],
])("an example %j with the props %j is opened with %j", (example, given, values) => {
  const select = componentWith(flag("open"), flag("defaultOpen"))
  expect(openSheets([select, select], example, given)[0]?.values[1]).toEqual(values)
})
