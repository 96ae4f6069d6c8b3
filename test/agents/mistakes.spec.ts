import { expect, test } from "@playwright/test"
import { connectMcp } from "../support/mcp-client.ts"
import { exampleApp } from "../support/next-app.ts"
import { CORRECT, MISTAKES } from "./cases.ts"
import { reportOf } from "./report-of.ts"

test("the tools report each mistake with its cause, and nothing in correct code", async () => {
  const app = exampleApp()
  app.vitrine("sync")
  const { client, call } = await connectMcp(app.cli(), app.root)
  const [missed, accused] = [[], []]
  try {
    for (const [name, each] of Object.entries({ ...MISTAKES, ...CORRECT })) {
      const report = await reportOf(app, call, each)
      const found = each.cause && report.find((line) => each.cause.test(line))
      const isRight = each.cause ? Boolean(found) : report.length === 0
      if (!isRight) (each.cause ? missed : accused).push(name)
      console.log(
        `${isRight ? "ok   " : "WRONG"} ${name}: ${found ?? (report.join(" | ") || "nothing reported")}`,
      )
    }
  } finally {
    await client.close()
  }
  const [mistakes, correct] = [MISTAKES, CORRECT].map((cases) => Object.keys(cases).length)
  console.log(
    `${mistakes - missed.length} of ${mistakes} mistakes reported, and ${accused.length} of ${correct} correct snippets.`,
  )
  expect([mistakes, correct]).toEqual([30, 30])
  expect({ missed, accused }).toEqual({ missed: [], accused: [] })
})
