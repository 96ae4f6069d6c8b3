import { encodeRecorded } from "@vitrine/manifest"
import { expect, test } from "vitest"
import { replayedProps } from "./props.ts"

const table = (names) => Object.fromEntries(names.split(" ").map((name) => [name, () => name]))
const locale = {
  code: "de",
  formatLong: table("date time dateTime"),
  localize: table("era quarter month day dayPeriod"),
  match: table("era quarter month day dayPeriod"),
}
const recorded = (props) => ({ page: "/", time: "", props: encodeRecorded(props) })

test("a library's object of functions is left to the component's default, unless the example has one", () => {
  const replay = recorded({ title: "May", locale })
  expect(replayedProps(replay, {})).toEqual({ title: "May", locale: undefined })
  expect(replayedProps(replay, { locale }).locale.localize.month()).toBe("month")
})

test("a few handlers, and a list with one in each row, keep their stubs", () => {
  const rows = Array.from({ length: 20 }, () => table("onOpen"))
  const props = replayedProps(recorded({ actions: table("save remove"), rows }), {})
  expect(Object.keys(props.actions)).toEqual(["save", "remove"])
  expect(props.rows).toHaveLength(20)
})
