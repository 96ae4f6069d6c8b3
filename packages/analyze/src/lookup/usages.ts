import type { Component, Icon, Part, Project, Token } from "@vitrine/manifest"
import { memoize } from "../cache/memoize.ts"
import { readComponents } from "../components/listing/read-components.ts"
import type { AppFiles } from "../files/app-files.ts"
import { isExampleFile } from "../source/file-names.ts"
import type { Source } from "../source/open-source.ts"
import type { AppStyles } from "../usage/app-styles.ts"
import { joinLinks } from "../usage/links.ts"
import { joinRoutes, patternOf } from "../usage/routes.ts"
import { definesToken } from "../usage/rule-tokens.ts"
import { joinSites } from "../usage/sites.ts"

/** One place where the app uses a component or a token. */
export interface Usage {
  file: string
  line: number
  /** The opening tag, the class or the declaration. */
  code: string
  /** The top-level declaration that it is in. */
  in?: string
  /** The token that it names, if that only gets its value from the one asked for. */
  via?: string
  /** The routes whose page or layouts reach it. Absent in a stylesheet. */
  routes?: string[]
}

const MAX_CODE_LENGTH = 200

/** The tags of a component, of one of its parts, or of an icon. Examples and stories are left out. */
export function tagUsages(
  project: Project,
  source: Source,
  files: AppFiles,
  file: string,
  { binding }: Component | Part | Icon,
): Usage[] {
  const sites = joinSites(source, readComponents(project, source))
  const owner = source.exported(file, binding.export)
  const inner =
    owner?.kind === "module" && binding.member ? source.exported(owner.file, binding.member) : undefined
  const declared = inner ?? owner
  if (declared?.kind !== "declared") return []
  const member = sites.memberAt(declared.id, (!inner && binding.member) || "")
  const tags = (member ? sites.tagsOf.get(member) : sites.tagsOfDeclared.get(declared.id)) ?? []
  const usageAt = locator(project, source, files)
  return tags
    .filter(({ at: [path] }) => !isExampleFile(path))
    .map(({ at: [path, pos, end] }) => {
      const text = files.textOf(path)
      const start = text.indexOf("<", pos)
      return usageAt(path, start, text.slice(start, end))
    })
}

/** The classes and values that name a token, followed by those that name a token derived from it. */
export function tokenUsages(
  project: Project,
  source: Source,
  files: AppFiles,
  styles: AppStyles,
  { name }: Token,
): Usage[] {
  const index = styles.index()
  const usageAt = locator(project, source, files)
  const leadsToIt = memoize((token: Token) =>
    [...index.withAliases([token])].some((each) => each.name === name),
  )
  return styles.files
    .filter((file) => !isExampleFile(file))
    .flatMap((file) => styles.usesIn(file))
    .flatMap((use): Usage[] => {
      const named = definesToken(use, index) ? [] : index.namedBy(use).filter(leadsToIt)
      if (named.length === 0) return []
      const code = use.kind === "value" ? `${use.property}: ${use.text}` : use.text
      const via = named.some((each) => each.name === name) ? undefined : named[0]?.name
      return [{ ...usageAt(use.file, use.start, code), via }]
    })
    .sort((a, b) => Number(Boolean(a.via)) - Number(Boolean(b.via)))
}

export const lineAt = (text: string, offset: number) => text.slice(0, offset).split("\n").length

function locator(project: Project, source: Source, files: AppFiles) {
  const { reaching } = joinRoutes(project, source, joinLinks(source))
  const textOf = memoize(files.textOf)
  return (file: string, start: number, written: string): Usage => {
    const code = written.replace(/\s+/g, " ")
    const usage = {
      file,
      line: lineAt(textOf(file), start),
      code: code.length > MAX_CODE_LENGTH ? `${code.slice(0, MAX_CODE_LENGTH)}…` : code,
    }
    if (file.endsWith(".css")) return usage
    const [name = ""] =
      source.factsOf(file)?.scope.declared.find(([, [pos, end]]) => pos <= start && start < end) ?? []
    const pages = (reaching.get(source.declaredIn(file).get(name)?.id ?? "") ?? []).flatMap(
      ({ pages }) => pages,
    )
    return {
      ...usage,
      in: name || undefined,
      routes: [...new Set(pages.map((page) => patternOf(project, page)))].sort(),
    }
  }
}
