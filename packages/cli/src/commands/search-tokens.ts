import { runTool, type ToolOptions } from "../agent/run-tool.ts"
import { answerTokens } from "../agent/search-tokens.ts"

export function run(options: ToolOptions, query = ""): Promise<number> {
  return runTool(options, async ({ manifest }) => ({ data: answerTokens(manifest, query, options.cursor) }))
}
