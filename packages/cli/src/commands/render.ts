import { render } from "../agent/render.ts"
import { runBrowserTool, type ToolOptions } from "../agent/run-tool.ts"
import { requestFrom, type TargetFlags } from "../agent/target-flags.ts"
import type { ViewerOptions } from "../agent/viewer.ts"

export async function run(
  options: ToolOptions & ViewerOptions & TargetFlags,
  what?: string,
): Promise<number> {
  const request = await requestFrom(options, what)
  return runBrowserTool(options, (app, viewer) => render(app, viewer, request))
}
