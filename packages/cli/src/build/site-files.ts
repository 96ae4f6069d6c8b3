import { readFileSync, realpathSync } from "node:fs"
import { join, sep } from "node:path"
import { SITE_FILE } from "@vitrine/manifest"
import { globSync } from "tinyglobby"
import { escaped } from "../html/escape.ts"

/** These files of `public` are about the app's own address or its host. */
const OF_THE_APP = ["CNAME", "_headers", "_redirects", "robots.txt", "sitemap*.xml", "index.html", SITE_FILE]

interface Site {
  root: string
  /** Where Next has exported the host. */
  exported: string
  /** The site's own folder, which may be inside `public`. */
  out: string
  /** The docs' URL path, with the base path. */
  home: string
}

/** Every file of the site by its path: the project's `public`, Next's export, and a front page that leads to the docs. */
export function siteFiles({ root, exported, out, home }: Site): Map<string, Buffer | string> {
  const read = (cwd: string, ignore: string[]) =>
    globSync("**", { cwd, ignore })
      .filter(
        (path) =>
          ![join(cwd, path), realpathSync(join(cwd, path))].some((each) => each.startsWith(out + sep)),
      )
      .map((path) => [path, readFileSync(join(cwd, path))] as const)
  const url = escaped(`${home}/`)
  return new Map<string, Buffer | string>([
    ...read(join(root, "public"), OF_THE_APP),
    ...read(exported, []),
    [
      "index.html",
      `<!doctype html>\n<meta charset="utf-8">\n<meta name="robots" content="noindex">\n<meta http-equiv="refresh" content="0; url=${url}">\n<title>Design system</title>\n<a href="${url}">Design system</a>\n`,
    ],
    // GitHub Pages would skip `_next`.
    [".nojekyll", ""],
    // Tailwind would find every class of the site in the project.
    [".ignore", "*\n"],
  ])
}
