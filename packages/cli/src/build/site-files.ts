import { readFileSync, realpathSync } from "node:fs"
import { join, sep } from "node:path"
import { unescape as decoded } from "node:querystring"
import { type StaticDocs, staticPages } from "@vitrine/install/static-pages"
import { batchesOf, SITE_FILE } from "@vitrine/manifest"
import { globSync } from "tinyglobby"
import { escaped } from "../html/escape.ts"

/** These files of `public` are about the app's own address or its host. */
const OF_THE_APP = ["CNAME", "_headers", "_redirects", "robots.txt", "sitemap*.xml", "index.html", SITE_FILE]

interface Site extends StaticDocs {
  /** Where Next has exported the host. */
  exported: string
  /** The site's own folder, which may be inside `public`. */
  out: string
}

/** Every file of the site by its path: the project's `public`, the previews, the pages, and a front page that leads to them. */
export function siteFiles(site: Site): Map<string, Buffer | string> {
  const { root, exported, out, basePath, path } = site
  const read = (cwd: string, ignore: string[]) =>
    globSync("**", { cwd, ignore })
      .filter(
        (path) =>
          ![join(cwd, path), realpathSync(join(cwd, path))].some((each) => each.startsWith(out + sep)),
      )
      .map((path) => [path, readFileSync(join(cwd, path))] as const)
  const ofPublic = new Map(read(join(root, "public"), OF_THE_APP))
  const built = read(exported, []).map(
    ([name, content]): File => [
      name,
      basePath && name.endsWith(".css") ? underBasePath(content, basePath, ofPublic) : content,
    ],
  )
  const url = escaped(`${basePath}${path}/`)
  return new Map<string, Buffer | string>([
    ...ofPublic,
    ...built,
    ...batchedPreviews(built, site),
    ...staticPages(site),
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

type File = readonly [path: string, content: Buffer]

/** A preview that has no page of its own gets a copy of its batch's, which shows the preview that its address names. */
function batchedPreviews(built: File[], { manifest, path }: Site): File[] {
  const folderOf = (slug: string) => `${decodeURI(path).slice(1)}/preview/${slug}/`
  const filesOf = (slug: string) => built.filter(([name]) => name.startsWith(folderOf(slug)))
  const copies = new Map<string, File[]>()
  for (const { slug, members } of batchesOf(manifest))
    for (const member of members)
      if (!copies.has(member) && filesOf(member).length === 0)
        copies.set(
          member,
          filesOf(slug).map(([name, content]) => [
            folderOf(member) + name.slice(folderOf(slug).length),
            content,
          ]),
        )
  return [...copies.values()].flat()
}

/** Next leaves a stylesheet's `url(/fonts/inter.woff2)` as it is, which would lead out of the site. */
function underBasePath(css: Buffer, basePath: string, ofPublic: Map<string, Buffer>): Buffer {
  const moved = String(css).replace(/(?<=url\(["']?)\/[^"')?#]+/g, (url) =>
    ofPublic.has(decoded(url).slice(1)) ? basePath + url : url,
  )
  return Buffer.from(moved)
}
