import { someOf } from "@vitrine/manifest"
import { Glyph } from "../common/glyph.tsx"
import type { Member } from "./entries.ts"
import { currentMark, type Mark, type Marks, VERDICTS } from "./marks.ts"
import { setMarks } from "./use-marks.ts"

const allHave = (members: Member[], marks: Marks, verdict: Mark["verdict"]) =>
  members.every(({ pair }) => currentMark(marks, pair)?.verdict === verdict)

/** Gives each item this verdict, or takes it away if they all have it. */
export function markAll(members: Member[], marks: Marks, verdict: Mark["verdict"]): void {
  const clears = allHave(members, marks, verdict)
  setMarks(
    members.map(({ pair }) => {
      const note = currentMark(marks, pair)?.note ?? ""
      return [pair.name, clears ? undefined : { fingerprint: pair.fingerprint, verdict, note }]
    }),
  )
}

/** The marks of an entry's items. The note belongs to the first. */
export function MarkBar({ members, marks }: { members: Member[]; marks: Marks }) {
  const [main] = members.map(({ pair }) => pair)
  if (!main) return null
  const current = currentMark(marks, main)
  const changed = members
    .map(({ pair }) => pair)
    .filter((pair) => marks.has(pair.name) && !currentMark(marks, pair))
  const outdated = changed[0] && marks.get(changed[0].name)
  const button = (verdict: Mark["verdict"]) => (
    <button
      type="button"
      className="v-button"
      data-verdict={verdict}
      aria-pressed={allHave(members, marks, verdict)}
      onClick={() => markAll(members, marks, verdict)}
    >
      <Glyph name={verdict === "right" ? "check" : "alert"} />
      {VERDICTS[verdict]}
    </button>
  )
  return (
    <fieldset className="v-pair-marks" aria-label={`Review of ${main.title}`}>
      {button("right")}
      {button("wrong")}
      {current && (
        <input
          className="v-input"
          aria-label="Note"
          placeholder="Add a note"
          value={current.note}
          onChange={(event) => setMarks([[main.name, { ...current, note: event.target.value }]])}
        />
      )}
      {outdated && (
        <span className="v-muted">
          {someOf(
            changed.map(({ title }) => title),
            3,
          )}{" "}
          changed after you chose “{VERDICTS[outdated.verdict]}”{outdated.note && `: ${outdated.note}`}
        </span>
      )}
    </fieldset>
  )
}
