import { existsSync } from "node:fs"
import { join } from "node:path"
import { refuseMergeConflict, VitrineError } from "@vitrine/manifest"
import { readText } from "./text-file.ts"

export interface PackageJson {
  name?: unknown
  version?: unknown
  scripts?: Record<string, string>
  dependencies?: Record<string, string>
  devDependencies?: Record<string, string>
  peerDependencies?: Record<string, string>
}

export function readPackageJson(folder: string): PackageJson | undefined {
  const path = join(folder, "package.json")
  if (!existsSync(path)) return undefined
  let text = ""
  try {
    text = readText(path)
    return JSON.parse(text) ?? undefined
  } catch (error) {
    refuseMergeConflict(text, path)
    const cause = error instanceof Error ? error.message : String(error)
    throw new VitrineError(`${path} could not be read: ${cause}\n  Mend it and run this again.`)
  }
}
