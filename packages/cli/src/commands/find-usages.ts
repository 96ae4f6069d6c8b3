import { findUsages } from "../agent/find-usages.ts"
import { runTool, type ToolOptions } from "../agent/run-tool.ts"

export function run(options: ToolOptions, name = ""): Promise<number> {
  return runTool(options, (app) => findUsages(app, { name, cursor: options.cursor }))
}
