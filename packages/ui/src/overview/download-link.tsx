"use client"

import { browserUrl, useDocsBase } from "../kit/docs-link.tsx"
import { Glyph } from "../kit/glyph.tsx"
import { useHydrated } from "../kit/use-hydrated.ts"
import type { Download } from "./downloads.ts"

export function DownloadLink({ id, file, title }: Download) {
  const base = useDocsBase()
  const path = `/export/${id}`
  return (
    <a className="v-button" href={useHydrated() ? browserUrl(base, path) : base + path} download={file}>
      <Glyph name="download" />
      {title}
    </a>
  )
}
