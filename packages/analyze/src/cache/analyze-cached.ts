import { readFileSync, statSync } from "node:fs"
import { join } from "node:path"
import { CACHE_FILE, type Project } from "@vitrine/manifest"
import type { Analysis } from "../analyze-project.ts"
import type { Compiler } from "../source/compiler.ts"
import { changedFiles, hashOf, type Inputs, readInputs } from "./inputs.ts"
import type { Memory } from "./memory.ts"

/** The build sets this to a hash of our source, so that no other release's results are trusted. */
declare const VITRINE_BUILD: string | undefined
const BUILD = typeof VITRINE_BUILD === "string" ? VITRINE_BUILD : "source"

export interface Cache extends Omit<Inputs, "folders"> {
  build: string
  analysis: Analysis
  memory: Memory
}

export interface Cached extends Cache {
  /** False if it is just what the last run left. */
  isNew: boolean
  folders: string[]
}

interface CacheOptions {
  /** In place of the one on disk. */
  earlier?: Cache
  /** One that is kept running between analyses. */
  compiler?: Compiler
}

/** The same as a cold analysis, reusing each earlier result whose inputs have not changed. It writes nothing. */
export async function analyzeCached(project: Project, options: CacheOptions = {}): Promise<Cached> {
  const started = Date.now()
  const stored = options.earlier ?? readCache(project.root)
  const inputs = readInputs(project, stored?.memory.reach ?? { folders: [], files: [] })
  const earlier = stored?.settings === inputs.settings ? stored : undefined
  const changed = changedFiles(earlier?.files ?? {}, inputs.files)
  if (earlier && changed.length === 0) return { ...earlier, folders: inputs.folders, isNew: false }

  // Loaded here, so that a run with nothing to do waits for no compiler.
  const { analyzeProject } = await import("../analyze-project.ts")
  const { analysis, memory } = await analyzeProject(project, {
    inputs,
    memory: earlier?.memory,
    compiler: options.compiler,
  })
  const after = readInputs(project, memory.reach)
  // A file that was saved meanwhile must not be taken for read, so the next run reads it again.
  const isUnread = (file: string) =>
    (statSync(join(project.root, file), { throwIfNoEntry: false })?.ctimeMs ?? 0) > started
  const files = Object.fromEntries(
    Object.entries(after.files).map(([file, hash]) => [
      file,
      inputs.files[file] ?? (isUnread(file) ? "unread" : hash),
    ]),
  )
  for (const file of changedFiles(inputs.files, after.files))
    if (file in inputs.files && !file.startsWith("../")) files[file] = "unread"
  return {
    build: BUILD,
    settings: inputs.settings,
    files,
    analysis,
    memory,
    folders: after.folders,
    isNew: true,
  }
}

/** Its first line is the hash of the rest. */
export function cacheText({ build, settings, files, analysis, memory }: Cache): string {
  const body = JSON.stringify({ build, settings, files, analysis, memory })
  return `${hashOf(body)}\n${body}`
}

function readCache(root: string): Cache | undefined {
  try {
    const text = readFileSync(join(root, CACHE_FILE), "utf8")
    const body = text.slice(text.indexOf("\n") + 1)
    const cache: Cache | undefined = text.startsWith(`${hashOf(body)}\n`) ? JSON.parse(body) : undefined
    return cache?.build === BUILD ? cache : undefined
  } catch {
    // There is none, or it cannot be read. Either way it is rebuilt.
    return undefined
  }
}
