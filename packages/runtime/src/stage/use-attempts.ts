import { useLayoutEffect, useRef, useState } from "react"
import { type DomSnapshot, snapshotDom } from "../dom/snapshot-dom.ts"
import type { ExampleData, PreviewData } from "../examples/live-preview.ts"
import { chooseExample, flawsIn } from "./choose-example.ts"
import { takeCarried } from "./fresh-page.ts"
import type { Outcome } from "./surface.tsx"

export type Result = Omit<Outcome, "example">

interface Attempts {
  scene: string
  results: Map<string, Result>
  /** The example that worked in an earlier scene. */
  proven?: string
  /** The example that reported last. */
  last?: string
}

/** A search that goes on after a page load. */
export interface Search {
  scene: string
  results: [string, Result][]
  loads: number
}

const carried = typeof window === "undefined" ? undefined : (takeCarried() as Search | undefined)
const resultsIn = (scene: string) => new Map(carried?.scene === scene ? carried.results : [])

const NO_EXAMPLE: Result = { status: "blank", message: "It has no example." }

/**
 * Picks the example to render: the requested one, or else the first that does not throw, stay blank or have a
 * flaw. `scene` identifies the props and view that the results are valid for.
 */
export function useAttempts(
  { examples, neverDraws }: PreviewData,
  requested: string | undefined,
  scene: string,
) {
  const [attempts, setAttempts] = useState<Attempts>({ scene, results: resultsIn(scene) })
  const resultOf = ({ id }: ExampleData) => attempts.results.get(id)

  const fixed =
    examples.find(({ id }) => id === requested) ?? examples.find(({ id }) => id === attempts.proven)
  const example =
    fixed ??
    chooseExample(
      examples.filter(({ isTestOnly }) => !isTestOnly),
      resultOf,
    )

  const without: Result = neverDraws ? { status: "skipped", message: neverDraws } : NO_EXAMPLE
  const result = example ? resultOf(example) : without
  if (attempts.scene !== scene) {
    // An example that has worked stays, so that a control that breaks it shows its error.
    const proven = !requested && result?.status === "shown" ? example?.id : attempts.proven
    setAttempts({ scene, results: resultsIn(scene), proven })
  }

  // A snapshot of a flawed example is displayed while the others are tried, so the viewer sees at most one
  // change.
  const hasFlawed = [...attempts.results.values()].some(flawsIn)
  const isSearching = !fixed && hasFlawed && !(attempts.last === example?.id && result?.flaws)
  const snapshot = useRef<DomSnapshot>(undefined)
  useLayoutEffect(() => {
    if (!isSearching) return
    snapshot.current?.show()
    return snapshot.current?.remove
  }, [isSearching])

  const report = (next: Result) => {
    if (!example) return
    const { id } = example
    if (flawsIn(next) > 0 && !fixed && !isSearching) snapshot.current = snapshotDom()
    setAttempts((earlier) => {
      // An example that is picked again as the least flawed keeps its result, or the search would restart.
      const known = earlier.results.get(id)
      const kept = known && flawsIn(known) > 0 && next.status === "shown" && !next.flaws ? known : next
      return { ...earlier, results: new Map(earlier.results).set(id, kept), last: id }
    })
  }
  const outcome: Outcome | undefined =
    result && !isSearching ? { ...result, example: example?.id } : undefined
  // No page load helps an example that has failed already. The count ends a search whose results keep changing.
  const loads = (carried?.loads ?? 0) + 1
  const canReload = (result?.status ?? "shown") === "shown" && loads <= 2 * examples.length
  const search: Search | undefined = canReload ? { scene, results: [...attempts.results], loads } : undefined
  return { example, outcome, report, search }
}
