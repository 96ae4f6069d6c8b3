import type { Docs } from "@vitrine/manifest"
import { Suspense } from "react"
import { IconSheet } from "../gallery/icon-sheet.tsx"
import { EmptyState, Page } from "../kit/page.tsx"
import { Prose } from "../kit/prose.tsx"

export function IconsPage({ docs: { manifest } }: { docs: Docs }) {
  if (manifest.icons.length === 0) {
    return (
      <Page title="Icons">
        <EmptyState title="This app has no icons of its own">
          <p>
            <Prose text="Export components that draw an `svg` from a file such as `components/icons.tsx`, and they show here." />
          </p>
        </EmptyState>
      </Page>
    )
  }
  return (
    <Suspense>
      <IconSheet icons={manifest.icons} modes={manifest.modes} />
    </Suspense>
  )
}
