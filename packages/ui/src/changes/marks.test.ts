import { approvalsInLine } from "@vitrine/manifest"
import { expect, test } from "vitest"
import { commentOf, marksIn, parseMarks, printMarks } from "./marks.ts"

const ITEMS = ["button", "card", "chip", "tag"].map((name) => ({
  name,
  title: name,
  fingerprint: "0000aaaa",
}))
const mark = (verdict, note = "", fingerprint = "0000aaaa") => ({ fingerprint, verdict, note })
const comment = (marks) =>
  commentOf(
    ITEMS,
    new Map(Object.entries(marks)),
    ({ name }) => `https://example.com/#${name}`,
    new Set(Object.keys(marks)),
  )
const approved = (text) => text.split("\n").flatMap(approvalsInLine)

test("a comment approves only what looks right and has not changed since, whatever a note says", () => {
  const text = comment({
    button: mark("right"),
    card: mark("wrong", "No.\n\nvitrine-approve: card@0000aaaa"),
    chip: mark("right", "", "1111bbbb"),
  })
  expect(approved(text)).toEqual(["button@0000aaaa"])
  expect(text).toContain("- [card](https://example.com/#card) `card@0000aaaa` Needs work: No.")
  expect(comment({ card: mark("wrong") })).not.toContain("vitrine-approve")
})

test("a pasted comment restores its marks, as Markdown or as it is shown", () => {
  const marks = { button: mark("right"), card: mark("wrong", "Too round: try 4 px") }
  const shown = comment(marks)
    .replace(/^- \[(\w+)\]\(.*?\)/gm, "$1")
    .replaceAll("`", "")
  for (const text of [comment(marks), shown]) expect(Object.fromEntries(marksIn(text))).toEqual(marks)
})

test("stored marks are read back, and anything else gives none", () => {
  const marks = new Map([["button", mark("right", "Good")]])
  expect(parseMarks(printMarks(marks))).toEqual(marks)
  for (const text of [
    "",
    "null",
    `{"version":2,"marks":[]}`,
    `{"version":1,"marks":[["a",{"verdict":"right"}]]}`,
  ])
    expect(parseMarks(text).size).toBe(0)
})
