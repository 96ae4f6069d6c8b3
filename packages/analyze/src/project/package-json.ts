import { existsSync } from "node:fs"
import { join } from "node:path"
import { VitrineError } from "@vitrine/manifest"
import { readText } from "./text-file.ts"

export interface PackageJson {
  name?: unknown
  version?: unknown
  scripts?: Record<string, string>
  dependencies?: Record<string, string>
  devDependencies?: Record<string, string>
}

export function readPackageJson(folder: string): PackageJson | undefined {
  const path = join(folder, "package.json")
  if (!existsSync(path)) return undefined
  try {
    return JSON.parse(readText(path)) ?? undefined
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error)
    throw new VitrineError(`${path} could not be read: ${cause}\n  Mend it and run this again.`)
  }
}
