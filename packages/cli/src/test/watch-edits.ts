import { setTimeout as sleep } from "node:timers/promises"
import { analyzeCached, type Cached, findProject } from "@vitrine/analyze"
import { type Project, VitrineError } from "@vitrine/manifest"
import { watchFolders } from "@vitrine/sync/watch-folders"

/** An editor's save is several events. */
const QUIET_MS = 250

/** Analyzes the app after each edit, and then calls back with the files that have changed. It never returns. */
export async function watchEdits(
  root: string,
  start: Cached,
  onEdit: (project: Project, analyzed: Cached, edited: string[]) => Promise<void>,
): Promise<never> {
  let earlier = start
  let isDirty = false
  let wake = () => {}
  const folders = watchFolders(
    () => {
      isDirty = true
      wake()
    },
    (error) => console.error(error.message),
  )
  for (;;) {
    folders.follow(earlier.folders)
    if (!isDirty) await new Promise<void>((resolve) => (wake = resolve))
    await sleep(QUIET_MS)
    isDirty = false
    try {
      const project = await findProject(root)
      const cache = await analyzeCached(project, { earlier })
      const edited = editedFiles(earlier, cache)
      earlier = cache
      if (edited.length > 0) await onEdit(project, cache, edited)
    } catch (error) {
      // The next edit may correct it.
      if (!(error instanceof VitrineError)) throw error
      console.error(error.message)
    }
  }
}

function editedFiles(before: Cached, after: Cached): string[] {
  const hashesOf = ({ files }: Cached) => new Map(files.map(([file, hash]) => [file, hash]))
  const [old, now] = [hashesOf(before), hashesOf(after)]
  return [...new Set([...now.keys(), ...old.keys()])].filter((file) => old.get(file) !== now.get(file))
}
