// The route's templates without their types, for an app that has no TypeScript and for the standalone host.
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { globSync } from "tinyglobby"
import { API, JsxEmit, ModuleKind, ScriptTarget } from "typescript/sync"
import { dist, root } from "./bundle.mjs"

/** Unlike esbuild, the compiler keeps the comments. */
export function buildTemplates() {
  const compilerOptions = { jsx: JsxEmit.Preserve, module: ModuleKind.ESNext, target: ScriptTarget.ESNext }
  const api = new API()
  try {
    const files = globSync("**/*.{ts,tsx}", { cwd: join(root, "templates"), ignore: "**/*.d.ts" }).map(
      (path) => {
        const text = readFileSync(join(root, "templates", path), "utf8").replaceAll("\r\n", "\n")
        const { outputText } = api.transpileModule(text, { fileName: "template.tsx", compilerOptions })
        return {
          path: join(dist, "templates", path.replace(/\.ts(x?)$/, ".js$1")),
          text: outputText.replace(/\.ts(x?)"/g, '.js$1"'),
        }
      },
    )
    return { files, inputs: [] }
  } finally {
    api.close()
  }
}
