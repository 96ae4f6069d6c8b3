import type { Component, Diagnostic, Icon, ModuleRef, Part, Project } from "@vitrine/manifest"
import type { Problem } from "../source/module-graph.ts"
import type { Source } from "../source/open-source.ts"
import { lineOf } from "../source/syntax.ts"
import { type Ask, each, eachFlat } from "./ask.ts"
import { type Comment, docComment } from "./comments.ts"
import { applyConfig, filesInScope } from "./configured.ts"
import { createPlacer } from "./environment.ts"
import { findExported } from "./find-members.ts"
import { findIcons } from "./icons.ts"
import { createLookup } from "./lookup.ts"
import type { Member } from "./member.ts"
import { nameOfFile } from "./names.ts"
import { type FileExports, findPages } from "./pages.ts"
import { assignSlugs, compareGroups, compareText, groupOf } from "./places.ts"
import { type MemberProps, type PropsOf, readAllProps } from "./props/read-props.ts"

/** Each is a route, and Next slows down with very many. The kit's and the shallowest come first. */
const MAX_COMPONENTS = 3000

/** A component with what the compiler knows of it. Valid until its source is closed. */
export interface Family {
  component: Component
  /** The module to import it from. */
  from: ModuleRef
  root: Member
  /** One for each of the component's parts. */
  parts: Member[]
}

export interface Components {
  families: Family[]
  /** For a later analysis to reuse. */
  props: KnownProps["earlier"]
  icons: Icon[]
  diagnostics: Diagnostic[]
}

/** The props that an earlier analysis read, and the hash that they hold for. */
export interface KnownProps {
  earlier: Record<string, MemberProps>
  hashOf(file: string): string | undefined
}

export function readComponents(project: Project, source: Source, known: KnownProps): Components {
  const lookup = createLookup(source.checker)
  const scope = filesInScope(project, source.files)
  const diagnostics = scope.diagnostics

  const [found] = source.api.batch(
    each(scope.files, function* (file): Ask<FileExports> {
      try {
        return { file, exported: yield* findExported(source, lookup, file) }
      } catch (error) {
        diagnostics.push(compilerFailure(file, error))
        return { file, exported: [] }
      }
    }),
  )
  const members = found.flatMap(({ exported }) =>
    exported.flatMap(({ self, members }) => [...(self ? [self] : []), ...members]),
  )
  const keyOf = ({ file, name }: Member) => known.hashOf(file) && `${name} ${known.hashOf(file)}`
  const failed = new Set<Member>()
  const readProps = readAllProps(
    source,
    lookup,
    members.filter((member) => !known.earlier[keyOf(member) ?? ""]),
    (member, error) => {
      failed.add(member)
      diagnostics.push(compilerFailure(member.file, error))
    },
  )
  const propsOf: PropsOf = (member) => known.earlier[keyOf(member) ?? ""] ?? readProps(member)
  const props = Object.fromEntries(
    members.flatMap((member) =>
      keyOf(member) && !failed.has(member) ? [[keyOf(member), propsOf(member)]] : [],
    ),
  )

  const [iconMembers] = source.api.batch(
    eachFlat(found, ({ exported }) => findIcons(lookup, exported, propsOf)),
  )
  const pages = findPages(source, found, new Set(iconMembers))
  const slugs = assignSlugs(pages)
  if (slugs.size > MAX_COMPONENTS) {
    const message = `The app has ${slugs.size} components, and only ${MAX_COMPONENTS} get a page. Narrow them with include or exclude in vitrine.config.ts.`
    diagnostics.push({ severity: "warning", code: "too-many-components", message })
  }
  const place = createPlacer(source, lookup)

  const [families] = source.api.batch(
    each([...slugs].slice(0, MAX_COMPONENTS), function* ([{ name, file, root, parts }, slug]): Ask<Family> {
      const { environment, problem } = yield* place(file, [root, ...parts])
      if (problem) diagnostics.push(problemDiagnostic(problem, file, `${name} has no preview.`))
      const { props, domProps, branches } = propsOf(root)
      const { description, deprecated } = commentOf(root)
      const component: Component = {
        slug,
        name,
        file,
        line: root.declaration.getSourceFile() === source.syntaxOf(file) ? lineOf(root.declaration) : 1,
        ...(description && { description }),
        ...(deprecated && { deprecated }),
        group: groupOf(file),
        binding: root.binding,
        importPath: source.importPathOf(file),
        environment,
        props,
        domProps,
        ...(branches && { branches }),
        parts: parts.map((part) => toPart(part, propsOf)),
        ...(problem && { problem: `${problem.file}:${problem.line}: ${problem.message}` }),
        examples: [],
      }
      for (const member of [root, ...parts]) diagnostics.push(...propsOf(member).diagnostics)
      return { component, from: source.moduleRefOf(file), root, parts }
    }),
  )
  families.sort(
    ({ component: a }, { component: b }) => compareGroups(a.group, b.group) || compareText(a.slug, b.slug),
  )
  const components = families.map(({ component }) => component)

  const icons = toIcons(source, iconMembers, diagnostics)
  diagnostics.push(...applyConfig(project, components, ({ name, file }) => name === nameOfFile(file)))
  for (const { file, exported } of found) {
    // A file that does not parse may hold components that could not be found.
    const problem = exported.length === 0 && /x$/.test(file) ? source.problemOf(file) : undefined
    if (problem?.code === "syntax-error" && problem.file === file)
      diagnostics.push(problemDiagnostic(problem, file, "No component could be read from this file."))
  }
  return { families, icons, props, diagnostics: distinctAndSorted(diagnostics) }
}

function toPart(member: Member, propsOf: PropsOf): Part {
  const { props, domProps } = propsOf(member)
  const { description } = commentOf(member)
  return { name: member.name, binding: member.binding, ...(description && { description }), props, domProps }
}

function commentOf({ declarations }: Member): Comment {
  return declarations.map(docComment).find(({ description, deprecated }) => description || deprecated) ?? {}
}

/** The sheet imports every icon into one client module, so one that cannot go there is left off it. */
function toIcons(source: Source, members: Member[], diagnostics: Diagnostic[]): Icon[] {
  return members.flatMap(({ name, file, binding }) => {
    const { server } = source.needsOf(file)
    const problem =
      source.problemOf(file) ??
      (server && {
        ...server,
        code: "server-and-client" as const,
        message: `It ${server.message}, so it cannot load in the browser. Move the icons to a file of their own.`,
      })
    if (!problem) return [{ name, file, binding, importPath: source.importPathOf(file) }]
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

function compilerFailure(file: string, error: unknown): Diagnostic {
  const [cause] = (error instanceof Error ? error.message : String(error)).split("\n")
  const message = `The compiler could not read a component here: ${cause}. Add the file to exclude in vitrine.config.ts, and please report this.`
  return { severity: "error", code: "unreadable-component", message, file }
}

/** Answers arrive in no useful order, and several components may share one fault. */
function distinctAndSorted(diagnostics: Diagnostic[]): Diagnostic[] {
  const distinct = new Map(diagnostics.map((each) => [JSON.stringify(each), each]))
  return [...distinct.values()].sort(
    (a, b) =>
      compareText(a.file ?? "", b.file ?? "") ||
      (a.line ?? 0) - (b.line ?? 0) ||
      compareText(a.message, b.message),
  )
}
