import type { Component, Diagnostic, Icon, ModuleRef, Part, Project } from "@vitrine/manifest"
import { byField } from "../../cache/by-field.ts"
import { memoize } from "../../cache/memoize.ts"
import type { Problem } from "../../source/module-graph.ts"
import type { Source } from "../../source/open-source.ts"
import { applyConfig, filesInScope } from "../configured.ts"
import { createEnvironmentReader } from "../environment.ts"
import { assignSlugs, compareGroups, compareText, groupOf } from "../folders.ts"
import type { Member } from "../member.ts"
import { nameOfFile } from "../names.ts"
import { openMembers } from "./cached-members.ts"
import {
  type FileComponents,
  type MemberFacts,
  type PageFacts,
  readFileComponents,
} from "./file-components.ts"
import { withPublicName, withPublicNames } from "./public-names.ts"

/**
 * Each component is a route, and Next slows down with very many. Those in the kit and the shallowest come
 * first.
 */
const MAX_COMPONENTS = 3000

/** A component and its members, as plain data. */
export interface FamilyFacts {
  component: Component
  root: MemberFacts
  /** One for each of the component's parts. */
  parts: MemberFacts[]
}

/** A family with its members' syntax. A cached result depends only on the fields that it reads. */
export interface Family {
  readonly component: Component
  /** The module to import it from. */
  readonly from: ModuleRef
  readonly root: Member
  readonly parts: Member[]
}

export interface Components {
  families: FamilyFacts[]
  familyOf(slug: string): Family
  memberOf(id: string): Member
  icons: Icon[]
  diagnostics: Diagnostic[]
}

export function readComponents(project: Project, source: Source): Components {
  const scope = source.results.cached("files in scope", () =>
    filesInScope(
      project,
      source.files.filter((file) => !source.isOfDependent(file)),
    ),
  )()
  const found = readFileComponents(source, scope.files)
  const diagnostics = [...scope.diagnostics, ...found.flatMap((each) => each.diagnostics)]

  // A library's components are its public exports, unless the config lists others.
  const showsAll = project.config.include !== undefined || !source.hasPublicExports()
  const isShown = ({ file, binding }: Pick<MemberFacts, "file" | "binding">) =>
    showsAll || source.publicNameOf(file, binding.export) !== undefined
  const pages = withOwnPage(found.flatMap((each) => each.pages))
    .filter(({ root, parts }) => [root, ...parts].some(isShown))
    .map((page) => withPublicNames(source, page))
  const slugs = slugsOf(source, pages)
  if (slugs.length > MAX_COMPONENTS) {
    const message = `The app has ${slugs.length} components, and only ${MAX_COMPONENTS} get a page. Narrow them with include or exclude in vitrine.config.ts.`
    diagnostics.push({ severity: "warning", code: "too-many-components", message })
  }
  const memberOf = openMembers(
    source,
    pages.flatMap(({ root, parts }) => [root, ...parts]),
  )
  const environmentOf = createEnvironmentReader(source, memberOf)

  const families = slugs.slice(0, MAX_COMPONENTS).flatMap(({ index, slug, group, rank }) => {
    const page = pages[index]
    if (!page) return []
    const { name, file, root, parts } = page
    const { environment, problem } = environmentOf(file, ...[root, ...parts].map(({ id }) => id))
    if (problem) diagnostics.push(problemDiagnostic(problem, file, `${name} has no preview.`))
    const { line, description, deprecated, binding, props, domProps, takesAttributes, branches } = root
    const component: Component = {
      slug,
      name,
      file,
      line,
      ...(description && { description }),
      ...(deprecated && { deprecated }),
      group,
      binding,
      importPath: source.importPathOf(file),
      environment,
      props,
      domProps,
      ...(takesAttributes && { takesAttributes }),
      ...(branches && { branches }),
      parts: parts.map(toPart),
      ...(problem && { problem: `${problem.file}:${problem.line}: ${problem.message}` }),
      examples: [],
    }
    for (const member of [root, ...parts]) diagnostics.push(...member.diagnostics)
    return { component, root, parts, rank }
  })
  families.sort((a, b) => a.rank - b.rank)
  const components = families.map(({ component }) => component)

  const icons = toIcons(source, found.flatMap((each) => each.icons).filter(isShown), diagnostics)
  diagnostics.push(...applyConfig(project, components, ({ name, file }) => name === nameOfFile(file)))
  for (const [index, file] of scope.files.entries()) {
    // A file that does not parse may hold components that could not be found.
    const problem = found[index]?.isEmpty && /x$/.test(file) ? source.problemOf(file) : undefined
    if (problem?.code === "syntax-error" && problem.file === file)
      diagnostics.push(problemDiagnostic(problem, file, "No component could be read from this file."))
  }
  const familyOf = openFamilies(source, families, memberOf)
  return { families, familyOf, memberOf, icons, diagnostics: distinctAndSorted(diagnostics) }
}

