import { fileURLToPath } from "node:url"
import { expect, test } from "vitest"
import { kindOfPath } from "./address.ts"
import { withShell } from "./with-shell.ts"

const root = fileURLToPath(new URL("../../../../example", import.meta.url))
const DOCS = { root, folder: "app/(design-system)/-docs", pattern: "/[lang]/-docs", shell: "/-docs/-shell" }

test("the app's rewrites and its choices about logs are kept", async () => {
  const own = { source: "/old", destination: "/new" }
  const rewritesOf = (given) => withShell({ rewrites: async () => given }, DOCS).rewrites()
  const ours = ["/:lang/-docs/:rest*", "/_next/static/vitrine/:rest*"].map((source) =>
    expect.objectContaining({ source, destination: "/-docs/-shell" }),
  )
  expect(await rewritesOf([own])).toEqual({ beforeFiles: ours, afterFiles: [own] })
  expect(await rewritesOf({ beforeFiles: [own], fallback: [own] })).toEqual({
    beforeFiles: [own, ...ours],
    fallback: [own],
  })

  const loggingOf = (logging) => withShell({ logging }, DOCS).logging
  expect(loggingOf(false)).toBe(false)
  expect(loggingOf({ incomingRequests: false })).toEqual({ incomingRequests: false })
  expect(loggingOf({ fetches: { fullUrl: true }, incomingRequests: { ignore: [/ping/] } })).toEqual({
    fetches: { fullUrl: true },
    incomingRequests: { ignore: [/ping/, /\/_next\/static\/vitrine\//] },
  })
})

test("a static export gets no rewrites", () => {
  expect(withShell({ output: "export" }, DOCS)).toEqual({ output: "export" })
})

test.each([
  ["/design/design", "page"],
  ["/design/en/design/", "page"],
  ["/design/design/components/preview", "page"],
  ["/design/design/preview/button", undefined],
  ["/design/design/export/llms", undefined],
  ["/design/designers", undefined],
  ["/design/about", undefined],
  ["/design/_next/static/vitrine/design", "asset"],
])("with /design for both the base path and the route, %s is %s", (path, kind) => {
  expect(kindOfPath(path, { route: "/design", basePath: "/design" })).toBe(kind)
})
