// A build rewrites the branch's colours, such as `oklch()` as `lab()`, and not the baseline's. One colour may then round to two.
import { groupBy } from "@vitrine/manifest"
import type { DomSnapshot } from "../page/read-snapshot.ts"
import { readable } from "./values.ts"

const HEX = /#[\da-f]{6}(?:[\da-f]{2})?\b/g
const MAY_HAVE_COLOR = /rgb|lab|lch|color\(/

/** Each distinct value of a snapshot that has colours, with the text around those and their channels. */
function coloredValuesOf({ styles }: DomSnapshot) {
  const entries = styles.flatMap((style) =>
    Object.entries(style).filter(([, value]) => MAY_HAVE_COLOR.test(value)),
  )
  return [...new Map(entries.map((entry) => [entry.join(" "), entry]))].map(([key, [property, value]]) => {
    const text = readable(property, value)
    const digits = (text.match(HEX) ?? []).map((hex) => hex.slice(1).padEnd(8, "f")).join("")
    const channels = (digits.match(/../g) ?? []).map((pair) => Number.parseInt(pair, 16))
    return { key, value, shape: `${property} ${text.replace(HEX, "#")}`, channels }
  })
}

/** `before`, in which a value that `after` lacks is replaced by one of its own that is within 1/255 in each channel. */
export function withColorsOf(after: DomSnapshot, before: DomSnapshot): DomSnapshot {
  const known = groupBy(coloredValuesOf(after), ({ shape }) => shape)
  const replaced = new Map<string, string>()
  for (const { key, shape, channels } of coloredValuesOf(before)) {
    const within = (most: number) =>
      known
        .get(shape)
        ?.find((each) => each.channels.every((value, at) => Math.abs(value - (channels[at] ?? 0)) <= most))
    const near = !within(0) && within(1)
    if (near) replaced.set(key, near.value)
  }
  if (replaced.size === 0) return before
  const styles = before.styles.map((style) =>
    Object.fromEntries(
      Object.entries(style).map(([name, value]) => [name, replaced.get(`${name} ${value}`) ?? value]),
    ),
  )
  return { ...before, styles }
}
