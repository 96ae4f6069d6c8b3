"use client"

import type { StageMessage } from "@vitrine/manifest"
import type { Catalog, ScreenFault } from "@vitrine/screen"
import { heldValuesIn } from "@vitrine/screen"
import { useEffect, useMemo, useRef, useState } from "react"
import { Segmented } from "../common/inputs.tsx"
import { useQuery } from "../common/use-query.ts"
import { HeldValues } from "../component/link-notices.tsx"
import type { Width } from "../component/widths.ts"
import "./panes.css"
import type { PartParents } from "@vitrine/screen"
import { Canvas } from "./canvas.tsx"
import { CodePanel } from "./code-panel.tsx"
import { Header } from "./header.tsx"
import { keysOf } from "./model/commands.ts"
import type { Layout } from "./model/layouts.ts"
import type { Offer } from "./model/offers.ts"
import { placeAt } from "./model/places.ts"
import { focusOutline, Outline } from "./outline.tsx"
import { PALETTE_ID, Palette } from "./palette.tsx"
import { SelectionPanel } from "./selection.tsx"
import { Start } from "./start.tsx"
import { TokensPanel } from "./tokens-panel.tsx"
import { type Draft, useDraft } from "./use-draft.ts"
import { useEditing } from "./use-editing.ts"
import { useViews, ViewBar } from "./view-bar.tsx"
import "./compose.css"

interface ComposerProps {
  catalog: Catalog
  offers: Offer[]
  parents: PartParents
  layouts: Layout[]
  /** The keys of the values that come from the repository, which the viewer need not confirm. */
  repositoryKeys: string[]
  modes: string[]
  widths: Width[]
}

/** A narrow screen shows one of these at a time. A wide one shows the tokens in place of the props. */
const PANES = [
  { value: "palette", label: "Add" },
  { value: "outline", label: "Outline" },
  { value: "selection", label: "Props" },
  { value: "tokens", label: "Tokens" },
  { value: "code", label: "JSX" },
]

export function Composer({
  catalog,
  offers,
  parents,
  layouts,
  repositoryKeys,
  modes,
  widths,
}: ComposerProps) {
  const [query, setQuery] = useQuery()
  const views = useViews(modes, query)
  const draft = useDraft(catalog, repositoryKeys, query, setQuery)
  const editing = useEditing(catalog, offers, parents, draft)
  const [pane, setPane] = useState("palette")
  const [shownMode, setShownMode] = useState<string>()
  const [frameProblems, setFrameProblems] = useState<ScreenFault[]>([])
  const problems = useProblems(draft, frameProblems)
  useKeys(draft)

  function onMessage(message: StageMessage, isFirst: boolean) {
    if (message.vitrine === "select") {
      draft.select(message.path)
      setPane("selection")
      // The click took the focus into the frame, where the keys do nothing.
      focusOutline()
    } else if (message.vitrine === "drop") editing.add(message.jsx, undefined, message.path)
    else if (isFirst && message.vitrine === "faults") setFrameProblems(message.faults)
    else if (isFirst && message.vitrine === "status") setShownMode(message.mode)
  }

  const isCodeOpen = query.get("_code") !== "false"
  return (
    <div className="v-composer" data-pane={pane}>
      <Header {...{ catalog, draft, editing }}>
        <button
          type="button"
          className="v-button v-wide-only"
          data-quiet=""
          aria-pressed={pane === "tokens"}
          onClick={() => setPane(pane === "tokens" ? "selection" : "tokens")}
        >
          Try tokens
        </button>
      </Header>
      <div className="v-compose-switch">
        <Segmented label="Panel" choices={PANES} value={pane} onChange={setPane} />
      </div>
      <Palette {...{ catalog, offers, editing }} mode={views.mode} />
      <Outline {...{ catalog, draft, editing, problems }} />
      {pane === "tokens" ? (
        <TokensPanel
          {...{ catalog, offers }}
          nodes={draft.nodes}
          modes={[views.mode ?? shownMode ?? "default", views.compare ?? []].flat()}
        />
      ) : (
        <SelectionPanel {...{ editing, problems }} onConfirm={draft.confirm} />
      )}
      <div className="v-compose-main">
        <section className="v-pane v-compose-canvas" aria-label="Screen">
          <ViewBar {...{ modes, widths, views, shownMode, setQuery }} />
          <HeldValues values={heldValuesIn(draft.problems)} onApply={draft.confirm} />
          <div className="v-canvas">
            {/* The frame loads behind the layouts, and is ready by the time that one is chosen. */}
            <div className="v-canvas-layer" inert={draft.nodes.length === 0}>
              <Canvas {...draft.rendered} {...{ modes, views, onMessage }} selected={draft.selected} />
            </div>
            {draft.nodes.length === 0 && (
              <Start
                layouts={layouts}
                refusal={draft.refusal}
                onDrop={editing.add}
                onChoose={({ jsx }) => {
                  editing.start(jsx)
                  document.getElementById(PALETTE_ID)?.focus()
                }}
              />
            )}
          </div>
        </section>
        <CodePanel
          {...{ catalog, draft, editing, problems }}
          isOpen={isCodeOpen}
          onToggle={() => setQuery({ _code: isCodeOpen ? "false" : undefined }, "replace")}
        />
      </div>
    </div>
  )
}

/** Merges the text's problems with those found while rendering. The frame reports a path, which is mapped to a line. */
function useProblems(
  { problems, nodes, places, jsx, isRefused }: Draft,
  ofFrame: ScreenFault[],
): ScreenFault[] {
  return useMemo(() => {
    const placed = ofFrame.flatMap((problem): ScreenFault | [] => {
      const place = isRefused ? undefined : placeAt(nodes, places, problem.path ?? [])
      if (!place) return problem.path ? [] : problem
      const line = jsx.slice(0, place.start).split("\n").length
      return { ...problem, start: place.start, end: place.start + 1 + place.tag.length, line }
    })
    return [...problems, ...placed]
  }, [problems, nodes, places, jsx, isRefused, ofFrame])
}

/** The keys that work anywhere on the page. */
function useKeys({ jsx, undo, redo }: Draft) {
  // A field that was emptied still has typing to undo, until the screen changes.
  const typedIn = useRef<EventTarget>(null)
  useEffect(() => {
    typedIn.current = null
    const onInput = ({ target }: Event) => {
      typedIn.current = target
    }
    window.addEventListener("input", onInput)
    return () => window.removeEventListener("input", onInput)
  }, [jsx])

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      const [target] = event.composedPath()
      if (
        event.defaultPrevented ||
        !(target instanceof HTMLElement) ||
        target.closest("dialog, :popover-open, vercel-live-feedback")
      )
        return
      const isTyping =
        target.isContentEditable ||
        target.matches("textarea, select, input:not([type=radio], [type=checkbox])")
      // On some keyboards a slash takes Shift.
      const keys = event.key === "/" && !isTyping ? "/" : keysOf(event)
      // Text that is no part of the screen, such as a search, has the browser's own undo.
      const undoesText =
        isTyping &&
        target instanceof HTMLInputElement &&
        !target.closest(".v-compose-selection") &&
        (target.value !== "" || typedIn.current === target)
      const action = {
        ...(!undoesText && { "Mod+Z": undo, "Mod+Shift+Z": redo, "Mod+Y": redo }),
        Escape: focusOutline,
        "/": isTyping ? undefined : () => document.getElementById(PALETTE_ID)?.focus(),
      }[keys]
      if (!action) return
      event.preventDefault()
      action()
    }
    window.addEventListener("keydown", onKeyDown)
    return () => window.removeEventListener("keydown", onKeyDown)
  }, [undo, redo])
}
