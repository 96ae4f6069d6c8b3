"use client"

import { IconStage } from "next-vitrine/icon-stage"

// Loaded in the browser alone, so that an icon that throws cannot fail a build.
const load = () => import("../../_live/icons.ts")

export default function Page() {
  return <IconStage load={load} />
}
