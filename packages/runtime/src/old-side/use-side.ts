import { decodeView } from "@vitrine/manifest"
import { useEffect, useMemo, useState } from "react"
import { messageOf } from "../elements/boundary.tsx"
import type { LiveOldSide, LivePreview, Loader } from "../examples/live-preview.ts"

interface Side {
  preview: LivePreview
  component: Loader
  /** Set once the baseline's side has loaded, if that was asked for. */
  before?: LiveOldSide
  /** Why this side has nothing to show. */
  reason?: string
}

const REMOVED = "This branch removes it. Add `_side=before` to the address to see it as it was."

/** The preview with the code of the side that the query asks for. Undefined while that code loads. */
export function useSide(
  preview: LivePreview,
  component: Loader,
  query: string | undefined,
): Side | undefined {
  const { side, example } = decodeView(new URLSearchParams(query))
  const [before, setBefore] = useState<LiveOldSide>()
  useEffect(() => {
    if (!side) return
    const loading = preview.before?.() ?? Promise.reject(new Error("Run `vitrine sync`."))
    loading.then(
      (module) => setBefore(module.before),
      (error) => setBefore({ reason: `The baseline's side did not load. ${messageOf(error)}` }),
    )
  }, [preview, side])
  // The baseline's CSS cannot be taken off the page again.
  useEffect(() => {
    if (before && !side) location.replace(`?${query}`)
  }, [before, side, query])

  const old = useMemo(() => before && withOldCode(preview, before), [preview, before])
  if (!side)
    return before
      ? undefined
      : { preview, component, reason: preview.isRemoved && query !== undefined ? REMOVED : undefined }
  if (!before || !old) return undefined
  const { reasons } = old
  const reason =
    before.reason ??
    reasons.get(example ?? "") ??
    (old.preview.examples.length === 0 ? [...reasons.values()][0] : undefined)
  return { preview: old.preview, component: before.component ?? component, before, reason }
}

function withOldCode(
  preview: LivePreview,
  { examples: rebuilt = {}, controls = preview.controls }: LiveOldSide,
) {
  const reasons = new Map<string, string>()
  const examples = preview.examples.flatMap((example: LivePreview["examples"][number]) => {
    const old = [example.id, example.base ?? example.id].flatMap((id) =>
      Object.hasOwn(rebuilt, id) ? (rebuilt[id] ?? []) : [],
    )
    const reason = old.find((each) => each.reason)?.reason
    if (reason) reasons.set(example.id, reason)
    return reason ? [] : { ...example, load: old[0]?.load ?? example.load }
  })
  return { preview: { ...preview, examples, controls }, reasons }
}
