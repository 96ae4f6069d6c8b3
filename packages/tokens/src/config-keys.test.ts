import { withPrefix } from "@vitrine/manifest"
import { expect, test } from "vitest"
import { withoutPrefix } from "./config-keys.ts"

test.each([
  ["gap-4", "tw-gap-4"],
  ["md:grid-cols-2", "md:tw-grid-cols-2"],
  ["min-[48rem]:grid-cols-2", "min-[48rem]:tw-grid-cols-2"],
  ["bg-[color:var(--ink)]", "tw-bg-[color:var(--ink)]"],
])("Tailwind 3 writes %s as %s", (plain, prefixed) => {
  expect(withPrefix(plain, { prefix: "tw-", version: 3 })).toBe(prefixed)
  expect(withoutPrefix(prefixed, "tw-")).toBe(plain)
})

test.each(["-tw-mt-4", "tw--mt-4"])("%s is negative", (className) => {
  expect(withoutPrefix(className, "tw-")).toBe("-mt-4")
})
