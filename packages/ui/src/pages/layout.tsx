import type { Docs } from "@vitrine/manifest"
import { type ReactNode, Suspense } from "react"
import "../chrome.css"
import "../frame/base.css"
import "../kit/kit.css"
import "../kit/inputs.css"
import { Content } from "../frame/content.tsx"
import { navigationOf } from "../frame/navigation.ts"
import { Root } from "../frame/scheme.tsx"
import { Sidebar } from "../frame/sidebar.tsx"
import { DocsBase } from "../kit/docs-link.tsx"

export function DocsLayout({ docs, children }: { docs: Docs; children: ReactNode }) {
  return (
    <Root>
      {/* With `cacheComponents`, reading the pathname suspends. */}
      <Suspense>
        <DocsBase route={docs.route}>
          <div className="v-frame">
            <Sidebar name={docs.manifest.name} builtAt={docs.builtAt} navigation={navigationOf(docs)} />
            <Content>
              <Suspense>{children}</Suspense>
            </Content>
          </div>
        </DocsBase>
      </Suspense>
    </Root>
  )
}
