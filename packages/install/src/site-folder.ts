// Writes a static site to a folder. Only the files that an earlier build listed are ever replaced or removed.
import { existsSync, lstatSync, mkdirSync, readdirSync, realpathSync, statSync } from "node:fs"
import { join } from "node:path"
import { SITE_FILE, SITE_VERSION, type SiteRecord, VitrineError } from "@vitrine/manifest"
import { readAppFile } from "./disk/app-file.ts"
import { applyPlan, stagedBy, type Write } from "./disk/apply.ts"

/** The files of the last build in a folder. Throws unless it is absent, empty, or one that a build made. */
export function checkSiteFolder(folder: string): string[] {
  const refuse = (cause: string) =>
    new VitrineError(`${folder} ${cause}, so nothing was written.\n  Give --out a new or an empty folder.`)
  if (!existsSync(folder)) return []
  if (!statSync(folder).isDirectory()) throw refuse("is a file")
  const text = readAppFile(folder, SITE_FILE)?.text
  if (text === undefined) {
    if (readdirSync(folder).every((name) => stagedBy(name) !== undefined)) return []
    throw refuse("has files, and `vitrine build` did not make it")
  }
  const { version, files } = parsed(text)
  if (typeof version === "number" && version > SITE_VERSION) throw refuse("was written by a newer Vitrine")
  const isInside = (path: unknown) =>
    typeof path === "string" && !path.split(/[\\/]/).some((step) => step === ".." || step === "")
  if (version !== SITE_VERSION || !Array.isArray(files) || !files.every(isInside))
    throw refuse(`has a damaged ${SITE_FILE}`)
  return files
}

function parsed(text: string): Partial<SiteRecord> {
  try {
    return { ...JSON.parse(text) }
  } catch {
    return {}
  }
}

/** `docs` is the path of the docs within the site. If a write fails, the earlier site is put back. */
export function writeSite(folder: string, docs: string, files: Map<string, Uint8Array | string>): void {
  const earlier = new Set(checkSiteFolder(folder))
  const isLink = (path: string) => lstatSync(join(folder, path), { throwIfNoEntry: false })?.isSymbolicLink()
  const [foreign] = [...files.keys()].filter(
    (path) => existsSync(join(folder, path)) && (!earlier.has(path) || isLink(path)),
  )
  if (foreign)
    throw new VitrineError(
      `${join(folder, foreign)} is not from \`vitrine build\`, and the site has a file of that name, so nothing was written.\n  Move it away, and run this again.`,
    )
  const record: SiteRecord = { version: SITE_VERSION, docs, files: [...files.keys()].sort() }
  const write = (path: string, after?: Uint8Array | string): Write => ({ path, after, encoding: "utf-8" })
  // The record is first, so a build that is killed leaves no file that the next would take for someone else's.
  const changes = [
    write(SITE_FILE, `${JSON.stringify(record, null, 1)}\n`),
    ...[...files].map(([path, content]) => write(path, content)),
    ...[...earlier].filter((path) => !files.has(path) && !isLink(path)).map((path) => write(path)),
  ]
  try {
    mkdirSync(folder, { recursive: true })
  } catch (error) {
    throw new VitrineError(
      `${folder} could not be made (${(error as NodeJS.ErrnoException).code}).\n  Give --out a folder that you may write to.`,
    )
  }
  applyPlan({ root: realpathSync.native(folder), changes })
}
