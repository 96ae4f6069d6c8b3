import { approvalLine, approvalOf, approvalsInLine, type ReviewItem } from "@vitrine/manifest"

export const VERDICTS = { right: "Looks right", wrong: "Needs work" }

/** What a reviewer said of an item. It applies only while the item has this fingerprint. */
export interface Mark {
  fingerprint: string
  verdict: keyof typeof VERDICTS
  note: string
}

/** By the item's name. */
export type Marks = Map<string, Mark>

type Item = Pick<ReviewItem, "name" | "title" | "fingerprint">

const STORED_VERSION = 1
/** Beyond this many, a comment lists only the marks that say more than its approval line. */
const MAX_LISTED = 50

export function currentMark(marks: Marks, { name, fingerprint }: Item): Mark | undefined {
  const mark = marks.get(name)
  return mark?.fingerprint === fingerprint ? mark : undefined
}

export const printMarks = (marks: Marks) => JSON.stringify({ version: STORED_VERSION, marks: [...marks] })

/** Anything that `printMarks` did not write gives no marks. */
export function parseMarks(text: string): Marks {
  try {
    const { version, marks } = JSON.parse(text)
    const isMark = ([, { fingerprint, verdict, note }]: [string, Mark]) =>
      typeof fingerprint === "string" && typeof note === "string" && Object.hasOwn(VERDICTS, verdict)
    return new Map(version === STORED_VERSION ? marks.filter(isMark) : [])
  } catch {
    return new Map()
  }
}

/** A comment for the pull request, in Markdown. A note stays on its list item's line, where it approves nothing. */
export function commentOf(
  items: Item[],
  marks: Marks,
  linkTo: (item: Item) => string,
  listed: Set<string>,
): string {
  const marked = items.flatMap((item) => {
    const mark = currentMark(marks, item)
    return mark ? { item, ...mark, note: mark.note.replace(/\s+/g, " ").trim() } : []
  })
  const right = marked.filter(({ verdict }) => verdict === "right")
  const lines = [...marked.filter(({ verdict }) => verdict === "wrong"), ...right]
    .filter(({ item }) => listed.has(item.name))
    .filter(({ verdict, note }) => listed.size <= MAX_LISTED || verdict === "wrong" || note)
    .map(
      ({ item, verdict, note }) =>
        `- [${item.title}](${linkTo(item)}) \`${approvalOf(item)}\` ${VERDICTS[verdict]}${note && `: ${note}`}`,
    )
  const approval = right.length > 0 && approvalLine(right.map(({ item }) => item))
  return [`Design review: ${right.length} of ${items.length} approved.`, lines.join("\n"), approval]
    .filter(Boolean)
    .join("\n\n")
}

const LISTED = /([^\s`]+)@([\da-f]{8})`? (Looks right|Needs work)(?:: (.*))?/

/** The marks in an earlier comment, copied as Markdown or as the text that a git host shows. */
export function marksIn(comment: string): Marks {
  const marks: Marks = new Map()
  const lines = comment.split("\n")
  for (const approval of lines.flatMap(approvalsInLine)) {
    const at = approval.lastIndexOf("@")
    marks.set(approval.slice(0, at), { fingerprint: approval.slice(at + 1), verdict: "right", note: "" })
  }
  for (const line of lines) {
    const [, name, fingerprint, verdict, note = ""] = LISTED.exec(line) ?? []
    if (name && fingerprint)
      marks.set(name, {
        fingerprint,
        verdict: verdict === VERDICTS.right ? "right" : "wrong",
        note: note.trim(),
      })
  }
  return marks
}
