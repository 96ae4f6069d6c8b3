import { posix } from "node:path"
import { LAYOUT_PATH, type Project } from "@vitrine/manifest"
import { packageOf } from "@vitrine/manifest/libraries"
import MagicString from "magic-string"
import * as ts from "typescript/ast"
import { specifier } from "./code/print.ts"
import { descendants, type Syntax, withSyntax } from "./code/syntax.ts"
import { changeOf, removalOf } from "./disk/change.ts"
import { docsFolder, HOME, SETTINGS_FILE, type Settings, settingsText, shellFolder } from "./disk/settings.ts"
import { urlPattern } from "./disk/url-pattern.ts"
import { pageExtension } from "./generate/generated-file.ts"
import { packageFile, template } from "./generate/templates.ts"
import { findMarkedFiles } from "./marked-files.ts"
import { UNCHECKED, withoutMarker } from "./marker.ts"
import { WRAPPER_FILE } from "./next-config/wrapper.ts"
import { cacheFiles, type Removal, unmarkedBeside } from "./uninstall.ts"

export interface Ejection extends Removal {
  /** What the ejected source imports, each with the range that Vitrine uses. */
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
  samples: "samples/index",
  story: "story/index",
  play: "play/index",
  test: "test/index",
  "pages/preview-layout": "layout/preview-layout",
}

/** Copies the pages' source beside the routes, makes the routes import that copy, and removes every marker. */
export function planEject(project: Project, settings: Settings): Ejection {
  const { root, language } = project
  const folder = docsFolder(project, settings)
  const shell = `${shellFolder(project, settings)}/`
  // The package has the pages' libraries built in. Their source imports them by name.
  const { devDependencies }: { devDependencies: Record<string, string> } = JSON.parse(
    packageFile("package.json") ?? "{}",
  )
  const packages = new Set<string>()
  /** Our own files, by their path under `packages/`. More are added as they are reached. */
  const reached = new Set<string>()
  const homeOf = (source: string) => {
    const path = `${folder}/_vitrine/${source.replace("/src/", "/")}`
    return language === "ts" ? path : path.replace(/\.ts(x?)$/, ".js$1")
  }

  function redirected(syntax: Syntax, path: string, text: string, source?: string): string {
    if (!/\.[jt]sx?$/.test(path) || !(source || text.includes("next-vitrine"))) return text
    const edit = new MagicString(text)
    for (const node of descendants(syntax.parse(path, text)).filter(ts.isStringLiteral)) {
      const isSpecifier =
        ts.isImportDeclaration(node.parent) || ts.isExportDeclaration(node.parent) || loadsByName(node.parent)
      const target = isSpecifier ? sourceOf(node.text, source) : undefined
      if (target) edit.overwrite(node.getStart(), node.end, specifier(path, { file: homeOf(target) }))
      if (target) reached.add(target)
      else if (isSpecifier && source) packages.add(packageOf(node.text))
    }
    return edit.toString()
  }

  return withSyntax((syntax) => {
    const marked = findMarkedFiles(project)
    const routes = marked.flatMap((path) =>
      changeOf(root, path, (text = "") => {
        // Sync will no longer write the git-ignored files, so they must be committed.
        if (path.endsWith(".gitignore")) return undefined
        // The shell is part of the package, so it is removed, and Next compiles the ejected pages itself.
        if (path.startsWith(shell) || path.startsWith(`${folder}${LAYOUT_PATH}/`)) return undefined
        const own = withoutMarker(text)
        return path === WRAPPER_FILE
          ? own
              .replace(/require\(["']next-vitrine\/plugin["']\)/, 'require("./with-docs.cjs")')
              .replace("next-vitrine only", "the rest only")
          : redirected(syntax, path, own)
      }),
    )

    const copies = []
    for (const source of reached) {
      // The scripts of the guard and the tracer have no source of their own: the build makes them.
      const written =
        packageFile(`packages/${source}`) ?? packageFile(source.replace(/^\w+\/src/, "dist/ui")) ?? ""
      const path = homeOf(source)
      const text = source.endsWith(".css")
        ? written
        : UNCHECKED +
          redirected(syntax, path, language === "ts" ? written : syntax.stripTypes(written, source), source)
      copies.push(...changeOf(root, path, (before) => before ?? text))
    }

    const pattern = urlPattern(project, folder)
    const place = JSON.stringify({
      extension: pageExtension(project),
      pattern,
      path: pattern.replace(/\[.*?\]/g, "en"),
      hasProxy: project.proxy !== undefined,
    })
    const changes = [
      ...copies,
      ...changeOf(root, `${HOME}/docs-config.cjs`, () => UNCHECKED + packageFile("dist/docs-config.cjs")),
      ...changeOf(
        root,
        `${HOME}/with-docs.cjs`,
        () => UNCHECKED + template("wrapper/with-docs.cjs").replace(/(?<=const DOCS = ).*/, () => place),
      ),
      ...routes,
      ...changeOf(root, SETTINGS_FILE, () => settingsText(settings, true)),
      ...cacheFiles(root).flatMap((path) => removalOf(root, path)),
    ]
    // It is a peer of recharts, and not every package manager installs peers.
    if (packages.has("recharts")) packages.add("react-is")
    const needed = Object.entries(devDependencies).filter(([name]) => packages.has(name))
    return { root, changes, kept: unmarkedBeside(root, marked), packages: Object.fromEntries(needed) }
  })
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
