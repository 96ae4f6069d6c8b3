import { backingVariables, DOMAINS, type Docs, iconsOf } from "@vitrine/manifest"
import { toPixels } from "@vitrine/tokens/calc"
import { toHex } from "@vitrine/tokens/color"
import { colorIn } from "@vitrine/tokens/pairs"
import { DOMAIN_TITLES } from "../common/names.ts"
import { distinguishingPaths } from "../common/namesakes.ts"
import { componentPath, partAnchor, propAnchor, tokenPath } from "../common/paths.ts"
import { guidelineEntries } from "./guideline-entries.ts"
import type { Entry } from "./rank.ts"

/** All search entries, in the order in which equal matches are listed. */
export function searchIndex(docs: Docs): Entry[] {
  const { manifest } = docs
  const { components, tokens, modes } = manifest
  const icons = iconsOf(manifest)
  const places = distinguishingPaths(components)
  const backing = backingVariables(tokens)
  const pages = [
    "Components",
    "Screens",
    "Compose",
    "Pages",
    "Theme",
    "Changes",
    "Health",
    ...(icons.length > 0 ? ["Icons"] : []),
  ]
  return [
    ...components.map(
      (component): Entry => ({
        kind: "Component",
        title: component.name,
        note: places.get(component.slug) ?? component.group,
        terms: places.has(component.slug) ? [component.file] : undefined,
        to: componentPath(component),
      }),
    ),
    ...pages.map((title): Entry => ({ kind: "Page", title, to: `/${title.toLowerCase()}` })),
    ...(manifest.screens ?? []).map(
      (screen): Entry => ({ kind: "Page", title: screen.name, note: "screen", to: componentPath(screen) }),
    ),
    ...DOMAINS.map(
      (domain): Entry => ({ kind: "Page", title: DOMAIN_TITLES[domain], to: `/tokens/${domain}` }),
    ),
    ...guidelineEntries(docs),
    ...tokens
      .filter(({ name }) => !backing.has(name))
      .sort((a, b) => Number(a.origin === "tailwind") - Number(b.origin === "tailwind"))
      .map((token): Entry => {
        const { name, domain, className, values } = token
        const hexes =
          domain === "colors" ? modes.flatMap((mode) => colorIn(token, mode) ?? []).map(toHex) : []
        const px = toPixels(values.default ?? "")
        const terms = new Set([
          className ?? "",
          ...hexes,
          ...Object.values(values),
          px === undefined ? "" : `${px}px`,
        ])
        return {
          kind: "Token",
          title: name,
          note: hexes[0] ?? values.default,
          color: hexes[0],
          terms: [...terms].filter(Boolean),
          to: tokenPath(domain, name),
        }
      }),
    ...components.flatMap((component) =>
      [component, ...component.parts].flatMap((owner): Entry[] => [
        ...(owner === component
          ? []
          : [
              {
                kind: "Part" as const,
                title: owner.name,
                note: places.get(component.slug),
                to: `${componentPath(component)}#${partAnchor(owner.name)}`,
              },
            ]),
        ...owner.props.map(({ name, type, options }) => ({
          kind: "Prop" as const,
          title: `${owner.name}.${name}`,
          note: [places.get(component.slug), type.slice(0, 60)].filter(Boolean).join(" · "),
          terms: options?.slice(0, 24).map(String),
          to: `${componentPath(component)}#${propAnchor(owner.name, name)}`,
        })),
      ]),
    ),
    ...icons.map(
      ({ name }): Entry => ({ kind: "Icon", title: name, to: `/icons?_filter=${encodeURIComponent(name)}` }),
    ),
  ]
}
