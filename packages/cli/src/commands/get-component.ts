import { describeComponent } from "../agent/describe-component.ts"
import { runTool, type ToolOptions } from "../agent/run-tool.ts"

export function run(options: ToolOptions, name = ""): Promise<number> {
  return runTool(options, async (app) => ({ data: { markdown: await describeComponent(app, name) } }))
}
