"use client"

import { Stage } from "next-vitrine/stage"
import { preview } from "../../_live/previews/slug.ts"

// Loaded in the browser alone, so that a component that throws cannot fail a build.
const component = () => import("./component.ts")

export default function Page() {
  return <Stage preview={preview} component={component} />
}
