import { SCREEN_SLUG } from "./committed-screen.ts"
import { guidelinePages } from "./guideline.ts"
import type { Manifest } from "./model.ts"
import { DOMAINS } from "./token.ts"

/** The values of each parameter in the paths of the docs' pages, for a site that must list them. */
export function pageParameters({ components, guidelines, screens = [] }: Manifest) {
  return {
    slug: components.map(({ slug }) => slug),
    guideline: guidelinePages(guidelines).map(({ slug }) => slug),
    screen: screens.map(({ slug }) => slug.slice(SCREEN_SLUG.length)),
    domain: [...DOMAINS],
  }
}
