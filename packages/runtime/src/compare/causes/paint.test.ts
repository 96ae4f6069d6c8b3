import { expect, test } from "vitest"
import { differencesOf } from "./differences.ts"
import { paintsSame } from "./paint.ts"

const snapshot = (...nodes) => ({
  cells: [],
  styles: nodes.map(({ css = {} }) => css),
  nodes: nodes.map((node, style) => ({
    depth: 1,
    cell: "",
    classes: "",
    text: "",
    box: [0, 0, 80, 20],
    style,
    ...node,
  })),
})
const TEXT = { tag: "p", text: "Save", isVisible: true, isOnlyText: true, textBox: [0, 2, 30, 16] }
const ICON = { tag: "svg", isVisible: false, css: { rotate: "none" } }
const CANVAS = { tag: "canvas", isVisible: true, drawing: 1 }

test.each([
  ["a wrapper", true, [{ tag: "div", css: { opacity: "1" } }, { ...TEXT, depth: 2 }, ICON, CANVAS]],
  ["another tag around the same text", true, [{ ...TEXT, tag: "span", box: [0, 2, 30, 16] }, ICON, CANVAS]],
  [
    "a wrapper that fades",
    false,
    [{ tag: "div", css: { opacity: "0.5" } }, { ...TEXT, depth: 2 }, ICON, CANVAS],
  ],
  ["text that has moved in its box", false, [{ ...TEXT, textBox: [50, 2, 30, 16] }, ICON, CANVAS]],
  ["an icon that is turned", false, [TEXT, { ...ICON, css: { rotate: "180deg" } }, CANVAS]],
  ["another drawing", false, [TEXT, ICON, { ...CANVAS, drawing: 2 }]],
])("%s paints the same: %s", (_, expected, nodes) => {
  const [before, after] = [snapshot(TEXT, ICON, CANVAS), snapshot(...nodes)]
  expect(paintsSame(before, after, differencesOf(before, after))).toBe(expected)
})
