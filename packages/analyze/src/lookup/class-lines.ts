import type { AppFiles } from "../files/app-files.ts"
import type { AppStyles } from "../usage/app-styles.ts"
import { lineAt } from "./usages.ts"

/** A file that may hold an element's classes, and the line of its JSX there. */
export interface Place {
  file: string
  line?: number
}

/**
 * Where each of an element's classes is written, as "file:line". Of several strings that have a class, the one
 * that shares most classes with the element wins, and then the one nearest to its JSX.
 */
export function classLines(
  files: AppFiles,
  styles: AppStyles,
  classes: string[],
  places: Place[],
): Map<string, string> {
  const candidates = places
    .filter(({ file }) => styles.files.includes(file))
    .flatMap(({ file, line: near = 0 }) => {
      const text = files.textOf(file)
      return styles.usesIn(file).flatMap((use) => {
        if (use.kind !== "class" || !classes.includes(use.text)) return []
        const shared = use.list.filter((word) => classes.includes(word)).length
        const line = lineAt(text, use.start)
        return {
          name: use.text,
          at: `${file}:${line}`,
          fit: shared / use.list.length,
          shared,
          distance: Math.abs(line - near),
        }
      })
    })
  const worstFirst = candidates.sort(
    (a, b) => a.fit - b.fit || a.shared - b.shared || b.distance - a.distance,
  )
  return new Map(worstFirst.map(({ name, at }) => [name, at]))
}
