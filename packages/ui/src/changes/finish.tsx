import { useRef, useState } from "react"
import { CopyButton } from "../common/copy.tsx"
import { Modal } from "../common/modal.tsx"
import { counted } from "../common/names.ts"
import { type Entries, listedNames } from "./entries.ts"
import { commentOf, currentMark, type Marks, marksIn } from "./marks.ts"
import { type PairData, pairAnchor } from "./pairs.ts"
import { setMarks } from "./use-marks.ts"

interface FinishProps {
  pairs: PairData[]
  entries: Entries
  marks: Marks
  /** Set if the baseline is a guess. */
  isGuessed: boolean
  onClose(): void
}

/** Gives the comment for the pull request, and takes an earlier one. */
export function Finish({ pairs, entries, marks, isGuessed, onClose }: FinishProps) {
  const dialog = useRef<HTMLDialogElement>(null)
  const [restored, setRestored] = useState("")
  const comment = commentOf(
    pairs,
    marks,
    ({ name }) => `${location.origin}${location.pathname}#${encodeURI(pairAnchor(name))}`,
    listedNames(entries, marks),
  )
  const isUnmarked = (pair: PairData) => !currentMark(marks, pair)
  const unmarked = entries.open
    .flat()
    .map(({ pair }) => pair)
    .filter(isUnmarked)

  function restore(text: string) {
    const pasted = marksIn(text)
    const applying = pairs.filter((pair) => currentMark(pasted, pair))
    // An outdated mark is kept only as a reminder, and replaces no newer one.
    const reminders = pairs.filter((pair) => isUnmarked(pair) && pasted.has(pair.name))
    setMarks([...reminders, ...applying].map(({ name }) => [name, pasted.get(name)]))
    const outdated = pasted.size - applying.length
    setRestored(
      pasted.size === 0
        ? "That text has no marks."
        : `Restored ${counted(applying.length, "mark")}.${outdated > 0 ? ` ${outdated} no longer applied.` : ""}`,
    )
  }

  return (
    <Modal ref={dialog} label="Finish the review" onClose={onClose}>
      <div className="v-finish">
        <h2 className="v-section-title">Finish the review</h2>
        <p className="v-muted">Post this as a comment on the pull request.</p>
        {isGuessed && (
          <p className="v-caveat" data-tone="warning">
            This build had to guess its baseline, so the required check may not accept these approvals.
          </p>
        )}
        {entries.waiting.length > 0 && (
          <p className="v-caveat" data-tone="warning">
            {counted(entries.waiting.length, "item")} still to compare. The comment changes as they finish.
          </p>
        )}
        <textarea className="v-input" aria-label="Comment" readOnly rows={9} value={comment} />
        <div className="v-row">
          <CopyButton text={comment} label="Copy the comment">
            Copy the comment
          </CopyButton>
          {unmarked.length > 0 && (
            <button
              type="button"
              className="v-button"
              onClick={() =>
                setMarks(
                  unmarked.map(({ name, fingerprint }) => [
                    name,
                    { fingerprint, verdict: "right", note: "" },
                  ]),
                )
              }
            >
              Approve the {unmarked.length} unmarked
            </button>
          )}
          <button type="button" className="v-button" onClick={() => dialog.current?.close()}>
            Close
          </button>
        </div>
        <textarea
          className="v-input"
          aria-label="Paste an earlier comment to restore its marks"
          placeholder="Paste an earlier comment to restore its marks"
          rows={2}
          value=""
          onChange={(event) => restore(event.target.value)}
        />
        <p className="v-muted" role="status">
          {restored}
        </p>
      </div>
    </Modal>
  )
}
