import { selectorOf } from "./attributes.ts"

/** These axe rules apply to a whole page, and a preview is only part of one. */
const PAGE_RULES = [
  "region",
  "bypass",
  "heading-order",
  "page-has-heading-one",
  "landmark-one-main",
  "landmark-banner-is-top-level",
  "landmark-contentinfo-is-top-level",
  "landmark-main-is-top-level",
  "landmark-no-duplicate-main",
]

/**
 * The arguments of `axe.run` for a preview. The docs page and `verify` share them, so both report the same
 * violations.
 */
export const AXE_SCOPE = {
  context: {
    include: "body",
    exclude: `${selectorOf("notice")}, ${selectorOf("marker")}, ${selectorOf("offstage")}, nextjs-portal, next-route-announcer`,
  },
  options: {
    rules: Object.fromEntries(PAGE_RULES.map((id) => [id, { enabled: false }])),
    iframes: false,
    preload: false,
  },
}
