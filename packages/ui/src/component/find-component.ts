import type { Component, Docs } from "@vitrine/manifest"

/** Next hands a page its parameter encoded, and `generateMetadata` may get it either way. */
export function findComponent({ manifest }: Docs, param: string): Component | undefined {
  return manifest.components.find(({ slug }) => slug === param || encodeURIComponent(slug) === param)
}
