import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  lstatSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs"
import { basename, dirname, join, sep } from "node:path"
import { encodeText, VitrineError } from "@vitrine/manifest"
import type { Change } from "./change.ts"

/**
 * Writes every new file beside its place first, and only then renames each over the old one. So a
 * failure to write leaves the app as it was, and no reader ever sees half a file.
 */
export function applyPlan({ root, changes }: { root: string; changes: Change[] }): void {
  const steps = changes.map((change) => ({ change, target: resolveInside(root, change.path) }))
  for (const { change, target } of steps) {
    try {
      stage(change, target)
    } catch (error) {
      for (const step of steps) discard(root, stagedPath(step.target))
      const { code } = error as NodeJS.ErrnoException
      throw new VitrineError(
        `${change.path} could not be written (${code}), so nothing was changed.\n  Check that it and its folder are writable, and run this again.`,
      )
    }
  }
  for (const { change, target } of steps) {
    if (change.after === undefined) discard(root, target)
    else renameSync(stagedPath(target), target)
  }
}

function stage({ before, after, encoding }: Change, target: string) {
  const exists = before !== undefined && existsSync(target)
  // A rename would replace a read-only file without complaint, and for root so would any write.
  if (exists && (statSync(target).mode & 0o222) === 0) throw Object.assign(new Error(), { code: "EACCES" })
  if (exists) for (const path of [target, dirname(target)]) accessSync(path, constants.W_OK)
  if (after === undefined) return
  mkdirSync(dirname(target), { recursive: true })
  writeFileSync(stagedPath(target), encodeText(after, encoding))
  if (exists) chmodSync(stagedPath(target), statSync(target).mode)
}

function stagedPath(target: string): string {
  return join(dirname(target), `.${basename(target)}.${process.pid}.vitrine-tmp`)
}

/** Whether this is a staged file of a sync that was killed. */
export function isAbandoned(path: string): boolean {
  const pid = stagedBy(path)
  return pid !== undefined && !isRunning(pid)
}

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ESRCH"
  }
}

/** The id of the process that staged this file, if it is a staged one. */
export function stagedBy(path: string): number | undefined {
  const pid = /\.(\d+)\.vitrine-tmp$/.exec(path)?.[1]
  return pid === undefined ? undefined : Number(pid)
}

/** Removes a file, and the folders that this leaves empty. */
export function discard(root: string, path: string): void {
  if (existsSync(path)) rmSync(path, { force: true })
  for (let folder = dirname(path); folder !== root; folder = dirname(folder)) {
    try {
      rmdirSync(folder)
    } catch (error) {
      // It holds something else, which is where this ends.
      if ((error as NodeJS.ErrnoException).code !== "ENOENT") return
    }
  }
}

/** The real place of a file, which need not exist yet. A symlink may not lead out of the app. */
export function resolveInside(root: string, path: string): string {
  const real = realPath(join(root, path))
  if (real?.startsWith(root + sep)) return real
  throw new VitrineError(
    `${path} leads through a symlink to ${real ?? "nothing"}, and Vitrine writes only inside the app.\n  Replace the link with a real file or folder, and run this again.`,
  )
}

/** Undefined for a link that leads nowhere. */
function realPath(path: string): string | undefined {
  if (existsSync(path)) return realpathSync.native(path)
  const parent = realPath(dirname(path))
  const dangling =
    parent &&
    statSync(parent, { throwIfNoEntry: false })?.isDirectory() &&
    lstatSync(path, { throwIfNoEntry: false })
  return parent === undefined || dangling ? undefined : join(parent, basename(path))
}
