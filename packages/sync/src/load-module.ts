// The standalone host's config loads this file, so that the plugin need not bundle a compiler of its own.
import { createJiti } from "jiti/static"

/** Runs a module that may be TypeScript. */
export function loadModule(path: string): Promise<unknown> {
  return createJiti(path, { fsCache: false, interopDefault: false, tsconfigPaths: true }).import(path)
}
