import type { Manifest } from "@vitrine/manifest"
import type { Both } from "@vitrine/runtime/compare"
import { type ReactNode, useCallback, useMemo, useState } from "react"
import { browserUrl, useDocsBase } from "../common/docs-link.tsx"
import { useHydrated } from "../common/use-hydrated.ts"
import { Comparer } from "./comparer.tsx"
import type { PairData } from "./pairs.ts"
import { cachedResult, cacheResult, knownResult, type Result, stampOf } from "./results.ts"
import { manifestsOf, type TokenChange } from "./sides.ts"

/** All frames share the page's thread, so a second item only fills the time in which the first one waits. */
const AT_ONCE = 2

/**
 * The results so far, by name, and the hidden frames that are finding the rest. `isWanted` picks the items
 * to compare first.
 */
export function useResults(
  pairs: PairData[],
  tokenChanges: TokenChange[],
  isWanted: (pair: PairData) => boolean,
): { results: Map<string, Result>; frames: ReactNode } {
  const isHydrated = useHydrated()
  const [found, setFound] = useState(new Map<string, Result>())
  const known = useMemo(
    () => pairs.map((pair) => knownResult(pair) ?? (isHydrated ? cachedResult(pair) : undefined)),
    [pairs, isHydrated],
  )
  const results = useMemo(() => {
    const all = pairs.map((pair, at) => [pair.name, known[at] ?? found.get(stampOf(pair))] as const)
    return new Map(all.flatMap(([name, result]): [string, Result][] => (result ? [[name, result]] : [])))
  }, [pairs, known, found])

  const base = useDocsBase()
  const loadManifests = useMemo(() => {
    let loading: Promise<Both<Manifest>> | undefined
    async function load() {
      const response = await fetch(browserUrl(base, "/export/manifest"))
      if (!response.ok) throw new Error(`The server answered ${response.status} for the manifest.`)
      return manifestsOf(await response.json(), pairs, tokenChanges)
    }
    return () => (loading ??= load())
  }, [base, pairs, tokenChanges])
  const onResult = useCallback((pair: PairData, result: Result) => {
    cacheResult(pair, result)
    setFound((earlier) => new Map(earlier).set(stampOf(pair), result))
  }, [])

  const waiting = isHydrated ? pairs.filter(({ name }) => !results.has(name)) : []
  const next = waiting.toSorted((a, b) => Number(isWanted(b)) - Number(isWanted(a))).slice(0, AT_ONCE)
  // A frame that React moves loads again, so these keep the order of the list.
  const frames = waiting
    .filter((pair) => next.includes(pair))
    .map((pair) => <Comparer key={stampOf(pair)} {...{ pair, loadManifests, onResult }} />)
  return { results, frames }
}