/** Leaves out providers, and components that are members of another file's family. */
function withOwnPage(pages: PageFacts[]): PageFacts[] {
  const owners = new Map(
    pages.flatMap(({ importedMembers, file }) => importedMembers.map((ref) => [ref.join(), file])),
  )
  return pages.filter(
    ({ isProviderOnly, root, file }) =>
      !isProviderOnly && (owners.get(root.declaration.join()) ?? file) === file,
  )
}

/**
 * For each page, in order of priority: its index in `pages`, its slug and group, and its rank in the sidebar.
 */
function slugsOf({ results }: Source, pages: PageFacts[]) {
  const titles = results.input("page titles", () =>
    pages.map(({ title, file }, index) => ({ title, file, index })),
  )
  return results.cached("slugs", () => {
    const named = [...assignSlugs(titles())].map(([{ index, file }, slug]) => ({
      index,
      slug,
      group: groupOf(file),
      rank: 0,
    }))
    const sorted = named.toSorted((a, b) => compareGroups(a.group, b.group) || compareText(a.slug, b.slug))
    for (const [rank, page] of sorted.entries()) page.rank = rank
    return named
  })()
}

function openFamilies(source: Source, families: FamilyFacts[], memberOf: Components["memberOf"]) {
  const bySlug = new Map(families.map((family) => [family.component.slug, family]))
  const componentOf = byField(
    source.results,
    "component",
    new Map(families.map(({ component }) => [component.slug, component])),
  )
  const rootOf = source.results.input("root", (slug: string) => bySlug.get(slug)?.root.id ?? "")
  const partsOf = source.results.input(
    "parts",
    (slug: string) => bySlug.get(slug)?.parts.map(({ id }) => id) ?? [],
  )
  return memoize((slug: string): Family => {
    const component = componentOf(slug)
    return {
      component,
      get from() {
        return source.moduleRefOf(component.file)
      },
      get root() {
        return memberOf(rootOf(slug))
      },
      get parts() {
        return partsOf(slug).map(memberOf)
      },
    }
  })
}

function toPart({ name, binding, description, props, domProps, takesAttributes }: MemberFacts): Part {
  return {
    name,
    binding,
    ...(description && { description }),
    props,
    domProps,
    ...(takesAttributes && { takesAttributes }),
  }
}

/**
 * The icon sheet imports every icon into one client module, so an icon that cannot load there is left out.
 */
function toIcons(source: Source, members: FileComponents["icons"], diagnostics: Diagnostic[]): Icon[] {
  return members.flatMap(({ name, file, binding }) => {
    const { server } = source.needsOf(file)
    const problem =
      source.problemOf(file) ??
      (server && {
        ...server,
        code: "server-and-client" as const,
        message: `It ${server.message}, so it cannot load in the browser. Move the icons to a file of their own.`,
      })
    if (!problem)
      return [withPublicName(source, { name, file, binding, importPath: source.importPathOf(file) })]
    diagnostics.push(problemDiagnostic(problem, file, "The icons of this file are not shown."))
    return []
  })
}

function problemDiagnostic(problem: Problem, file: string, effect: string): Diagnostic {
  const isHere = problem.file === file
  const cause = isHere ? problem.message : `It loads ${problem.file}:${problem.line}. ${problem.message}`
  return {
    severity: "error",
    code: problem.code,
    message: `${effect} ${cause}`,
    file,
    ...(isHere && { line: problem.line }),
  }
}

/** Concurrent queries finish in no useful order, and several components may share one error. */
function distinctAndSorted(diagnostics: Diagnostic[]): Diagnostic[] {
  const distinct = new Map(diagnostics.map((each) => [JSON.stringify(each), each]))
  return [...distinct.values()].sort(
    (a, b) =>
      compareText(a.file ?? "", b.file ?? "") ||
      (a.line ?? 0) - (b.line ?? 0) ||
      compareText(a.message, b.message),
  )
}
