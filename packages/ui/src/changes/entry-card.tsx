import { encodeView, isPageName, someOf, type TracedToken } from "@vitrine/manifest"
import { type KeyboardEvent, lazy, memo, Suspense, useEffect, useId, useRef, useState } from "react"
import { DocsLink } from "../common/docs-link.tsx"
import { Glyph } from "../common/glyph.tsx"
import { Picker } from "../common/inputs.tsx"
import { modeTitle } from "../common/names.ts"
import { componentPath } from "../common/paths.ts"
import { Prose } from "../common/prose.tsx"
import type { Inspected } from "../inspect/inspector.tsx"
import { Causes } from "./causes.tsx"
import type { Entry, Member } from "./entries.ts"
import { shortcutOf } from "./keys.ts"
import { MarkBar, markAll } from "./mark-bar.tsx"
import type { Marks } from "./marks.ts"
import { Members } from "./members.tsx"
import { type Layout, notesOf, Pair } from "./pair.tsx"
import { type PairData, pairAnchor } from "./pairs.ts"
import { editOf, type Picture } from "./results.ts"

const Inspector = lazy(() => import("../inspect/inspector.tsx"))

export interface EntrySettings {
  modes: string[]
  /** The mode to show, if the entry differs in it. */
  mode: string
  layout: Layout
  marks: Marks
  /** The name of the item that the URL points to. */
  target?: string
  hasOverrides: boolean
  asBefore(tokens: TracedToken[]): TracedToken[]
}

interface EntryCardProps extends EntrySettings {
  entry: Entry
  /** A mark is for the item that is shown, and not for all. */
  marksOne?: boolean
}

const NAMED_EDITS = 3
const SLIDER_STEP = 10
const TONES = { added: "success", removed: "danger" }

const unique = (values: string[]) => [...new Set(values)]
const following = (values: string[], value: string) => values[(values.indexOf(value) + 1) % values.length]

/** Every result and every mark gives each of the page's cards new props, and changes only one or two of them. */
function inputsOf({ entry, marks, ...settings }: EntryCardProps): unknown[] {
  const ofMember = ({ pair, result, shownAbove = new Set() }: Member) => [
    pair,
    result,
    JSON.stringify([marks.get(pair.name), ...shownAbove]),
  ]
  return [entry.length, ...Object.values(settings), ...entry.flatMap(ofMember)]
}

/** One edit: its causes, the pair of one of its items, and the marks. */
export const EntryCard = memo(Card, (earlier, later) => {
  const inputs = inputsOf(earlier)
  return inputsOf(later).every((input, at) => input === inputs[at])
})

