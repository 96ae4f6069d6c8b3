import { DOMAINS, type Docs } from "@vitrine/manifest"
import { findComponent } from "../component/find-component.ts"
import { DOMAIN_TITLES } from "../kit/names.ts"

/** A page's `<title>`, free of the app's own title template. */
export function pageMetadata(docs: Docs, page: string) {
  return { title: { absolute: `${page} · ${docs.manifest.name} design system` } }
}

export function componentMetadata(docs: Docs, { slug }: { slug: string }) {
  return pageMetadata(docs, findComponent(docs, slug)?.name ?? "Not found")
}

export function tokensMetadata(docs: Docs, params: { domain: string }) {
  const domain = DOMAINS.find((known) => known === params.domain)
  return pageMetadata(docs, domain ? DOMAIN_TITLES[domain] : "Not found")
}
