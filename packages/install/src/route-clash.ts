import { posix } from "node:path"
import { type Project, pageSuffixOf, VitrineError } from "@vitrine/manifest"
import { urlPattern } from "./disk/url-pattern.ts"
import { filesUnder } from "./marked-files.ts"

/** Refuses a route that the app serves already. Next would fail on the pair, or the docs would hide it. */
export function checkRouteIsFree(project: Project, folder: string, ours: Set<string>, inApp: string[]): void {
  const docs = urlPattern(project, folder)
  const suffix = pageSuffixOf(project.rootLayout)
  const withoutSuffix = (file: string) => file.replace(`${suffix}${posix.extname(file)}`, posix.extname(file))
  const isRouted = (file: string) => !file.includes("/_") && pageSuffixOf(file).endsWith(suffix)
  const find = (files: string[], name: RegExp) =>
    files.filter((file) => isRouted(file) && name.test(withoutSuffix(file))).sort()
  const routes = [
    ...find(inApp, /\/(page|route)\.([jt]sx?|mdx?)$/).map((file) => ({
      file,
      url: urlPattern(project, posix.dirname(file)),
    })),
    ...find(
      ["pages/", "src/pages/"].flatMap((each) => filesUnder(project.root, each)),
      /\.([jt]sx?|mdx?)$/,
    ).map((file) => ({
      file,
      url: withoutSuffix(file).replace(/^(src\/)?pages|(\/index)?\.\w+$/g, ""),
    })),
  ]
  const clash = routes.find(({ file, url }) => !ours.has(file) && `${url}/`.startsWith(`${docs}/`))
  if (!clash) return
  throw new VitrineError(
    `${clash.file} serves ${clash.url}, where the docs would go.\n  Choose another place for them, such as \`vitrine sync --route /-design\`.`,
  )
}
