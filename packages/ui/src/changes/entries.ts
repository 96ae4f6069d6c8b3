import { groupBy } from "@vitrine/manifest"
import { currentMark, type Mark, type Marks } from "./marks.ts"
import type { PairData } from "./pairs.ts"
import { editOf, type Result } from "./results.ts"

export interface Member {
  pair: PairData
  /** Absent while it is being compared. */
  result?: Result
  /** Those of its edits that an earlier entry shows. */
  shownAbove?: Set<string>
}

/** The items that one edit shows in, or that share a reason for not being compared. The first is the main one. */
export type Entry = [Member, ...Member[]]

export interface Entries {
  /** What the reviewer is asked to mark. */
  open: Entry[]
  same: Member[]
  /** Items that could not be compared, and that only edits to compared items reach. */
  indirect: Entry[]
  waiting: PairData[]
}

export function entriesOf(pairs: PairData[], results: Map<string, Result>): Entries {
  const members = pairs.map((pair): Member => ({ pair, result: results.get(pair.name) }))
  const withVerdict = (verdict: Result["verdict"]) =>
    members.filter(({ result }) => result?.verdict === verdict)
  const waiting = pairs.filter(({ name }) => !results.has(name))
  const [different, same] = [withVerdict("different"), withVerdict("same")]

  // An item that is still waiting counts, so that an entry does not appear only to be folded away.
  const judged = [...different, ...same].map(({ pair }) => pair).concat(waiting)
  const seen = new Set(judged.flatMap(({ edits }) => edits))
  const isIndirect = ({ pair }: Member) => !pair.isEdited && pair.edits.every((edit) => seen.has(edit))
  const byReason = (some: Member[]) =>
    [...groupBy(some, ({ result }) => JSON.stringify(result)).values()] as Entry[]
  const others = withVerdict("not compared")
  return {
    open: [...byEdit(different), ...byReason(others.filter((member) => !isIndirect(member)))],
    same,
    indirect: byReason(others.filter(isIndirect)),
    waiting,
  }
}

const causesOf = ({ result }: Member) =>
  result?.verdict === "different" ? result.pictures.flatMap(({ causes }) => causes) : []

/** An item joins an earlier entry unless it shows an edit that none of them does. */
function byEdit(members: Member[]): Entry[] {
  const entries: { members: Entry; shows: Set<string> }[] = []
  for (const member of members) {
    const { pair } = member
    const causes = causesOf(member)
    // "<div> added" may have the same words for two edits, and a class or a token cannot.
    const hostOf = (cause: (typeof causes)[number]) =>
      entries.find(({ members: [main], shows }) => {
        if (shows.has(editOf(cause)))
          return cause.source !== undefined || pair.edits.some((edit) => main.pair.edits.includes(edit))
        // It shows a file's edit in a way of its own, as with other text or another variant.
        const isOfMain = pair.files.length > 0 && pair.files.every((file) => main.pair.files.includes(file))
        return !pair.isEdited && !cause.source?.token && isOfMain && main.pair.change === "changed"
      })
    const hosts = causes.map(hostOf)
    const [host] = hosts
    if (host && hosts.every(Boolean)) host.members.push(member)
    else {
      const shownAbove = new Set(causes.filter((_, at) => hosts[at]).map(editOf))
      entries.push({ members: [{ ...member, shownAbove }], shows: new Set(causes.map(editOf)) })
    }
  }
  return entries.map((entry) => entry.members)
}

/**
 * The reviewer's marks, and those that follow from them. An item takes its entry's mark, unless it has changed
 * since it was marked. What looks the same is approved. What is only reached is approved once every entry is.
 */
export function withImpliedMarks({ open, same, indirect, waiting }: Entries, own: Marks): Marks {
  const marks = new Map(own)
  function imply({ pair }: Member, verdict: Mark["verdict"]) {
    if (!currentMark(marks, pair)) marks.set(pair.name, { fingerprint: pair.fingerprint, verdict, note: "" })
  }
  for (const [main, ...others] of open) {
    const verdict = currentMark(own, main.pair)?.verdict
    for (const other of others) if (verdict && !own.has(other.pair.name)) imply(other, verdict)
  }
  // A concern stays open until the reviewer has looked again.
  const mayApprove = ({ pair }: Member) => own.get(pair.name)?.verdict !== "wrong"
  for (const member of same) imply(member, "right")
  const isAllRight = open.flat().every(({ pair }) => currentMark(marks, pair)?.verdict === "right")
  if (isAllRight && waiting.length === 0)
    for (const member of indirect.flat().filter(mayApprove)) imply(member, "right")
  return marks
}

/** The names of the items that a comment lists: the main one of each entry, and any whose mark says more. */
export function listedNames({ open, same, indirect }: Entries, marks: Marks): Set<string> {
  const saysMore = (usual: Mark["verdict"] | undefined) => (member: Member) => {
    const mark = currentMark(marks, member.pair)
    return mark && (mark.verdict !== usual || mark.note !== "")
  }
  const listed = [
    ...open.flatMap(([main, ...others]) => [
      main,
      ...others.filter(saysMore(currentMark(marks, main.pair)?.verdict)),
    ]),
    ...[...same, ...indirect.flat()].filter(saysMore("right")),
  ]
  return new Set(listed.map(({ pair }) => pair.name))
}
