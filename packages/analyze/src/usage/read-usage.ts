import type { Component, ComponentUsage, Project, Screen, Token } from "@vitrine/manifest"
import { memoize } from "../cache/memoize.ts"
import type { FamilyFacts } from "../components/listing/read-components.ts"
import { isExampleFile } from "../source/file-names.ts"
import type { Source } from "../source/open-source.ts"
import type { AppStyles } from "./app-styles.ts"
import { allOf, type LinkTable } from "./links.ts"
import type { PossibleValues } from "./possible-values.ts"
import { patternOf, type RouteFile, type RouteTable } from "./routes.ts"
import type { SiteTable } from "./sites.ts"
import type { Tag } from "./tags.ts"
import { surfacesByText } from "./text-on-surfaces.ts"
import type { TokenUses } from "./token-uses.ts"

/** The facts of all files. Usage and the audit are joins over them, and read no syntax. */
export interface AppFacts {
  project: Project
  source: Source
  families: FamilyFacts[]
  sites: SiteTable
  links: LinkTable
  routes: RouteTable
  styles: AppStyles
  tokenUses: Map<string, TokenUses>
}

/** The slug of the family that a declaration is a member of. */
export function slugAt({ memberAt, slugOf }: SiteTable, declared: string): string | undefined {
  return slugOf.get(memberAt(declared) ?? "")
}

/** The declarations of a family's members, by id. */
export function membersOf({ declaredOf }: SiteTable, { root, parts }: FamilyFacts): string[] {
  return [root, ...parts].flatMap(({ id }) => declaredOf.get(id) ?? [])
}

/** For each component by slug, what it uses and what uses it. */
export function readComponentUsage(app: AppFacts): Map<string, ComponentUsage> {
  const { project, source, families, sites, routes, tokenUses } = app
  const patternsOf = memoize(({ pages }: RouteFile) => pages.map((page) => patternOf(project, page)))
  const byDeclaration = new Map([...tokenUses.values()].flatMap((uses) => uses.byDeclaration))
  const modulesOf = memoize((file: string) =>
    source
      .importsOf(file)
      .flatMap(({ target }) =>
        target.kind === "asset" && target.file.endsWith(".module.css") ? target.file : [],
      ),
  )
  const usages = new Map<string, ComponentUsage>()

  for (const family of families) {
    const { component, root } = family
    const members = membersOf(sites, family)
    const { own, composed } = reach(app, component.slug, members)
    const [files, tokens, unresolved] = [new Set([component.file]), new Set<string>(), new Set<string>()]
    function add(id: string, file: string) {
      const named = byDeclaration.get(id)
      for (const name of named?.tokens ?? []) tokens.add(name)
      for (const name of named?.unresolved ?? []) unresolved.add(name)
      // A file that only provides a helper, and uses no token, does not affect how the component looks.
      if (named?.tokens.length) files.add(file)
    }
    for (const id of own) {
      const { file } = source.declaredById(id)
      add(id, file)
      for (const module of modulesOf(file)) add(module, module)
    }
    const tags = (sites.tagsOf.get(root.id) ?? []).filter(({ at: [file] }) => !isExampleFile(file))
    usages.set(component.slug, {
      tokens: [...tokens].sort(),
      composes: [...composed].sort(),
      usedBy: [],
      routes: [
        ...new Set(members.flatMap((declared) => routes.reaching.get(declared) ?? []).flatMap(patternsOf)),
      ].sort(),
      count: tags.length,
      ...optionCounts(component, tags),
      files: [...files].sort(),
      unresolved: [...unresolved].sort(),
    })
  }
  for (const [slug, { composes }] of usages)
    for (const other of composes) usages.get(other)?.usedBy.push(slug)
  return usages
}

/** The declarations of a screen's states, by id. */
export const statesOf = (source: Source, { file }: Screen) =>
  [...source.ownExportsOf(file).values()].map(({ id }) => id)

