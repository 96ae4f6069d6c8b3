import { join, relative, sep } from "node:path"
import { type Finding, groupBy } from "@vitrine/manifest"
import pc from "picocolors"

const COLOURS = { error: pc.red, warning: pc.yellow, info: pc.dim }

export function formatFindings(findings: Finding[]): string {
  const lineOf = ({ line, severity, message, rule, suggestion }: Finding) =>
    `  ${pc.dim(String(line).padStart(4))}  ${COLOURS[severity](severity.padEnd(7))}  ${message}  ${pc.dim(suggestion ? `${rule}, ${suggestion.confidence}` : rule)}`
  return [...groupBy(findings, ({ file }) => file)]
    .map(([file, own]) => `${pc.bold(file)}\n${own.map(lineOf).join("\n")}\n`)
    .join("\n")
}

/** GitHub's workflow commands, which want paths from the repository's root. */
export function asAnnotations(root: string, findings: Finding[]): string {
  const escaped = (text: string, more = "") =>
    text.replace(new RegExp(`[%\\r\\n${more}]`, "g"), encodeURIComponent)
  return findings
    .map(({ severity, file, line, rule, message }) => {
      const path = relative(process.env.GITHUB_WORKSPACE ?? root, join(root, file))
        .split(sep)
        .join("/")
      return `::${severity === "info" ? "notice" : severity} file=${escaped(path, ":,")},line=${line},title=${rule}::${escaped(message)}`
    })
    .join("\n")
}
