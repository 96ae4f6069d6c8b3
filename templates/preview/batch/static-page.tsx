"use client"

// A static site serves this page at the address of each of its previews too, so that Next builds no route for them.
import { usePathname } from "next/navigation"
import { BatchStage } from "next-vitrine/batch-stage"
import { Stage } from "next-vitrine/stage"
import { useEffect, useState } from "react"

// It runs in the browser alone, so that a component that throws cannot fail a build.
const batch = typeof window === "undefined" ? false : require("../../_live/batch.tsx")
const load = async () => batch

function previewAt(path: string) {
  const slug = path.split("/").findLast(Boolean) ?? ""
  return Object.hasOwn(batch.previews, slug) ? batch.previews[slug] : undefined
}

// The guard may need the preview's answers before this page renders.
if (batch) previewAt(location.pathname)?.preview()

export default function Page() {
  const pathname = usePathname()
  const [isMounted, setMounted] = useState(false)
  useEffect(() => setMounted(true), [])
  if (!isMounted) return null
  const own = previewAt(pathname)
  if (!own) return <BatchStage load={load} />
  return <Stage key={pathname} preview={own.preview().preview} component={own.component} />
}
