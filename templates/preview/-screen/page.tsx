"use client"

import { ScreenStage } from "next-vitrine/screen-stage"

// The bundler drops the branch, and so compiles the catalog for the browser alone.
const load = async () => (typeof window === "undefined" ? false : import("../../_live/screen-setup.ts"))

export default function Page() {
  return <ScreenStage load={load} />
}
