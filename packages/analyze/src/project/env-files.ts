import { createRequire } from "node:module"
import { join } from "node:path"

type Variables = Record<string, string>

interface NextEnv {
  loadEnvConfig(
    root: string,
    isDev: boolean,
    log: Pick<Console, "info" | "error">,
    reloads: boolean,
  ): { combinedEnv: Variables }
}

/** The environment as `next dev` or `next build` has it, with the app's `.env` files. Next's own loader reads them. */
export function readEnv(root: string, mode: "development" | "production" = "development"): Variables {
  const before = { ...process.env }
  try {
    const next = createRequire(join(root, "package.json")).resolve("next/package.json")
    const { loadEnvConfig }: NextEnv = createRequire(next)("@next/env")
    const { __NEXT_PROCESSED_ENV: _, ...variables } = loadEnvConfig(
      root,
      mode === "development",
      { info() {}, error() {} },
      true,
    ).combinedEnv
    return variables
  } catch {
    // Starting the server reports a Next that is not installed.
    return before as Variables
  } finally {
    // The loader writes to `process.env`, which other processes would inherit.
    for (const name of Object.keys(process.env)) if (!(name in before)) delete process.env[name]
    Object.assign(process.env, before)
  }
}
