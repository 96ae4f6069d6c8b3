// The standalone host's PostCSS and Tailwind configs, which lead to the project's own.
import { existsSync } from "node:fs"
import { dirname, join, posix, relative, sep } from "node:path"
import { HOST_ROOT_VARIABLE, hostFolder } from "@vitrine/manifest"
import { literal, specifier } from "../code/print.ts"
import { readAppFile } from "../disk/app-file.ts"
import type { GeneratedFile, HostGeneration } from "./generated-file.ts"
import { template } from "./templates.ts"

const POSTCSS_CONFIGS = [
  ...["js", "mjs", "cjs", "json"].flatMap((end) => [`postcss.config.${end}`, `.postcssrc.${end}`]),
  ".postcssrc",
]

const ROOT = `process.env.${HOST_ROOT_VARIABLE}`

/** The path from the project to the nearest of these files, in its folder or above. */
function findUp(root: string, names: string[], folder = root): string | undefined {
  const name = names.find((each) => existsSync(join(folder, each)))
  if (name) return relative(root, join(folder, name)).replaceAll(sep, "/")
  return dirname(folder) === folder ? undefined : findUp(root, names, dirname(folder))
}

export function hostStyleFiles(generation: HostGeneration): GeneratedFile[] {
  const { project, target, host, manifest } = generation
  const { root } = project
  const folder = hostFolder(target)
  const [path, configPath] = [`${folder}/postcss.config.mjs`, `${folder}/tailwind.config.ts`]
  const own = findUp(root, POSTCSS_CONFIGS)
  const { reader, tailwind3 } = manifest.theme
  const hasTailwind = reader === "tailwind"
  const inPackage = JSON.parse(readAppFile(root, "package.json")?.text ?? "{}").postcss
  if (!own && !hasTailwind && !inPackage) return []

  const isModule = own && /\.[cm]?js$/.test(own) && !inPackage
  const json = inPackage ? literal(inPackage) : ((own && readAppFile(root, own)?.text) ?? "{}")
  const plugin = tailwind3
    ? `{ name: "tailwindcss", options: { config: ${ROOT} + ${literal(`/${configPath}`)} } }`
    : hasTailwind && `{ name: "@tailwindcss/postcss", options: { base: ${ROOT} } }`
  const postcss = `${isModule ? `import own from ${specifier(path, { file: own })}` : `const own = JSON.parse(${literal(json)})`}
${template("host/postcss.mjs").replace("export function", "function")}
export default withTailwind(own, ${plugin || undefined})
`
  if (!tailwind3) return [{ path, text: postcss }]

  // The globs are relative, since Tailwind 3 cannot be told that a bracket in the project's path is plain text.
  const fromHost = (path: string) => posix.join(posix.relative(folder, "."), path)
  // A library's own config may list no files, and leave that to its users.
  const more = (project.standalone === "library" ? [".", ...host.dependents] : []).map(
    (each) => `${fromHost(each)}/{app,src,pages,components}/**/*.{js,jsx,ts,tsx}`,
  )
  const config = `import { posix } from "node:path"
${tailwind3.config ? `import own from ${specifier(configPath, { file: tailwind3.config })}` : "const own = {}"}

const content = [own, ...(own.presets ?? [])].find((each) => each.content)?.content ?? []
const base = content.relative ? ${literal(fromHost(posix.dirname(tailwind3.config ?? ".")))} : ${literal(fromHost("."))}
const moved = (glob) => (typeof glob === "string" ? glob.replace(/^(!?)(?!\\/|!|\\w:)(.*)/, (_, not, path) => not + posix.join(base, path)) : glob)
const files = [...(content.files ?? content).map(moved), ...${literal(more)}]

export default { ...own, content: { ...(content.files && content), files, relative: true } }
`
  return [
    { path: configPath, text: config },
    { path, text: postcss },
  ]
}
