import type { Docs } from "@vitrine/manifest"
import { isInUse } from "../frame/navigation.ts"
import { counted } from "../kit/names.ts"
import { Page } from "../kit/page.tsx"

export function OverviewPage({ docs: { manifest } }: { docs: Docs }) {
  const { name, tokens, components } = manifest
  return (
    <Page
      title={name}
      lead={`${counted(tokens.filter(isInUse).length, "token")} and ${counted(components.length, "component")}.`}
    />
  )
}
