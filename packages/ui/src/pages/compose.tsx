import { type Docs, groupsOf } from "@vitrine/manifest"
import { bestExample, catalogOf, partParentsOf, repositoryKeys } from "@vitrine/screen"
import { Suspense } from "react"
import { thumbnailWidth } from "../component/frame-size.ts"
import { widthsOf } from "../component/widths.ts"
import { Composer } from "../compose/composer.tsx"
import { layoutsOf } from "../compose/model/layouts.ts"
import { type Offer, unusableReason } from "../compose/model/offers.ts"

export function ComposePage({ docs: { manifest } }: { docs: Docs }) {
  const { components, tokens, modes } = manifest
  const catalog = catalogOf(manifest)
  const offers = groupsOf(components).flatMap(({ name, members }) =>
    members.map((component): Offer => {
      const {
        slug,
        usage,
        examples: [shown],
      } = component
      const jsx = bestExample(component, catalog)
      const width = shown && thumbnailWidth(shown)
      return { slug, group: name, jsx, width, tokens: usage?.tokens, refusal: unusableReason(component, jsx) }
    }),
  )
  return (
    <Suspense>
      <Composer
        {...{ catalog, offers, modes }}
        repositoryKeys={repositoryKeys(
          manifest,
          catalog,
          offers.map(({ jsx }) => jsx),
        )}
        parents={partParentsOf(components, catalog)}
        layouts={layoutsOf(catalog, tokens)}
        widths={widthsOf(tokens)}
      />
    </Suspense>
  )
}
