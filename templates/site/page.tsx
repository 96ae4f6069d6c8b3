import { pageMetadata } from "next-vitrine/pages/metadata"
import { OverviewPage } from "next-vitrine/pages/overview"
import { docs } from "../_vitrine/docs.ts"

export const metadata = pageMetadata(docs, "Overview")

export default function Page() {
  return <OverviewPage docs={docs} />
}
