import { DOMAINS, type Docs, pageParameters } from "@vitrine/manifest"
import { createElement, type ElementType } from "react"
import { DOMAIN_TITLES } from "../common/names.ts"
import { findComponent, findScreen } from "../component/find-component.ts"
import { findGuideline } from "../guidelines/find-guideline.ts"
import { downloadsOf } from "../overview/downloads.ts"

/** A page's `<title>`, free of the app's own title template. */
export function pageMetadata(docs: Docs, page: string) {
  return { title: { absolute: `${page} · ${docs.manifest.name} design system` } }
}

/**
 * With `output: "export"`, every page must be listed beforehand. Any other app gets no list, which
 * would cost each page a worker's start in development, and a build the time to render them all.
 */
export function staticParams(
  { manifest }: Docs,
  parameter: "slug" | "domain" | "file" | "path" | "guideline" | "screen",
) {
  if (process.env.VITRINE_STATIC !== "1") return undefined
  const values = {
    ...pageParameters(manifest),
    file: ["search", "inspect", ...downloadsOf(manifest).map(({ id }) => id)],
    path: [["-"]],
  }[parameter]
  // The list may not be empty.
  return () => (values.length > 0 ? values : ["-"]).map((value) => ({ [parameter]: value }))
}

interface PageModule {
  default: ElementType
  generateMetadata?(props: object): unknown
  metadata?: unknown
}

/** A page that gets its parameter from the query. Sync generates none, but a `-any` page that a user has taken over imports this. */
export function atFixedPath({ default: Page, generateMetadata, metadata }: PageModule, parameter: string) {
  if (process.env.NODE_ENV !== "development") return { generateMetadata: () => ({}), Page: () => null }
  type Props = { searchParams: Promise<Record<string, string>> }
  const withParams = (props: Props) => ({
    ...props,
    params: props.searchParams.then((query) => ({ [parameter]: query._parameter ?? "" })),
  })
  return {
    generateMetadata: (props: Props) => generateMetadata?.(withParams(props)) ?? metadata ?? {},
    Page: (props: Props) => createElement(Page, withParams(props)),
  }
}

export function componentMetadata(docs: Docs, { slug }: { slug: string }) {
  return pageMetadata(docs, findComponent(docs, slug)?.name ?? "Not found")
}

export function guidelineMetadata(docs: Docs, params: { guideline: string }) {
  return pageMetadata(docs, findGuideline(docs, params.guideline)?.title ?? "Not found")
}

export function screenMetadata(docs: Docs, { screen }: { screen: string }) {
  return pageMetadata(docs, findScreen(docs, screen)?.name ?? "Not found")
}

export function tokensMetadata(docs: Docs, params: { domain: string }) {
  const domain = DOMAINS.find((known) => known === params.domain)
  return pageMetadata(docs, domain ? DOMAIN_TITLES[domain] : "Not found")
}
