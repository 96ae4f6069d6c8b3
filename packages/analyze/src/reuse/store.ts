/** One answer to one question. */
export interface Result {
  /** The question's name. */
  name: string
  /** Its arguments as one text, if it has any. */
  key: string | null
  /** The same one by one, once it has been computed twice. */
  args?: string[]
  /** Plain data, which no one may change. One that was read from the disk is parsed when it is first asked for. */
  content?: { value: unknown }
  /** The value as JSON, once that has been needed. */
  text?: string
  /** The results that it was computed from, in order. Without them, it is computed in every run. */
  reads?: Result[]
  /** The run in which it was last found to hold, or `DROPPED`, and the run in which its value last changed. */
  checkedIn: number
  changedIn: number
  /** Its place in the store as that was last printed. */
  position: number
}

/** The results of earlier runs. */
export interface Store {
  /** By name and key. */
  results: Map<string, Map<Result["key"], Result>>
  run: number
}

export const DROPPED = -1

export const emptyStore = (): Store => ({ results: new Map(), run: 0 })

/** Gives the results of one question by their keys. One that it lacks is added, as never computed. */
export function resultsNamed({ results }: Store, name: string): (key: Result["key"]) => Result {
  const byKey = results.get(name) ?? new Map<Result["key"], Result>()
  results.set(name, byKey)
  return (key) => {
    let result = byKey.get(key)
    if (!result) {
      // With every field from the start, all results have one shape, which V8 reads fastest.
      result = {
        name,
        key,
        args: undefined,
        content: undefined,
        text: undefined,
        reads: undefined,
        checkedIn: 0,
        changedIn: 0,
        position: 0,
      }
      byKey.set(key, result)
    }
    return result
  }
}

export function valueIn(result: Result): unknown {
  result.content ??= { value: result.text ? JSON.parse(result.text) : undefined }
  return result.content.value
}

/** JSON in ASCII. One other character would make the text of a whole store twice as large, and slow to encode. */
export function toText(value: unknown): string {
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`
  return (JSON.stringify(value) ?? "").replace(/[\u0080-\uffff]/g, escaped)
}

function textIn(result: Result): string {
  result.text ??= toText(result.content?.value)
  return result.text
}

/** Drops the results that the last run had no use for. */
export function sweep({ results, run }: Store): void {
  for (const byKey of results.values())
    for (const result of byKey.values()) {
      if (result.checkedIn === run) continue
      result.checkedIn = DROPPED
      byKey.delete(result.key)
    }
}

/** Each question's name and keys, and then for each result in that order the positions of its reads. */
type Index = [questions: [name: string, keys: Result["key"][]][], reads: (number[] | null)[]]

/** A first line with the index, then a line for each value. */
export function printStore({ results, run }: Store): string {
  const all: Result[] = []
  const questions = [...results].map(([name, byKey]): Index[0][number] => {
    const current = [...byKey.values()].filter(({ checkedIn }) => checkedIn === run)
    for (const result of current) result.position = all.push(result) - 1
    return [name, current.map(({ key }) => key)]
  })
  const reads = all.map(({ reads }) =>
    reads?.every(({ checkedIn }) => checkedIn === run) ? reads.map(({ position }) => position) : null,
  )
  return [toText([questions, reads] satisfies Index), ...all.map(textIn)].join("\n")
}

export function parseStore(printed: string): Store {
  const [head, ...texts] = printed.split("\n")
  const [questions, reads]: Index = head ? JSON.parse(head) : [[], []]
  const store: Store = { results: new Map(), run: 1 }
  const all = questions.flatMap(([name, keys]) => keys.map(resultsNamed(store, name)))
  all.forEach((result, position) => {
    result.text = texts[position]
    result.reads = reads[position]?.map((read) => all[read] ?? result)
    result.checkedIn = result.changedIn = store.run
  })
  return store
}
