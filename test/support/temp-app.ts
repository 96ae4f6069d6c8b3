import { mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { onTestFinished } from "vitest"
import { MINIMAL_APP, writeFiles } from "./files.ts"

const modules = fileURLToPath(new URL("../../node_modules", import.meta.url))

/**
 * A folder with just these files, removed when the test ends. Its parent links to this repository's
 * packages, so React, Next and Tailwind resolve and a test can still add a `node_modules` of its own.
 */
export function tempFolder(files) {
  const parent = realpathSync(mkdtempSync(join(tmpdir(), "vitrine-")))
  onTestFinished(() => rmSync(parent, { recursive: true, force: true }))
  symlinkSync(modules, join(parent, "node_modules"), "junction")
  return writeFiles(join(parent, "project"), files)
}

/** A minimal Next app with these files on top. `null` leaves one of its files out. */
export function tempApp(files = {}) {
  return tempFolder({ ...MINIMAL_APP, ...files })
}
