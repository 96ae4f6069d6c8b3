import { append } from "@vitrine/manifest"
import { escaped } from "../html/escape.ts"
import type { LeftOut } from "../test/left-out.ts"
import type { TestResult } from "../test/run-tests.ts"

/** XML 1.0 cannot hold the other characters, even escaped. */
const text = (value: string) =>
  escaped(value.replace(/[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, ""))

const attributes = (values: Record<string, string | number | undefined>) =>
  Object.entries(values)
    .flatMap(([name, value]) => (value === undefined ? [] : ` ${name}="${text(String(value))}"`))
    .join("")

const totals = (results: TestResult[]) => ({
  tests: results.length,
  failures: results.filter(({ status }) => status === "failed").length,
  errors: 0,
  time: results.reduce((sum, { durationMs }) => sum + durationMs, 0) / 1000,
})

/** A suite for each component, and one for each file that cannot run or has stories that cannot. */
export function asJunit(
  results: TestResult[],
  { errors, skipped }: Pick<LeftOut, "errors" | "skipped">,
): string {
  const bySlug = new Map<string, TestResult[]>()
  for (const result of results) append(bySlug, result.slug, result)
  const suites = [...bySlug].flatMap(([name, own]) => [
    `  <testsuite${attributes({ name, ...totals(own) })}>`,
    ...own.flatMap(testCase),
    "  </testsuite>",
  ])
  for (const { file, line, message } of errors)
    suites.push(
      `  <testsuite${attributes({ name: file, ...totals([]), tests: 1, errors: 1 })}>`,
      `    <testcase${attributes({ classname: file, name: "compiles", file, line })}>`,
      `      <error${attributes({ message })}/>`,
      "    </testcase>",
      "  </testsuite>",
    )
  const byFile = new Map<string, string[]>()
  for (const { file, title } of skipped) append(byFile, file, title)
  for (const [file, titles] of byFile)
    suites.push(
      `  <testsuite${attributes({ name: file, ...totals([]), tests: titles.length, skipped: titles.length })}>`,
      ...titles.map(
        (name) => `    <testcase${attributes({ classname: file, name, file })}><skipped/></testcase>`,
      ),
      "  </testsuite>",
    )
  const counts = {
    ...totals(results),
    tests: results.length + errors.length + skipped.length,
    errors: errors.length,
    skipped: skipped.length || undefined,
  }
  const root = `<testsuites${attributes({ name: "vitrine", ...counts })}>`
  return ['<?xml version="1.0" encoding="UTF-8"?>', root, ...suites, "</testsuites>\n"].join("\n")
}

function testCase({
  slug,
  title,
  status,
  message = "",
  file,
  line,
  steps,
  picture,
  url,
  durationMs,
}: TestResult) {
  const opening = `    <testcase${attributes({ classname: slug, name: title, file, line, time: durationMs / 1000 })}`
  if (status === "passed") return [`${opening}/>`]
  const details = [
    message,
    steps && `Step: ${steps.join(" > ")}`,
    file && `${file}:${line}`,
    `Replay: ${url}`,
  ]
  return [
    `${opening}>`,
    `      <failure${attributes({ message: message.split("\n")[0] })}>${text(details.filter(Boolean).join("\n"))}</failure>`,
    // GitLab and Jenkins show a file that is named in this way.
    ...(picture ? [`      <system-out>[[ATTACHMENT|${text(picture)}]]</system-out>`] : []),
    "    </testcase>",
  ]
}
