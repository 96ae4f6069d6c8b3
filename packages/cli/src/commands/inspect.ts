import { inspect } from "../agent/inspect.ts"
import { runBrowserTool, type ToolOptions } from "../agent/run-tool.ts"
import { requestFrom, type TargetFlags } from "../agent/target-flags.ts"
import type { ViewerOptions } from "../agent/viewer.ts"

type InspectOptions = ToolOptions & ViewerOptions & TargetFlags & { selector: string }

export async function run(options: InspectOptions, what?: string): Promise<number> {
  const request = { ...(await requestFrom(options, what)), selector: options.selector }
  return runBrowserTool(options, (app, viewer) => inspect(app, viewer, request))
}
