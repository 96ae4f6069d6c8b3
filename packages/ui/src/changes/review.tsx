"use client"

import type { Theme, TracedToken } from "@vitrine/manifest"
import { useCallback, useEffect, useMemo, useState } from "react"
import { Fold } from "../common/fold.tsx"
import { FilterBox, Segmented } from "../common/inputs.tsx"
import { useOverrideEntries } from "../common/override-entries.ts"
import { EmptyState } from "../common/page.tsx"
import { useHydrated } from "../common/use-hydrated.ts"
import { useQuery } from "../common/use-query.ts"
import { useMode } from "../preview/modes.tsx"
import { AppSite } from "./app-page.tsx"
import { type Entries, type Entry, entriesOf, withImpliedMarks } from "./entries.ts"
import { EntryCard, type EntrySettings } from "./entry-card.tsx"
import { Finish } from "./finish.tsx"
import { KEYS, usePageKeys } from "./keys.ts"
import { currentMark } from "./marks.ts"
import { LAYOUTS, type Layout } from "./pair.tsx"
import { type PairData, pairAnchor } from "./pairs.ts"
import { oldTokens, type TokenChange } from "./sides.ts"
import { useMarks } from "./use-marks.ts"
import { useResults } from "./use-results.tsx"

const FILTER_FROM = 7
const LAYOUT_NAMES = Object.keys(LAYOUTS) as Layout[]

interface ReviewProps {
  pairs: PairData[]
  tokenChanges: TokenChange[]
  modes: string[]
  site: { route: string; switches: Theme["switches"] }
  /** Set if the baseline is a guess. */
  isGuessed: boolean
}

/** Compares the two sides of each item that the branch's edits reach, and lists what differs for a reviewer to mark. */
export function Review({ pairs, tokenChanges, modes, site, isGuessed }: ReviewProps) {
  const [query, setQuery] = useQuery()
  const layout = LAYOUT_NAMES.find((name) => name === query.get("_layout")) ?? "side"
  const setLayout = (name = "side") => setQuery({ _layout: name === "side" ? undefined : name }, "replace")
  usePageKeys((number) => setLayout(LAYOUT_NAMES[number - 1]))

  const target = useTargetAmong(pairs)
  const filter = query.get("_filter") ?? ""
  const matches = ({ title, edits }: PairData) =>
    `${title} ${edits}`.toLowerCase().includes(filter.trim().toLowerCase())
  const isWanted = (pair: PairData) => (target ? pair.name === target : matches(pair))
  const { results, frames } = useResults(pairs, tokenChanges, isWanted)
  const entries = useMemo(() => entriesOf(pairs, results), [pairs, results])
  const ownMarks = useMarks()
  const marks = useMemo(() => withImpliedMarks(entries, ownMarks), [entries, ownMarks])
  const [isFinishing, setFinishing] = useState(false)

  const settings: EntrySettings = {
    ...{ modes, layout, marks, target },
    mode: useMode(modes, query) ?? "default",
    hasOverrides: useOverrideEntries().length > 0,
    asBefore: useCallback((tokens: TracedToken[]) => oldTokens(tokens, tokenChanges), [tokenChanges]),
  }
  const filtered = (some: Entry[]) =>
    some.flatMap((entry) => (entry.some(({ pair }) => matches(pair)) ? [entry] : []))
  const cards = (some: Entry[], marksOne?: boolean) =>
    some.map((entry) => <EntryCard key={entry[0].pair.name} {...settings} {...{ entry, marksOne }} />)
  const folded = (summary: string, some: Entry[], lead: string) =>
    some.length > 0 && (
      <Fold summary={summary} open={some.flat().some(({ pair }) => pair.name === target)}>
        <p className="v-muted">{lead}</p>
        <ul className="v-entries">{cards(some, true)}</ul>
      </Fold>
    )

  // The first item is shown while it is compared, so that the page opens with a picture.
  const first = pairs.find(isWanted)
  const comparing: Entry[] = useHydrated() && first && !results.has(first.name) ? [[{ pair: first }]] : []
  const open = filtered(entries.open)
  const { same, indirect, waiting } = entries
  const reviewed = entries.open.filter((entry) => entry.every(({ pair }) => currentMark(marks, pair)))
  return (
    <AppSite value={site}>
      <div className="v-review-bar">
        <p role="status">
          {waiting.length > 0 && <span className="v-spinner" />}
          {tallyOf(entries)}
        </p>
        {(pairs.length >= FILTER_FROM || filter) && (
          <FilterBox
            label="Filter by name or file"
            value={filter}
            onChange={(text) => setQuery({ _filter: text || undefined }, "replace")}
          />
        )}
        <Segmented
          label="Layout"
          choices={Object.entries(LAYOUTS).map(([value, label]) => ({ value, label }))}
          value={layout}
          onChange={setLayout}
        />
      </div>
      <ul className="v-entries">{cards([...comparing, ...open])}</ul>
      {open.length + waiting.length === 0 && (
        <EmptyState title={filter ? `No change matches “${filter}”` : "Nothing looks different"} />
      )}
      <div className="v-review-folds">
        {folded(
          `${same.length} reached and the same`,
          same[0] ? filtered([[same[0], ...same.slice(1)]]) : [],
          "No view, state or mode of these differs. Finish approves them.",
        )}
        {folded(
          `${indirect.flat().length} reached and not compared`,
          filtered(indirect),
          "Each edit that reaches these also reaches an item that was compared. Finish approves them once every entry looks right.",
        )}
      </div>
      <p className="v-review-keys v-muted">
        {KEYS.map(([keys, action]) => (
          <span key={keys}>
            <kbd className="v-code">{keys}</kbd> {action}
          </span>
        ))}
      </p>

      <div className="v-review-progress">
        <span role="status">
          {reviewed.length} of {entries.open.length} reviewed{waiting.length > 0 && ", more to come"}
        </span>
        <button type="button" className="v-button" onClick={() => setFinishing(true)}>
          Finish
        </button>
      </div>
      {isFinishing && (
        <Finish {...{ pairs, entries, marks, isGuessed }} onClose={() => setFinishing(false)} />
      )}
      {frames}
    </AppSite>
  )
}

/** The name of the item that the URL's fragment points to. */
function useTargetAmong(pairs: PairData[]): string | undefined {
  const isHydrated = useHydrated()
  const [, setChanges] = useState(0)
  useEffect(() => {
    const onChange = () => setChanges((count) => count + 1)
    window.addEventListener("hashchange", onChange)
    return () => window.removeEventListener("hashchange", onChange)
  }, [])
  const hash = isHydrated ? location.hash.slice(1) : ""
  return pairs.find(({ name }) => hash === encodeURI(pairAnchor(name)) || hash === pairAnchor(name))?.name
}

/** "4 look different · 11 reached and the same · 1 new" */
function tallyOf({ open, same, indirect, waiting }: Entries): string {
  const members = [...open, ...indirect].flat()
  const count = (change: PairData["change"], verdict = "different") =>
    members.filter(({ pair, result }) => pair.change === change && result?.verdict === verdict).length
  const parts: [number, string][] = [
    [count("changed"), count("changed") === 1 ? "looks different" : "look different"],
    [count("added"), "new"],
    [count("removed"), "removed"],
    [same.length, "the same"],
    [count("changed", "not compared"), "not compared"],
    [waiting.length, "still to compare"],
  ]
  return parts.flatMap(([number, words]) => (number > 0 ? `${number} ${words}` : [])).join(" · ")
}
