import { type Example, encodeView } from "@vitrine/manifest"
import { DocsLink } from "../common/docs-link.tsx"
import { Section } from "../common/page.tsx"
import { componentPath } from "../common/paths.ts"
import { Preview } from "../preview/preview.tsx"
import { ExampleOrigin } from "./example-origin.tsx"
import { thumbnailWidth } from "./frame-size.ts"

interface ExamplesProps {
  slug: string
  examples: Example[]
  modeOf(example: Example): string | undefined
  sourceUrl?: string
}

export function Examples({ slug, examples, modeOf, sourceUrl }: ExamplesProps) {
  // An example that was generated from types is only a fallback for a real one, so it is not listed.
  const shown = examples.filter(({ source }) => source !== "generated")
  if (shown.length === 0) return null
  return (
    <Section id="examples" title="More examples">
      <div className="v-examples">
        {shown.map((example) => (
          <figure key={example.id} className="v-card v-stress">
            <figcaption className="v-caption">
              <DocsLink
                to={`${componentPath({ slug })}?${encodeView({ example: example.id, mode: example.theme ? undefined : modeOf(example) })}`}
                className="v-link"
              >
                {example.title}
              </DocsLink>
            </figcaption>
            <Preview
              slug={slug}
              title={`Example: ${example.title}`}
              query={String(encodeView({ example: example.id, mode: modeOf(example) }))}
              height={260}
              width={thumbnailWidth(example) > 400 ? thumbnailWidth(example) : undefined}
            />
            <ExampleOrigin example={example} sourceUrl={sourceUrl} />
          </figure>
        ))}
      </div>
    </Section>
  )
}
