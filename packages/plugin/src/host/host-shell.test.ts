import { expect, test } from "vitest"
import { isForShell } from "./host-shell.ts"

const shell = { basePath: "/ui", pattern: "/[locale]/-docs" }

test.each([
  ["/ui/en/-docs", true],
  ["/ui/en/-docs/", true],
  ["/ui/de/-docs/components/button?size=/preview/", true],
  ["/ui/en/-docs/components/preview", true],
  ["/ui/_next/static/vitrine/shell/main.js", true],
  ["/ui/en/-docs/preview/button", false],
  ["/ui/en/-docs/export/manifest", false],
  ["/ui/en/-docs-old", false],
  ["/ui/_next/-docs", false],
  ["/ui/_next/static/chunks/main.js", false],
  ["/en/-docs", false],
  ["/ui/-docs", false],
])("whether the shell answers %s is %s", (url, expected) => {
  expect(isForShell({ method: "GET", url }, shell)).toBe(expected)
})

test("the shell answers no write", () => {
  expect(isForShell({ method: "POST", url: "/ui/en/-docs" }, shell)).toBe(false)
})
