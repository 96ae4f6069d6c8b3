import { expect, test } from "vitest"
import { asJunit } from "./junit.ts"

test("a title and a message stay text, without the characters that XML cannot hold", () => {
  const common = { slug: "tag", component: "Tag", durationMs: 250 }
  const xml = asJunit(
    [
      { ...common, example: "a", title: "A", status: "passed" },
      {
        ...common,
        example: "b",
        title: '<"B">',
        status: "failed",
        message: "x \u0000& y\n</failure>",
        url: "/b",
      },
    ],
    { errors: [], skipped: [] },
  )
  expect(xml).toContain('<testsuite name="tag" tests="2" failures="1" errors="0" time="0.5">')
  expect(xml).not.toMatch(/<"B"|\0|& y/)
  expect(xml.match(/<\/failure>/g)).toHaveLength(1)
})
