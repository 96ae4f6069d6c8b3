"use client"

import { Stage } from "next-vitrine/stage"
import { preview } from "../../_live/previews/slug.ts"

// It runs in the browser alone, so that a component that throws cannot fail a build. With `require` it
// is in the page's own bundle, and the examples' bundles need no copy of it.
const component = async () => (typeof window === "undefined" ? false : require("./component.ts"))

export default function Page() {
  return <Stage preview={preview} component={component} />
}
