import { expect, test } from "vitest"
import { differencesOf } from "./differences.ts"
import { causeText, explain } from "./explain.ts"
import { nameOf, readable } from "./values.ts"

/** Each node is its depth, its tag, its text, and perhaps more. */
function snapshot(...nodes) {
  return {
    cells: [],
    styles: nodes.map(([, , , more]) => more?.css ?? {}),
    nodes: nodes.map(([depth, tag, text, more], style) => ({
      ...{ depth, tag, text, style, cell: "", classes: "", box: [0, 0, 10, 10], isVisible: text !== "" },
      ...more,
    })),
  }
}

/** `traces` gives a property's trace before and after. */
function causesOf(before, after, traces = {}, changed = []) {
  const differences = differencesOf(before, after)
  const on = (side) =>
    differences.styles.map(({ values }) =>
      values.map(([property]) => ({ tokens: [], ...traces[property]?.[side] })),
    )
  const hasChanged = (name) => changed.includes(name)
  return explain({ snapshots: [before, after], differences, traces: [on(0), on(1)], hasChanged }, []).map(
    causeText,
  )
}

const list = (...items) =>
  snapshot(
    [1, "ul", ""],
    ...items.flatMap((item) => [
      [2, "li", ""],
      [3, "b", item],
    ]),
  )

test.each([
  ["an item put in", list("A", "B"), list("A", "New", "B"), ["“New” added"]],
  ["an item taken out", list("A", "B", "C"), list("A", "C"), ["“B” removed"]],
  ["one of like items", list("A", "A", "A"), list("B", "A", "A"), ["text “A” → “B”"]],
  [
    "an edit inside a new wrapper",
    snapshot([1, "p", "A"]),
    snapshot([1, "div", ""], [2, "p", "B"]),
    ["text “A” → “B”"],
  ],
  [
    "a box, where nothing else differs",
    snapshot([1, "div", ""], [2, "svg", ""]),
    snapshot([1, "div", "", { box: [0, 0, 12, 10] }], [2, "svg", "", { box: [0, 0, 12, 10] }]),
    ["<svg> 10 × 10 → 12 × 10 px"],
  ],
])("%s is named once", (_, before, after, causes) => {
  expect(causesOf(before, after)).toEqual(causes)
})

const styled = (css) => snapshot([1, "p", "Text", { css }])
const reading = (...aliases) => ({ tokens: [{ token: "--color-ink", aliases }] })

test.each([
  [
    "the end of a chain",
    ["--ink", "--blue"],
    ["--blue", "--ink", "--color-ink"],
    "`--blue` through `--color-ink`",
  ],
  [
    "the alias that was pointed elsewhere",
    ["--ink", "--red"],
    ["--red", "--ink", "--color-ink"],
    "`--ink` through `--color-ink`",
  ],
  ["the token, where it has stopped being an alias", [], ["--color-ink"], "`--color-ink`"],
])("an edited token is %s", (_, aliases, changed, source) => {
  const traces = { color: [reading("--ink", "--blue"), reading(...aliases)] }
  expect(
    causesOf(styled({ color: "rgb(0, 0, 0)" }), styled({ color: "rgb(0, 0, 1)" }), traces, changed),
  ).toEqual([`color #000000 → #000001, from ${source}`])
})

test("what a script places, or what is sized in em, is named only where no edit is found", () => {
  const rule = (value) => ({ declaration: { selector: "h2", value } })
  const inline = (value) => ({ declaration: { value } })
  const traces = {
    "font-size": [rule("1rem"), rule("2rem")],
    "margin-top": [rule("1em"), rule("1em")],
    left: [inline("4px"), inline("9px")],
  }
  const before = styled({ "font-size": "16px", "margin-top": "16px", left: "4px" })
  expect(
    causesOf(before, styled({ "font-size": "32px", "margin-top": "32px", left: "9px" }), traces),
  ).toEqual(["font-size 16 → 32 px, from `h2`"])
  expect(causesOf(before, styled({ left: "9px" }), traces)).toEqual(["left 4 → 9 px, from an inline style"])
})

test.each([
  ["color", "oklch(0.623 0.214 259.815)", "lab(54.1736 13.3369 -74.6839)"],
  ["line-height", "20px", "19.99998px"],
  ["fill", 'url("#paint-_r_5_")', 'url("#paint-_r_p_")'],
  [
    "background-image",
    'url("http://localhost:1/_next/static/media/sky.1a2b.png")',
    'url("https://a.test/media/sky.3c4d.png")',
  ],
  [
    "box-shadow",
    "rgba(0, 0, 0, 0) 0px 0px 0px 0px, rgb(0, 0, 0) 0px 1px 0px 0px",
    "rgb(0, 0, 0) 0px 1px 0px 0px",
  ],
])("two spellings of one %s are the same", (property, one, other) => {
  expect(readable(property, one)).toBe(readable(property, other))
})

test.each([
  ["padding-top padding-right padding-bottom padding-left", "padding"],
  ["border-left-width border-right-width", "horizontal border-width"],
  ["border-top-left-radius border-top-right-radius", "border-top-left-radius and border-top-right-radius"],
  ["row-gap column-gap margin-top", "gap and margin-top"],
])("%s is called %s", (properties, name) => {
  expect(nameOf(properties.split(" "))).toBe(name)
})
