import { expect, test } from "vitest"
import { chooseExample } from "./choose-example.ts"

const CLEAN = { status: "shown", flaws: [] }
const FLAWED = { status: "shown", flaws: ["a broken image"] }
const [BLANK, ERROR] = [{ status: "blank" }, { status: "error" }]
const SOURCES = { used: "usage", composed: "composed", basic: "generated", alone: "generated" }

test.each([
  ["one with no flaw", { used: FLAWED, basic: CLEAN }, "basic"],
  ["one that is not tried yet", { used: FLAWED, basic: undefined }, "basic"],
  ["a flawed family, and not its bare root", { used: FLAWED, composed: BLANK, basic: CLEAN }, "used"],
  ["the bare root, if nothing else shows", { used: ERROR, composed: BLANK, basic: CLEAN }, "basic"],
  ["an error, and not a blank", { used: BLANK, basic: ERROR }, "basic"],
  ["a blank, and not the error of a missing provider", { used: BLANK, basic: BLANK, alone: ERROR }, "used"],
])("the default example is %s", (_, results, chosen) => {
  const examples = Object.keys(results).map((id) => ({ id, source: SOURCES[id] }))
  expect(chooseExample(examples, ({ id }) => results[id]).id).toBe(chosen)
})

test("an example whose play fails stays the default", () => {
  const examples = [{ id: "saves", hasPlay: true }, { id: "used" }]
  expect(chooseExample(examples, ({ hasPlay }) => (hasPlay ? FLAWED : CLEAN)).id).toBe("saves")
})