/** A screen is a sketch, so it is not counted among the users of a component or a token. */
export function withScreenUsage(app: AppFacts, screens: Screen[]): Screen[] {
  return screens.map((screen) => {
    const { own, composed } = reach(app, screen.slug, statesOf(app.source, screen))
    const named = [...own].flatMap((id) => {
      const { file } = app.source.declaredById(id)
      const [, declaredTokens] = app.tokenUses.get(file)?.byDeclaration.find(([each]) => each === id) ?? []
      return declaredTokens ? { ...declaredTokens, file } : []
    })
    const distinct = (names: string[]) => [...new Set(names)].sort()
    const usage: ComponentUsage = {
      tokens: distinct(named.flatMap(({ tokens }) => tokens)),
      composes: distinct([...composed]),
      files: distinct([screen.file, ...named.map(({ file }) => file)]),
      unresolved: distinct(named.flatMap(({ unresolved }) => unresolved)),
      ...{ usedBy: [], routes: [], count: 0, options: {} },
    }
    return { ...screen, usage }
  })
}

/**
 * Walks the references from a family's members. `own` is the code that is reached, and `composed` the other
 * families, where the walk stops.
 */
function reach({ links, sites }: AppFacts, slug: string, members: string[]) {
  const own = new Set(members)
  const composed = new Set<string>()
  for (const declared of own) {
    for (const next of allOf(links.get(declared))) {
      const other = slugAt(sites, next) ?? slug
      if (other === slug) own.add(next)
      else composed.add(other)
    }
  }
  return { own, composed }
}

/**
 * A use that omits a prop counts for its default. A use that computes it counts for each value that it may
 * have.
 */
function optionCounts({ props }: Component, tags: Tag[]): Pick<ComponentUsage, "options" | "unknownOptions"> {
  const counted = props.flatMap(({ name, options, default: fallback }) => {
    if (!options || options.length > 24) return []
    const passed = tags.map(
      ({ attributes, hasSpread }): PossibleValues =>
        attributes.find(([each]) => each === name)?.[2] ??
        (hasSpread ? { literals: [], isOpen: true } : { literals: [null] }),
    )
    const usesOf = (option: unknown) =>
      passed.filter(({ literals }) => literals.some((each) => (each ?? fallback) === option)).length
    const counts = Object.fromEntries(options.map((option) => [option, usesOf(option)]))
    return { name, counts, unknown: passed.filter(({ isOpen }) => isOpen).length }
  })
  const unknown = counted.flatMap(({ name, unknown }) => (unknown > 0 ? [[name, unknown]] : []))
  return {
    options: Object.fromEntries(counted.map(({ name, counts }) => [name, counts])),
    ...(unknown.length > 0 && { unknownOptions: Object.fromEntries(unknown) }),
  }
}

/** Adds to each token the number of its references and the components that use it. */
export function withTokenUsage(
  tokens: Token[],
  usages: Map<string, ComponentUsage>,
  { styles, tokenUses }: AppFacts,
): Token[] {
  const counts = new Map<string, number>()
  for (const { references } of tokenUses.values())
    for (const [name, count] of references) counts.set(name, (counts.get(name) ?? 0) + count)

  const byName = new Map(tokens.map((token) => [token.name, token]))
  const reachedFrom = memoize((name: string) => {
    const token = byName.get(name)
    return token ? [...styles.index().withAliases([token])].map((each) => each.name) : []
  })
  const usersOf = memoize((_name: string) => new Set<string>())
  for (const [slug, usage] of usages)
    for (const name of usage.tokens) for (const reached of reachedFrom(name)) usersOf(reached).add(slug)
  const shownOn = surfacesByText([...tokenUses.values()].flatMap(({ texts }) => texts))
  return tokens.map((token) => {
    const references = counts.get(token.name)
    const usedBy = [...usersOf(token.name)]
    return references ? { ...token, references, usedBy, shownOn: shownOn.get(token.name) } : token
  })
}
