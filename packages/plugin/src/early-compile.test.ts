import { once } from "node:events"
import { createServer } from "node:http"
import { expect, onTestFinished, test } from "vitest"
import { compilePreviewsEarly } from "./early-compile.ts"

test("a request for a component's page is followed by one for its preview, once", async () => {
  const seen = []
  const server = createServer(({ method, url }, answer) => {
    seen.push(`${method} ${url}`)
    // As in Next, the first request is under way by the time that the config loads.
    compilePreviewsEarly("/-docs", "/shop")
    answer.end()
  })
  await once(server.listen(0, "127.0.0.1"), "listening")
  onTestFinished(() => void server.close())

  const page = "/shop/en/-docs/components"
  for (const path of [
    `${page}/first`,
    "/components/tag",
    page,
    `${page}/tag?size=sm`,
    `${page}/tag`,
    `${page}/card/`,
  ])
    await fetch(`http://127.0.0.1:${server.address().port}${path}`)
  await expect
    .poll(() => seen.filter((line) => !line.startsWith("GET")).sort(), { timeout: 60_000 })
    .toEqual(["card/", "first", "tag"].map((slug) => `OPTIONS /shop/en/-docs/preview/${slug}?_compile`))
})
