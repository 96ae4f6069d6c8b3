import { existsSync, readFileSync } from "node:fs"
import { fileURLToPath } from "node:url"
import { globSync } from "tinyglobby"

/** `templates/` lies beside `dist/` in the package, and further up from this file in the repository. */
const FOLDER = ["../templates/", "../../../templates/"]
  .map((path) => fileURLToPath(new URL(path, import.meta.url)))
  .find((folder) => existsSync(`${folder}wrapper`))

/** With LF line ends, so that its hash is the same on every platform. */
export function template(path: string): string {
  return readFileSync(FOLDER + path, "utf8").replaceAll("\r\n", "\n")
}

export function templatesIn(folder: string): string[] {
  return globSync("**/*.{ts,tsx}", { cwd: FOLDER + folder }).sort()
}
