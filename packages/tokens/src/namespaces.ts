import type { Domain } from "@vitrine/manifest"

export interface Namespace {
  name: string
  domain: Domain
  /** The utility that best demonstrates a token of this namespace. */
  utility?: string
  /** Other utilities that use this namespace. "*" means all of them. */
  readers?: string[]
}

const SIZES = ["w", "min-w", "max-w", "basis", "columns", "inline", "min-inline", "max-inline"]

/** A member is `[namespace, utility, readers]`, or just a name if the namespace and its utility share it. */
function group(domain: Domain, members: (string | [string, string, string[]?])[]): Namespace[] {
  return members.map((member) => {
    const [name, utility, readers] = typeof member === "string" ? [member, member] : member
    return { name: `--${name}`, domain, utility: utility || undefined, readers }
  })
}

const NAMESPACES = [
  ...group("colors", [
    ["color", "bg", ["*"]],
    ["background-color", "bg"],
    ["text-color", "text"],
    ["border-color", "border"],
    ["ring-color", "ring"],
    ["ring-offset-color", "ring-offset"],
    ["outline-color", "outline"],
    ["divide-color", "divide"],
    ["accent-color", "accent"],
    ["caret-color", "caret"],
    ["placeholder-color", "placeholder"],
    ["text-decoration-color", "decoration"],
    ["box-shadow-color", "shadow"],
    ["text-shadow-color", "text-shadow"],
    ["drop-shadow-color", "drop-shadow"],
    "fill",
    "stroke",
  ]),
  ...group("spacing", [
    ["spacing", "p", ["*"]],
    ["padding", "p"],
    ["margin", "m"],
    ["width", "w"],
    ["height", "h"],
    ["min-width", "min-w"],
    ["min-height", "min-h"],
    ["max-height", "max-h"],
    ["space", "space-x"],
    "gap",
    "size",
    "inset",
  ]),
  ...group("typography", ["text", ["font-size", "text"]]),
  ...group("font", ["font"]),
  ...group("font-weight", [["font-weight", "font"]]),
  ...group("tracking", ["tracking", ["letter-spacing", "tracking"]]),
  ...group("leading", ["leading", ["line-height", "leading"]]),
  ...group("radius", [["radius", "rounded"]]),
  ...group("shadows", ["shadow", "inset-shadow", "drop-shadow", "text-shadow"]),
  ...group("breakpoint", [["breakpoint", ""]]),
  ...group("container", [
    ["container", "max-w", SIZES],
    ["max-width", "max-w"],
  ]),
  ...group("ease", ["ease", ["default-transition-timing-function", ""]]),
  ...group("animate", ["animate"]),
  ...group("blur", [["blur", "blur", ["backdrop-blur"]], "backdrop-blur"]),
  ...group("aspect", ["aspect"]),
  ...group("perspective", ["perspective"]),
  ...group("other", [
    ["z-index", "z"],
    ["transition-duration", "duration"],
    ["transition-delay", "delay"],
    ["transition-property", "transition"],
    ["background-image", "bg"],
    ["border-width", "border"],
    ["ring-width", "ring"],
    ["outline-width", "outline"],
    ["stroke-width", "stroke"],
    ["text-indent", "indent"],
    ["text-underline-offset", "underline-offset"],
    ["text-decoration-thickness", "decoration"],
    ["grid-template-columns", "grid-cols"],
    ["grid-template-rows", "grid-rows"],
    "font-stretch",
    "perspective-origin",
    "opacity",
    "scale",
    "rotate",
    "cursor",
  ]),
]

const BY_NAME = new Map(NAMESPACES.map((namespace) => [namespace.name, namespace]))

/** `--color-brand-500` is the key "brand-500" of the namespace `--color`. */
export function namespaceOf(token: string): (Namespace & { key: string }) | undefined {
  // Longest first, so that `--text-shadow-lg` is a shadow and `--font-weight-bold` is not a font.
  for (let end = token.length; end > 2; end = token.lastIndexOf("-", end - 1)) {
    const namespace = BY_NAME.get(token.slice(0, end))
    if (namespace) return { ...namespace, key: token.slice(end + 1) }
  }
  return undefined
}

/** Whether a utility, such as "rounded-t", gets its values from a token's namespace. */
export function isReadBy(token: string, root: string): boolean {
  const { utility, readers = [] } = namespaceOf(token) ?? {}
  const isOwn = root === utility || (utility === "rounded" && root.startsWith("rounded-"))
  return isOwn || readers.includes("*") || readers.includes(root)
}

/** The class that would apply a token, without a prefix. Only Tailwind can confirm that it exists. */
export function classFor(token: string): string | undefined {
  const namespace = namespaceOf(token)
  if (!namespace?.utility) return undefined
  // A dot in a key is written as an underscore in a custom property.
  const key = namespace.key.replace(/(?<=\d)_(?=\d)/, ".")
  if (token === "--spacing") return "p-1"
  const utility = namespace.name === "--color" ? colorUtility(key) : namespace.utility
  return key ? `${utility}-${key}` : utility
}

/** The utility that suits a colour's name: "text" for "muted-foreground". */
export function colorUtility(key: string): string {
  const words = key.split("-")
  if (words[0] === "on" || ["foreground", "fg", "text"].some((word) => words.includes(word))) return "text"
  return ["border", "ring"].find((word) => words.includes(word)) ?? "bg"
}
