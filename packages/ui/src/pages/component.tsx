import type { Docs } from "@vitrine/manifest"
import { Suspense } from "react"
import { ComponentView } from "../component/component-view.tsx"
import { findComponent } from "../component/find-component.ts"
import { widthsOf } from "../component/widths.ts"
import { NotFound } from "../not-found/not-found.tsx"

interface ComponentPageProps {
  docs: Docs
  params: Promise<{ slug: string }>
}

export function ComponentPage(props: ComponentPageProps) {
  return (
    <Suspense>
      <Requested {...props} />
    </Suspense>
  )
}

async function Requested({ docs, params }: ComponentPageProps) {
  const { slug } = await params
  const component = findComponent(docs, slug)
  if (!component) return <NotFound docs={docs} path={["components", slug]} />
  const { modes, tokens } = docs.manifest
  return (
    <ComponentView
      key={slug}
      component={component}
      modes={modes}
      widths={widthsOf(tokens)}
      sourceUrl={docs.sourceUrl}
    />
  )
}
