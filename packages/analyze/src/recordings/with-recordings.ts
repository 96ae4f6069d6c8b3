import { join, posix } from "node:path"
import {
  append,
  type Component,
  type Diagnostic,
  type Example,
  isAuthored,
  type Preview,
  type Project,
  RECORDINGS_FOLDER,
  type RecordedResponse,
  type Recording,
  type RecordingFile,
  type Replay,
} from "@vitrine/manifest"
import { globSync } from "tinyglobby"
import type { AppFiles } from "../files/app-files.ts"
import { distinctTitle } from "../previews/example-module.ts"
import type { Source } from "../source/open-source.ts"
import { basesFor, isKitComponent } from "./bases.ts"
import { isImportable } from "./importable.ts"
import { newMismatches } from "./mismatches.ts"
import { parseRecordingFile } from "./parse-file.ts"
import { openPool } from "./pool.ts"
import { pooledRecording } from "./pooled-props.ts"
import { recordedSnippet } from "./snippet.ts"

interface App {
  project: Project
  files: AppFiles
  source: Source
}

interface Found {
  recording: Recording
  /** Absent for one that sync has made from the values of others. */
  file?: string
  role?: string
}

const MAX_FILE_BYTES = 2_000_000
const MAX_SEGMENT = 20

/** Makes each recording an example, after those that the team wrote. */
export function withRecordings(app: App, components: Component[], previews: Preview[]) {
  const diagnostics: Diagnostic[] = []
  const warn = (code: string, file: string, message: string) =>
    diagnostics.push({ severity: "warning", code, file, message })
  const bySlug = new Map<string, Found[]>()
  const all: Recording[] = []

  for (const { file, parsed } of readFiles(app.files)) {
    if ("problem" in parsed) {
      warn("recording-unreadable", file, `This recording is passed over. ${parsed.problem}`)
      continue
    }
    const component = componentOf(components, file, parsed)
    if (!component)
      warn(
        "recording-stale",
        file,
        `This recording is of ${parsed.component.name}, which the app no longer has. Delete the file.`,
      )
    for (const recording of component ? parsed.recordings : []) {
      const found = { recording, file, role: parsed.role }
      const [cause] = component
        ? [...newMismatches(recording, component), ...providerProblems(app, recording)]
        : []
      if (cause)
        warn(
          "recording-stale",
          file,
          `"${titleOf(found)}" no longer fits ${component?.name}, and is passed over: ${cause}. Run \`vitrine record\`.`,
        )
      else if (component) append(bySlug, component.slug, found)
      all.push(recording)
    }
  }

  const pool = openPool(all)
  const previewOf = new Map(previews.map((preview) => [preview.slug, preview]))
  const replaysOf = new Map<string, Record<string, Replay>>()
  function pooled(component: Component): Found[] {
    const [base] = basesFor(component, { props: {} })
    if (
      !base ||
      isKitComponent(component) ||
      component.examples.some((each) => isAuthored(each) || each.caller)
    )
      return []
    const recording = pooledRecording(pool, component, base, previewOf.get(component.slug)?.route)
    return recording && Object.keys(recording.props).length > 0 ? [{ recording }] : []
  }

  const recorded = components.map((component) => {
    const examples: Example[] = []
    const replays: Record<string, Replay> = {}
    // A role that has reached the component comes before one that has not.
    const stored = bySlug.get(component.slug)
    const isReached = ({ role }: Found) =>
      Boolean(stored?.some((each) => each.role === role && each.recording.page))
    const own = component.neverDraws
      ? []
      : (stored?.toSorted((a, b) => Number(isReached(b)) - Number(isReached(a))) ?? pooled(component))
    for (const found of own) {
      const [base] = basesFor(component, found.recording)
      if (!base) continue
      const { id, title } = distinctTitle(titleOf(found), [...component.examples, ...examples])
      const snippet = recordedSnippet(app.project, component, base, found.recording)
      examples.push({
        ...base,
        ...snippet,
        id,
        title,
        source: "recording",
        file: found.file,
        line: undefined,
        base: base.id,
        hasPlay: undefined,
      })
      const { page, time, route, props, providers, responses, layoutResponses } = found.recording
      replays[id] = { page, time, route, props, providers, responses, layoutResponses }
    }
    if (examples.length === 0) return component
    replaysOf.set(component.slug, replays)
    const authored = component.examples.filter(isAuthored)
    return {
      ...component,
      examples: [...authored, ...examples, ...component.examples.filter((each) => !isAuthored(each))],
    }
  })

  return {
    components: recorded,
    previews: previews.map((preview) =>
      replaysOf.has(preview.slug) ? { ...preview, replays: replaysOf.get(preview.slug) } : preview,
    ),
    layoutResponses: defaultLayoutResponses([...bySlug.values()].flat()),
    diagnostics,
  }
}

/** The default role's files come first. */
function readFiles(files: AppFiles) {
  const read = files.results.cached("recording", (file: string) => {
    // With "./", the watcher follows the file's folder.
    const content = files.read(`./${file}`, MAX_FILE_BYTES)
    if ("text" in content) return parseRecordingFile(content.text)
    const cause = content.cause === "too-large" ? "It is over 2 MB" : `It cannot be read (${content.cause})`
    return { problem: `${cause}. Delete it, and run \`vitrine record\`.` }
  })
  return globSync("*.json", { cwd: join(files.root, RECORDINGS_FOLDER) })
    .sort((a, b) => a.split(".").length - b.split(".").length || (a < b ? -1 : 1))
    .map((name) => `${RECORDINGS_FOLDER}/${name}`)
    .map((file) => ({ file, parsed: read(file) }))
}

/** A slug may pass to another component, and a component may move to another file. */
function componentOf(
  components: Component[],
  file: string,
  { component }: RecordingFile,
): Component | undefined {
  const [slug] = posix.basename(file).split(".")
  return (
    components.find((each) => each.name === component.name && each.file === component.file) ??
    components.find((each) => each.slug === slug)
  )
}

function providerProblems({ project, source }: App, { providers = [] }: Recording): string[] {
  return providers.flatMap(({ file, export: name }) => {
    const exists = source.files.includes(file) && source.exported(file, name) !== undefined
    if (!exists) return `${file} does not export its provider ${name}`
    return isImportable(project, source, file)
      ? []
      : `its provider ${name}, in ${file}, cannot be imported in a browser`
  })
}

function titleOf({ recording: { page }, role }: Found): string {
  const path = page
    ?.replace(/^\/$/, "the home page")
    .replace(/[^/]+/g, (segment) => (segment.length > MAX_SEGMENT ? `${segment.slice(0, 8)}…` : segment))
  return `${path ? `As on ${path}` : "With recorded values"}${role ? `, for ${role}` : ""}`
}

/**
 * Those of the default role, if it has been recorded. They are used with the real clock, so the session in them
 * is made to last.
 */
function defaultLayoutResponses(all: Found[]): RecordedResponse[] | undefined {
  const candidates = all.filter(({ recording }) => recording.layoutResponses)
  const responses = (candidates.find(({ role }) => !role) ?? candidates[0])?.recording.layoutResponses
  const lasting = (name: string, value: unknown) =>
    /^expires(_?at)?$/i.test(name) && typeof value === "string" ? value.replace(/^\d{4}(?=-)/, "2400") : value
  return responses && JSON.parse(JSON.stringify(responses), lasting)
}
