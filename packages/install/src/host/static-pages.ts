// The docs' pages in a static site. They are the shell, so Next builds only the previews.
import { createHash } from "node:crypto"
import { readFileSync } from "node:fs"
import { join, posix } from "node:path"
import { hostFolder, type Manifest, pageParameters, SHELL_ASSETS, SHELL_DATA_FILE } from "@vitrine/manifest"
import { shellHtml } from "../generate/shell-html.ts"
import { packageFiles, templatesIn } from "../generate/templates.ts"

const SHELL_FILES = ["shell/*", "trace/script.js", "axe.min.js"]

export interface StaticDocs {
  root: string
  manifest: Manifest
  basePath: string
  /** The docs' URL path, without the base path. */
  path: string
}

/** By their paths in the site: a document for each page, the data that they share, and the shell's own files. */
export function staticPages({ root, manifest, basePath, path }: StaticDocs): [string, Buffer | string][] {
  const data = readFileSync(join(root, hostFolder({ name: "build" }), SHELL_DATA_FILE))
  const dataPath = `${path}/docs.json`
  const html = shellHtml({
    basePath,
    trailingSlash: true,
    builtAt: new Date().toISOString(),
    // A host may let a browser keep the last site's file.
    dataUrl: `${basePath}${dataPath}?${createHash("sha256").update(data).digest("hex").slice(0, 12)}`,
  })
  const files: [string, Buffer | string][] = [
    [dataPath, data],
    ...pagePaths(manifest).map((page): [string, string] => [posix.join(path, page, "index.html"), html]),
    ...packageFiles("dist/ui", SHELL_FILES).map(([name, bytes]): [string, Buffer] => [
      `${SHELL_ASSETS}/${name}`,
      bytes,
    ]),
  ]
  return files.map(([name, content]) => [decodeURI(name.slice(1)), content])
}

function pagePaths(manifest: Manifest): string[] {
  const values: Record<string, string[] | undefined> = pageParameters(manifest)
  return templatesIn("site")
    .filter((file) => posix.basename(file) === "page.tsx")
    .map((file) => posix.dirname(file))
    .flatMap((folder) => {
      const [segment, name = ""] = /\[(.*)\]/.exec(folder) ?? []
      return segment ? (values[name] ?? []).map((value) => folder.replace(segment, () => value)) : folder
    })
}
