import type { HostSource, Project } from "@vitrine/manifest"
import type { AppFiles } from "../files/app-files.ts"
import { appPath } from "../project/paths.ts"
import type { Source } from "../source/open-source.ts"
import { liftLayout } from "./lift-layout.ts"
import { readPageProps } from "./page-props.ts"
import { sampleSession } from "./sample-session.ts"
import { hostStylesheets } from "./stylesheets.ts"

/** `entry` is the stylesheet that the theme was read from. */
export function readHostSource(
  project: Project,
  source: Source,
  files: AppFiles,
  entry?: string,
): HostSource {
  const { root, appDir, standalone } = project
  const documentFile = source.files.find(
    (file) => standalone === "pages" && file.startsWith(appDir.replace(/app$/, "pages/_document.")),
  )
  const lifted = source.results.cached("lifted layout", (file: string) =>
    liftLayout(project, source, file || undefined),
  )
  const actionsIn = source.results.cached("actions", (file: string) =>
    (source.factsOf(file)?.scope.exports ?? []).map(([name]) => name),
  )
  const { aliases, emitOptions = {}, isNodeNext } = source.config()
  const importsAsJs = (file: string) =>
    source
      .importsOf(file)
      .some(
        ({ specifier, target }) =>
          /^[.#@~].*\.m?jsx?$/.test(specifier) && target.kind === "file" && /\.m?tsx?$/.test(target.file),
      )
  const layout = lifted(documentFile ?? "")
  const pageProps = standalone === "pages" && layout.providers ? readPageProps(project, source) : undefined
  return {
    language: project.language,
    ...layout,
    ...(pageProps && { modules: [...layout.modules, pageProps], pageProps: pageProps.id }),
    stylesheets: hostStylesheets(project, source, files, entry),
    aliases: Object.fromEntries(
      Object.entries(aliases).map(([pattern, targets]) => [
        pattern,
        targets.map((target) => appPath(root, target)),
      ]),
    ),
    compilerOptions: emitOptions,
    sampleSession: sampleSession(source),
    entries: Object.fromEntries(source.entries().scripts),
    needsWebpack: standalone === "library" && !isNodeNext && source.files.some(importsAsJs),
    actions: Object.fromEntries(
      source.files
        .filter((file) => source.directiveOf(file) === "server")
        .map((file) => [file, actionsIn(file)]),
    ),
    dependents: files.workspaces.flatMap(({ folder, isDependent }) =>
      isDependent ? appPath(root, folder) : [],
    ),
  }
}
