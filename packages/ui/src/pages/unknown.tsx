import type { Docs } from "@vitrine/manifest"
import { Suspense, use } from "react"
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

function Requested({ docs, params }: UnknownPageProps) {
  return <NotFound docs={docs} path={use(params).path} />
}
