import type { Docs } from "@vitrine/manifest"
import { Suspense } from "react"
import { NotFound } from "../not-found/not-found.tsx"

interface UnknownPageProps {
  docs: Docs
  params: Promise<{ path: string[] }>
}

export function UnknownPage(props: UnknownPageProps) {
  return (
    <Suspense>
      <Requested {...props} />
    </Suspense>
  )
}

async function Requested({ docs, params }: UnknownPageProps) {
  return <NotFound docs={docs} path={(await params).path} />
}
