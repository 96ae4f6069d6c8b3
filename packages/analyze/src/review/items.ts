import { createHash } from "node:crypto"
import type { ReviewItem } from "@vitrine/manifest"
import type { Pair } from "./pairs.ts"
import { distinct, type Edit, type Reach } from "./reach.ts"

/** Approvals are stored in pull requests, so a new way to compute fingerprints needs a new number. */
const FINGERPRINT_VERSION = 1

/**
 * An item for each component that an edit reaches. Examples are left out of this, because both sides render the
 * same ones, and because which of them can be rendered may differ from one machine to another.
 */
export function itemsOf(pairs: Pair[], reach: Reach): ReviewItem[] {
  return pairs.flatMap(({ slug, before, after }): ReviewItem[] => {
    const own = after
      ? [...reach.ofFiles("after", [after.file]), ...reach.ofFiles("before", before ? [before.file] : [])]
      : []
    const shared = after && !after.neverDraws ? [...reach.ofTokens(slug), ...reach.page] : []
    const edits = distinct([...own, ...shared])
    const change = !before ? "added" : after ? "changed" : "removed"
    return itemOf({ name: slug, title: (after ?? before)?.name ?? slug, change }, edits, before?.file)
  })
}

/** No item, if it is on both sides and no edit reaches it. */
export function itemOf(
  { name, title, change }: Pick<ReviewItem, "name" | "title" | "change">,
  edits: Edit[],
  oldFile?: string,
): ReviewItem[] {
  if (change === "changed" && edits.length === 0) return []
  const namesOf = (...kinds: Edit["kind"][]) =>
    edits.flatMap(({ kind, name }) => (kinds.includes(kind) ? name : [])).sort()
  const lines = edits.map(({ kind, name, id }) => JSON.stringify([kind, name, id])).sort()
  const hashed = JSON.stringify([FINGERPRINT_VERSION, title, change, oldFile, lines])
  return [
    {
      ...{ name, title, change },
      fingerprint: createHash("sha256").update(hashed).digest("hex").slice(0, 8),
      files: namesOf("file", "stylesheet"),
      tokens: namesOf("token"),
      packages: namesOf("package"),
    },
  ]
}
