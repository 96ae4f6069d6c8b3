// What the commands for agents share: each runs one tool, and prints its answer.
import { dirname, join, resolve } from "node:path"
import { findProject } from "@vitrine/analyze"
import { CACHE_FILE, VitrineError } from "@vitrine/manifest"
import { stringify } from "yaml"
import { save } from "../report/save.ts"
import { type CommonOptions, EXIT, keepStdoutForReport, printJson, printReport } from "../terminal/output.ts"
import { type App, appReader } from "./app-reader.ts"
import type { Answer } from "./paged.ts"
import type { Viewer, ViewerOptions } from "./viewer.ts"

export interface ToolOptions extends CommonOptions {
  cursor?: string
  /** The folder for pictures. */
  out?: string
}

export async function runTool(options: ToolOptions, tool: (app: App) => Promise<Answer>): Promise<number> {
  keepStdoutForReport()
  if (!/^\d+$/.test(options.cursor ?? "0"))
    throw new VitrineError(
      `--cursor cannot be "${options.cursor}".\n  Give the nextCursor of the previous answer.`,
    )
  const { root } = await findProject(options.cwd)
  const { data, pictures, hasProblems } = await appReader(root)(tool)
  const folder = options.out ? resolve(options.out) : join(root, dirname(CACHE_FILE), "pictures")
  const paths = pictures?.map(({ title, png }) => {
    const path = join(folder, `${title.replace(/[^\w-]+/g, "-")}.png`)
    save(path, png)
    return path
  })
  const report = { ...data, pictures: paths }
  // YAML escapes any control character in a page's text.
  await (options.json
    ? printJson(report)
    : printReport(stringify(report, { lineWidth: 0, aliasDuplicateObjects: false })))
  return hasProblems ? EXIT.found : EXIT.done
}

export async function runBrowserTool(
  options: ToolOptions & ViewerOptions,
  tool: (app: App, viewer: Viewer) => Promise<Answer>,
): Promise<number> {
  const viewer = (await import("./viewer.ts")).createViewer(options)
  return runTool(options, (app) => tool(app, viewer).finally(viewer.close))
}
