import { type ChangesRequest, checkChanges } from "../agent/check-changes.ts"
import { runBrowserTool, type ToolOptions } from "../agent/run-tool.ts"
import type { ViewerOptions } from "../agent/viewer.ts"

/** A second page would cost a second run, so the command prints every list in full. */
export function run(options: ToolOptions & ViewerOptions & ChangesRequest, ref?: string): Promise<number> {
  return runBrowserTool(options, (app, viewer) =>
    checkChanges(app, viewer, { ref, picture: options.picture }),
  )
}
