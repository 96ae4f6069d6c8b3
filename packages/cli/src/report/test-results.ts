import { readFileSync } from "node:fs"
import { join, relative } from "node:path"
import pc from "picocolors"
import { count, oneLine } from "../terminal/output.ts"
import type { LeftOut } from "../test/left-out.ts"
import type { TestResult } from "../test/run-tests.ts"

const LINES_AROUND = 2

const isFailed = ({ status }: TestResult) => status === "failed"
const duration = (ms: number) => (ms < 1000 ? `${Math.round(ms)}ms` : `${(ms / 1000).toFixed(2)}s`)

/** The line for a component whose tests have all ended, and one for each that failed. */
export function formatComponent(results: TestResult[]): string {
  const failed = results.filter(isFailed)
  const tally = [count(results.length, "test"), failed.length > 0 && pc.red(`${failed.length} failed`)]
  const total = results.reduce((sum, { durationMs }) => sum + durationMs, 0)
  const mark = failed.length > 0 ? pc.red("❯") : pc.green("✓")
  return [
    ` ${mark} ${results[0]?.slug} ${pc.dim("(")}${tally.filter(Boolean).join(" | ")}${pc.dim(")")} ${pc.dim(duration(total))}`,
    ...failed.map(({ title }) => `   ${pc.red(`× ${oneLine(title)}`)}`),
  ].join("\n")
}

export function formatFailure(root: string, result: TestResult): string {
  const { slug, example, component, title, message = "", steps, file, line, picture, url } = result
  const detail = (label: string, text: string | undefined) =>
    text ? `   ${pc.dim(label.padEnd(8))} ${text}` : []
  const fromHere = (path: string) => relative(process.cwd(), path)
  return [
    `${pc.bgRed(pc.bold(" FAIL "))} ${component} > ${oneLine(title)} ${pc.dim(`(${slug}/${example})`)}`,
    // A message may quote the page, and no line of that must start a command for CI.
    ...message
      .split("\n")
      .map((text, index) => (index === 0 ? pc.red(` ${oneLine(text)}`) : ` │ ${oneLine(text)}`.trimEnd())),
    "",
    ...(file
      ? [pc.cyan(` ❯ ${fromHere(join(root, file))}:${line ?? 1}`), ...codeFrame(join(root, file), line ?? 1)]
      : []),
    detail("Step", steps && oneLine(steps.join(" > "))),
    detail("Picture", picture && fromHere(picture)),
    detail("Replay", url),
  ]
    .flat()
    .join("\n")
}

function codeFrame(path: string, line: number): string[] {
  const first = Math.max(1, line - LINES_AROUND)
  const width = String(line + LINES_AROUND).length
  const shown = linesOf(path).slice(first - 1, line + LINES_AROUND)
  return shown.map((text, index) => {
    const gutter = `${String(first + index).padStart(width)}|`
    const code = oneLine(text.replaceAll("\t", "  "))
    return first + index === line ? `   ${pc.red(">")} ${gutter} ${code}` : pc.dim(`     ${gutter} ${code}`)
  })
}

function linesOf(path: string): string[] {
  try {
    return readFileSync(path, "utf8").split(/\r?\n/)
  } catch {
    // The file was deleted during the run.
    return []
  }
}

export function formatSummary(
  results: TestResult[],
  { unsupported, skipped, errors }: LeftOut,
  ms: number,
): string {
  const failed = results.filter(isFailed).length
  const parts = [
    failed > 0 && pc.bold(pc.red(`${failed} failed`)),
    failed < results.length && pc.bold(pc.green(`${results.length - failed} passed`)),
    skipped.length > 0 && pc.bold(pc.yellow(`${skipped.length} skipped`)),
  ]
  const row = (label: string, text: string) => `${pc.dim(label.padStart(10))}  ${text}`
  return [
    row(
      "Tests",
      `${parts.filter(Boolean).join(pc.dim(" | "))} ${pc.dim(`(${results.length + skipped.length})`)}`,
    ),
    ...(errors.length > 0
      ? [row("Errors", pc.bold(pc.red(`${count(errors.length, "file")} cannot run`)))]
      : []),
    ...(unsupported.length > 0
      ? [row("Left out", pc.yellow(`${count(unsupported.length, "warning")}, listed above`))]
      : []),
    row("Duration", duration(ms)),
  ].join("\n")
}
