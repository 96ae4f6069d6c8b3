import { DOMAINS, type Docs } from "@vitrine/manifest"
import { Suspense, use } from "react"
import { NotFound } from "../not-found/not-found.tsx"
import { sheetOf } from "../tokens/sheet.ts"
import { TokenSheet } from "../tokens/token-sheet.tsx"

interface TokensPageProps {
  docs: Docs
  params: Promise<{ domain: string }>
}

export function TokensPage(props: TokensPageProps) {
  return (
    <Suspense>
      <Requested {...props} />
    </Suspense>
  )
}

function Requested({ docs, params }: TokensPageProps) {
  const { domain: asked } = use(params)
  const domain = DOMAINS.find((known) => known === asked)
  return domain ? (
    <TokenSheet key={domain} sheet={sheetOf(docs, domain)} />
  ) : (
    <NotFound docs={docs} path={["tokens", asked]} />
  )
}
