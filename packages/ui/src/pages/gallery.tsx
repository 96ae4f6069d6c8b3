import type { Docs } from "@vitrine/manifest"
import { Suspense } from "react"
import { cardOf } from "../gallery/card-data.ts"
import { Gallery } from "../gallery/gallery.tsx"

export function GalleryPage({ docs: { manifest } }: { docs: Docs }) {
  return (
    <Suspense>
      <Gallery cards={manifest.components.map(cardOf)} modes={manifest.modes} />
    </Suspense>
  )
}
