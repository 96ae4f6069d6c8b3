import { posix } from "node:path"
import {
  type Diagnostic,
  GUIDELINE_ANCHOR,
  type Guideline,
  type GuidelineBodies,
  guidelinePath,
  type Manifest,
  type MarkdownNode,
} from "@vitrine/manifest"
import { catalogOf } from "@vitrine/manifest/screen/catalog"
import type { AppFiles } from "../files/app-files.ts"
import { lazy } from "../reuse/memoize.ts"
import { type GuidelineFile, MARKDOWN, watched } from "./find-guidelines.ts"
import { liveExample } from "./live-example.ts"
import { parseMarkdown } from "./parse-markdown.ts"
import { distinctNames, slugOf } from "./slugs.ts"
import { openTargets, type Warn } from "./targets.ts"

export interface Guidelines {
  list: Guideline[]
  bodies: GuidelineBodies
  diagnostics: Diagnostic[]
}

/** Each file's parse is kept. Its links and examples depend on the whole app, and are joined in every run. */
export function readGuidelines(found: GuidelineFile[], files: AppFiles, manifest: Manifest): Guidelines {
  const diagnostics: Diagnostic[] = []
  const warnIn =
    (file: string): Warn =>
    (line, message) =>
      diagnostics.push({ severity: "warning", code: "guideline", message, file, line })
  const parse = files.results.keep("markdown", (file: string) => {
    const content = files.read(watched(file))
    return "text" in content ? parseMarkdown(content.text) : content
  })

  const read = found.flatMap((each) => {
    const parsed = parse(each.file)
    const fault = "cause" in parsed ? unreadable(parsed.cause) : parsed.fault
    if (fault) warnIn(each.file)(1, fault)
    return "cause" in parsed
      ? []
      : { ...each, ...parsed, ...(each.page === undefined ? {} : placeOf(each.page)) }
  })
  const distinct = distinctNames()
  // Slugs are given in the order of the paths, so that no front matter changes a URL.
  const named = read.map((each) => ({ ...each, slug: each.slug && distinct(each.slug) }))
  const rank = ({ order, isIndex }: (typeof named)[number]) =>
    order ?? (isIndex ? -Number.MAX_VALUE : Number.MAX_VALUE)
  const byName = new Intl.Collator("en", { numeric: true }).compare
  named.sort(
    (a, b) =>
      byName(posix.dirname(a.page ?? ""), posix.dirname(b.page ?? "")) ||
      rank(a) - rank(b) ||
      byName(a.file, b.file),
  )

  const componentPath = (slug: string) => `/components/${encodeURIComponent(slug)}`
  const pages = new Map(manifest.components.toReversed().map(({ file, slug }) => [file, componentPath(slug)]))
  for (const { file, slug, components: [first] = [] } of named)
    pages.set(file, first ? `${componentPath(first.slug)}#${GUIDELINE_ANCHOR}` : guidelinePath(slug ?? ""))
  const targets = openTargets(files, pages)
  const catalog = lazy(() => catalogOf(manifest))

  function joined(file: string, nodes: MarkdownNode[]): MarkdownNode[] {
    const warn = warnIn(file)
    return nodes.flatMap((node) => {
      if (typeof node === "string" || node.kind === "example") return node
      if (node.kind === "code") return liveExample(node, catalog, warn)
      if (node.kind === "image") return targets.image(file, node, warn)
      const children = joined(file, node.children)
      return node.kind === "link" ? targets.link(file, { ...node, children }, warn) : { ...node, children }
    })
  }

  return {
    list: named.map(({ file, title, name, description, slug, group, components, markdown }) => ({
      file,
      title: title ?? name ?? components?.[0]?.name ?? file,
      description,
      slug,
      group,
      components: components?.map((component) => component.slug),
      markdown,
    })),
    bodies: Object.fromEntries(named.map(({ file, nodes }) => [file, joined(file, nodes)])),
    diagnostics,
  }
}

function unreadable(cause: string): string {
  return cause === "too-large"
    ? "This guideline is over 1 MB, and is left out. Split it into pages."
    : `This guideline cannot be read (${cause}), and is left out. Check that it is a file that you may read.`
}

/** `02-forms/01-error messages.md` is "forms-error-messages", in the group "Forms". The numbers only give the order. */
function placeOf(page: string) {
  const steps = page
    .replace(MARKDOWN, "")
    .split("/")
    .map((step) => step.replace(/^\d+[-_. ]+(?=\D)/, ""))
  const isIndex = /^(index|readme)$/i.test(steps.at(-1) ?? "")
  const folders = steps.slice(0, -1)
  const path = isIndex ? folders : steps
  const inWords = (step: string) => step.replace(/[-_]+/g, " ").replace(/^./u, (first) => first.toUpperCase())
  return {
    slug: slugOf(path.join("/")) || "introduction",
    name: inWords(path.at(-1) ?? "introduction"),
    group: folders.map(inWords).join(" / ") || undefined,
    isIndex,
  }
}
