import { existsSync, realpathSync } from "node:fs"
import { text } from "node:stream/consumers"
import { answerCode } from "../agent/check-code.ts"
import { runTool, type ToolOptions } from "../agent/run-tool.ts"

export async function run(options: ToolOptions, path = "-"): Promise<number> {
  // A path is from the shell's folder if it is there, and otherwise from the app's.
  const request =
    path === "-"
      ? { code: await text(process.stdin) }
      : { file: existsSync(path) ? realpathSync(path) : path }
  return runTool(options, (app) => answerCode(app, { ...request, cursor: options.cursor }))
}
