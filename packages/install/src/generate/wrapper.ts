import { HOME } from "../disk/settings.ts"
import { WRAPPER_FILE } from "../next-config/wrapper.ts"
import type { GeneratedFile, Generation } from "./generated-file.ts"
import { template } from "./templates.ts"

export const IGNORE_FILES: GeneratedFile[] = [
  { path: `${HOME}/.ignore`, text: "*\n" },
  { path: `${HOME}/.gitignore`, text: "/cache/\n" },
]

/** What next.config imports. */
export function wrapperFiles({ project }: Generation): GeneratedFile[] {
  const typed = project.language === "ts" || project.nextConfig?.endsWith("ts")
  return [
    ...IGNORE_FILES,
    { path: WRAPPER_FILE, text: template("wrapper/next.cjs") },
    ...(typed ? [{ path: `${HOME}/next.d.cts`, text: template("wrapper/types.d.cts") }] : []),
  ]
}
