import { PAGE, paged } from "../agent/paged.ts"
import { runTool, type ToolOptions } from "../agent/run-tool.ts"
import { searchTokens } from "../agent/search-tokens.ts"

export function run(options: ToolOptions, query = ""): Promise<number> {
  return runTool(options, async ({ manifest }) => ({
    data: paged("tokens", searchTokens(manifest, query), options.cursor, PAGE / 2),
  }))
}
