import type { PartParents, ScreenNode, ScreenPath } from "@vitrine/screen"
import { type Catalog, nodeAt, parseScreen, primitiveTag, printScreen } from "@vitrine/screen"
import { useEffect, useState } from "react"
import type { Command, Selection } from "./model/commands.ts"
import { addNear, nestingRefusal } from "./model/fitting.ts"
import { insertionOf, type Offer } from "./model/offers.ts"
import { titleOf } from "./model/outline-rows.ts"
import { entryFor, firstPlaceholder, type Placement } from "./model/placement.ts"
import { withCells } from "./model/table-rows.ts"
import type { Edit } from "./model/tree-edits.ts"
import type { Draft } from "./use-draft.ts"

const NOTICE_MS = 8000

export type Editing = ReturnType<typeof useEditing>

/** Edits to a screen's tree, as opposed to its text. `notice` is the message about the last one. */
export function useEditing(catalog: Catalog, offers: Offer[], parents: PartParents, draft: Draft) {
  const { nodes, selected } = draft
  const [notice, setNotice] = useState<{ text: string; isRefusal?: boolean }>()
  const refuse = (text: string) => setNotice({ text, isRefusal: true })
  useEffect(() => {
    const timer = notice && setTimeout(() => setNotice(undefined), NOTICE_MS)
    return () => clearTimeout(timer)
  }, [notice])
  const node = nodeAt(nodes, selected)
  const selection: Selection | undefined =
    node === undefined ? undefined : { catalog, nodes, path: selected, node }

  /** `burst` is passed to the draft's `change`. */
  function apply(edit: Edit | undefined, done?: string, burst?: string) {
    if (!edit) return
    if (draft.isRefused) return refuse("The JSX has an error. Mend it or undo it first.")
    const jsx = printScreen(edit.nodes)
    const { refused, faults } = parseScreen(jsx)
    if (refused) return refuse(faults[0]?.message ?? "")
    if (jsx !== draft.jsx) draft.change(jsx, edit.selected, burst)
    // The tree holds no code, so printing it drops any code that the parser skipped.
    const hadCode = draft.problems.length > 0 && parseScreen(draft.jsx).faults.length > 0
    if (hadCode) refuse("The code that a screen cannot hold was left out. Undo brings it back.")
    else setNotice(done ? { text: done } : undefined)
  }

  /** Applies an edit that changes the nesting, unless HTML does not allow the result. */
  function rearrange(edit: Edit | undefined, done: string) {
    const refusal = edit && nestingRefusal(catalog, nodes, edit.nodes)
    if (refusal) refuse(refusal)
    else apply(edit, done)
  }

  /** Adds at `where` if that is a path, and otherwise relative to the node at `target`. */
  function add(jsx: string, where?: Placement | ScreenPath, target = selected) {
    const { nodes: added, faults } = parseScreen(jsx)
    const [first] = added
    if (first === undefined) return refuse(faults[0]?.message ?? "There is nothing to add.")
    const edit =
      nodes.length === 0
        ? firstScreen(catalog, added)
        : addNear({ nodes, selected: target }, { catalog, parents, added, where })
    if (!edit) return refuse(`${titleOf(first)} cannot hold anything.`)
    // A row that is pasted keeps its own cells.
    const entry = entryFor(catalog, first)
    const isFromPalette = entry && jsx === insertionOf(entry, catalog, offers)
    rearrange(
      where === "around" ? edit : toFill(isFromPalette ? withCells(catalog, edit) : edit),
      `Added: ${titleOf(first)}`,
    )
  }

  const toFill = ({ nodes, selected }: Edit): Edit => ({
    nodes,
    selected: firstPlaceholder(catalog, nodes, selected) ?? selected,
  })

  function start(jsx: string) {
    draft.change(jsx, toFill({ nodes: parseScreen(jsx).nodes, selected: [0] }).selected)
  }

  function run(command: Command) {
    if (selection) rearrange(command.run(selection), `${command.done}: ${titleOf(selection.node)}`)
  }
  return { selection, notice, setNotice, refuse, apply, rearrange, add, start, run }
}

/** Wraps a screen's first element in a Stack. It would otherwise touch the edges, and have no gap to the next element. */
function firstScreen(catalog: Catalog, added: ScreenNode[]): Edit {
  return {
    nodes: [{ tag: primitiveTag(catalog, "Stack"), props: { padding: 6 }, children: added }],
    selected: [0, 0],
  }
}
