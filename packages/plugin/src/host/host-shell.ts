// The host's config knows where the docs are, and tells the host's server, in whose process Next loads it.
import { channel, subscribe } from "node:diagnostics_channel"
import { SHELL_ASSETS } from "@vitrine/manifest"
import type { Shell } from "../shell/shell.ts"

const CHANNEL = "vitrine.host-shell"

export interface HostShell extends Shell {
  /** "/[locale]/-docs" */
  pattern: string
  /** "/en/-docs" */
  path: string
}

/** Next loads the config several times, in workers too, where nothing listens. */
export const publishHostShell = (shell: HostShell) => channel(CHANNEL).publish(shell)

/** Resolves when Next has loaded the config, which is well before it is ready. */
export const hostShell = () =>
  new Promise<HostShell>((resolve) => subscribe(CHANNEL, (shell) => resolve(shell as HostShell)))

/** Whether a request is for one of the docs' pages or of the shell's files. Next serves the previews and exports. */
export function isForShell(
  { method, url = "" }: { method?: string; url?: string },
  { basePath, pattern }: Pick<HostShell, "basePath" | "pattern">,
): boolean {
  const [whole = ""] = url.split("?")
  if ((method !== "GET" && method !== "HEAD") || !whole.startsWith(`${basePath}/`)) return false
  const path = whole.slice(basePath.length)
  if (path.startsWith("/_next/")) return path.startsWith(`${SHELL_ASSETS}/`)
  const [wanted, given] = [pattern.split("/"), path.split("/")]
  const isInDocs = wanted.every((part, index) =>
    part.startsWith("[") ? given[index] : part === given[index],
  )
  return isInDocs && !/^(preview|export)\//.test(given.slice(wanted.length).join("/"))
}
