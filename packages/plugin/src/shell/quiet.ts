import { createRequire } from "node:module"
import { join } from "node:path"
import { SHELL_ASSETS } from "@vitrine/manifest"
import type { NextConfig } from "next"

/** Keeps the shell's own files out of the list of requests that `next dev` prints, as Next's are. */
export function withoutAssetLogs(config: NextConfig, root: string): NextConfig {
  const { logging = {} } = config
  if (!logging || logging.incomingRequests === false || !canIgnore(root)) return config
  const own = (typeof logging.incomingRequests === "object" && logging.incomingRequests.ignore) || []
  return {
    ...config,
    logging: { ...logging, incomingRequests: { ignore: [...own, new RegExp(`${SHELL_ASSETS}/`)] } },
  }
}

/** Before 15.2, Next warns that it does not know the option. */
function canIgnore(root: string): boolean {
  const { version }: { version: string } = createRequire(join(root, "package.json"))("next/package.json")
  return !/^15\.[01]\./.test(version)
}