function Card({ entry, marksOne, modes, marks, target, ...settings }: EntryCardProps) {
  const [chosen, setChosen] = useState<{ name?: string; view?: string; mode?: string }>({})
  const member = entry.find(({ pair }) => pair.name === (chosen.name ?? target)) ?? entry[0]
  const { pair, result, shownAbove } = member
  const pictures = result?.verdict === "different" ? result.pictures : []
  // It opens with a picture of an edit that no earlier entry shows.
  const leading = pictures.filter(({ causes }) => causes.some((cause) => !shownAbove?.has(editOf(cause))))
  const views = unique(pictures.map(({ view }) => view))
  const view = views.find((each) => each === chosen.view) ?? leading[0]?.view
  const modesIn = (some: Picture[]) => some.flatMap((each) => (each.view === view ? each.mode : []))
  const offered = pictures.length > 0 ? modesIn(pictures) : pair.modes
  const usual = chosen.view || pictures.length === 0 ? offered : modesIn(leading)
  const mode =
    offered.find((each) => each === chosen.mode) ??
    usual.find((each) => each === settings.mode) ??
    usual[0] ??
    "default"
  const picture = pictures.find((each) => each.view === view && each.mode === mode)
  const choose = (change: Partial<Pick<Picture, "view" | "mode">>) =>
    setChosen({ ...chosen, view: change.view ?? chosen.view, mode: change.mode ?? chosen.mode })

  const card = useRef<HTMLLIElement>(null)
  const isTarget = entry.some((each) => each.pair.name === target)
  useEffect(() => {
    if (isTarget) card.current?.scrollIntoView()
  }, [isTarget])

  const [split, setSplit] = useState(50)
  const [shown, setShown] = useState<(Inspected | undefined)[]>([undefined, undefined])
  const [inspect, setInspect] = useState<{ chosen?: number }>()
  const inspectButton = useId()
  const canInspect = !isPageName(pair.name) && !notesOf(pair, picture).every(Boolean)
  const marked = marksOne ? [member] : entry

  function onKeyDown(event: KeyboardEvent) {
    const actions: Record<string, () => void> = {
      m: () => choose({ mode: following(offered, mode) }),
      v: () => choose({ view: picture && following(views, picture.view) }),
      i: () => setInspect(inspect || !canInspect ? undefined : {}),
      a: () => markAll(marked, marks, "right"),
      n: () => markAll(marked, marks, "wrong"),
      ArrowLeft: () => setSplit(Math.max(0, split - SLIDER_STEP)),
      ArrowRight: () => setSplit(Math.min(100, split + SLIDER_STEP)),
    }
    const key = shortcutOf(event.nativeEvent)
    // A radio button, a slider and Inspect have their own use for the arrow keys.
    if (!Object.hasOwn(actions, key) || (key.startsWith("Arrow") && event.target !== card.current)) return
    event.preventDefault()
    actions[key]?.()
  }

  return (
    <li
      ref={card}
      id={pairAnchor(entry[0].pair.name)}
      className="v-card v-entry"
      tabIndex={-1}
      onKeyDown={onKeyDown}
    >
      <div className="v-entry-header">
        <Title {...{ pair, mode }} isComparing={!result} />
        <div className="v-row">
          {picture && (views.length > 1 || picture.view !== "Default") && (
            <Picker
              label={`View of ${pair.title}`}
              choices={views.map((value) => ({ value, label: value }))}
              value={picture.view}
              onChange={(view) => choose({ view })}
            />
          )}
          {modes.length > 1 && (
            <Picker
              label={`Mode of ${pair.title}`}
              choices={offered.map((value) => ({ value, label: modeTitle(value, modes) }))}
              value={mode}
              onChange={(mode) => choose({ mode })}
            />
          )}
          {canInspect && (
            <button
              id={inspectButton}
              type="button"
              className="v-button"
              aria-pressed={inspect !== undefined}
              onClick={() => setInspect(inspect ? undefined : {})}
            >
              <Glyph name="inspect" />
              Inspect
            </button>
          )}
        </div>
        <div className="v-entry-caption">
          {picture ? (
            <Causes {...{ pictures, modes, shownAbove }} current={picture} onShow={choose} />
          ) : (
            <Explanation {...member} />
          )}
        </div>
      </div>
      <div className="v-entry-body">
        <Pair
          key={pair.name}
          {...{ pair, picture, mode, split }}
          layout={inspect ? "side" : settings.layout}
          isFirst={!result}
          hasOverrides={settings.hasOverrides}
          onSplit={setSplit}
          onShown={(side, preview) =>
            setShown((both) =>
              both.with(side, preview && { ...preview, tokens: side === 0 ? settings.asBefore : undefined }),
            )
          }
        />
        {inspect && canInspect && (
          <Suspense fallback={<div className="v-controls" />}>
            <Inspector
              slug={pair.name}
              previews={shown.toReversed().flatMap((each) => (each?.frame.isConnected ? each : []))}
              chosen={inspect.chosen}
              opener={inspectButton}
              onChoose={(index) => setInspect({ chosen: index })}
              onClose={() => setInspect(undefined)}
            />
          </Suspense>
        )}
      </div>
      {entry.length > 1 && (
        <Members {...{ entry, marks }} current={member} onChoose={(name) => setChosen({ name })} />
      )}
      <MarkBar members={marked} marks={marks} />
    </li>
  )
}

function Title({ pair, mode, isComparing }: { pair: PairData; mode: string; isComparing: boolean }) {
  const { name, title, change, place, address } = pair
  const to = address
    ? "path" in address && `/pages?${new URLSearchParams({ _page: address.path })}`
    : change !== "removed" && `${componentPath({ slug: name })}?${encodeView({ mode })}`
  return (
    <div className="v-row">
      <h2 className="v-entry-title">
        {to ? (
          <DocsLink to={to} className="v-link">
            {title}
          </DocsLink>
        ) : (
          title
        )}
      </h2>
      {isPageName(name) && <span className="v-badge">page</span>}
      {change !== "changed" && (
        <span className="v-badge" data-tone={TONES[change]}>
          {change}
        </span>
      )}
      {isComparing && <span className="v-badge">comparing</span>}
      {place && <span className="v-truncate v-place">{place}</span>}
    </div>
  )
}

/** For an item with no causes: why it was not compared, unless its side says so, and what reaches it. */
function Explanation({ pair, result }: Member) {
  const reason = result?.verdict === "not compared" && !notesOf(pair).includes(result.reason) && result.reason
  const edits =
    pair.change === "changed" &&
    someOf(
      pair.edits.map((edit) => `\`${edit}\``),
      NAMED_EDITS,
    )
  const text = [reason && `Not compared. ${reason}`, edits && `Reached by ${edits}.`]
    .filter(Boolean)
    .join(" ")
  return (
    text && (
      <p className="v-muted">
        <Prose text={text} />
      </p>
    )
  )
}
