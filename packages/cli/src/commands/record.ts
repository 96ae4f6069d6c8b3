import { findProject } from "@vitrine/analyze"
import { checkAddress, type SignInOptions, signInFor } from "@vitrine/driver"
import { applyPlan, docsSettings, recordingChanges } from "@vitrine/install"
import { type RecordingFile, recordingPath, VitrineError } from "@vitrine/manifest"
import { sync } from "@vitrine/sync"
import { recordApp } from "../record/record-app.ts"
import { MAX_BYTES, withinLimit } from "../record/size.ts"
import { mergedFile } from "../record/store.ts"
import { formatRecorded, recordedIn } from "../report/recorded.ts"
import { type CommonOptions, EXIT, printJson } from "../terminal/output.ts"

interface RecordOptions extends CommonOptions, SignInOptions {
  url?: string
  headed?: boolean
}

export async function run(options: RecordOptions, ...paths: string[]): Promise<number> {
  const project = await findProject(options.cwd)
  const { root } = project
  if (project.standalone === "library")
    throw new VitrineError(
      `${root} is a library, so it has no pages to record.\n  Give its components their data in examples files or stories.`,
    )
  const settings = docsSettings(project)
  if (!settings) throw new VitrineError(`${root} has no docs yet.\n  Run \`vitrine sync\` first.`)
  checkArguments(options, paths)
  const signIn = await signInFor(project, options)
  const { cache: analyzed } = await sync(project, settings)
  const { url, headed = false } = options
  const { components, tried, scrubber, notes, pages, reached } = await recordApp({
    project,
    settings,
    analyzed,
    paths,
    url,
    headed,
    signIn,
  })

  const role = options.as === "default" ? undefined : options.as
  const scrubbed = [...tried].map(
    ([component, { recordings }]) =>
      [component, recordings.map((each) => scrubber.recording(each, component.name))] as const,
  )
  const replaced = scrubber.replaced()
  const thisRun = { root, role, isHeaded: headed, pages: new Set([...pages].map(scrubber.text)) }
  const files = new Map<string, RecordingFile>()
  for (const [component, recordings] of scrubbed) {
    const path = recordingPath(component.slug, role)
    const fitting = recordings.flatMap((each) => withinLimit(each) ?? [])
    if (fitting.length < recordings.length)
      notes.push(
        `A use of ${component.name} is left out, since it is over ${MAX_BYTES / 1000} kB even with its lists shortened.`,
      )
    const file = mergedFile(thisRun, component, fitting)
    if (file && "problem" in file) notes.push(`${path} is left as it is. ${file.problem}`)
    else if (file) files.set(path, file)
    const { failure } = tried.get(component) ?? {}
    if (failure && reached.has(component.slug))
      notes.push(`${component.name} did not show with its recorded props. ${scrubber.text(failure)}`)
  }
  applyPlan({ root, changes: recordingChanges(root, files) })

  const { cache } = await sync(project, settings)
  const recorded = recordedIn(cache.analysis, role)
  const isRecorded = new Set(recorded.map(({ slug }) => slug))
  const missed = components
    .map(({ slug }) => slug)
    .filter((slug) => !reached.has(slug) && !isRecorded.has(slug))
  console.log(
    formatRecorded({
      recorded,
      missed,
      replaced,
      written: files.size,
      notes,
      keepsFreeText: project.config.record?.freeText !== "replace",
    }),
  )
  if (options.json) await printJson({ recorded, missed, replaced })
  return EXIT.done
}

function checkArguments({ url, as: role }: RecordOptions, paths: string[]) {
  checkAddress("--url", url)
  const path = paths.find((each) => !/^\/(?![/\\])/.test(each))
  if (path !== undefined)
    throw new VitrineError(
      `"${path}" is not a path of the app.\n  Give one such as /orders. For another server, add --url.`,
    )
  // It becomes part of a file's name.
  if (role !== undefined && !/^[\w$-]+$/.test(role))
    throw new VitrineError(
      `--as cannot be "${role}".\n  Give the name of an export of the sign-in module, such as admin.`,
    )
}
