import type { StageSize } from "./example.ts"
import type { NotRebuilt, OldProps } from "./old-side.ts"

/** Something that a branch may have changed the look of, and that a reviewer can approve. */
export interface ReviewItem {
  /** The slug of a component or a screen, or the `pageName` of one of the app's pages. */
  name: string
  /** "Button" */
  title: string
  change: "added" | "removed" | "changed"
  /** Eight hex digits. They depend only on the edits that reach the item. */
  fingerprint: string
  /** The changed files, tokens and packages that reach the item. */
  files: string[]
  tokens: string[]
  packages: string[]
  /**
   * What the baseline's side can show. `example` is set if it cannot render the first one, and `room` if the
   * component is removed. Only the docs' pages get this, and an added item has none.
   */
  before?: { example?: string; room?: StageSize; old?: OldProps } | NotRebuilt
  /** Only for a page that the branch has, and only the docs' pages get this. */
  address?: PageAddress
}

/** Where one of the app's pages can be opened, or why Vitrine does not open it. */
export type PageAddress = { path: string } | { reason: string; isUnsafe?: boolean }

const PAGE = "page:"

/** "page:/orders/[id]". An approval line is split at spaces. */
export const pageName = (pattern: string) => PAGE + pattern.replace(/\s/g, encodeURIComponent)
export const isPageName = (name: string) => name.startsWith(PAGE)

export type Review =
  | { items: ReviewItem[] }
  /** `missing` says why the items are not known. */
  | { items?: undefined; missing: string }

const APPROVE = "vitrine-approve:"

/** "button@3f9a1c22" */
export const approvalOf = ({ name, fingerprint }: Pick<ReviewItem, "name" | "fingerprint">) =>
  `${name}@${fingerprint}`

export const approvalLine = (items: Pick<ReviewItem, "name" | "fingerprint">[]) =>
  [APPROVE, ...items.map(approvalOf)].join(" ")

/** The approvals in one line of text, each in the form of `approvalOf`. */
export function approvalsInLine(line: string): string[] {
  const text = line.trim()
  const words = text.startsWith(APPROVE) ? text.slice(APPROVE.length).split(/\s+/) : []
  return words.filter((word) => /^\S+@[\da-f]{8}$/.test(word))
}
