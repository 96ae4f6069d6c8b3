import { analyzeCached, findProject } from "@vitrine/analyze"
import type { Manifest } from "@vitrine/manifest"

export async function analyze(cwd = "."): Promise<Manifest> {
  return (await analyzeCached(await findProject(cwd))).analysis.manifest
}
