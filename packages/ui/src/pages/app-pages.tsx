import { backingVariables, type Docs, isInUse, type Token } from "@vitrine/manifest"
import { Suspense } from "react"
import { AppPages } from "../app-pages/app-pages.tsx"
import { EmptyState, Page } from "../common/page.tsx"
import { widthsOf } from "../component/widths.ts"

export function AppPagesPage({ docs: { manifest, route } }: { docs: Docs }) {
  const { pages, modes, theme, tokens } = manifest
  if (!pages)
    return (
      <Page title="Pages">
        <EmptyState title="These docs run without an app">
          <p>Its pages can be opened only in the docs that it serves itself.</p>
        </EmptyState>
      </Page>
    )
  const backing = backingVariables(tokens)
  const uses = ({ references = 0, origin }: Token) => (origin === "tailwind" ? -1 : references)
  const names = tokens
    .filter((token) => isInUse(token) && !backing.has(token.name))
    .sort((a, b) => uses(b) - uses(a))
    .map(({ name }) => name)
  return (
    <Suspense>
      <AppPages
        {...{ pages, route, modes }}
        switches={theme.switches}
        widths={widthsOf(tokens)}
        tokens={names}
      />
    </Suspense>
  )
}
