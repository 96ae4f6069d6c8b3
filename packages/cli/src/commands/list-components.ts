import { listComponents } from "../agent/list-components.ts"
import { runTool, type ToolOptions } from "../agent/run-tool.ts"

export function run(options: ToolOptions, query = ""): Promise<number> {
  return runTool(options, async (app) => ({ data: await listComponents(app, query, options.cursor) }))
}
