import { pageMetadata } from "next-vitrine/pages/metadata"
import { ThemePage } from "next-vitrine/pages/theme"
import { docs } from "../../_live/components.ts"

export const metadata = pageMetadata(docs, "Theme")

export default function Page() {
  return <ThemePage docs={docs} />
}
