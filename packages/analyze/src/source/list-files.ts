import { spawnSync } from "node:child_process"
import { type Dirent, readdirSync, readFileSync, realpathSync, statSync } from "node:fs"
import { join, resolve } from "node:path"
import { type Diagnostic, decodeText, type Encoding, MARKER, type Project } from "@vitrine/manifest"
import { globSync } from "tinyglobby"
import { getLeadingCommentRanges } from "typescript/ast"
import { appPath } from "../project/paths.ts"
import { isScript } from "./file-names.ts"
import type { Workspace } from "./workspaces.ts"

export const MAX_FILE_BYTES = 1_000_000

/** Only at the top of a package: further down, `build` or `test` may well be a route. */
const TOP_FOLDERS =
  /^(public|out|dist|build|coverage|storybook-static|tests?|e2e|cypress|playwright|scripts)$/
const TOP_FILES = /\.config\.\w+$|^next-env\.d\.ts$/
const SKIPPED = /^\.|^(node_modules|__tests__|__mocks__|__fixtures__)$|\.(test|spec|cy|e2e|min)\.\w+$/
/** The docs' own folder, and another app that lies inside this one. */
const FOREIGN_FOLDER_SIGN = /^(layout\.design-system|next\.config)\.\w+$/

export interface ListedFile {
  file: string
  text: string
  encoding: Encoding
}

/** The scripts that the team wrote, in the app and in its workspace packages, sorted by path. */
export function listFiles(project: Project, workspaces: Workspace[]) {
  const { root, config } = project
  const paths = [root, ...workspaces.map(({ folder }) => folder)].flatMap((folder) =>
    scriptsUnder(folder, ignoredByGit(folder, join(root, project.rootLayout))),
  )
  // The config may ask for a folder that is otherwise passed over.
  const included = config.include?.length
    ? globSync(config.include, { cwd: root, ignore: ["**/node_modules/**"] }).filter(
        (file) => isScript(file) && !SKIPPED.test(file.slice(file.lastIndexOf("/") + 1)),
      )
    : []

  const files: ListedFile[] = []
  const diagnostics: Diagnostic[] = []
  for (const file of [...new Set([...paths.map((path) => appPath(root, path)), ...included])].sort()) {
    const read = readScript(resolve(root, file))
    if (typeof read === "string")
      diagnostics.push({ severity: "warning", code: "file-not-read", message: read, file })
    else if (!isGenerated(read.text)) files.push({ file, ...read })
  }
  return { files, diagnostics }
}

/** The file's text, or why there is none. */
function readScript(path: string) {
  try {
    if (statSync(path).size <= MAX_FILE_BYTES) return decodeText(readFileSync(path))
    return "This file is over 1 MB, so it was not searched for components. Move any that it holds to a smaller file."
  } catch (error) {
    const cause = error instanceof Error && "code" in error ? error.code : "unknown error"
    return `This file could not be opened (${cause}). Check its permissions.`
  }
}

function isGenerated(text: string): boolean {
  if (!text.includes(MARKER)) return false
  const [first] = getLeadingCommentRanges(text, 0) ?? []
  return first !== undefined && text.slice(first.pos, first.end).includes(MARKER)
}

function scriptsUnder(top: string, ignored: Set<string>): string[] {
  const scripts: string[] = []
  const links: string[] = []
  const seen = new Set<string>()

  function add(path: string, real: string, kind: Pick<Dirent, "isDirectory" | "isFile">) {
    if (seen.has(real)) return
    seen.add(real)
    if (kind.isFile() && isScript(path)) scripts.push(path)
    if (!kind.isDirectory()) return
    const entries = entriesOf(path)
    if (path !== top && entries.some(({ name }) => FOREIGN_FOLDER_SIGN.test(name))) return
    for (const entry of entries) {
      const child = join(path, entry.name)
      if (SKIPPED.test(entry.name) || ignored.has(child)) continue
      if (path === top && (TOP_FOLDERS.test(entry.name) || TOP_FILES.test(entry.name))) continue
      if (entry.isSymbolicLink()) links.push(child)
      else add(child, join(real, entry.name), entry)
    }
  }

  add(top, top, statSync(top))
  // Links come last, so that a file with two names keeps its real one.
  for (const link of links) {
    const real = realTarget(link)
    if (real && !top.startsWith(real)) add(link, real, statSync(real))
  }
  return scripts
}

/** A folder that cannot be opened, such as a database's volume, holds nothing that Next could compile. */
function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))
  } catch {
    return []
  }
}

/** Nothing, for a link that dangles or loops. */
function realTarget(link: string): string | undefined {
  try {
    return realpathSync(link)
  } catch {
    return undefined
  }
}

function ignoredByGit(folder: string, rootLayout: string): Set<string> {
  const listing = ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"]
  const { status, stdout } = spawnSync("git", listing, { cwd: folder, encoding: "utf8" })
  if (status !== 0) return new Set()
  const paths = stdout.split("\0").flatMap((path) => (path ? [resolve(folder, path)] : []))
  // An app inside an ignored folder, such as a scratch copy, is still an app.
  const ignoresApp = paths.some((path) => !appPath(path, rootLayout).startsWith(".."))
  return new Set(ignoresApp ? [] : paths)
}
