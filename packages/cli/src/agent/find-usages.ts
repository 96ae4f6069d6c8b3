import { findTagUsages, findTokenUsages, type Usage } from "@vitrine/analyze/lookup"
import { backedTokens, isInUse, type Manifest, shortName, type Token } from "@vitrine/manifest"
import type { App } from "./app-reader.ts"
import { lookUpComponent, memberNames, unknownName } from "./find-component.ts"
import { type Answer, firstOf, PAGE, paged } from "./paged.ts"

const MAX_ROUTES = { inAll: 40, each: 6 }

export async function findUsages(
  app: App,
  { name, cursor }: { name: string; cursor?: string },
): Promise<Answer> {
  const { components, icons, tokens } = app.manifest
  const answer = (found: string, file: string | undefined, usages: Usage[]): Answer => {
    const all = [...new Set(usages.flatMap(({ routes = [] }) => routes))].sort()
    const brief = usages.map((usage) => ({
      ...usage,
      routes: usage.routes && firstOf(usage.routes, MAX_ROUTES.each),
    }))
    return {
      data: {
        name: found,
        file,
        routes: firstOf(all, MAX_ROUTES.inAll),
        ...paged("usages", brief, cursor, PAGE / 2),
      },
    }
  }
  const { component, member } = lookUpComponent(components, name) ?? {}
  if (component && member)
    return answer(member.name, component.file, await findTagUsages(app, component.file, member))
  const icon = icons.find((each) => each.name === name)
  if (icon) return answer(icon.name, icon.file, await findTagUsages(app, icon.file, icon))
  const token = tokenNamed(app.manifest, name)
  if (token) return answer(token.name, token.file, await findTokenUsages(app, token))

  const known = [
    ...memberNames(components),
    ...[...icons, ...tokens.filter(isInUse)].map((each) => each.name),
  ]
  throw unknownName("component or token", name, known, "list_components and search_tokens give their names.")
}

/** "--color-primary", "--primary", "bg-primary", "text-primary" or "primary". The app's own tokens come first. */
function tokenNamed({ tokens }: Manifest, name: string): Token | undefined {
  const ordered = tokens.toSorted((a, b) => Number(a.origin === "tailwind") - Number(b.origin === "tailwind"))
  const colorKey = /^(?:bg|text|border|ring|fill|stroke|outline)-(.+)/.exec(name)?.[1]
  return (
    backedTokens(tokens).get(name) ??
    ordered.find(
      (token) => [token.name, token.className, token.name.slice(2)].includes(name) && token.themed,
    ) ??
    ordered.find((token) => token.name === name || (token.themed && shortName(token) === name)) ??
    ordered.find((token) => token.name === `--color-${colorKey}`)
  )
}
