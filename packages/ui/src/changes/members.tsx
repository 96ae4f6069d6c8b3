import { useState } from "react"
import { Glyph } from "../common/glyph.tsx"
import type { Entry, Member } from "./entries.ts"
import { currentMark, type Marks, VERDICTS } from "./marks.ts"

interface MembersProps {
  entry: Entry
  current: Member
  marks: Marks
  onChoose(name: string): void
}

const UNFOLDED = 16

/** A button for each item of an entry, which shows its pair. */
export function Members({ entry, current, marks, onChoose }: MembersProps) {
  const [showsAll, setShowsAll] = useState(false)
  const listed = entry.filter((member, at) => showsAll || at < UNFOLDED || member === current)
  return (
    <div className="v-chips v-entry-members">
      <span className="v-muted">
        {current.result?.verdict === "different" ? `Shows in ${entry.length}` : `${entry.length} items`}
      </span>
      {listed.map(({ pair }) => (
        <button
          key={pair.name}
          type="button"
          className="v-chip"
          title={pair.place}
          aria-pressed={pair === current.pair}
          onClick={() => onChoose(pair.name)}
        >
          {pair.title}
          {currentMark(marks, pair)?.verdict === "wrong" && (
            <span role="img" aria-label={VERDICTS.wrong}>
              <Glyph name="alert" size={12} />
            </span>
          )}
        </button>
      ))}
      {listed.length < entry.length && (
        <button type="button" className="v-link v-muted" onClick={() => setShowsAll(true)}>
          and {entry.length - listed.length} more
        </button>
      )}
    </div>
  )
}
