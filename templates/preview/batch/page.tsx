"use client"

import { BatchStage } from "next-vitrine/batch-stage"

// It runs in the browser alone, so that a component that throws cannot fail a build.
const load = async () => (typeof window === "undefined" ? false : require("../../_live/batch.tsx"))

export default function Page() {
  return <BatchStage load={load} />
}
