// A copy of the docs' source beside their routes, with just the files that those reach.
import { posix } from "node:path"
import type { Project } from "@vitrine/manifest"
import MagicString from "magic-string"
import * as ts from "typescript/ast"
import { literal, specifier } from "../code/print.ts"
import { descendants, type Syntax } from "../code/syntax.ts"
import { type Change, changeOf } from "../disk/change.ts"
import { packageFile } from "../generate/templates.ts"
import { UNCHECKED } from "../marker.ts"
import type { Removal } from "../uninstall.ts"
import { openLibraries } from "./libraries.ts"

export interface Ejection extends Removal {
  /** The folder that now holds the docs. */
  folder: string
  /** What the ejected source imports and the project lacks, each with the range that Vitrine uses. */
  packages: Record<string, string>
}

/** The exports of `next-vitrine` that come from the runtime, with their paths there. The others are pages. */
const RUNTIME_ENTRIES: Record<string, string> = {
  stage: "stage/stage",
  "server-stage": "server/server-stage",
  "icon-stage": "stage/icon-stage",
  "static-params": "route/static-params",
  "screen-stage": "screen/screen-stage",
  tour: "stage/all-previews",
  "batch-stage": "gallery/batch-stage",
  host: "host/index",
  samples: "samples/index",
  story: "story/index",
  play: "play/index",
  test: "test/index",
  "pages/preview-layout": "layout/preview-layout",
}

export function openSourceCopy(syntax: Syntax, { root, language }: Project, folder: string) {
  const libraries = openLibraries(root)
  /** Our own files, by their path under `packages/`. More are added as they are reached. */
  const reached = new Set<string>()
  const homeOf = (source: string) => {
    const path = `${folder}/_vitrine/${source.replace("/src/", "/")}`
    return language === "ts" ? path : path.replace(/\.ts(x?)$/, ".js$1")
  }

  function redirected(path: string, text: string, source?: string): string {
    if (!/\.[jt]sx?$/.test(path) || !(source || text.includes("next-vitrine"))) return text
    const edit = new MagicString(text)
    for (const node of descendants(syntax.parse(path, text)).filter(ts.isStringLiteral)) {
      const isSpecifier =
        ts.isImportDeclaration(node.parent) || ts.isExportDeclaration(node.parent) || loadsByName(node.parent)
      const target = isSpecifier ? sourceOf(node.text, source) : undefined
      if (target) edit.overwrite(node.getStart(), node.end, specifier(path, { file: homeOf(target) }))
      if (target) reached.add(target)
      else if (isSpecifier && source)
        edit.overwrite(node.getStart(), node.end, literal(libraries.use(node.text)))
    }
    return edit.toString()
  }

  /** Copies all that the redirected files reach. */
  function finish(): Pick<Ejection, "changes" | "packages"> {
    const copies: Change[] = []
    for (const source of reached) {
      // The scripts of the guard and the tracer have no source of their own: the build makes them.
      const written =
        packageFile(`packages/${source}`) ?? packageFile(source.replace(/^\w+\/src/, "dist/ui")) ?? ""
      const path = homeOf(source)
      const text = source.endsWith(".css")
        ? written
        : UNCHECKED +
          redirected(path, language === "ts" ? written : syntax.stripTypes(written, source), source)
      copies.push(...changeOf(root, path, (before) => before ?? text))
    }

    return { changes: copies, packages: libraries.toInstall() }
  }
  return { redirected, finish }
}

/** The file of ours that a specifier names, by its path under `packages/`. */
function sourceOf(name: string, importer: string | undefined): string | undefined {
  if (importer && name.startsWith(".")) return posix.join(posix.dirname(importer), name)
  const [, entry] = /^next-vitrine\/(.+)$/.exec(name) ?? []
  const [, owner, module = ""] = /^@vitrine\/(\w+)(\/.+)?$/.exec(name) ?? []
  if (!entry && !owner) return undefined
  const inRuntime = entry && RUNTIME_ENTRIES[entry]
  const stem = owner ? `${owner}/src${module}` : inRuntime ? `runtime/src/${inRuntime}` : `ui/src/${entry}`
  const candidates = [
    `${stem}.tsx`,
    `${stem}.ts`,
    `${stem}/index.ts`,
    ...(stem.endsWith(".css") ? [stem] : []),
  ]
  return candidates.find((path) => packageFile(`packages/${path}`) !== undefined)
}

/** `import(…)` or `new URL(…)`. */
function loadsByName(node: ts.Node): boolean {
  if (ts.isCallExpression(node)) return node.expression.kind === ts.SyntaxKind.ImportKeyword
  return ts.isNewExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === "URL"
}
