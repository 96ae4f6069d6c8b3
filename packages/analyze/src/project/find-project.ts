import { existsSync, realpathSync, statSync } from "node:fs"
import { basename, dirname, join, resolve } from "node:path"
import { type Project, pageSuffixOf, VitrineError } from "@vitrine/manifest"
import { globSync } from "tinyglobby"
import { loadConfig } from "./load-config.ts"
import { readPackageJson } from "./package-json.ts"
import { findRootLayout, hasLayout } from "./root-layout.ts"
import { findPackage } from "./workspaces.ts"

/** In the order in which Next looks for them. */
const NEXT_CONFIGS = ["next.config.js", "next.config.mjs", "next.config.ts", "next.config.mts"]

/** Finds the Next.js app or the React library that is this folder, contains it, or (at a monorepo's root) is inside it. */
export async function findProject(cwd: string): Promise<Project> {
  const root = findRoot(resolve(cwd))
  checkNextVersion(root)
  const { name, version } = readPackageJson(root) ?? {}
  const nextConfig = firstIn(root, NEXT_CONFIGS)
  const routing = routingOf(root, nextConfig)
  return {
    root,
    name: typeof name === "string" && name ? name : basename(root),
    version: typeof version === "string" ? version : undefined,
    language:
      firstIn(root, ["tsconfig.json"]) || (routing.standalone === "library" && hasTsx(root)) ? "ts" : "js",
    ...routing,
    nextConfig,
    ...(await loadConfig(root)),
  }
}

const firstIn = (root: string, paths: string[]) => paths.find((path) => existsSync(join(root, path)))

/** A library's tsconfig may have another name, or be its monorepo's. */
const hasTsx = (root: string) =>
  globSync("**/*.tsx", { cwd: root, deep: 5, ignore: "**/node_modules/**" }).length > 0

function routingOf(
  root: string,
  nextConfig?: string,
): Pick<Project, "standalone" | "appDir" | "rootLayout" | "proxy"> {
  const appDir = isApp(root) ? firstIn(root, ["app", "src/app"]) : undefined
  const pagesDir = firstIn(root, ["pages", "src/pages"])
  const [app] = pagesDir
    ? globSync(`${pagesDir}/_app{,.*}.{tsx,jsx,ts,js}`, { cwd: root, ignore: "**/*.{test,spec}.*" }).sort()
    : []
  // A project that has Next only for these docs may have folders with the same names.
  const { dependencies = {}, scripts = {} } = readPackageJson(root) ?? {}
  const runsNext =
    Boolean(nextConfig || app) ||
    "next" in dependencies ||
    Object.values(scripts).some((script) => /\bnext (dev|build)\b/.test(script))

  if (appDir && ((runsNext && !pagesDir) || hasLayout(root, appDir, nextConfig))) {
    const rootLayout = findRootLayout(root, appDir, nextConfig)
    const proxies = ["proxy", "middleware"].flatMap((name) =>
      ["ts", "js"].map(
        (language) => `${appDir.slice(0, -"app".length)}${name}${pageSuffixOf(rootLayout)}.${language}`,
      ),
    )
    return { appDir, rootLayout, proxy: firstIn(root, proxies) }
  }
  return pagesDir && runsNext
    ? { standalone: "pages", appDir: pagesDir.replace(/pages$/, "app"), rootLayout: app ?? "package.json" }
    : { standalone: "library", appDir: "app", rootLayout: "package.json" }
}

/** The pages use React 19 and Next's asynchronous `params`. */
function checkNextVersion(root: string) {
  const folder = findPackage(root, "next")
  const version = String(folder && readPackageJson(folder)?.version)
  if (Number.parseInt(version, 10) < 15)
    throw new VitrineError(
      isApp(root)
        ? `${root} has Next ${version}, and Vitrine needs 15 or later.\n  Upgrade with \`npx @next/codemod upgrade\`, and run this again.`
        : `${root} has no Next of its own, and finds another package's Next ${version}. Vitrine needs 15 or later.\n  Add \`next@latest\` to this package's devDependencies, and run this again.`,
    )
}

function findRoot(start: string): string {
  if (!statSync(start, { throwIfNoEntry: false })?.isDirectory()) {
    throw new VitrineError(`${start} is not a folder.\n  Give --cwd the folder of your Next.js app.`)
  }
  let folder = realpathSync.native(start)
  const enclosing = nearestPackage(folder)
  if (enclosing && isApp(enclosing) && hasRoutes(enclosing)) return enclosing

  // Only a package's folder is searched, or a run in the home folder would crawl the whole disk.
  const apps = enclosing === folder ? appsBelow(folder) : []
  // A library may keep a demo app in a subfolder. That app is meant only if it has the docs already.
  const isMeant = (app: string) => existsSync(join(folder, app, ".vitrine/settings.json"))
  if (apps.length > 0 && "react" in { ...readPackageJson(folder)?.peerDependencies } && !apps.some(isMeant))
    return folder
  if (apps.length > 1) {
    const choices = apps.map((app) => `  --cwd ${app}`).join("\n")
    throw new VitrineError(`${start} holds ${apps.length} Next.js apps. Choose one:\n${choices}`)
  }
  folder = apps[0] ? realpathSync.native(join(folder, apps[0])) : (enclosing ?? folder)
  if (isApp(folder) || usesReact(folder)) return folder
  throw new VitrineError(
    `${start} is not a Next.js app or a React library: it has no next.config, and no package.json that depends on next or react.\n  Run this in your project's folder, or name that folder with --cwd.`,
  )
}

function nearestPackage(folder: string): string | undefined {
  if (["package.json", ...NEXT_CONFIGS].some((file) => existsSync(join(folder, file)))) return folder
  return dirname(folder) === folder ? undefined : nearestPackage(dirname(folder))
}

function appsBelow(folder: string): string[] {
  const markers = globSync("*/**/{package.json,next.config.*}", {
    cwd: folder,
    deep: 4,
    ignore: "**/node_modules/**",
  })
  const folders = new Set(markers.map((marker) => dirname(marker)))
  return [...folders].filter((app) => isApp(join(folder, app)) && hasRoutes(join(folder, app))).sort()
}

function isApp(folder: string): boolean {
  if (NEXT_CONFIGS.some((file) => existsSync(join(folder, file)))) return true
  const { dependencies, devDependencies } = readPackageJson(folder) ?? {}
  return "next" in { ...dependencies, ...devDependencies }
}

function usesReact(folder: string): boolean {
  const { dependencies, devDependencies, peerDependencies } = readPackageJson(folder) ?? {}
  return "react" in { ...dependencies, ...devDependencies, ...peerDependencies }
}

function hasRoutes(folder: string): boolean {
  return ["app", "src/app", "pages", "src/pages"].some((routes) => existsSync(join(folder, routes)))
}
