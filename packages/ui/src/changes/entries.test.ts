import { expect, test } from "vitest"
import { entriesOf, listedNames, withImpliedMarks } from "./entries.ts"

const PADDING = { what: "padding 16 → 32 px", source: { text: "`px-4` → `px-8`" } }
const colour = (what) => ({ what, source: { text: `\`--brand\` through ${what}`, token: "--brand" } })
const different = (...causes) => ({ verdict: "different", pictures: [{ causes }] })
const SAME = { verdict: "same" }
const ON_SERVER = { verdict: "not compared", reason: "It runs on the server." }

/** Each row is an item's name, the edits that reach it, and its result. */
function review(...rows) {
  const pairs = rows.map(([name, edits]) => ({
    ...{ name, edits, change: "changed", fingerprint: "0000aaaa" },
    files: edits.filter((edit) => !edit.startsWith("--")),
    isEdited: edits.includes(`${name}.tsx`),
  }))
  return entriesOf(pairs, new Map(rows.flatMap(([name, , result]) => (result ? [[name, result]] : []))))
}
const namesIn = (entries) => entries.map((entry) => entry.map(({ pair }) => pair.name).join(" "))
const marksOf = (marks) =>
  new Map(
    Object.entries(marks).map(([name, [verdict, fingerprint = "0000aaaa"]]) => [
      name,
      { verdict, fingerprint, note: "" },
    ]),
  )
const verdictsOf = (entries, marks) =>
  Object.fromEntries(
    [...withImpliedMarks(entries, marksOf(marks))]
      .filter(([, { fingerprint }]) => fingerprint === "0000aaaa")
      .map(([name, { verdict }]) => [name, verdict]),
  )

test("one edit is one entry, and an item with an edit of its own leads another", () => {
  const { open } = review(
    ["button", ["button.tsx"], different(PADDING)],
    ["dialog", ["dialog.tsx", "button.tsx"], different(PADDING, { what: "<svg> added" })],
    ["menu", ["menu.tsx"], different({ what: "<svg> added" })],
    ["badge", ["--brand"], different(colour("a"))],
    ["toolbar", ["button.tsx"], different({ what: "“Save” moved" })],
    ["form", ["button.tsx", "--brand"], different(colour("b"), PADDING)],
    ["chip", ["chip.tsx"], different(PADDING)],
  )
  expect(namesIn(open)).toEqual(["button toolbar chip", "dialog", "menu", "badge form"])
  expect([...open[1][0].shownAbove]).toEqual([PADDING.source.text])
})

test("an item that was not compared is folded away only if a compared one has each of its edits", () => {
  const { open, indirect } = review(
    ["button", ["button.tsx"], SAME],
    ["queue", ["button.tsx"], ON_SERVER],
    ["feed", ["feed.tsx"], ON_SERVER],
    ["news", ["button.tsx", "format.ts"], ON_SERVER],
  )
  expect([namesIn(open), namesIn(indirect)]).toEqual([["feed news"], ["queue"]])
})

const ROWS = [
  ["button", ["button.tsx"], different(PADDING)],
  ["form", ["button.tsx"], different(PADDING)],
  ["menu", ["button.tsx"], SAME],
  ["queue", ["button.tsx"], ON_SERVER],
]

test("an entry's mark covers its items, and what was not compared waits for every entry", () => {
  const entries = review(...ROWS)
  expect(verdictsOf(entries, {})).toEqual({ menu: "right" })
  expect(verdictsOf(entries, { button: ["wrong"] })).toEqual({
    button: "wrong",
    form: "wrong",
    menu: "right",
  })
  const right = { button: "right", form: "right", menu: "right" }
  expect(verdictsOf(entries, { button: ["right"] })).toEqual({ ...right, queue: "right" })
  expect(verdictsOf(review(...ROWS, ["card", ["card.tsx"]]), { button: ["right"] })).toEqual(right)
})

test("an item that has changed since it was marked takes no mark from its entry", () => {
  const marks = { button: ["right"], form: ["right", "1111bbbb"] }
  expect(verdictsOf(review(...ROWS), marks)).toEqual({ button: "right", menu: "right" })
})

test("a comment lists each entry once, and any item that is marked otherwise", () => {
  const entries = review(...ROWS)
  const marks = withImpliedMarks(entries, marksOf({ button: ["right"], menu: ["wrong"] }))
  expect([...listedNames(entries, marks)]).toEqual(["button", "menu"])
})
