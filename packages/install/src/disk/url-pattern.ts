import { posix } from "node:path"
import type { Project } from "@vitrine/manifest"

/** The URL of a folder under `app/`, with its parameters still in brackets: "/[locale]/-docs". */
export function urlPattern(project: Project, folder: string): string {
  const segments = posix.relative(project.appDir, folder).split("/")
  return `/${segments.filter((segment) => segment && !/^(\(.*\)|@.*)$/.test(segment)).join("/")}`
}
