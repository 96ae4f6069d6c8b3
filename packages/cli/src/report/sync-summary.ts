import { createRequire } from "node:module"
import { join } from "node:path"
import { missingPackages } from "@vitrine/driver/host"
import { HOME, kindOf, type Plan, type Settings } from "@vitrine/install"
import type { Manifest, Project } from "@vitrine/manifest"
import { packageCommands } from "@vitrine/sync/package-commands"
import pc from "picocolors"
import { count, formatDiagnostic } from "../terminal/output.ts"
import { summarizeChanges } from "./changes.ts"

interface Summary {
  project: Project
  settings: Settings
  manifest: Manifest
  plan: Plan
  url: string
  seconds: number
  dryRun?: boolean
  first: boolean
}

const MAX_DIAGNOSTICS = 12
const MAX_NAMES = 8

const SHOWN = {
  dev: "in next dev only; `--visibility preview` adds preview deployments",
  preview: "in next dev and on preview deployments, never in production",
  everywhere: "everywhere, production included",
}

const WITHOUT_ROUTE = { library: "this is a library", pages: "this app has only the Pages Router" }

export async function formatSummary(summary: Summary): Promise<string> {
  const { project, settings, manifest, plan, url, dryRun } = summary
  const { standalone } = project
  const missing = standalone ? missingPackages(project, manifest) : []
  const unshown = manifest.components.filter(({ problem }) => problem).map(({ name }) => name)
  const rows: [string, string | false | undefined][] = [
    ["Found", `${found(manifest)} ${pc.dim(`(${summary.seconds.toFixed(1)} s)`)}`],
    [dryRun ? "Would write" : "Wrote", written(plan)],
    ["Left out", unshown.length > 0 && `the previews of ${listed(unshown)}, for the reasons above`],
    ["Left alone", plan.kept.length > 0 && `${plan.kept.join(", ")}: yours, since the marker is gone`],
    [
      "Shown",
      standalone
        ? `by \`vitrine dev\` and \`vitrine build\`, since ${WITHOUT_ROUTE[standalone]}`
        : SHOWN[settings.visibility],
    ],
    [
      "Robots",
      settings.visibility !== "dev" &&
        plan.robotsRoute &&
        `add a Disallow for ${settings.route} to ${plan.robotsRoute}`,
    ],
    [
      "Proxy",
      summary.first &&
        project.proxy &&
        `${project.proxy} runs for the docs too. If it asks for a login, sign in, or let ${settings.route} through there.`,
    ],
    [
      "Install",
      missing.length > 0 &&
        `what the docs run on: \`${(await packageCommands(project.root)).add(...missing)}\``,
    ],
    [
      "Install",
      !standalone &&
        !isInstalled(project, "next") &&
        "the app's dependencies, without which most of it cannot be read, and sync again",
    ],
    [
      "Install",
      !standalone &&
        !isInstalled(project, "next-vitrine") &&
        `the pages come from the package: run \`${(await packageCommands(project.root)).add("next-vitrine")}\``,
    ],
    [
      "Open",
      !dryRun &&
        `${pc.cyan(url)} ${pc.dim(`with ${standalone ? "`npx next-vitrine dev`" : "next dev"} running`)}`,
    ],
  ]
  const filled = rows.filter(([, text]) => text)
  const width = Math.max(...filled.map(([label]) => label.length))
  const table = filled.map(([label, text]) => `${pc.bold(label.padEnd(width))}  ${text}`)
  return [...diagnosticLines(manifest), ...table].join("\n")
}

export function listed(names: string[]): string {
  return (
    names.slice(0, MAX_NAMES).join(", ") +
    (names.length > MAX_NAMES ? ` and ${names.length - MAX_NAMES} more` : "")
  )
}

export function found({ tokens, modes, components, icons }: Manifest): string {
  const own = tokens.filter(({ origin }) => origin !== "tailwind").length
  const named = modes.length > 1 ? ` in ${count(modes.length, "mode")} (${listed(modes)})` : ""
  const drawn = icons.length > 0 ? `, ${count(icons.length, "icon")}` : ""
  return `${count(components.length, "component")}${drawn} and ${count(own, "token")}${named}`
}

function written({ changes, folder }: Plan): string {
  const committed = changes.filter(({ live }) => !live)
  if (committed.length === 0) return "nothing to commit: the docs are up to date"
  const generated = committed.filter(({ path }) => path.startsWith(`${HOME}/`) || /\/\(.*\)\//.test(path))

  const home = generated.some(({ path }) => path.startsWith(`${HOME}/`)) ? ` and ${HOME}` : ""
  if (folder.startsWith(`${HOME}/`)) return `${summarizeChanges(committed)} in ${HOME}`
  const own = committed
    .filter((change) => !generated.includes(change))
    .map((change) => `${change.path} ${kindOf(change)}`)
  return [generated.length > 0 && `${summarizeChanges(generated)} in ${folder}${home}`, ...own]
    .filter(Boolean)
    .join("; ")
}

export function diagnosticLines(manifest: Manifest): string[] {
  const all = manifest.diagnostics.toSorted((a, b) => a.severity.localeCompare(b.severity))
  const lines = all.slice(0, MAX_DIAGNOSTICS).map(formatDiagnostic)
  if (all.length > lines.length)
    lines.push(`${all.length - lines.length} more are on the overview page and in \`--json\`.`)
  return lines.length > 0 ? [...lines, ""] : []
}

/** `npx` can run the command with nothing installed. */
function isInstalled({ root }: Project, name: string): boolean {
  try {
    return Boolean(createRequire(join(root, "package.json")).resolve(`${name}/package.json`))
  } catch {
    return false
  }
}
