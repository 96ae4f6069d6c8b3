import { expect, test } from "vitest"
import { allowFrames } from "./frame-headers.ts"

const DOCS = { pattern: "/[locale]/-docs", path: "/en/-docs", basePath: "" }

test("a rule that forbids frames gets a copy for the docs alone, which allows only their own origin", () => {
  const everywhere = {
    source: "/(.*)",
    headers: [
      { key: "X-Frame-Options", value: "DENY" },
      {
        key: "Content-Security-Policy",
        value: "default-src 'none'; frame-src giscus.app; frame-ancestors 'none'",
      },
      { key: "Referrer-Policy", value: "no-referrer" },
    ],
  }
  const elsewhere = { source: "/admin/:path*", headers: [{ key: "X-Frame-Options", value: "DENY" }] }
  expect(allowFrames([everywhere, elsewhere], DOCS)).toEqual([
    everywhere,
    elsewhere,
    {
      source: "/:locale?/-docs/:rest*",
      headers: [
        { key: "X-Frame-Options", value: "SAMEORIGIN" },
        {
          key: "Content-Security-Policy",
          value: "default-src 'none'; frame-ancestors 'self'; frame-src 'self' giscus.app",
        },
      ],
    },
  ])
})
