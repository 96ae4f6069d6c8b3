import { HealthPage } from "next-vitrine/pages/health"
import { pageMetadata } from "next-vitrine/pages/metadata"
import { docs } from "../../_vitrine/docs.ts"

export const metadata = pageMetadata(docs, "Health")

export default function Page() {
  return <HealthPage docs={docs} />
}
