import { DocsLayout } from "next-vitrine/pages/layout"
import { docs } from "../_vitrine/docs.ts"

export default function Layout({ children }: { children: React.ReactNode }) {
  return <DocsLayout docs={docs}>{children}</DocsLayout>
}
