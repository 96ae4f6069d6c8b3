import { existsSync, readFileSync } from "node:fs"
import { fileURLToPath } from "node:url"
import { globSync } from "tinyglobby"

/** The package's root is above `dist/`, and further up from this file in the repository. */
const ROOT = ["../", "../../../../"]
  .map((path) => fileURLToPath(new URL(path, import.meta.url)))
  .find((folder) => existsSync(`${folder}templates/wrapper`))

/** Reads a file of this package with LF line ends, so that its hash is the same on every platform. */
export function packageFile(path: string): string | undefined {
  return existsSync(ROOT + path) ? readFileSync(ROOT + path, "utf8").replaceAll("\r\n", "\n") : undefined
}

/** The files in a folder of this package that match, by their paths in it. */
export function packageFiles(folder: string, globs: string[]): [string, Buffer][] {
  return globSync(globs, { cwd: ROOT + folder }).map((name) => [
    name,
    readFileSync(`${ROOT}${folder}/${name}`),
  ])
}

/** The build makes each TypeScript template in JavaScript too. */
export function template(path: string, language: "ts" | "js" = "ts"): string {
  const text = packageFile(
    language === "ts" ? `templates/${path}` : `dist/templates/${path.replace(/\.ts(x?)$/, ".js$1")}`,
  )
  if (text === undefined) throw new Error(`The template ${path} is missing. Install next-vitrine again.`)
  return text
}

export function templatesIn(folder: string): string[] {
  return globSync("**/*.{ts,tsx}", { cwd: `${ROOT}templates/${folder}` }).sort()
}
