import { parseColor, toHex } from "@vitrine/tokens/color"
import valueParser from "postcss-value-parser"

/** `rounded-full` is an infinite length, which the browser cuts to some millions of pixels. */
const FULL_PX = 9999
const EMPTY_SHADOW = /^#\w{6}00( |$)|^#\w+( 0px)+( inset)?$/
const MAX_LENGTH = 80

/**
 * A computed value as a designer reads it, with colours in hex and numbers rounded. It is also the form
 * that is compared, since a build and a dev server write one value in different ways.
 */
export function readable(property: string, value: string): string {
  const text = valueParser.stringify(valueParser(value).nodes, (node) => {
    if (node.type === "function") {
      // The origin differs between the sides, and so does the bundler's hash. The pixels show if the content differs.
      if (node.value === "url") return `url(${fileName(node.nodes[0]?.value ?? "")})`
      const color = parseColor(valueParser.stringify(node))
      return color && toHex(color)
    }
    const quantity = node.type === "word" && valueParser.unit(node.value)
    if (!quantity) return undefined
    const number = Number(quantity.number)
    return quantity.unit === "px" && number >= FULL_PX && property.endsWith("-radius")
      ? "full"
      : `${Number(number.toFixed(2))}${quantity.unit}`
  })
  if (property !== "box-shadow") return text
  // Tailwind writes a layer for each kind of ring and shadow, whether or not it is used.
  return (
    text
      .split(", ")
      .filter((layer) => !EMPTY_SHADOW.test(layer))
      .join(", ") || "none"
  )
}

function fileName(address: string): string {
  // A gradient or a clip path in the page. `useId` numbers those by how often the page has rendered.
  if (address.startsWith("#")) return "#"
  return address.startsWith("data:") ? "data" : (address.split("/").at(-1)?.split(/[.?]/)[0] ?? "")
}

/** "12 → 16 px", "#2b7fff → #155dfc" */
export function step(before: string, after: string): string {
  const [from, to] = [before, after].map((value) => /^(-?[\d.]+)px$/.exec(value)?.[1])
  return from && to ? `${from} → ${to} px` : shortened(before, after).join(" → ")
}

/** Long texts are cut to where they begin to differ. */
export function shortened(before: string, after: string): string[] {
  if (Math.max(before.length, after.length) <= MAX_LENGTH) return [before, after]
  let same = 0
  while (same < before.length && before[same] === after[same]) same++
  const start = same < MAX_LENGTH / 2 ? 0 : before.lastIndexOf(" ", same - MAX_LENGTH / 4) + 1 || same
  return [before, after].map(
    (text) =>
      `${start > 0 ? "…" : ""}${text.slice(start, start + MAX_LENGTH)}${text.length > start + MAX_LENGTH ? "…" : ""}`,
  )
}

const SIDES: Record<string, string> = {
  "left right": "horizontal",
  "bottom top": "vertical",
  "bottom left right top": "",
  "bottom-left bottom-right top-left top-right": "",
  "column row": "",
}

/** "padding" for its four sides, "horizontal padding" for two, and "width and height" for those. */
export function nameOf(properties: string[]): string {
  const families = new Map<string, Map<string, string>>()
  for (const property of properties) {
    const [, head = "", side = "", tail = ""] =
      /^(padding-|margin-|border-|(?=\w+-gap))((?:top|bottom)-(?:left|right)|top|right|bottom|left|row|column)-?(.*)$/.exec(
        property,
      ) ?? []
    const family = side ? (head + tail).replace(/-$/, "") : property
    families.set(family, (families.get(family) ?? new Map()).set(side, property))
  }
  const names = [...families].flatMap(([family, members]) => {
    const word = SIDES[[...members.keys()].sort().join(" ")]
    return word === undefined ? [...members.values()] : `${word} ${family}`.trim()
  })
  return new Intl.ListFormat("en-GB").format(names)
}
