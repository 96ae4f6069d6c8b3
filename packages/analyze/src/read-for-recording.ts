import type { Project } from "@vitrine/manifest"
import type { Cached } from "./analyze-cached.ts"
import { openablePages } from "./previews/routes/openable-pages.ts"
import { withSource } from "./read-imports.ts"
import { isImportable } from "./recordings/importable.ts"

export interface RecordingFacts {
  /** The pages that appear to change data as the server renders them, in the form of the manifest's `pages`. */
  writingPages: string[]
  /** The files that a preview can import in the browser. */
  modules: string[]
}

/** What `vitrine record` needs to know of an app, and sync does not. */
export function readForRecording(project: Project, analyzed: Cached): RecordingFacts {
  return withSource(project, analyzed, (source) => ({
    writingPages: (analyzed.analysis.manifest.pages ?? []).filter(openablePages(project, source).writes),
    modules: source.files.filter((file) => isImportable(project, source, file)),
  }))
}
