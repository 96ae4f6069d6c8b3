import { type Component, DOMAINS, type Domain, type Manifest, type Token } from "@vitrine/manifest"
import { DOMAIN_TITLES } from "../kit/names.ts"

export interface NavItem {
  to: string
  title: string
  count?: number
}

/** The little of a manifest that every page sends to the browser. */
export interface Navigation {
  tokens: NavItem[]
  /** The domains in which the app defines nothing of its own. */
  moreTokens: NavItem[]
  groups: { name: string; items: NavItem[] }[]
  icons: number
}

const ALWAYS_LISTED: Domain[] = ["colors", "spacing", "typography"]

export function navigationOf({ tokens, components, icons }: Manifest): Navigation {
  const own = new Set(tokens.filter(({ origin }) => origin !== "tailwind").map(({ domain }) => domain))
  const listed = (domain: Domain) => own.has(domain) || ALWAYS_LISTED.includes(domain)
  const item = (domain: Domain) => ({
    to: `/tokens/${domain}`,
    title: DOMAIN_TITLES[domain],
    count: tokens.filter((token) => token.domain === domain && isInUse(token)).length,
  })
  return {
    tokens: DOMAINS.filter(listed).map(item),
    moreTokens: DOMAINS.filter((domain) => !listed(domain)).map(item),
    groups: groupsOf(components).map(({ name, members }) => ({
      name,
      items: members.map((member) => ({ to: componentPath(member), title: member.name })),
    })),
    icons: icons.length,
  }
}

export function isInUse(token: Token): boolean {
  return token.origin !== "tailwind" || token.used === true
}

export function componentPath({ slug }: Pick<Component, "slug">): string {
  return `/components/${encodeURIComponent(slug)}`
}

/** The UI kit comes first, then the other folders by name. */
export function groupsOf<T extends Pick<Component, "name" | "group">>(components: T[]) {
  const groups = new Map<string, T[]>()
  for (const component of components.toSorted((a, b) => a.name.localeCompare(b.name, "en"))) {
    const name = component.group || "components"
    groups.set(name, [...(groups.get(name) ?? []), component])
  }
  const rank = (name: string) => (name.split("/").includes("ui") ? 0 : 1)
  return Array.from(groups, ([name, members]) => ({ name, members })).sort(
    (a, b) => rank(a.name) - rank(b.name) || a.name.localeCompare(b.name, "en"),
  )
}
