// The standalone host's root layout, and the layout that puts the app's providers around each preview.
import { posix } from "node:path"
import { LIFTED_TO_ROOT, type LiftedModule } from "@vitrine/manifest"
import { literal, specifier } from "../code/print.ts"
import {
  copiedFolder,
  type GeneratedFile,
  type HostGeneration,
  livePath,
  pageExtension,
} from "./generated-file.ts"

export function hostLayoutFiles(generation: HostGeneration): GeneratedFile[] {
  return [
    ...generation.host.modules.map((module) => liftedFile(generation, module)),
    ...rootLayoutFiles(generation),
    previewLayout(generation),
  ]
}

const liftedPath = (generation: HostGeneration, id: string) => `${copiedFolder(generation)}/${id}.tsx`

function liftedFile(
  generation: HostGeneration,
  { id, isClient, imports, body }: LiftedModule,
): GeneratedFile {
  const path = liftedPath(generation, id)
  const lines = imports.map(
    ({ clause, from }) => `import ${clause ? `${clause} from ` : ""}${specifier(path, from)}\n`,
  )
  const toRoot = `${posix.relative(posix.dirname(path), ".")}/`
  return {
    path,
    text: `${isClient ? '"use client"\n' : ""}${lines.join("")}\n${body.replaceAll(LIFTED_TO_ROOT, toRoot)}`,
  }
}

function rootLayoutFiles(generation: HostGeneration): GeneratedFile[] {
  const { project, host, target, manifest, locale } = generation
  const path = project.rootLayout
  const { entry, reader, tailwind3 } = manifest.theme

  // An example from a package that uses the library may have classes that the library does not.
  const styles = `${copiedFolder(generation)}/styles.css`
  const addsSources = entry && host.dependents.length > 0 && reader === "tailwind" && !tailwind3
  const sources = [["import", entry ?? ""], ...host.dependents.map((folder) => ["source", folder])].map(
    ([rule, file = ""]) => `@${rule} ${specifier(styles, { file })};\n`,
  )

  const lines = [
    ...host.stylesheets.map(
      (file) => `import ${specifier(path, { file: addsSources && file === entry ? styles : file })}`,
    ),
    ...host.document.map(
      (id, at) => `import Document${at} from ${specifier(path, { file: liftedPath(generation, id) })}`,
    ),
  ]
  const page = host.document.reduceRight(
    (inner, _, at) => `<Document${at} params={params} pageProps={{}}>${inner}</Document${at}>`,
    "{children}",
  )
  const names = posix.dirname(path).match(/(?<=\[)[^\]]+/g) ?? []
  const params = literal([Object.fromEntries(names.map((name) => [name, locale]))])
  const text = `${lines.join("\n")}
${names.length > 0 && target.name === "build" ? `\nexport const generateStaticParams = () => ${params}\n` : ""}
export default function Layout({ children, params }) {
  return ${host.hasHtml ? page : `<html lang="en" suppressHydrationWarning><body>${page}</body></html>`}
}
`
  return [...(addsSources ? [{ path: styles, text: sources.join("") }] : []), { path, text }]
}

function previewLayout(generation: HostGeneration): GeneratedFile {
  const { project, folder, host, target } = generation
  const path = `${folder}/preview/layout.${pageExtension(project)}`
  const from = (file: string) => specifier(path, { file })
  const importOf = (name: string, id?: string) =>
    id ? `import ${name} from ${from(liftedPath(generation, id))}\n` : ""
  const providers = project.standalone
    ? `<PagesApp${host.providers ? " App={Providers}" : ""}${host.pageProps ? " pageProps={pageProps}" : ""}>{page}</PagesApp>`
    : host.providers && "<Providers params={params}>{page}</Providers>"
  const around = host.providers ? `<InBrowser>${providers}</InBrowser>` : providers
  const layout = `<PreviewLayout guard={guard} loadTokens={loadTokens} around={(page) => ${around ?? "page"}}>{children}</PreviewLayout>`
  const basePath = target.name === "build" && target.basePath
  const text = `import { InBrowser, PagesApp, PublicFiles } from "next-vitrine/host"
import { PreviewLayout } from "next-vitrine/pages/preview-layout"
import { guard } from ${from(livePath(generation, "guard"))}
import { loadTokens } from ${from(livePath(generation, "tokens"))}
${importOf("Providers", host.providers)}${importOf("pageProps", host.pageProps)}
${target.name === "build" ? '// Cookies, headers and the query are empty.\nexport const dynamic = "force-static"\n' : ""}
export default function Layout({ children, params }) {
  return ${basePath ? `<><PublicFiles basePath={${literal(basePath)}} />${layout}</>` : layout}
}
`
  return { path, text }
}
