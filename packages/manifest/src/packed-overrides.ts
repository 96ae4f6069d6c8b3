// A long list of overrides as one parameter of a URL. Each is written as its difference from the one before.

/** No override starts with this, which also gives the format's version. */
const PACKED = "1*"
/** A shorter list stays readable. */
const MIN_PACKED = 8
/** A count is one digit. */
const BASE = 36

function sharedLength(a: string[], b: string[]): number {
  const length = a.findIndex((character, index) => character !== b[index])
  return Math.min(BASE - 1, length < 0 ? a.length : length)
}

/** "oklch(0.4 0.1 30)" after "oklch(0.5 0.1 30)" is "884": 8 characters, then "4", then the last 8. */
function difference(text: string, previous: string): string {
  const [own, other] = [[...text], [...previous]]
  const start = sharedLength(own, other)
  const end = sharedLength(own.slice(start).reverse(), other.slice(start).reverse())
  return start.toString(BASE) + end.toString(BASE) + own.slice(start, own.length - end).join("")
}

function restored([start = "0", end = "0", ...middle]: string, previous: string): string {
  const other = [...previous]
  const [head = 0, tail = 0] = [start, end].map((digit) => Number.parseInt(digit, BASE) || 0)
  return [...other.slice(0, head), ...middle, ...(tail > 0 ? other.slice(-tail) : [])].join("")
}

/** The values of a URL's `_try` parameters. */
export function packOverrides(entries: string[]): string[] {
  const halves = entries.map((entry) => /^([^:*]*):([^*]*)$/.exec(entry)?.slice(1))
  // The order matters, so only a run from the start is packed.
  const count = halves.includes(undefined) ? halves.indexOf(undefined) : halves.length
  if (count < MIN_PACKED) return entries
  const parts = halves
    .slice(0, count)
    .flatMap((own = [], index) => own.map((half, at) => difference(half, halves[index - 1]?.[at] ?? "")))
  return [PACKED + parts.join("*"), ...entries.slice(count)]
}

/** Never fails. A link that was cut short loses its last override, or `resolveOverrides` refuses that. */
export function unpackOverrides(values: string[]): string[] {
  return values.flatMap((packed) => {
    if (!packed.startsWith(PACKED)) return packed
    const parts = packed.slice(PACKED.length).split("*")
    const entries: string[] = []
    let [name, value] = ["", ""]
    for (let at = 0; at < parts.length; at += 2) {
      name = restored(parts[at] ?? "", name)
      value = restored(parts[at + 1] ?? "", value)
      entries.push(`${name}:${value}`)
    }
    return entries
  })
}
