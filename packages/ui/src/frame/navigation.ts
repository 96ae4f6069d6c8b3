import {
  backingVariables,
  DOMAINS,
  type Docs,
  type Domain,
  groupBy,
  groupsOf,
  guidelinePages,
  guidelinePath,
  iconsOf,
  isInUse,
} from "@vitrine/manifest"
import { editsAmong, listedChanges } from "../common/listed-changes.ts"
import { DOMAIN_TITLES } from "../common/names.ts"
import { distinguishingPaths } from "../common/namesakes.ts"
import { componentPath } from "../common/paths.ts"

export interface NavItem {
  to: string
  title: string
  /** Distinguishes the item from another with the same title. */
  note?: string
  count?: number
  /** This branch changes the item, or something that the item uses. */
  changed?: boolean
}

/** The part of the manifest that the sidebar needs. Every page sends it to the browser. */
export interface Navigation {
  /** Grouped by folder. Guidelines in no folder are in a group with an empty name. */
  guidelines: { name: string; items: NavItem[] }[]
  tokens: NavItem[]
  /** The domains in which the app defines nothing of its own. */
  moreTokens: NavItem[]
  groups: { name: string; items: NavItem[] }[]
  icons: number
  screens: number
  changes: number
  /** False in the standalone host, which has none of the app's pages. */
  hasPages: boolean
}

const ALWAYS_LISTED: Domain[] = ["colors", "spacing", "typography"]

export function navigationOf({ manifest, comparison }: Docs): Navigation {
  const { tokens, components } = manifest
  const changes = listedChanges(manifest, comparison)
  const backing = backingVariables(tokens)
  const affected = new Set(changes.flatMap(({ affects }) => affects))
  const places = distinguishingPaths(components)
  const own = new Set(tokens.filter(({ origin }) => origin !== "tailwind").map(({ domain }) => domain))
  const listed = (domain: Domain) => own.has(domain) || ALWAYS_LISTED.includes(domain)
  const item = (domain: Domain) => ({
    to: `/tokens/${domain}`,
    title: DOMAIN_TITLES[domain],
    count: tokens.filter((token) => token.domain === domain && isInUse(token) && !backing.has(token.name))
      .length,
    changed: changes.some((change) => change.domain === domain) || undefined,
  })
  return {
    guidelines: Array.from(
      groupBy(guidelinePages(manifest.guidelines), ({ group }) => group ?? ""),
      ([name, pages]) => ({
        name,
        items: pages.map(({ slug, title }) => ({ to: guidelinePath(slug), title })),
      }),
    ),
    tokens: DOMAINS.filter(listed).map(item),
    moreTokens: DOMAINS.filter((domain) => !listed(domain)).map(item),
    groups: groupsOf(components).map(({ name, members }) => ({
      name,
      items: members.map((member) => ({
        to: componentPath(member),
        title: member.name,
        note: places.get(member.slug),
        changed: affected.has(member.slug) || undefined,
      })),
    })),
    icons: iconsOf(manifest).length,
    screens: manifest.screens?.length ?? 0,
    changes: editsAmong(manifest, changes).length,
    hasPages: manifest.pages !== undefined,
  }
}
