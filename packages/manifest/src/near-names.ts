import { distance } from "fastest-levenshtein"

/** The known names that an unknown one may be a slip for, nearest first. */
export function nearNames(name: string, known: Iterable<string>, limit = 3): string[] {
  const wanted = name.toLowerCase()
  return [...known]
    .map((candidate) => ({ candidate, lower: candidate.toLowerCase() }))
    .map(({ candidate, lower }) => ({ candidate, lower, edits: distance(wanted, lower) }))
    .filter(({ lower, edits }) => edits <= Math.max(2, wanted.length / 4) || lower.includes(wanted))
    .sort((a, b) => a.edits - b.edits)
    .slice(0, limit)
    .map(({ candidate }) => candidate)
}
