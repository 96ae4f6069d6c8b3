import { readdirSync } from "node:fs"
import { join, posix } from "node:path"
import { isRouteGroup, pageSuffixOf, VitrineError } from "@vitrine/manifest"
import { globSync } from "tinyglobby"
import { readText } from "./text-file.ts"

const isParameter = (segment: string) => /^\[[^.[].*\]$/.test(segment)
const isLayout = (file: string) => posix.basename(file).startsWith("layout.")

/**
 * Skips the docs' folder, which has a subfolder for each component and none of the app's layouts or pages.
 */
function withoutDocs(folder: string) {
  const entries = readdirSync(folder, { withFileTypes: true })
  return entries.some(({ name }) => name.startsWith("layout.design-system.")) ? [] : entries
}

/**
 * The layouts and pages. With `pageExtensions` a layout may be `layout.page.tsx`, and `layout.tsx` is then
 * not one. The config is not run, so an extension is preferred if the config's text has it in quotes.
 */
function routeFiles(folder: string, config: string): string[] {
  const files = globSync("**/{layout,page}{,.*}.{tsx,jsx,ts,js,mdx}", {
    cwd: folder,
    ignore: ["**/node_modules/**", "**/_*/**", "**/@*/**", "**/*.{d,test,spec,stories,examples,screen}.*"],
    fs: { readdirSync: withoutDocs as unknown as typeof readdirSync },
  }).sort()
  const quoted = new Set(config.includes("pageExtensions") ? config.split(/["'`]/) : [])
  const isNamed = (file: string) => quoted.has(posix.basename(file).replace(/^\w+\./, ""))
  const choices = [files.filter(isNamed), files.filter((file) => !pageSuffixOf(file)), files]
  return choices.find((choice) => choice.some(isLayout)) ?? []
}

export function hasLayout(root: string, appDir: string, nextConfig?: string): boolean {
  return routeFiles(join(root, appDir), nextConfig ? readText(join(root, nextConfig)) : "").length > 0
}

/**
 * The layout that the docs render inside. An app may have several roots, one for each route group
 * or under `[locale]`; the one that serves the most pages has the app's real CSS and providers.
 */
export function findRootLayout(root: string, appDir: string, nextConfig?: string): string {
  const files = routeFiles(join(root, appDir), nextConfig ? readText(join(root, nextConfig)) : "")
  const layouts = files.filter(isLayout)
  const folderOf = (file: string) => file.slice(0, file.lastIndexOf("/") + 1)
  const segmentsOf = (file: string) => file.split("/").slice(0, -1)
  const pagesUnder = (layout: string) => files.filter((file) => file.startsWith(folderOf(layout))).length

  // A layout under a plain folder would move the docs to that folder's URL, so it comes last.
  const movesUrl = (layout: string) =>
    !segmentsOf(layout).every((segment) => isRouteGroup(segment) || isParameter(segment))
  const [outermost] = layouts
    .filter(
      (layout) =>
        !layouts.some(
          (other) =>
            other !== layout && folderOf(other) !== folderOf(layout) && layout.startsWith(folderOf(other)),
        ),
    )
    .filter((layout) => !layout.includes("[..."))
    .sort((a, b) => Number(movesUrl(a)) - Number(movesUrl(b)) || pagesUnder(b) - pagesUnder(a))
  if (!outermost) {
    throw new VitrineError(
      `${appDir} has no root layout for the docs to render inside.\n  Add ${appDir}/layout.tsx and run this again.`,
    )
  }

  // With i18n, the outermost layout often only passes its children on, and `[locale]` has the document.
  const rendersDocument = (layout: string) => readText(join(root, appDir, layout)).includes("<html")
  const inner = rendersDocument(outermost)
    ? undefined
    : layouts
        .filter(
          (layout) => layout.startsWith(folderOf(outermost)) && !movesUrl(layout) && rendersDocument(layout),
        )
        .sort((a, b) => pagesUnder(b) - pagesUnder(a))[0]
  return `${appDir}/${inner ?? outermost}`
}
