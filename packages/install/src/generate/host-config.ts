// The files that make the standalone host's folder a Next app.
import { posix } from "node:path"
import { HOST_ROOT_VARIABLE, type HostOptions, hostFolder, previewed } from "@vitrine/manifest"
import { literal } from "../code/print.ts"
import { urlPattern } from "../disk/url-pattern.ts"
import { type GeneratedFile, type HostGeneration, pageExtension } from "./generated-file.ts"
import { servedExamples } from "./live.ts"
import { template } from "./templates.ts"

export function hostConfigFiles(generation: HostGeneration): GeneratedFile[] {
  const { project, host, target, locale } = generation
  const folder = hostFolder(target)
  const isStatic = target.name === "build"
  const pattern = urlPattern(project, generation.folder)
  const toRoot = posix.relative(folder, ".")
  const options: HostOptions = {
    root: toRoot,
    folder: posix.relative(folder, generation.folder),
    extension: pageExtension(project),
    pattern,
    path: pattern.replace(/\[.*?\]/g, locale),
    nextConfig: project.nextConfig,
    entries: host.entries,
    hasServerCode: previewed(generation.manifest).some(
      (component) => component.environment === "server" || servedExamples(component).length > 0,
    ),
    site: isStatic ? { basePath: target.basePath ?? "", actionFiles: Object.keys(host.actions) } : undefined,
  }
  const paths = Object.entries(host.aliases).map(([name, targets]) => [
    name,
    targets.map((each) => posix.join(toRoot, each)),
  ])
  // With "nodenext", an import of `./button.js` finds `button.tsx`, as it does in a library's own build.
  const compilerOptions = {
    ...host.compilerOptions,
    moduleResolution: "nodenext",
    baseUrl: ".",
    paths: Object.fromEntries(paths),
  }
  const files = {
    // The project's own `type` must not apply to the generated modules. The driver reads the scripts' bundler.
    "package.json": literal({
      private: true,
      ...(host.needsWebpack && { scripts: { dev: "next dev --webpack", build: "next build --webpack" } }),
    }),
    "jsconfig.json": JSON.stringify({ compilerOptions }, null, 2),
    "next.config.js": nextConfig(options, target.name === "ejected"),
    "lifted/nothing.js": "export default function Nothing() {\n  return null\n}\n",
    ...(isStatic && {
      "image-loader.js": template("host/image-loader.js"),
      "action-loader.cjs": actionLoader(generation),
    }),
  }
  return Object.entries(files).map(([name, text]) => ({ path: `${folder}/${name}`, text }))
}

/** Next keeps the variables that a config sets as it loads, and drops later ones when it reads `.env` again. */
function nextConfig(options: HostOptions, isEjected: boolean): string {
  const source = isEjected ? "./host-config.cjs" : "next-vitrine/host-config"
  return `const root = require("node:path").resolve(__dirname, ${literal(options.root)})
const { hostConfig${isEjected ? ", useProjectFiles" : ""} } = require(${literal(source)})
${isEjected ? "\nuseProjectFiles(root, __dirname)" : ""}
process.env.${HOST_ROOT_VARIABLE} = root

module.exports = (phase, context) => hostConfig(__dirname, ${literal(options)}, phase, context)
`
}

/** A static site can have no server action. This loader gives each "use server" file the same exports, which do nothing. */
function actionLoader({ host, target }: HostGeneration): string {
  const stubs = Object.entries(host.actions).map(([file, names]) => [
    file,
    `const action = async () => {}\nexport { ${names.map((name) => `action as ${name}`).join(", ")} }\n`,
  ])
  return `const { join, relative, sep } = require("node:path")

const root = join(__dirname, ${literal(posix.relative(hostFolder(target), "."))})
const stubs = new Map(${literal(stubs)})

module.exports = function (source) {
  return stubs.get(relative(root, this.resourcePath).replaceAll(sep, "/")) ?? source
}
`
}
