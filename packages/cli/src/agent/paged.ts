export const PAGE = 40

/** One page of a list, under `key`. `from` is the `nextCursor` of the page before. */
export function paged<Item>(key: string, items: Item[], from: string | undefined, size = PAGE) {
  const start = Number(from ?? 0)
  return {
    total: items.length,
    [key]: items.slice(start, start + size),
    nextCursor: start + size < items.length ? String(start + size) : undefined,
  }
}

/** The first few lines, and a last one that counts the rest. */
export const firstOf = (lines: string[], limit: number) =>
  lines.length > limit ? [...lines.slice(0, limit), `and ${lines.length - limit} more`] : lines

/** What a tool returns. The pictures are PNG files. */
export interface Answer {
  data: object
  pictures?: { title: string; png: Uint8Array }[]
  /** It has found something to fix, so its command exits with 1. */
  hasProblems?: boolean
}
