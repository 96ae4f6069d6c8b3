import type { Cause } from "@vitrine/runtime/compare"
import { useState } from "react"
import { modeTitle } from "../common/names.ts"
import { Prose } from "../common/prose.tsx"
import { Swatch } from "../common/swatch.tsx"
import { editOf, type Picture } from "./results.ts"

interface CausesProps {
  pictures: Picture[]
  current: Picture
  modes: string[]
  shownAbove?: Set<string>
  onShow(picture: Picture): void
}

const UNFOLDED = 4

/** The causes of the current picture, and then each other edit with a button for the picture that shows it. */
export function Causes({ pictures, current, modes, shownAbove, onShow }: CausesProps) {
  const [showsAll, setShowsAll] = useState(false)
  const listed = new Set<string>()
  const all = [current, ...pictures.filter(({ mode }) => mode === current.mode), ...pictures].flatMap(
    (picture) => {
      const fresh = picture.causes.filter((cause) => !listed.has(editOf(cause)))
      for (const cause of fresh) listed.add(editOf(cause))
      return fresh.map((cause) => ({ cause, picture }))
    },
  )
  const own = all.filter(({ cause }) => !shownAbove?.has(editOf(cause)))
  const rows = [...own, ...all.filter((row) => !own.includes(row))]
  const placeOf = ({ view, mode }: Picture) =>
    [view !== current.view && view, mode !== current.mode && modeTitle(mode, modes)]
      .filter(Boolean)
      .join(", ")
  const unfolded = own.length > UNFOLDED + 1 ? UNFOLDED : own.length
  const hidden = showsAll ? 0 : rows.length - unfolded
  return (
    <ul className="v-causes">
      {rows.slice(0, rows.length - hidden).map(({ cause, picture }, at) => (
        <li key={at}>
          <CauseText {...cause} />
          {picture !== current && (
            <button type="button" className="v-chip" onClick={() => onShow(picture)}>
              {placeOf(picture)}
            </button>
          )}
        </li>
      ))}
      {hidden > 0 && (
        <li>
          <button type="button" className="v-link v-muted" onClick={() => setShowsAll(true)}>
            and {hidden} {unfolded < own.length ? "more" : "shown above"}
          </button>
        </li>
      )}
    </ul>
  )
}

function CauseText({ what, source, colors }: Cause) {
  return (
    <>
      {colors?.map((color, side) => (
        <Swatch key={side} color={color} />
      ))}
      {what}
      {source && (
        <span className="v-muted">
          , from <Prose text={source.text} />
        </span>
      )}
    </>
  )
}
