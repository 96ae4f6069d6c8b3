import { existsSync, lstatSync, rmSync, symlinkSync } from "node:fs"
import { join } from "node:path"
import { type Host, hostFolder } from "@vitrine/manifest"
import { resolveInside } from "../disk/resolve-inside.ts"

/** Lets a running host serve the project's `public` folder. A static site gets a copy instead. */
export function linkPublicFolder(root: string, host: Host): void {
  const [own, link] = [join(root, "public"), join(resolveInside(root, hostFolder(host)), "public")]
  // The link is dead once the project has been moved.
  if (lstatSync(link, { throwIfNoEntry: false }) && !existsSync(link)) rmSync(link)
  if (host.name !== "build" && existsSync(own) && !existsSync(link)) symlinkSync(own, link, "junction")
}
