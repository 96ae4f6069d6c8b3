import { BATCH_SLUG } from "@vitrine/manifest"
import { importBinding, specifier } from "../code/print.ts"
import { LIVE } from "../disk/change.ts"
import { shellFolder } from "../disk/settings.ts"
import { forEachPreview, type GeneratedFile, type Generation, pageExtension } from "./generated-file.ts"
import { template, templatesIn } from "./templates.ts"

/** The layout, the pages, and a preview route for each component. */
export function routeFiles(generation: Generation): GeneratedFile[] {
  const { folder, project, target } = generation
  const isStatic = target?.name === "build"
  const source = (path: string) => sourceOf(generation, path)
  const extension = pageExtension(project)
  const file = (path: string, text: string) => ({ path: `${folder}/${path}`, text })

  // A host's pages are the shell's, until it is ejected.
  const site = templatesIn("site")
    .filter((path) => !target || target.name === "ejected" || path.endsWith("/route.ts"))
    .map((path) => file(`(site)/${path.replace(/\.tsx?$/, `.${extension}`)}`, source(`site/${path}`)))

  return [
    // Tailwind would otherwise ship the classes and variables that these files mention to production.
    file(".ignore", "*\n"),
    file(".gitignore", `/${LIVE}/\n/preview/*/layout.${extension}\n/preview/${BATCH_SLUG}*/\n`),
    file(`_vitrine/docs.${project.language}`, source("_vitrine/docs.ts")),
    file(`layout.${extension}`, source("layout.tsx")),
    ...site,
    ...(target
      ? []
      : [...shellRoute(generation), file(`preview/layout.${extension}`, source("preview/layout.tsx"))]),
    ...["-icons", ...(isStatic ? [] : ["-all", "-params"]), "-screen", "-layout"].map((name) =>
      file(`preview/${name}/page.${extension}`, source(`preview/${name}/page.tsx`)),
    ),
    ...previewRoutes(generation).flat(),
  ]
}

function shellRoute(generation: Generation): GeneratedFile[] {
  const { folder, project, settings } = generation
  const home = shellFolder(project, settings)
  const route = {
    path: `${home}/route.${pageExtension(project)}`,
    text: sourceOf(generation, "shell/route.ts"),
  }
  return home.startsWith(`${folder}/`) ? [route] : [{ path: `${home}/.ignore`, text: "*\n" }, route]
}

const previewRoutes = forEachPreview(
  (generation, { environment, binding }, { slug, from, isLeftOut }): GeneratedFile[] => {
    const { folder, project } = generation
    const page = sourceOf(
      generation,
      `preview/slug/${environment === "server" ? "server" : "client"}-page.tsx`,
    )
    const importer = `${folder}/preview/${slug}/component.${project.language}`
    const { line, value } = importBinding(
      "Component",
      isLeftOut ? { export: "default" } : binding,
      specifier(importer, from),
    )
    // A composed screen finds the parts here. A name that has gone then fails no compile.
    const members = environment === "server" ? "" : `export * as members from ${specifier(importer, from)}\n`
    return [
      { path: importer, text: `${line}\n\nexport default ${value}\n${members}` },
      {
        path: `${folder}/preview/${slug}/page.${pageExtension(project)}`,
        text: page.replace("/previews/slug.", `/previews/${slug}.`),
      },
    ]
  },
)

const sources = new Map<string, string>()

/** Reads each template once, in the app's language. */
export function sourceOf({ project }: Generation, path: string): string {
  const key = `${project.language} ${path}`
  const text = sources.get(key) ?? template(path, project.language)
  sources.set(key, text)
  return text
}
